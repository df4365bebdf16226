import { boxAround, grown } from '../../../engine/drawing/bounds.ts';
import { itemShapes } from '../../../engine/drawing/items.ts';
import type { Point, Shape } from '../../../engine/drawing/shapes.ts';
import { segmentsOf } from '../../../engine/schematic/edits/router.ts';
import { addWire } from '../../../engine/schematic/edits/wires.ts';
import { elbow, onSegment, samePoint, snap } from '../../../engine/schematic/geometry.ts';
import { overlaps } from '../canvas/viewport.ts';
import type { Scene } from '../scene.ts';
import { IDLE, type Step, type Tool, type WireState, type World } from './tool.ts';

export function pathShapes(corners: Point[], bus: boolean): Shape[] {
  return segmentsOf(corners).flatMap((segment) =>
    itemShapes({ definitions: {} }, { kind: 'wire', id: 0, ...segment, bus }, 'ansi'),
  );
}

function connectsAt({ wiring }: Scene, at: Point, bus: boolean): boolean {
  return wiring.islandAt(at, bus) !== undefined;
}

/** The pins and wires that a path would join between its ends. */
function contactsOf(scene: Scene, corners: Point[], bus: boolean): Point[] {
  const ends = [corners[0], corners[corners.length - 1]];
  const passed = segmentsOf(corners).flatMap((segment) =>
    scene
      .within(boxAround([segment.from, segment.to]))
      .flatMap(({ item }) => {
        if (item.kind === 'wire') return [item.from, item.to];
        return scene.wiring.pins.get(item.id)?.map(({ pin }) => pin.at) ?? [];
      })
      .filter((at) => onSegment(at, segment)),
  );
  return [...corners, ...passed].filter((at) => connectsAt(scene, at, bus) && !ends.some((end) => samePoint(end, at)));
}

function bodiesCrossed(scene: Scene, corners: Point[]): number {
  const crossed = segmentsOf(corners)
    .map(({ from, to }) => boxAround([from, to]))
    .flatMap((box) =>
      scene.within(box).filter(({ item, body }) => scene.wiring.pins.has(item.id) && overlaps(grown(body, -1), box)),
    );
  return crossed.length;
}

/** It bends the way that the pointer went, unless the other way touches less. */
function pathOf({ from, first = 'horizontal', bus }: WireState, { scene, pointer, keys }: World): Point[] {
  const to = snap(pointer);
  if (!from || samePoint(from, to)) return [];
  if (keys.shift) return [from, to];
  const harm = (corners: Point[]): number => 2 * contactsOf(scene, corners, bus).length + bodiesCrossed(scene, corners);
  const [wanted, other] = [elbow(from, to, first), elbow(from, to, first === 'vertical' ? 'horizontal' : 'vertical')];
  return harm(other) < harm(wanted) ? other : wanted;
}

function ended({ bus, isOnce }: WireState): Step['state'] {
  return isOnce ? IDLE : { tool: 'wire', bus };
}

function lay(state: WireState, world: World): Step {
  const corners = pathOf(state, world);
  if (corners.length === 0) return {};
  const { scene } = world;
  const to = snap(world.pointer);
  return {
    edit: {
      label: state.bus ? 'Bus' : 'Wire',
      recipe: (design) => addWire(design, scene.page.id, corners, state.bus),
    },
    state: connectsAt(scene, to, state.bus) ? ended(state) : { ...state, from: to, first: undefined, hasCorner: true },
  };
}

function steer(state: WireState, from: Point, to: Point): Step {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  // In line with the start, the pointer chooses anew.
  const isChoosing = state.first === undefined || across === 0 || down === 0;
  const first = across >= down ? 'horizontal' : 'vertical';
  return isChoosing && across + down > 0 && first !== state.first ? { state: { ...state, first } } : {};
}

export const wireTool: Tool<WireState> = {
  step(state, { kind }, world) {
    const at = snap(world.pointer);
    if (!state.from) {
      if (kind === 'cancel') return { state: IDLE };
      return kind === 'press' ? { state: { ...state, from: at } } : {};
    }
    // A wire that begins where the last one ended takes two clicks on one point, which are no double-click.
    if (kind === 'cancel' || (kind === 'double' && state.hasCorner)) return { state: ended(state) };
    if (kind === 'move') return steer(state, state.from, at);
    return kind === 'press' || kind === 'release' ? lay(state, world) : {};
  },

  preview(state, world) {
    const { scene } = world;
    const corners = pathOf(state, world);
    const end = [snap(world.pointer)].filter((at) => connectsAt(scene, at, state.bus));
    const passed = corners.length > 0 ? contactsOf(scene, corners, state.bus) : [];
    return { shapes: pathShapes(corners, state.bus), targets: [...end, ...passed] };
  },

  hint({ from, bus }) {
    if (!from) return `Click to start a ${bus ? 'bus' : 'wire'}. Esc ends the mode`;
    return 'Click for a corner, or on a pin or wire to finish. Shift slants it, Esc ends it';
  },
};
