import { textWidth } from '../../../drawing/bounds.ts';
import { circle, curve, line, polygon, rectangle } from '../../../drawing/pen.ts';
import { GRID, type Shape } from '../../../drawing/shapes.ts';
import type { PinDefinition } from '../../part-definition.ts';
import { FINE, type Figure, figure, legend, minusSign, pin, plusSign, TINT } from './figure.ts';

// The blocks of a signal-flow diagram, whose pins are all referred to ground.

const INPUT = { type: 'input' } as const;
const OUTPUT = { type: 'output', float: 'RtoGND' } as const;

export function block(picture: Shape[] | string, inputs = ['IN'], outputs = ['OUT']): Figure {
  const isNamed = inputs.length > 1 || outputs.length > 1;
  const needed = (typeof picture === 'string' ? textWidth(picture) + 6 : 0) + (isNamed ? 44 : 0);
  const half = Math.max(2, Math.ceil(needed / 2 / GRID)) * GRID;
  const column = (names: string[], sign: number, more: Partial<PinDefinition>): PinDefinition[] =>
    names.map((name, row) => {
      const y = (2 * row - names.length + 1) * GRID;
      return pin(name, sign * (half + GRID), y, sign < 0 ? 'left' : 'right', GRID, { ...more, showName: isNamed });
    });
  const reach = Math.max(15, inputs.length * GRID, outputs.length * GRID);
  const inside = typeof picture === 'string' ? [legend(0, 0, picture, 9)] : picture;
  const pins = [...column(inputs, -1, INPUT), ...column(outputs, 1, outputs.length > 1 ? {} : OUTPUT)];
  return figure(pins, [rectangle(-half, -reach, half, reach, TINT), ...inside]);
}

export const gain = figure(
  [pin('IN', -20, 0, 'left', 8, INPUT), pin('OUT', 20, 0, 'right', 6, OUTPUT)],
  [polygon([-12, -13, 14, 0, -12, 13], TINT)],
  [rectangle(-12, -13, 14, 13, TINT), polygon([-3, -5, 6, 0, -3, 5], FINE)],
);

function junction(...inside: Shape[]): Figure {
  const pins = [
    pin('IN1', -20, 0, 'left', 10, INPUT),
    pin('IN2', 0, 20, 'bottom', 10, INPUT),
    pin('OUT', 20, 0, 'right', 10, OUTPUT),
  ];
  return figure(pins, [circle(0, 0, 10, TINT), ...inside]);
}

export const sum = junction(line([-5, 0, 5, 0]), line([0, -5, 0, 5]));
export const difference = junction(legend(0, 0, 'Σ', 10), ...plusSign(-15, -5, 2), minusSign(-6, 15, 8));
export const product = junction(line([-4, -4, 4, 4]), line([-4, 4, 4, -4]));

const axes = [line([-14, -10, -14, 10, 15, 10], { ink: 'pin', width: 0.5 })];

/** Small graphs of what a block does. */
export const graphs = {
  limit: [line([-13, 7, -5, 7, 5, -7, 13, -7])],
  softLimit: [curve([-13, 7, 3, 7, -3, -7, 13, -7])],
  table: [...axes, line([-14, 10, -4, 7, 5, 1, 13, -9])],
  lowPass: [...axes, line([-11, -6, 1, -6, 10, 7])],
  highPass: [...axes, line([-10, 7, -1, -6, 13, -6])],
  bandPass: [...axes, line([-10, 7, -3, -6, 5, -6, 12, 7])],
  bandReject: [...axes, line([-11, -6, -5, -6, 1, 7, 7, -6, 13, -6])],
};
