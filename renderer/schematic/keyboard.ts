import { GRID, type Point } from '../../engine/drawing/shapes.ts';
import { plus, snap } from '../../engine/schematic/geometry.ts';
import { runCommand, useCommands } from '../workbench/commands.ts';
import { matchesKeys } from '../workbench/keys.ts';
import { panned, toDrawing, toScreen } from './canvas/viewport.ts';
import { nudge, paste } from './editing.ts';
import type { PageEditor } from './editor.ts';
import { openMenu } from './pointer.ts';
import { isPageCommand } from './rebinding.tsx';
import { useEditor } from './store.ts';

const PAN_PIXELS = 80;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Second keys of commands. A menu shows one. */
const OTHER_KEYS = {
  Backspace: 'page.delete',
  'Shift+R': 'place.resistor',
  'Shift+V': 'place.source',
  'Mod+R': 'page.rotate',
  F2: 'page.properties',
  '=': 'page.zoomIn',
  '-': 'page.zoomOut',
};

/** With a tool in hand the arrows move the pointer, so that a circuit can be drawn without a mouse. */
function onArrow(editor: PageEditor, { x, y }: Point, steps: number): void {
  const { tool, selection } = useEditor.getState();
  const by = { x: x * steps * GRID, y: y * steps * GRID };
  if (tool.tool !== 'select') {
    editor.pointer = toScreen(editor.view, plus(snap(toDrawing(editor.view, editor.pointer ?? editor.middle)), by));
    editor.send({ kind: 'move' });
  } else if (selection.items.size > 0) nudge(by);
  else editor.show(panned(editor.view, -x * steps * PAN_PIXELS, -y * steps * PAN_PIXELS));
}

/** R rotates when there is something to rotate, and otherwise places a resistor: the first that is enabled wins. */
function commandOf(event: KeyboardEvent): string | undefined {
  const own = useCommands.getState().filter((command) => command.enabled && isPageCommand(command));
  const isPlus = event.key === '+' && !event.ctrlKey && !event.metaKey;
  const other = Object.entries(OTHER_KEYS).find(([keys]) => matchesKeys(event, keys));
  const first = own.find(({ keys }) => keys && matchesKeys(event, keys));
  return first?.id ?? (isPlus ? 'page.zoomIn' : other?.[1]);
}

/** Says whether the key was the page's. */
function onKey(editor: PageEditor, event: KeyboardEvent): boolean {
  const { key, shiftKey } = event;
  if (key in ARROWS) onArrow(editor, ARROWS[key], shiftKey ? 5 : 1);
  else if (key === 'Escape') editor.send({ kind: 'cancel' });
  else if (key === 'ContextMenu' || matchesKeys(event, 'Shift+F10')) openMenu(editor, false);
  else if (key === 'Enter' && useEditor.getState().tool.tool !== 'select') {
    for (const kind of ['press', 'release'] as const) editor.send({ kind });
  } else {
    // Only a paste event may read the clipboard without asking.
    const id = matchesKeys(event, 'Mod+V') ? undefined : commandOf(event);
    if (id) runCommand(id);
    return id !== undefined || key === ' ';
  }
  return true;
}

export function listenToKeys(editor: PageEditor, signal: AbortSignal): void {
  /** When a panel has closed, or a field has gone, the focus is nowhere. */
  const isMine = (): boolean =>
    document.activeElement === editor.canvas ||
    (editor.isActive && editor.canvas.isConnected && document.activeElement === document.body);

  function onKeyDown(event: KeyboardEvent): void {
    const isElsewhere = event.target !== editor.canvas && event.target !== document.body;
    if (!event.defaultPrevented && !isElsewhere && isMine() && onKey(editor, event)) event.preventDefault();
  }

  document.addEventListener('keydown', onKeyDown, { signal });
  document.addEventListener('paste', (event) => isMine() && paste(event.clipboardData?.getData('text')), { signal });
}
