import { describe, expect, test } from 'vitest';
import { attemptText, simulateText } from '../simulation.ts';
import { admittancesAt, biasAt } from './bench.ts';
import { expectNear } from './closeness.ts';

const resistanceAt = (x) => 1e6 * 1e-5 ** (3 * x * x - 2 * x ** 3);

/** In both, one volt on node c is one unit of control. */
describe.each([
  ['V', 'S1 a 0 c 0 SX\n.MODEL SX VSWITCH'],
  ['I', 'W1 a 0 VW SX\nRC c w 1\nVW w 0 0\n.MODEL SX ISWITCH'],
])('a switch that senses %s', (letter, lines) => {
  const text = (parameters) => `${lines}(RON=10 ${parameters.replaceAll('?', letter)})`;

  test.each([
    ['?ON=3 ?OFF=1', 0, 0],
    ['?ON=3 ?OFF=1', 1.5, 0.25],
    ['?ON=3 ?OFF=1', 2, 0.5],
    ['?ON=3 ?OFF=1', 9, 1],
    ['?ON=1 ?OFF=3', 0, 1],
    ['?ON=1 ?OFF=3', 2.5, 0.25],
  ])('with %s and a control of %d is %d of the way on', (parameters, c, x) => {
    expectNear(1 / biasAt(text(parameters), { a: 1, c }).into('a'), resistanceAt(x), 1e-9);
  });

  test('has gain from its control in the transition', () => {
    const slope = (1 / resistanceAt(0.25001) - 1 / resistanceAt(0.24999)) / 4e-5;
    expectNear(admittancesAt(text('?ON=3 ?OFF=1'), { a: 2, c: 1.5 }, 'c', 1)('a').re, 2 * slope);
  });

  test('with hysteresis closes above it and opens below it, in time', () => {
    const tran = simulateText(`VC c 0 PWL(0 0 4 4 8 0)\nI1 0 a 1u\n${text('?T=2 ?H=0.5')}\n.TRAN 0.1 8`).section(
      'tran',
    );
    for (const time of [2.499, 6.501]) expectNear(tran.at('V(a)', time), 1);
    for (const time of [2.501, 6.499]) expectNear(tran.at('V(a)', time), 1e-5);
  });

  test('with hysteresis keeps its state in a sweep', () => {
    const dc = simulateText(`VC c 0 0\nI1 0 a 1u\n${text('?T=2 ?H=0.5')}\n.DC VC LIST 2.4 2.6 1.6 1.4 2.3`).section(
      'dc',
    );
    expect(dc.values('V(a)').map((volts) => Math.round(1e6 * volts))).toEqual([1e6, 10, 10, 1e6, 1e6]);
  });

  test('is refused when its two thresholds are equal', () => {
    expect(attemptText(`VC c 0 0\nI1 0 a 1\n${text('?ON=1 ?OFF=1')}\n.OP`).errors.join()).toContain('are equal');
  });
});
