import { type Box, type Point, type Shape, TEXT_SIZE, type TextShape } from './shapes.ts';

/** From one line of text to the next, in font sizes. */
export const LINE_SPACING = 1.25;

const NARROW = new Set(" .,:;'!|()[]/\\1Iijlftr");
const WIDE = new Set('MWmw%@');

function letterWidth(letter: string): number {
  if (NARROW.has(letter)) return 0.36;
  if (WIDE.has(letter)) return 0.94;
  if (letter >= '\u2e80') return 1;
  return letter >= 'A' && letter <= 'Z' ? 0.69 : 0.61;
}

/** An estimate for Inter and its like, which needs no font and so is the same on screen and in a report. */
export function textWidth(text: string, size = TEXT_SIZE): number {
  let widest = 0;
  for (const row of text.split('\n')) {
    let width = 0;
    for (const letter of row) width += letterWidth(letter);
    widest = Math.max(widest, width);
  }
  return widest * size;
}

/** The box around some points. Around none, it is a point at the origin. */
export function boxAround(points: readonly Point[]): Box {
  const { x, y } = points[0] ?? { x: 0, y: 0 };
  const box = { minX: x, minY: y, maxX: x, maxY: y };
  for (const point of points) {
    box.minX = Math.min(box.minX, point.x);
    box.minY = Math.min(box.minY, point.y);
    box.maxX = Math.max(box.maxX, point.x);
    box.maxY = Math.max(box.maxY, point.y);
  }
  return box;
}

export function grown({ minX, minY, maxX, maxY }: Box, margin: number): Box {
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function pointOnArc({ center, radius }: { center: Point; radius: number }, degrees: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return { x: center.x + radius * Math.cos(angle), y: center.y + radius * Math.sin(angle) };
}

function textCorners({ at, text, size = TEXT_SIZE, align = 'start', vertical }: TextShape): Point[] {
  const width = textWidth(text, size);
  const before = width * { start: 0, middle: 0.5, end: 1 }[align];
  const below = size / 2 + (text.split('\n').length - 1) * size * LINE_SPACING;
  const corner = (along: number, across: number): Point =>
    vertical ? { x: at.x + across, y: at.y - along } : { x: at.x + along, y: at.y + across };
  return [corner(-before, -size / 2), corner(width - before, below)];
}

function extremes(shape: Shape): Point[] {
  switch (shape.kind) {
    case 'line':
    case 'curve':
      return shape.points;
    case 'rectangle':
      return [shape.from, shape.to];
    case 'ellipse': {
      const { center, radiusX, radiusY } = shape;
      return [-1, 1].map((side) => ({ x: center.x + side * radiusX, y: center.y + side * radiusY }));
    }
    case 'arc': {
      const first = Math.min(shape.start, shape.start + shape.sweep);
      const last = first + Math.abs(shape.sweep);
      const compassPoints = [0, 90, 180, 270].map((quarter) => Math.ceil(first / 90) * 90 + quarter);
      return [first, last, ...compassPoints.filter((angle) => angle < last)].map((angle) => pointOnArc(shape, angle));
    }
    case 'text':
      return textCorners(shape);
  }
}

/** Leaves out the lines' widths. */
export function boundsOf(shapes: readonly Shape[]): Box {
  return boxAround(shapes.flatMap(extremes));
}
