import { GRID, type Point } from '../../drawing/shapes.ts';
import { OUTWARD } from '../components.ts';
import { elbow, minus, plus, type Segment, samePoint, snap } from '../geometry.ts';

/** An end of a wire to be laid. */
export interface End {
  at: Point;
  /** The line along which the wire had best leave it. */
  axis?: 'horizontal' | 'vertical';
}

/** What running a wire along a segment costs beside its length. Infinite where it would touch another net. */
export type Toll = (segment: Segment) => number;

// Costs are in units of length.
const BEND = 15;
const OFF_AXIS = 20;
export const CROSSING = 8;
export const THROUGH_BODY = 300;

/** How far, in grid steps, a wire may step aside from its ends: first a little, and further if that finds no way. */
const DETOURS = [[], [1, 2], [1, 2, 3, 4, 6]];

export function axisOf({ from, to }: Segment): End['axis'] {
  if (from.y === to.y) return 'horizontal';
  return from.x === to.x ? 'vertical' : undefined;
}

export function segmentsOf(corners: readonly Point[]): Segment[] {
  return corners.slice(1).map((to, index) => ({ from: corners[index], to }));
}

/** Leaves out the corners at which the path does not turn, or turns straight back. */
function straightened(points: Point[]): Point[] {
  const corners: Point[] = [];
  for (const point of points) {
    while (corners.length > 1) {
      const [before, last] = corners.slice(-2);
      if (!(before.x === last.x && last.x === point.x) && !(before.y === last.y && last.y === point.y)) break;
      corners.pop();
    }
    if (corners.length === 0 || !samePoint(corners[corners.length - 1], point)) corners.push(point);
  }
  return corners;
}

function stepsAside(at: Point, steps: number[]): Point[] {
  const aside = steps.flatMap((count) =>
    Object.values(OUTWARD).map(({ x, y }) => plus(at, { x: x * count * GRID, y: y * count * GRID })),
  );
  return [at, ...aside];
}

function pathsBetween(from: Point, to: Point, steps: number[]): Point[][] {
  const middle = snap({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
  const paths = [
    [from, { x: middle.x, y: from.y }, { x: middle.x, y: to.y }, to],
    [from, { x: from.x, y: middle.y }, { x: to.x, y: middle.y }, to],
  ];
  const lasts = stepsAside(to, steps);
  for (const first of stepsAside(from, steps)) {
    for (const last of lasts) {
      paths.push([from, ...elbow(first, last, 'horizontal'), to], [from, ...elbow(first, last, 'vertical'), to]);
    }
  }
  return paths.map(straightened);
}

function shapeCost(segments: Segment[], from: End, to: End): number {
  let cost = BEND * (segments.length - 1);
  for (const segment of segments) {
    const { x, y } = minus(segment.to, segment.from);
    cost += Math.abs(x) + Math.abs(y);
  }
  if (from.axis && from.axis !== axisOf(segments[0])) cost += OFF_AXIS;
  if (to.axis && to.axis !== axisOf(segments[segments.length - 1])) cost += OFF_AXIS;
  return cost;
}

/** The corners of a short right-angled path that touches no other net, if one of a few bends exists. */
export function route(from: End, to: End, toll: Toll): Point[] | undefined {
  if (samePoint(from.at, to.at)) return [from.at];
  let best = { corners: undefined as Point[] | undefined, cost: Infinity, tolls: Infinity };
  for (const steps of DETOURS) {
    const paths = pathsBetween(from.at, to.at, steps).map((corners) => {
      const segments = segmentsOf(corners);
      return { corners, segments, cost: shapeCost(segments, from, to) };
    });
    for (const { corners, segments, cost } of paths.sort((a, b) => a.cost - b.cost)) {
      if (cost >= best.cost) break;
      let tolls = 0;
      for (const segment of segments) if (cost + tolls < best.cost) tolls += toll(segment);
      if (cost + tolls < best.cost) best = { corners, cost: cost + tolls, tolls };
    }
    if (best.tolls < THROUGH_BODY) break;
  }
  return best.corners;
}

/** The point of a right-angled path that is nearest to `at`, and the segment that it lies on. */
export function nearestOn(corners: Point[], at: Point): { point: Point; segment: Segment } {
  const segments = corners.length > 1 ? segmentsOf(corners) : [{ from: corners[0], to: corners[0] }];
  const between = (value: number, a: number, b: number): number =>
    Math.min(Math.max(value, Math.min(a, b)), Math.max(a, b));
  const seats = segments.map((segment) => {
    const { from, to } = segment;
    const point = { x: between(at.x, from.x, to.x), y: between(at.y, from.y, to.y) };
    return { point, segment, distance: Math.hypot(point.x - at.x, point.y - at.y) };
  });
  return seats.reduce((nearest, seat) => (seat.distance < nearest.distance ? seat : nearest));
}
