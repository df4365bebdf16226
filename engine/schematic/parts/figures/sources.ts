import { arrow, circle, curve, line, polygon } from '../../../drawing/pen.ts';
import type { Shape } from '../../../drawing/shapes.ts';
import { FINE, type Figure, figure, HEAVY, legend, minusSign, pin, plusSign, TINT } from './figure.ts';

export type Quantity = 'V' | 'I';

const RADIUS = 14;

/** The pictures of waveforms, which fit inside a source's circle. */
export const waves = {
  sine: [curve([-7, 0, -4.5, -7, -2.5, -7, 0, 0, 2.5, 7, 4.5, 7, 7, 0], FINE)],
  ac: [legend(0, 0, 'AC', 7.5)],
  pulse: [line([-7.5, 3.5, -3.5, 3.5, -3.5, -3.5, 3.5, -3.5, 3.5, 3.5, 7.5, 3.5], FINE)],
  exponential: [curve([-7, 3.5, -6, -2, -4, -3.5, 0, -3.5, 1, 2, 3, 3.5, 7, 3.5], FINE)],
  modulated: [legend(0, 0, 'FM', 7.5)],
  piecewise: [line([-7.5, 3.5, -4, -3.5, 0, -3.5, 3, 2, 7.5, -1], FINE)],
  stimulus: [legend(0, 0, 'S', 9)],
};

/** Without a picture it is the plain source, which the two standards draw differently. */
export function source(quantity: Quantity, picture?: Shape[]): Figure {
  const pins = [pin('+', 0, -30, 'top', 30 - RADIUS), pin('-', 0, 30, 'bottom', 30 - RADIUS)];
  const ring = circle(0, 0, RADIUS, TINT);
  const outside = quantity === 'V' ? plusSign(6, -19) : arrow(6, -26, 6, -16, 4);
  if (picture) {
    const inside = quantity === 'V' ? [...plusSign(0, -9, 2), minusSign(0, 9, 8)] : outside;
    return figure(pins, [ring, ...picture, ...inside], [ring, ...picture, ...outside]);
  }
  const ansi = quantity === 'V' ? [...plusSign(0, -6, 3), minusSign(0, 6, 12)] : arrow(0, -8, 0, 8, 6);
  const stroke = line(quantity === 'V' ? [0, -RADIUS, 0, RADIUS] : [-RADIUS, 0, RADIUS, 0]);
  return figure(pins, [ring, ...ansi], [ring, stroke, ...outside]);
}

export const battery = figure(
  [pin('+', 0, -30, 'top', 22.5), pin('-', 0, 30, 'bottom', 22.5)],
  [...[-7.5, 2.5].flatMap((y) => [line([-11, y, 11, y]), line([-5.5, y + 5, 5.5, y + 5], HEAVY)]), ...plusSign(6, -14)],
  source('V').shapes.iec,
);

/** Pins 1 and 2 sense, on the left; pins 3 and 4 are the output. */
export function sensingPair(sensed: Quantity, output: Shape[], iecOutput = output): Figure {
  const pins = [
    pin('1', -30, -20, 'left', 14),
    pin('2', -30, 20, 'left', 14),
    pin('3', 30, -20, 'right', 20),
    pin('4', 30, 20, 'right', 20),
  ];
  const terminals = [circle(-14.3, -20, 1.7), circle(-14.3, 20, 1.7), ...plusSign(-14.3, -12), minusSign(-14.3, 12)];
  const shunt = [line([-16, -20, -16, 20]), ...arrow(-16, -4, -16, 4, 6)];
  const sensor = sensed === 'V' ? terminals : shunt;
  const common = [...sensor, line([10, -20, 10, -13]), line([10, 20, 10, 13])];
  return figure(pins, [...common, ...output], [...common, ...iecOutput]);
}

export function controlledSource(sensed: Quantity, driven: Quantity): Figure {
  const diamond = polygon([10, -13, 22, 0, 10, 13, -2, 0], TINT);
  if (driven === 'V') {
    const signs = [...plusSign(10, -4.5), minusSign(10, 5)];
    return sensingPair(sensed, [diamond, ...signs], [diamond, line([10, -13, 10, 13]), ...plusSign(19, -13)]);
  }
  return sensingPair(
    sensed,
    [diamond, ...arrow(10, -6, 10, 7)],
    [diamond, line([-2, 0, 22, 0]), ...arrow(23, -16, 23, -7, 4)],
  );
}
