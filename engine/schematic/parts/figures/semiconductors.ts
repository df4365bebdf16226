import { arrow, arrowhead, circle, line, polygon } from '../../../drawing/pen.ts';
import type { Shape } from '../../../drawing/shapes.ts';
import type { PinDefinition } from '../../part-definition.ts';
import { adorned, type Figure, figure, HEAVY, pin, SOLID, TINT } from './figure.ts';
import { twoPins } from './passives.ts';

export type Polarity = 'N' | 'P';

const TRIANGLE = [-5, -6, 5, 0, -5, 6];
const BAR = [5, -6, 5, 6];

/** ANSI fills the triangle; IEC leaves it open and runs the lead through. */
function diodeWith(cathode: Shape[], iecCathode = cathode, pins = twoPins(15)): Figure {
  return figure(pins, [polygon(TRIANGLE, SOLID), ...cathode], [polygon(TRIANGLE), line([-5, 0, 5, 0]), ...iecCathode]);
}

export const diode = diodeWith([line(BAR)]);
export const zener = diodeWith([line([2.5, -8, 5, -6, 5, 6, 7.5, 8])], [line([2, -6, ...BAR])]);
export const schottky = diodeWith([line([8, -4, 8, -6, ...BAR, 2, 6, 2, 4])]);
export const currentRegulator = diodeWith([line(BAR), line([3, -6, 7, -6]), line([3, 6, 7, 6])]);
export const varactor = diodeWith([line(BAR), line([8, -6, 8, 6])], undefined, [
  pin('1', -20, 0, 'left', 15),
  pin('2', 20, 0, 'right', 12),
]);
export const lightEmitter = adorned(diode, [...arrow(0, -8, 5, -14, 3.5), ...arrow(5, -8, 10, -14, 3.5)]);

export const thyristor = diodeWith([line(BAR), line([5, 2, 10, 8])], undefined, [
  pin('A', -20, 0, 'left', 15),
  pin('G', 10, 20, 'bottom', 12),
  pin('K', 20, 0, 'right', 15),
]);

function triacShapes(fill: typeof SOLID): Shape[] {
  const triangles = [polygon([-5, -10, 5, -5, -5, 0], fill), polygon([5, 0, -5, 5, 5, 10], fill)];
  return [...triangles, line([-5, -10, -5, 10]), line([5, -10, 5, 10]), line([5, 5, 10, 11])];
}

export const triac = figure(
  [pin('MT2', -20, 0, 'left', 15), pin('G', 10, 20, 'bottom', 9), pin('MT1', 20, 0, 'right', 15)],
  triacShapes(SOLID),
  triacShapes({}),
);

/** ANSI draws the envelope. The first pin is at the top for either polarity. */
function transistor([top, control, bottom]: string[], shapes: Shape[], controlY = 0): Figure {
  const pins: PinDefinition[] = [
    pin(top, 10, -20, 'top', 10),
    pin(control, -20, controlY, 'left', 10),
    pin(bottom, 10, 20, 'bottom', 10),
  ];
  return figure(pins, [circle(3, 0, 14.5, TINT), ...shapes], shapes);
}

const junctions = [line([-3, -8, -3, 8], HEAVY), line([-3, -3, 10, -10]), line([-3, 3, 10, 10])];

function emitterArrow(polarity: Polarity): Shape {
  return polarity === 'N' ? arrowhead(-3, 3, 9, 9.46, 5.5) : arrowhead(10, 10, -0.5, 4.35, 5.5);
}

export function bipolar(polarity: Polarity): Figure {
  return transistor(['C', 'B', 'E'], [line([-10, 0, -3, 0]), ...junctions, emitterArrow(polarity)]);
}

export function bipolarWithSubstrate(polarity: Polarity): Figure {
  return adorned(bipolar(polarity), [line([11, -3, 11, 3])], [pin('S', 20, 0, 'right', 9)]);
}

/** The doubled collector is the short form of the pair. */
export function darlington(polarity: Polarity): Figure {
  return adorned(bipolar(polarity), [line([-3, 0.5, 10, -6.5, 10, -10])]);
}

export const igbt = transistor(
  ['C', 'G', 'E'],
  [line([-10, 0, -6.5, 0]), line([-6.5, -7, -6.5, 7]), ...junctions, emitterArrow('N')],
);

export function jfet(polarity: Polarity): Figure {
  const gateArrow = polarity === 'N' ? arrowhead(-10, 0, -1, 0) : arrowhead(0, 0, -9, 0);
  const channel = [line([0, -9, 0, 9], HEAVY), line([0, -6, 10, -6, 10, -10]), line([0, 6, 10, 6, 10, 10])];
  return transistor(['D', 'G', 'S'], [line([-10, 0, 0, 0]), gateArrow, ...channel]);
}

/** With the bulk on a pin of its own, or tied to the source. */
export function mosfet(
  polarity: Polarity,
  bulk: 'pin' | 'source',
  mode: 'enhancement' | 'depletion' = 'enhancement',
): Figure {
  const channel =
    mode === 'depletion'
      ? [line([-1, -9, -1, 9], HEAVY)]
      : [-7, 0, 7].map((y) => line([-1, y - 1.9, -1, y + 1.9], HEAVY));
  const body = transistor(
    ['D', 'G', 'S'],
    [
      line([-10, 0, -4.5, 0]),
      line([-4.5, -7.5, -4.5, 7.5]),
      ...channel,
      line([-1, -7, 10, -7, 10, -10]),
      line([-1, 7, 10, 7, 10, 10]),
      line([-1, 0, 10, 0]),
      polarity === 'N' ? arrowhead(10, 0, 0.5, 0) : arrowhead(0, 0, 8.5, 0),
    ],
  );
  return bulk === 'pin' ? adorned(body, [], [pin('B', 20, 0, 'right', 10)]) : adorned(body, [line([10, 0, 10, 7])]);
}
