import type { OutlineShape, Point, Shape, TextShape } from './shapes.ts';

// Short ways to write shapes. A list of numbers is x, y, x, y...

export type Stroke = Pick<OutlineShape, 'ink' | 'color' | 'width' | 'dash' | 'fill'>;
export type Lettering = Omit<TextShape, 'kind' | 'at' | 'text'>;

function pointsOf(numbers: number[]): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, index) => ({
    x: numbers[2 * index],
    y: numbers[2 * index + 1],
  }));
}

export function line(numbers: number[], stroke: Stroke = {}): Shape {
  return { kind: 'line', points: pointsOf(numbers), ...stroke };
}

export function polygon(numbers: number[], stroke: Stroke = {}): Shape {
  return { kind: 'line', points: pointsOf(numbers), closed: true, ...stroke };
}

export function curve(numbers: number[], stroke: Stroke = {}): Shape {
  return { kind: 'curve', points: pointsOf(numbers), ...stroke };
}

export function rectangle(left: number, top: number, right: number, bottom: number, stroke: Stroke = {}): Shape {
  return { kind: 'rectangle', from: { x: left, y: top }, to: { x: right, y: bottom }, ...stroke };
}

export function circle(x: number, y: number, radius: number, stroke: Stroke = {}): Shape {
  return { kind: 'ellipse', center: { x, y }, radiusX: radius, radiusY: radius, ...stroke };
}

export function arc(x: number, y: number, radius: number, start: number, sweep: number): Shape {
  return { kind: 'arc', center: { x, y }, radius, start, sweep };
}

export function text(x: number, y: number, words: string, lettering: Lettering = {}): TextShape {
  return { kind: 'text', at: { x, y }, text: words, ...lettering };
}

/** Hundredths of a unit cannot be seen, and keep stored shapes short. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}

/** The solid head of an arrow that runs from the first point and ends at the second. */
export function arrowhead(fromX: number, fromY: number, x: number, y: number, length = 5): Shape {
  const scale = length / Math.hypot(x - fromX, y - fromY);
  const [backX, backY] = [(fromX - x) * scale, (fromY - y) * scale];
  const [sideX, sideY] = [-backY * 0.36, backX * 0.36];
  const corners = [x, y, x + backX + sideX, y + backY + sideY, x + backX - sideX, y + backY - sideY];
  return polygon(corners.map(rounded), { fill: 'solid', width: 0.5 });
}

export function arrow(fromX: number, fromY: number, x: number, y: number, length = 5): Shape[] {
  // The shaft stops inside the head, so that its round end does not blunt the point.
  const share = 1 - length / 2 / Math.hypot(x - fromX, y - fromY);
  const shaft = [fromX, fromY, fromX + (x - fromX) * share, fromY + (y - fromY) * share];
  return [line(shaft.map(rounded)), arrowhead(fromX, fromY, x, y, length)];
}
