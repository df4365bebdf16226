import type { Point, Shape, TextAlign, TextShape } from './shapes.ts';

/** Quarter turns, mirrors and a shift: where the unit x and y steps go, and where the origin does. */
export interface Transform {
  xAxis: Point;
  yAxis: Point;
  origin: Point;
}

const OPPOSITE: Record<TextAlign, TextAlign> = { start: 'end', middle: 'middle', end: 'start' };
/** A sign or a letter or two reads best upright, however its symbol is turned. */
const LONGEST_UPRIGHT = 2;

export function shiftBy(x: number, y: number): Transform {
  return { xAxis: { x: 1, y: 0 }, yAxis: { x: 0, y: 1 }, origin: { x, y } };
}

export function transformPoint({ x, y }: Point, { xAxis, yAxis, origin }: Transform): Point {
  return { x: origin.x + x * xAxis.x + y * yAxis.x, y: origin.y + x * xAxis.y + y * yAxis.y };
}

/** The text covers the same ground as if it had been turned, but reads from the left or from the bottom. */
function transformText(shape: TextShape, transform: Transform): TextShape {
  const { xAxis, yAxis } = transform;
  const at = transformPoint(shape.at, transform);
  const align = shape.align ?? 'start';
  if (align === 'middle' && shape.text.length <= LONGEST_UPRIGHT) return { ...shape, at };
  const reading = shape.vertical ? { x: -yAxis.x, y: -yAxis.y } : xAxis;
  const isBackward = reading.x < 0 || reading.y > 0;
  return { ...shape, at, vertical: reading.x === 0, align: isBackward ? OPPOSITE[align] : align };
}

export function transformShape(shape: Shape, transform: Transform): Shape {
  const move = (point: Point): Point => transformPoint(point, transform);
  const { xAxis, yAxis } = transform;
  switch (shape.kind) {
    case 'line':
    case 'curve':
      return { ...shape, points: shape.points.map(move) };
    case 'rectangle':
      return { ...shape, from: move(shape.from), to: move(shape.to) };
    case 'ellipse': {
      const [radiusX, radiusY] = xAxis.x === 0 ? [shape.radiusY, shape.radiusX] : [shape.radiusX, shape.radiusY];
      return { ...shape, center: move(shape.center), radiusX, radiusY };
    }
    case 'arc': {
      const handedness = xAxis.x * yAxis.y - xAxis.y * yAxis.x;
      const turn = Math.round((Math.atan2(xAxis.y, xAxis.x) * 180) / Math.PI);
      const start = turn + handedness * shape.start + 0;
      return { ...shape, center: move(shape.center), start, sweep: handedness * shape.sweep };
    }
    case 'text':
      return transformText(shape, transform);
  }
}

export function shifted(shapes: readonly Shape[], x: number, y: number): Shape[] {
  return shapes.map((shape) => transformShape(shape, shiftBy(x, y)));
}
