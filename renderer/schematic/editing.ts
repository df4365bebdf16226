// What the Edit menu does to the selection.
import type { Point } from '../../engine/drawing/shapes.ts';
import { type Id, isComponent } from '../../engine/schematic/design.ts';
import { type Clip, clipFromText, clipToText, copyItems, itemsOfClip } from '../../engine/schematic/edits/clipboard.ts';
import { deleteItems } from '../../engine/schematic/edits/items.ts';
import { dragItems, reverseParts, turnItems } from '../../engine/schematic/edits/move.ts';
import type { Turn } from '../../engine/schematic/edits/movement.ts';
import { setLabel } from '../../engine/schematic/edits/properties.ts';
import { ORIGIN, plus } from '../../engine/schematic/geometry.ts';
import { activeEditor } from './editor.ts';
import { editPage, refuse, select, selectedItems, takeTool, useEditor } from './store.ts';
import { beginDrag } from './tools/drag.ts';
import { pasting } from './tools/place.ts';
import { NOTHING } from './tools/tool.ts';

/** The system's clipboard carries items to another window. This one serves where that cannot be read. */
let copied: Clip | undefined;

function selectedIds(): Id[] {
  return [...useEditor.getState().selection.items];
}

/** Deleting a label hides it. */
export function deleteSelection(): void {
  const { label } = useEditor.getState().selection;
  const ids = selectedIds();
  if (label) editPage('Hide Text', (design, page) => setLabel(design, page, ids[0], label, { display: 'hidden' }));
  else editPage('Delete', (design, page) => deleteItems(design, page, ids));
  useEditor.setState({ selection: NOTHING });
}

export function turn(how: Turn): void {
  const { tool, selection } = useEditor.getState();
  const [item] = selectedItems();
  const { label } = selection;
  if (tool.tool !== 'select') activeEditor()?.send({ kind: 'turn', turn: how });
  else if (label && isComponent(item) && how === 'rotate') {
    const vertical = item.labels[label]?.vertical ? undefined : true;
    editPage('Rotate Text', (design, page) => setLabel(design, page, item.id, label, { vertical }));
  } else {
    const name = how === 'rotate' ? 'Rotate' : 'Mirror';
    const isDone = editPage(name, (design, page) => turnItems(design, page, selectedIds(), how));
    if (!isDone) refuse('There is no room to turn it without joining nets');
  }
}

export function reverse(): void {
  editPage('Reverse Ends', (design, page) => reverseParts(design, page, selectedIds()));
}

export function nudge(by: Point): void {
  const { label } = useEditor.getState().selection;
  const [item] = selectedItems();
  if (label && isComponent(item)) {
    const offset = plus(item.labels[label]?.offset ?? ORIGIN, { x: by.x / 2, y: by.y / 2 });
    editPage('Move Text', (design, page) => setLabel(design, page, item.id, label, { offset }));
  } else if (!editPage('Move', (design, page) => dragItems(design, page, selectedIds(), by))) {
    refuse('It would join two nets there');
  }
}

export function moveWithoutWires(): void {
  const world = activeEditor()?.world();
  if (world) useEditor.setState({ tool: beginDrag(world.scene, selectedIds(), world.pointer, 'loose') });
}

function clipOfSelection(): Clip | undefined {
  const scene = activeEditor()?.scene;
  const clip = scene && copyItems(scene.design, scene.page.id, selectedIds());
  return clip && itemsOfClip(clip).length > 0 ? clip : undefined;
}

export function copy(): void {
  const clip = clipOfSelection();
  if (!clip) return;
  copied = clip;
  navigator.clipboard.writeText(clipToText(clip)).catch(() => refuse('Copied, but only for this window'));
}

export function cut(): void {
  copy();
  editPage('Cut', (design, page) => deleteItems(design, page, selectedIds()));
}

export function paste(text = ''): void {
  const clip = clipFromText(text) ?? copied;
  if (clip && itemsOfClip(clip).length > 0) takeTool(pasting(clip));
  else refuse('No part of a schematic has been copied');
}

export function duplicate(): void {
  const clip = clipOfSelection();
  if (clip) takeTool(pasting(clip));
}

export function selectAll(): void {
  select(activeEditor()?.scene?.drawn.keys() ?? []);
}

/** Widens a selection of wires to all that they touch. */
export function selectNet(): void {
  const islands = selectedIds().flatMap((id) => activeEditor()?.scene?.wiring.islandOf.get(id) ?? []);
  select(islands.flatMap(({ wires, aliases }) => [...wires, ...aliases]).map(({ id }) => id));
}
