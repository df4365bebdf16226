import { arc, arrow, circle, line, polygon, rectangle } from '../../../drawing/pen.ts';
import type { Shape } from '../../../drawing/shapes.ts';
import { shifted } from '../../../drawing/transform.ts';
import { FINE, type Figure, figure, HEAVY, pin, SOLID, TINT } from './figure.ts';
import { twoPins } from './passives.ts';

const glass = circle(0, 0, 10, TINT);

export const lamp = figure(
  twoPins(10),
  [glass, line([-10, 0, -4, 0]), arc(0, 0, 4, 180, 180), line([4, 0, 10, 0])],
  [glass, line([-7, -7, 7, 7]), line([-7, 7, 7, -7])],
);

/** The coil, and to its right a changeover contact for each pole, at rest. */
export function relay(poles: number): Figure {
  const centres = poles === 1 ? [20] : [10, 50];
  const coilX = centres[0] - 40;
  const pins = [pin('COIL1', coilX, -30, 'top', 18), pin('COIL2', coilX, 30, 'bottom', 18)];
  const contacts = centres.flatMap((x, index) => {
    const pole = poles === 1 ? '' : index + 1;
    const spare = { float: 'RtoGND' } as const;
    pins.push(pin(`NO${pole}`, x - 10, -30, 'top', 20, spare), pin(`NC${pole}`, x + 10, -30, 'top', 20, spare));
    pins.push(pin(`COM${pole}`, x, 30, 'bottom', 20, spare));
    return shifted([line([-10, -10, -6, -10]), line([10, -10, 4, -10]), line([0, 10, 7, -13])], x, 0);
  });
  const link = line([coilX + 10, 0, centres[poles - 1] + 2, 0], { ...FINE, dash: 'dashed' });
  const turns = [-9, -3, 3, 9].map((y) => arc(coilX, y, 3, -90, 180));
  const leads = [line([coilX, -12, coilX, -6]), line([coilX, 12, coilX, 6])];
  return figure(
    pins,
    [...turns, line([coilX + 6.5, -12, coilX + 6.5, 12]), link, ...contacts],
    [rectangle(coilX - 10, -6, coilX + 10, 6, TINT), ...leads, link, ...contacts],
  );
}

function couplerShapes(isFilled: boolean): Shape[] {
  return [
    rectangle(-30, -26, 30, 26, TINT),
    line([-30, -20, -18, -20, -18, 20, -30, 20]),
    polygon([-24, -5, -12, -5, -18, 5], isFilled ? SOLID : {}),
    line([-24, 5, -12, 5]),
    ...[-3, 3].flatMap((y) => arrow(-8, y, 3, y, 3.5)),
    line([8, -8, 8, 8], HEAVY),
    line([8, -3, 20, -10, 20, -20, 30, -20]),
    line([20, 10, 20, 20, 30, 20]),
    ...arrow(8, 3, 20, 10, 5.5),
  ];
}

export const optocoupler = figure(
  [
    pin('A', -40, -20, 'left', 10),
    pin('K', -40, 20, 'left', 10),
    pin('C', 40, -20, 'right', 10),
    pin('E', 40, 20, 'right', 10),
  ],
  couplerShapes(true),
  couplerShapes(false),
);
