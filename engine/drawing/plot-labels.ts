import { axisOf, type Picture, type PlotLabel, pixelOf } from './plot-picture.ts';
import type { Point, Shape } from './shapes.ts';

const LABEL_TEXT_SIZE = 12;
const HEAD_LENGTH = 9;
const HEAD_SPREAD = 0.35;

function arrowHead(from: Point, to: Point): Shape {
  const back = Math.atan2(from.y - to.y, from.x - to.x);
  const barbs = [back - HEAD_SPREAD, back + HEAD_SPREAD].map((angle) => ({
    x: to.x + HEAD_LENGTH * Math.cos(angle),
    y: to.y + HEAD_LENGTH * Math.sin(angle),
  }));
  return { kind: 'line', points: [to, ...barbs], closed: true, fill: 'solid' };
}

/** In pixels from the area's top left corner. Nothing for a label that a logarithmic axis cannot place. */
export function labelShapes(label: PlotLabel, picture: Picture): Shape[] {
  const [from, to] = [label.from, label.to].map((point) => pixelOf(picture, axisOf(picture, label.axis), point));
  if (!Number.isFinite(from.x + from.y + to.x + to.y)) return [];
  const line: Shape = { kind: 'line', points: [from, to] };
  const words = { kind: 'text', text: label.text ?? '', size: LABEL_TEXT_SIZE } as const;
  switch (label.kind) {
    case 'text':
      return [{ ...words, at: from }];
    case 'line':
      return [line];
    case 'arrow':
      return [line, arrowHead(from, to)];
    case 'box':
      return [{ kind: 'rectangle', from, to }];
    case 'ellipse': {
      const center = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
      return [{ kind: 'ellipse', center, radiusX: Math.abs(to.x - center.x), radiusY: Math.abs(to.y - center.y) }];
    }
    case 'mark': {
      const isLeft = from.x < to.x;
      return [
        line,
        { kind: 'ellipse', center: to, radiusX: 2.5, radiusY: 2.5, fill: 'solid' },
        { ...words, at: { x: from.x + (isLeft ? -4 : 4), y: from.y }, align: isLeft ? 'end' : 'start' },
      ];
    }
  }
}
