import { expect, test } from 'vitest';
import { countRuns, Simulator } from '../../../engine/analyses/simulate.ts';
import { Results, readText, simulateText } from '../simulation.ts';
import { listingOf } from './support.ts';

const AMPLIFIER = `VCC p 0 12\nV1 in 0 AC 1 SIN(0 50m 10k)\nC1 in b 1u\nR1 p b RM 47k\nR2 b 0 {R}\nRC p c RM 1k\nRE e 0 270
Q1 c b e QM\nS1 c x b 0 SM\nL1 x 0 1m\n.PARAM R=10k\n.MODEL RM RES(R=1 DEV 5%)\n.MODEL SM VSWITCH(RON=5k VT=2 VH=0.01)
.MODEL QM NPN(BF=200 LOT/GAUSS 10% RB=0 DEV 1m CJC=4p TF=1n)\n.OP\n.AC DEC 2 1k 1G\n.TRAN 1u 200u\n.DC VCC 10 12 1 V1 LIST 0 1`;

const JOBS = [
  '.STEP PARAM R LIST 5k 10k\n.TEMP 0 80',
  '.MC 4 TRAN V(c) YMAX\n.TEMP 0 80\n.FOUR 10k V(c)',
  '.MC 4 DC V(c) YMAX',
  '.WCASE AC V(c) YMAX\n.STEP PARAM R LIST 5k 10k',
  '.WCASE TRAN V(c) MAX',
  '.WCASE DC V(c) MIN',
];

function joined(parts) {
  return { sections: parts.flatMap(({ sections }) => sections), reports: parts.flatMap(({ reports }) => reports) };
}

test.each(JOBS)('%s gives the same bits for any split', (job) => {
  const body = `${AMPLIFIER}\n${job}`;
  const { circuit } = readText(body);
  const whole = joined([simulateText(body)]);
  const numbers = Array.from({ length: countRuns(circuit) }, (_, index) => index + 1);
  const afresh = numbers.map((number) => simulateText(body, { runs: { first: number, last: number } }));
  expect(joined(afresh)).toEqual(whole);

  const simulator = new Simulator(circuit);
  const backwards = numbers.toReversed().map((number) => {
    const results = new Results();
    Array.from(simulator.run(results, { first: number, last: number }));
    return results;
  });
  expect(joined(backwards.toReversed())).toEqual(whole);
});

test('a range has the summary of its own runs, and may reach past the last', () => {
  const body = `${AMPLIFIER}\n.MC 9 AC V(c) YMAX`;
  const passes = (runs) =>
    listingOf(body, simulateText(body, { runs }).reports)
      .match(/Pass +\d/g)
      .sort();
  expect(passes({ first: 4, last: 5 })).toEqual(['Pass    3', 'Pass    4']);
  expect(passes({ first: 10, last: 99 })).toEqual(['Pass    9']);
});
