import { arrow, circle, line } from '../../../drawing/pen.ts';
import { FINE, type Figure, figure } from './figure.ts';
import { twoPins } from './passives.ts';
import { type Quantity, sensingPair } from './sources.ts';

export function controlledSwitch(sensed: Quantity): Figure {
  const link = line([sensed === 'V' ? -14 : -12, 0, 4, 0], { ...FINE, dash: 'dashed' });
  const contacts = [circle(10, -8, 1.7), circle(10, 8, 1.7), line([10, -13, 10, -9.7]), line([10, 13, 10, 9.7])];
  return sensingPair(
    sensed,
    [link, ...contacts, line([9.2, 6.5, 2, -8])],
    [link, line([10, -13, 10, -8]), line([10, 13, 10, 8, 2, -8])],
  );
}

/** Drawn as it stands before it moves. The arrow shows the way that it goes. */
export function timedSwitch(action: 'closes' | 'opens'): Figure {
  const closes = action === 'closes';
  const motion = closes ? arrow(-1, -11, 2.5, 3, 4) : arrow(2, 3, -1, -11, 4);
  const contacts = [circle(-8.3, 0, 1.7), circle(8.3, 0, 1.7)];
  return figure(
    twoPins(10),
    [...contacts, line([-6.8, -0.7, ...(closes ? [8, -8] : [10, -2.2])]), ...motion],
    [line(closes ? [-10, 0, 9, -8] : [-10, 0, 12, -4]), ...(closes ? [] : [line([10, 0, 10, -5])]), ...motion],
  );
}
