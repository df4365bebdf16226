import { itemShapes } from '../../../engine/drawing/items.ts';
import type { Point } from '../../../engine/drawing/shapes.ts';
import { type Design, type Item, isComponent } from '../../../engine/schematic/design.ts';
import { pageToEdit } from '../../../engine/schematic/edits/sheet.ts';
import { tidyWires } from '../../../engine/schematic/edits/tidy.ts';
import { putPath } from '../../../engine/schematic/edits/wires.ts';
import { minus, ORIGIN, plus, snap } from '../../../engine/schematic/geometry.ts';
import { distance } from '../canvas/distance.ts';
import { shiftedBox } from '../canvas/viewport.ts';
import { handlesOf } from './handles.ts';
import { IDLE, type ShapeState, type Step, type Tool, type World } from './tool.ts';

/** Text moves by half a grid step, so that it can be lined up; with Shift, freely. */
const TEXT_STEP = 5;

function textShift({ from }: ShapeState, { pointer, keys }: World): Point {
  const step = keys.shift ? 1 : TEXT_STEP;
  const { x, y } = minus(pointer, from);
  return { x: Math.round(x / step) * step + 0, y: Math.round(y / step) * step + 0 };
}

/** What takes the held item's place. */
function reshaped(state: ShapeState, world: World): Item[] {
  const { held } = state;
  if ('bias' in held) return [];
  if ('handle' in held) return handlesOf(held.item)[held.handle].movedTo(snap(world.pointer));
  const { item, key } = held;
  if (!isComponent(item)) return [];
  const offset = plus(item.labels[key]?.offset ?? ORIGIN, textShift(state, world));
  return [{ ...item, labels: { ...item.labels, [key]: { ...item.labels[key], offset } } }];
}

function finish(state: ShapeState, world: World): Step['edit'] {
  const { held } = state;
  function recipe(design: Design): void {
    const page = pageToEdit(design, world.scene.page.id);
    if ('bias' in held) {
      const offset = plus(held.bias.offset ?? ORIGIN, textShift(state, world));
      page.biasLabels = { ...page.biasLabels, [held.bias.signal]: { offset } };
      return;
    }
    delete page.items[held.item.id];
    for (const item of reshaped(state, world)) {
      if (item.kind === 'wire') putPath(design, page, [item.from, item.to], item.bus);
      else page.items[item.id] = item;
    }
    if ('handle' in held) tidyWires(design, page);
  }
  return { label: 'handle' in held ? 'Reshape' : 'Move Text', recipe };
}

export const shapeTool: Tool<ShapeState> = {
  step(state, { kind }, world) {
    if (kind === 'cancel') return { state: IDLE };
    if (kind !== 'release') return {};
    const hasMoved = distance(state.from, world.pointer) > world.reach;
    return { state: IDLE, edit: hasMoved ? finish(state, world) : undefined };
  },

  preview(state, world) {
    const { held } = state;
    const { design, style } = world.scene;
    if ('bias' in held) {
      const offset = textShift(state, world);
      return { bias: { ...held.bias, ...shiftedBox(held.bias, offset), offset } };
    }
    const shapes = reshaped(state, world).flatMap((item) => itemShapes(design, item, style));
    return { hidden: new Set([held.item.id]), shapes };
  },

  hint: () => 'Let go to leave it here. Esc puts it back',
};
