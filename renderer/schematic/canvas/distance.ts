import { boundsOf, pointOnArc } from '../../../engine/drawing/bounds.ts';
import type { Box, OutlineShape, Point, Shape } from '../../../engine/drawing/shapes.ts';

const CHORDS = 32;

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function nearestOnSegment(point: Point, from: Point, to: Point): Point {
  const [x, y] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * x + (point.y - from.y) * y) / (x * x + y * y || 1);
  const share = Math.min(1, Math.max(0, along));
  return { x: from.x + share * x, y: from.y + share * y };
}

/** Zero inside the box. */
export function distanceToBox({ x, y }: Point, box: Box): number {
  return Math.hypot(Math.max(box.minX - x, 0, x - box.maxX), Math.max(box.minY - y, 0, y - box.maxY));
}

function sampled(pointAt: (share: number) => Point): Point[] {
  return Array.from({ length: CHORDS + 1 }, (_, index) => pointAt(index / CHORDS));
}

/** Near enough for pointing at. A curve is taken for its control points. */
function cornersOf(shape: OutlineShape): Point[] {
  switch (shape.kind) {
    case 'line':
      return shape.closed ? [...shape.points, shape.points[0]] : shape.points;
    case 'curve':
      return shape.points;
    case 'rectangle': {
      const { from, to } = shape;
      return [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }, from];
    }
    case 'ellipse':
      return sampled((share) => ({
        x: shape.center.x + shape.radiusX * Math.cos(2 * Math.PI * share),
        y: shape.center.y + shape.radiusY * Math.sin(2 * Math.PI * share),
      }));
    case 'arc':
      return sampled((share) => pointOnArc(shape, shape.start + share * shape.sweep));
  }
}

/** To an outline, not to its inside, so that a frame round a circuit does not catch every click. */
export function distanceToShape(point: Point, shape: Shape): number {
  if (shape.kind === 'text') return distanceToBox(point, boundsOf([shape]));
  const corners = cornersOf(shape);
  const gaps = corners.slice(1).map((to, index) => distance(point, nearestOnSegment(point, corners[index], to)));
  return Math.min(...gaps);
}
