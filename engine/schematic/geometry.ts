import { z } from 'zod';
import { GRID, type Point } from '../drawing/shapes.ts';

/** How far from a page's corner anything may lie: 10,000 inches. */
const FARTHEST = 1_000_000;

export const coordinateSchema = z.int().min(-FARTHEST).max(FARTHEST);
export const positionSchema = z.object({ x: coordinateSchema, y: coordinateSchema });

/** A symbol is first mirrored left to right, then turned counterclockwise as seen, then moved to `at`. */
export const placementSchema = z.object({
  at: positionSchema,
  rotation: z.literal([0, 90, 180, 270]),
  mirrored: z.boolean(),
});
export type Placement = z.infer<typeof placementSchema>;
export type Rotation = Placement['rotation'];

export interface Segment {
  from: Point;
  to: Point;
}

export const ORIGIN: Point = { x: 0, y: 0 };

export function plus(a: Point, b: Point): Point {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function minus(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

/** One number for each whole point, to key maps by. */
export function pointKey({ x, y }: Point): number {
  return x * 8 * FARTHEST + y;
}

export function snap({ x, y }: Point): Point {
  // Adding zero turns -0, which no file can hold, into 0.
  return { x: Math.round(x / GRID) * GRID + 0, y: Math.round(y / GRID) * GRID + 0 };
}

/** The step from a symbol's origin to one of its points, once the symbol is mirrored and turned. */
export function orient(point: Point, { rotation, mirrored }: Omit<Placement, 'at'>): Point {
  const x = mirrored ? 0 - point.x : point.x;
  const { y } = point;
  if (rotation === 0) return { x, y };
  if (rotation === 90) return { x: y, y: 0 - x };
  return rotation === 180 ? { x: 0 - x, y: 0 - y } : { x: 0 - y, y: x };
}

/** From a symbol's own coordinates to the page's. */
export function toPage(point: Point, placement: Placement): Point {
  return plus(placement.at, orient(point, placement));
}

/** The placement that takes the other back. */
export function inverseOf({ at, rotation, mirrored }: Placement): Placement {
  const turn = { rotation: mirrored ? rotation : (((360 - rotation) % 360) as Rotation), mirrored };
  return { ...turn, at: orient(minus(ORIGIN, at), turn) };
}

/** From the page's coordinates to a symbol's own. */
export function toSymbol(point: Point, placement: Placement): Point {
  return toPage(point, inverseOf(placement));
}

/** The placement that results from placing by `inner` first, then by `outer`. */
export function compose(outer: Placement, inner: Placement): Placement {
  const turn = outer.rotation + (outer.mirrored ? 360 - inner.rotation : inner.rotation);
  return {
    at: toPage(inner.at, outer),
    rotation: (turn % 360) as Rotation,
    mirrored: outer.mirrored !== inner.mirrored,
  };
}

export function upright(at: Point): Placement {
  return { at, rotation: 0, mirrored: false };
}

/** Whether the point lies on the segment, its ends included. */
export function onSegment(point: Point, { from, to }: Segment): boolean {
  const [a, b] = [minus(from, point), minus(to, point)];
  return a.x * b.y === a.y * b.x && a.x * b.x + a.y * b.y <= 0;
}

/** The corners of a right-angled path between two points, both included. */
export function elbow(from: Point, to: Point, first: 'horizontal' | 'vertical' = 'horizontal'): Point[] {
  if (from.x === to.x || from.y === to.y) return [from, to];
  return [from, first === 'horizontal' ? { x: to.x, y: from.y } : { x: from.x, y: to.y }, to];
}
