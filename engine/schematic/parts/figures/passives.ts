import { arc, arrow, circle, line, rectangle } from '../../../drawing/pen.ts';
import type { Shape } from '../../../drawing/shapes.ts';
import type { PinDefinition } from '../../part-definition.ts';
import { adorned, FINE, type Figure, figure, HEAVY, legend, pin, SOLID, TINT } from './figure.ts';

export function twoPins(length: number): PinDefinition[] {
  return [pin('1', -20, 0, 'left', length), pin('2', 20, 0, 'right', length)];
}

/** Pin 1 sets the sign of a current and of an initial condition. */
const firstPinMark = circle(-16, -3.5, 0.7, { ink: 'pin', fill: 'solid', width: 0.4 });
const adjustment = arrow(-9, 9, 10, -10);

export const resistor = figure(
  twoPins(8),
  [line([-12, 0, -10, -4, -6, 4, -2, -4, 2, 4, 6, -4, 10, 4, 12, 0]), firstPinMark],
  [rectangle(-12, -4, 12, 4, TINT), firstPinMark],
);
export const variableResistor = adorned(resistor, adjustment);
export const potentiometer = adorned(resistor, arrow(0, -12, 0, -5), [pin('T', 0, -20, 'top', 8)]);

export const capacitor = figure(twoPins(17.5), [
  line([-2.5, -7.5, -2.5, 7.5], HEAVY),
  line([2.5, -7.5, 2.5, 7.5], HEAVY),
  firstPinMark,
]);
export const variableCapacitor = adorned(capacitor, adjustment);

export const inductor = figure(twoPins(6), [
  ...[-10.5, -3.5, 3.5, 10.5].map((x) => arc(x, 0, 3.5, 180, 180)),
  circle(-17, -4, 0.9, { ...SOLID, width: 0.4 }),
]);

/** An upright winding between the pins at ±20, which bulges toward the middle. */
function winding(side: -1 | 1): Shape[] {
  const x = 10 * side;
  return [
    ...[-12, -4, 4, 12].map((y) => arc(x, y, 4, -90, -180 * side)),
    line([x, -20, x, -16]),
    line([x, 20, x, 16]),
    circle(x + 4 * side, -14, 1, { ...SOLID, width: 0.4 }),
  ];
}

const coreBars = [-1.5, 1.5].map((x) => line([x, -16, x, 16]));

export const transformer = figure(
  [
    pin('1', -20, -20, 'left', 10),
    pin('2', -20, 20, 'left', 10),
    pin('3', 20, -20, 'right', 10),
    pin('4', 20, 20, 'right', 10),
  ],
  [...winding(-1), ...winding(1)],
);
export const coreTransformer = adorned(transformer, coreBars);

export const coupling = figure([], [rectangle(0, -10, 20, 10, TINT), legend(10, 0, 'K', 11)]);
export const core = figure(
  [],
  [rectangle(0, -10, 20, 10, TINT), line([3, 6, 10, 6, 13, -6], FINE), line([17, -6, 10, -6, 7, 6], FINE)],
);

/** A cable's screen, with its returns below. */
function cable(...inside: Shape[]): Figure {
  const pins = [
    pin('A+', -40, 0, 'left', 16),
    pin('A-', -40, 10, 'left', 20),
    pin('B+', 40, 0, 'right', 10),
    pin('B-', 40, 10, 'right', 20),
  ];
  const screen = [circle(-24, 0, 6), line([-24, -6, 24, -6]), line([-24, 6, 24, 6]), arc(24, 0, 6, -90, 180)];
  return figure(pins, [...screen, line([-20, 10, -20, 6]), line([20, 10, 20, 6]), ...inside]);
}

export const idealLine = cable();
export const lossyLine = cable(line([-9, 0, -6, 0, -4.5, -2.5, -1.5, 2.5, 1.5, -2.5, 4.5, 2.5, 6, 0, 9, 0], FINE));

/** Lines side by side over the ground plane. */
export function coupledLines(count: number): Figure {
  const rows = Array.from({ length: count }, (_, index) => ({ number: index + 1, y: (2 * index - count + 1) * 10 }));
  const pins = rows.flatMap(({ number, y }) => [
    pin(`IN${number}`, -40, y, 'left', 16),
    pin(`OUT${number}`, 40, y, 'right', 16),
  ]);
  const strips = rows.map(({ y }) => rectangle(-24, y - 3, 24, y + 3, TINT));
  return figure(pins, [...strips, rectangle(-30, -count * 10, 30, count * 10, { ...FINE, dash: 'dashed' })]);
}

export const lumpedLine = figure(
  [pin('A', -30, 0, 'left', 10), pin('B', 30, 0, 'right', 10)],
  [
    rectangle(-20, -8, 20, 10, TINT),
    ...[-10, 0, 10].map((x) => line([x, 0, x, 5], FINE)),
    line([-20, 0, 20, 0], FINE),
    line([-15, 5, 15, 5], FINE),
  ],
);
