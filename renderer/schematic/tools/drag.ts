import { itemShapes } from '../../../engine/drawing/items.ts';
import type { Point, Shape } from '../../../engine/drawing/shapes.ts';
import type { Design, Id } from '../../../engine/schematic/design.ts';
import { copyItems, pasteItems } from '../../../engine/schematic/edits/clipboard.ts';
import { Drag } from '../../../engine/schematic/edits/drag.ts';
import { dragItems, moveItems } from '../../../engine/schematic/edits/move.ts';
import { minus, ORIGIN, samePoint, snap, upright } from '../../../engine/schematic/geometry.ts';
import type { Scene } from '../scene.ts';
import { reseatMarkers } from './mark.ts';
import { type DragState, IDLE, type Step, type Tool, type World } from './tool.ts';
import { pathShapes } from './wire.ts';

export function beginDrag(scene: Scene, ids: Id[], from: Point, manner: 'connected' | 'loose' | 'copy'): DragState {
  const drag = manner === 'connected' ? new Drag(scene.design, scene.page, ids) : undefined;
  const moving = drag?.moving ?? new Set(ids);
  const lifted = new Set([...moving, ...(drag?.replaced ?? [])]);
  const marks = [...scene.marks.values()].filter(
    ({ owners }) => owners.some((id) => moving.has(id)) && owners.every((id) => lifted.has(id)),
  );
  const carried = [...[...moving].flatMap((id) => scene.drawn.get(id) ?? []), ...marks];
  const copies = manner === 'copy';
  const hidden = copies ? new Set<Id>() : lifted;
  return { tool: 'drag', from, ids, drag, copies, carried, hidden, by: ORIGIN, plan: drag?.plan(upright(ORIGIN)) };
}

/** With Shift, artwork leaves the grid. */
function shiftOf({ from, ids }: DragState, { scene, pointer, keys }: World): Point {
  const { x, y } = minus(pointer, from);
  const isFree = keys.shift && ids.every((id) => scene.page.items[id]?.kind === 'graphic');
  return isFree ? { x: Math.round(x) + 0, y: Math.round(y) + 0 } : snap({ x, y });
}

function follow(state: DragState, world: World): Step {
  const by = shiftOf(state, world);
  if (samePoint(by, state.by) && !state.isBlocked) return {};
  const plan = state.drag?.plan(upright(by));
  if (state.drag && !plan) return state.isBlocked ? {} : { state: { ...state, isBlocked: true } };
  return { state: { ...state, by, plan, isBlocked: false } };
}

function drop({ ids, by, drag, copies }: DragState, { scene }: World): Step {
  const page = scene.page.id;
  if (samePoint(by, ORIGIN)) return { state: IDLE };
  if (copies) {
    const clip = copyItems(scene.design, page, ids);
    return { state: IDLE, edit: { label: 'Copy', recipe: (design) => pasteItems(design, page, clip, by) } };
  }
  function recipe(design: Design): void {
    (drag ? dragItems : moveItems)(design, page, ids, by);
    reseatMarkers(design, scene, ids, by);
  }
  return { state: IDLE, edit: { label: 'Move', recipe } };
}

export const dragTool: Tool<DragState> = {
  step(state, { kind }, world) {
    if (kind === 'cancel') return { state: IDLE };
    if (kind === 'release') return drop(state, world);
    return kind === 'move' ? follow(state, world) : {};
  },

  preview({ hidden, carried, by, plan }, { scene }) {
    const shapes: Shape[] = [
      ...(plan?.paths.flatMap(({ corners, bus }) => pathShapes(corners, bus)) ?? []),
      ...(plan?.riders.flatMap((rider) => itemShapes(scene.design, rider, scene.style)) ?? []),
    ];
    return { hidden, carried: { drawings: carried, by }, shapes };
  },

  hint({ isBlocked, drag, copies }) {
    if (isBlocked) return 'It would join two nets there. Alt+drag or M moves without wires';
    return `${copies ? 'Copying' : drag ? 'Dragging' : 'Moving without wires'}. Esc puts it back`;
  },
};
