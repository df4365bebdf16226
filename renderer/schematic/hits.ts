import { boundsOf } from '../../engine/drawing/bounds.ts';
import { titleBlockBox } from '../../engine/drawing/frame.ts';
import { GRID, type Point } from '../../engine/drawing/shapes.ts';
import { OUTWARD } from '../../engine/schematic/components.ts';
import type { WiredPin } from '../../engine/schematic/connectivity/wiring.ts';
import { type Component, type Item, isComponent, type Wire } from '../../engine/schematic/design.ts';
import { onSegment, snap } from '../../engine/schematic/geometry.ts';
import { distance, distanceToBox, distanceToShape, nearestOnSegment } from './canvas/distance.ts';
import type { Drawn, Scene } from './scene.ts';

/** What lies under the pointer. */
export type Hit =
  | { kind: 'item'; item: Item }
  | { kind: 'label'; item: Component; key: string }
  | { kind: 'pin'; item: Component; wired: WiredPin };

interface Candidate {
  hit: Hit;
  gap: number;
  /** Counts against it, so that a small thing wins over a large one that it lies on. */
  handicap: number;
}

/** The part of a lead that stands for its pin. The rest counts as the body. */
const LEAD_LENGTH = 7;

function pinGap(point: Point, { pin: { at, side, length } }: WiredPin): number {
  const lead = Math.min(length, LEAD_LENGTH);
  const root = { x: at.x - OUTWARD[side].x * lead, y: at.y - OUTWARD[side].y * lead };
  return distance(point, nearestOnSegment(point, at, root));
}

function candidatesOf(scene: Scene, { item, shapes, body, labels }: Drawn, point: Point): Candidate[] {
  const whole: Hit = { kind: 'item', item };
  if (item.kind === 'marker') return [{ hit: whole, gap: distanceToBox(point, boundsOf([shapes[1]])), handicap: -3 }];
  if (!isComponent(item)) {
    return [{ hit: whole, gap: Math.min(...shapes.map((shape) => distanceToShape(point, shape))), handicap: 0 }];
  }
  const pins = scene.wiring.pins.get(item.id)?.filter(({ pin }) => !pin.hidden) ?? [];
  return [
    { hit: whole, gap: distanceToBox(point, body), handicap: 2.5 },
    ...pins.map(
      (wired): Candidate => ({ hit: { kind: 'pin', item, wired }, gap: pinGap(point, wired), handicap: 0.2 }),
    ),
    ...labels.map(
      ({ key, shape }): Candidate => ({
        hit: { kind: 'label', item, key },
        gap: distanceToShape(point, shape),
        handicap: 1,
      }),
    ),
  ];
}

/** Everything within reach, the likeliest first. */
export function hitsAt(scene: Scene, point: Point, reach: number): Hit[] {
  return scene
    .near(point, reach)
    .flatMap((drawn) => candidatesOf(scene, drawn, point))
    .filter(({ gap }) => gap <= reach)
    .sort((one, other) => one.gap + one.handicap - other.gap - other.handicap)
    .map(({ hit }) => hit);
}

export function isOnTitleBlock({ page }: Scene, point: Point): boolean {
  return page.titleBlock !== undefined && distanceToBox(point, titleBlockBox(page)) === 0;
}

/** The grid point of a wire that is nearest to the pointer, and that no other net's wire crosses if there is one. */
export function seatOn({ wiring }: Scene, wire: Wire, pointer: Point): Point {
  const nearest = snap(nearestOnSegment(pointer, wire.from, wire.to));
  const steps = [-GRID, GRID].flatMap((step) => [
    { x: nearest.x + step, y: nearest.y },
    { x: nearest.x, y: nearest.y + step },
  ]);
  const island = wiring.islandOf.get(wire.id);
  const isOwn = (at: Point): boolean =>
    onSegment(at, wire) && wiring.wiresAt(at, wire.bus).every(({ id }) => wiring.islandOf.get(id) === island);
  return [nearest, ...steps].find(isOwn) ?? wire.from;
}
