import { line, polygon, rectangle } from '../../../drawing/pen.ts';
import type { Shape } from '../../../drawing/shapes.ts';
import { FINE, type Figure, figure, legend, minusSign, pin, plusSign, TINT } from './figure.ts';

const OFFSET_PIN = { float: 'UniqueNet' } as const;

function amplifier(ansiMark: Shape[], iecMark: Shape[], hasSupplies: boolean): Figure {
  const pins = [
    pin('+', -30, -10, 'left', 10, { type: 'input' }),
    pin('-', -30, 10, 'left', 10, { type: 'input' }),
    pin('OUT', 40, 0, 'right', 12, { type: 'output' }),
  ];
  const signs = [...plusSign(-14.5, -10), minusSign(-14.5, 10)];
  const ansi = [polygon([-20, -24, 28, 0, -20, 24], TINT), ...signs, ...ansiMark];
  const iec = [rectangle(-20, -20, 28, 20, TINT), ...signs, polygon([6, -4, 13, 0, 6, 4], FINE), ...iecMark];
  if (!hasSupplies) return figure(pins, ansi, iec);
  pins.push(pin('V+', 0, -30, 'top', 10, { type: 'power' }), pin('V-', 0, 30, 'bottom', 10, { type: 'power' }));
  const names = [legend(-7, -26, 'V+', 5.5), legend(-7, 26, 'V−', 5.5)];
  return figure(pins, [...ansi, line([0, -20, 0, -14]), line([0, 20, 0, 14]), ...names], [...iec, ...names]);
}

const infinity = [legend(20, -0.5, '∞', 10)];
const step = (x: number): Shape[] => [line([x - 4, 3.5, x, 3.5, x, -3.5, x + 4, -3.5], FINE)];

export const idealOpAmp = amplifier([], infinity, false);
export const opAmp = amplifier([], infinity, true);
export const comparator = amplifier(step(2), step(20), true);

/** The figure with short pins added behind its supplies, whose leads reach the triangle's slope. */
function withSidePins({ pins, shapes }: Figure, names: string[], more = {}): Figure {
  const sides = names.map((name, index) => ({ name, sign: index === 0 ? 1 : -1 }));
  const added = sides.map(({ name, sign }) => pin(name, 10, 30 * sign, sign > 0 ? 'bottom' : 'top', 10, more));
  const leads = sides.map(({ sign }) => line([10, 20 * sign, 10, 9 * sign]));
  const legends = (x: number, y: number): Shape[] => sides.map(({ name, sign }) => legend(x, y * sign, name, 5));
  return figure(
    [...pins, ...added],
    [...shapes.ansi, ...leads, ...legends(17, 19)],
    [...(shapes.iec ?? []), ...legends(10, 15)],
  );
}

export const opAmpWithOffsetPins = withSidePins(opAmp, ['OS1', 'OS2'], OFFSET_PIN);
/** G is the emitter of the output transistor. */
export const comparatorWithGround = withSidePins(comparator, ['G']);

export const regulator = figure(
  [
    pin('IN', -40, 0, 'left', 10, { showName: true }),
    pin('COM', 0, 30, 'bottom', 10),
    pin('OUT', 40, 0, 'right', 10, { showName: true }),
  ],
  [rectangle(-30, -10, 30, 20, TINT), legend(0, 14, 'COM', 6.5)],
);

const NAMED = { showName: true, showNumber: true };

export const timer = figure(
  [
    pin('GND', 0, 50, 'bottom', 10, NAMED),
    pin('TRIGGER', -60, 20, 'left', 10, NAMED),
    pin('OUTPUT', 60, 0, 'right', 10, { ...NAMED, type: 'output', float: 'RtoGND' }),
    pin('RESET', 60, -20, 'right', 10, NAMED),
    pin('CONTROL', 60, 20, 'right', 10, { ...NAMED, float: 'RtoGND' }),
    pin('THRESHOLD', -60, 0, 'left', 10, NAMED),
    pin('DISCHARGE', -60, -20, 'left', 10, { ...NAMED, float: 'RtoGND' }),
    pin('VCC', 0, -50, 'top', 10, NAMED),
  ],
  [rectangle(-50, -40, 50, 40, TINT)],
);
