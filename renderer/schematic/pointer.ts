// Turns the mouse into a tool's events, and into panning and zooming, which every tool shares.
import type { Point } from '../../engine/drawing/shapes.ts';
import { useProject } from '../projects/store.ts';
import { isMac } from '../workbench/keys.ts';
import { distance } from './canvas/distance.ts';
import { panned, toDrawing, toScreen } from './canvas/viewport.ts';
import type { PageEditor } from './editor.ts';
import { useEditor } from './store.ts';
import { biasLabelAt, hitOf, isAmongSelected, selectionOf } from './tools/select.ts';

const LEFT_BUTTON = 0;
const RIGHT_BUTTON = 2;
const STILL_PIXELS = 4;
const PIXELS_IN_A_LINE = 33;
/** How far the wheel turns to double the size. */
const WHEEL_DOUBLING = 400;
/** A touchpad sends many small turns, which are gathered into steps. */
const SMALLEST_TURN = 30;

export function readKeys(editor: PageEditor, event: MouseEvent | KeyboardEvent): void {
  editor.keys = { shift: event.shiftKey, mod: isMac ? event.metaKey : event.ctrlKey, alt: event.altKey };
}

/** Opens the menu for the tool in use, or else for what is under the pointer, which it selects. */
export function openMenu(editor: PageEditor, isAtPointer: boolean): void {
  const world = editor.world();
  if (!world) return;
  const { left, top } = editor.canvas.getBoundingClientRect();
  const { x, y } = isAtPointer ? toScreen(editor.view, world.pointer) : editor.middle;
  const isPicking = isAtPointer && useEditor.getState().tool.tool === 'select';
  const bias = isPicking ? biasLabelAt(world) : undefined;
  const hit = hitOf(world);
  if (isPicking && !bias && !isAmongSelected(hit, world.selection)) useEditor.setState({ selection: selectionOf(hit) });
  useEditor.setState({ menu: { at: { x: left + x, y: top + y }, bias } });
}

export function listenToPointer(editor: PageEditor, signal: AbortSignal): void {
  const { canvas } = editor;
  let pan: { from: Point; held: Point } | undefined;
  let isSpaceDown = false;
  let turn = 0;

  function on<Name extends keyof HTMLElementEventMap>(
    name: Name,
    hear: (event: HTMLElementEventMap[Name]) => void,
  ): void {
    canvas.addEventListener(name, hear, { signal, passive: false });
  }

  function locate(event: MouseEvent): Point {
    const { left, top } = canvas.getBoundingClientRect();
    editor.pointer = { x: event.clientX - left, y: event.clientY - top };
    readKeys(editor, event);
    return editor.pointer;
  }

  on('pointerdown', (event) => {
    const at = locate(event);
    // Before the press, so that a text that is being typed over is taken first.
    canvas.focus();
    if (!editor.isActive) useProject.setState({ isActive: true, activePage: editor.page });
    canvas.setPointerCapture(event.pointerId);
    if (event.button === LEFT_BUTTON && !isSpaceDown) editor.send({ kind: 'press' });
    else pan = { from: at, held: toDrawing(editor.view, at) };
  });

  on('pointermove', (event) => {
    const at = locate(event);
    editor.isPanning ||= pan !== undefined && distance(pan.from, at) > STILL_PIXELS;
    if (pan && editor.isPanning) {
      const was = toScreen(editor.view, pan.held);
      editor.show(panned(editor.view, at.x - was.x, at.y - was.y));
    } else editor.send({ kind: 'move' });
  });

  on('pointerup', (event) => {
    locate(event);
    if (!pan) editor.send({ kind: 'release' });
    else if (!editor.isPanning && event.button === RIGHT_BUTTON) openMenu(editor, true);
    pan = undefined;
    editor.isPanning = false;
    editor.repaint();
  });

  on('pointercancel', () => editor.send({ kind: 'cancel' }));
  on('dblclick', () => editor.send({ kind: 'double' }));
  on('contextmenu', (event) => event.preventDefault());

  on('pointerleave', () => {
    if (!useEditor.getState().menu) editor.pointer = undefined;
    editor.repaint();
  });

  on('wheel', (event) => {
    event.preventDefault();
    locate(event);
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_IN_A_LINE;
    const [across, down] = [event.deltaX * unit, event.deltaY * unit];
    if (event.shiftKey || Math.abs(across) > Math.abs(down)) editor.show(panned(editor.view, -(across || down), 0));
    else if (event.altKey) editor.show(panned(editor.view, 0, -down));
    else {
      turn += down;
      if (Math.abs(turn) < SMALLEST_TURN) return;
      editor.zoom(2 ** (-turn / WHEEL_DOUBLING));
      turn = 0;
    }
  });

  for (const name of ['keydown', 'keyup', 'blur'] as const) {
    on(name, (event) => {
      if (!('key' in event) || event.key === ' ') isSpaceDown = name === 'keydown';
      if ('key' in event) readKeys(editor, event);
      editor.repaint();
    });
  }
}
