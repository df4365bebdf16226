import { expect, test } from 'vitest';
import { attemptText, simulateText } from '../../simulation.ts';
import { expectNear, listingOf } from '../support.ts';

function worstValues(body) {
  const { reports } = simulateText(body);
  const { values } = reports.findLast(({ kind }) => kind === 'varied');
  return values.map(({ value }) => Number(value.toPrecision(9)));
}

const divider = (tolerance, words) => `V1 in 0 10\nR0 in top 2k\nR1 top out RM 3k\nR2 out 0 RM 2k
.MODEL RM RES(R=1 ${tolerance})\n.DC V1 LIST 10\n.WCASE DC V(out) ${words}`;

test.each([
  { tolerance: 'DEV 10%', words: 'MAX', values: [0.9, 1.1] },
  { tolerance: 'DEV 10%', words: 'MIN', values: [1.1, 0.9] },
  { tolerance: 'DEV 10%', words: 'MAX LOW', values: [1.1, 0.9] },
  { tolerance: 'DEV 10%', words: 'YMAX', values: [0.9, 1.1] },
  { tolerance: 'DEV 0.25', words: 'YMAX LO BY 0.1', values: [1.25, 0.75] },
  { tolerance: 'DEV/GAUSS 10%', words: 'MAX', values: [0.7, 1.3] },
  { tolerance: 'DEV 4% LOT 8%', words: 'MAX', values: [1.12, 1.12] },
  { tolerance: 'DEV 4% LOT 8%', words: 'MAX VARY DEV', values: [0.96, 1.04] },
  { tolerance: 'DEV 4% LOT 8%', words: 'MAX VARY LOT', values: [1.08, 1.08] },
])('$tolerance with $words gives $values', ({ tolerance, words, values }) => {
  expect(worstValues(divider(tolerance, words))).toEqual(values);
});

test('the runs are the nominal, one for each parameter, and the worst', () => {
  const { sections } = simulateText(divider('DEV 10%', 'MAX BY 0.01'));
  const labels = ['SENSITIVITY NOMINAL', 'SENSITIVITY R1 RM R', 'SENSITIVITY R2 RM R', 'WORST CASE ALL DEVICES'];
  const expected = [20 / 7, 20 / 7.03, 20.2 / 7.02, 22 / 6.9];
  expect(sections.map(({ header }) => header.run.label)).toEqual(labels);
  for (const [index, section] of sections.entries()) expectNear(section.values('V(out)')[0], expected[index]);
});

const FOLLOWER =
  'VP p 0 9\nVG g 0 0\nRD p d RM 1k\nRX p 0 RM 1k\nJ1 d g 0 JM\n.MODEL RM RES(R=1 DEV 5%)\n.DC VG LIST 0';

test.each([
  { model: 'VTO=-2 DEV 0.5', words: '', values: [0.95, 1, -1.5] },
  { model: 'VTO=-2 DEV 10%', words: 'DEVICES J', values: [-1.8] },
  { model: 'LAMBDA=0 DEV 0.01', words: 'DEVICES J', values: [-0.01] },
])('negative, zero and idle parameters: $model $words', ({ model, words, values }) => {
  expect(worstValues(`${FOLLOWER}\n.MODEL JM NJF(${model})\n.WCASE DC V(d) MAX ${words}`)).toEqual(values);
});

test.each(['YMAX', 'MAX', 'RISE_EDGE(0.2)'])(
  'in a transient, %s shows a weak parameter and not the time steps',
  (words) => {
    const body = `V1 in 0 SIN(0 1 1k)\nR1 in a RM 1k\nR2 a out RM 1\nC1 out 0 CM 0.2u\nR3 in b RM 100\nD1 b c DM\nC2 c 0 CM 1u
R4 c 0 RM 1k\n.MODEL DM D\n.MODEL RM RES(R=1 DEV 5%)\n.MODEL CM CAP(C=1 DEV 5%)\n.TRAN 1u 10m\n.WCASE TRAN V(out) ${words} RANGE(9m,10m)`;
    const changes = simulateText(body)
      .reports.filter(({ role }) => role === 'sensitivity')
      .map(({ outcome }) => outcome.value - outcome.nominal);
    const [R1, R2, C1, ...idle] = changes;
    expectNear(R2, R1 / 1000, 0.01);
    expectNear(C1, R1, 0.01);
    for (const change of idle) expect(Math.abs(change)).toBeLessThan(1e-6 * Math.abs(R1));
  },
);

test("the output file has PSpice's sections, in its order", () => {
  const body = divider('DEV 10%', 'YMAX LOW BY 0.01');
  const listing = listingOf(body, simulateText(body).reports);
  const parts = [
    'SENSITIVITY SUMMARY',
    `R2 RM R                 .0204 (1.25 sigma)  higher at V1 =   10
                        (    .7123% change per 1% change in Model Parameter)
R1 RM R                 .0122 ( .75 sigma)  lower  at V1 =   10
                        (   -.4267% change per 1% change in Model Parameter)`,
    `Device       MODEL        PARAMETER    NEW VALUE
R1           RM           R               1.1           (Increased)
R2           RM           R               .9            (Decreased)`,
    'WORST CASE SUMMARY',
    `WORST CASE ALL DEVICES
                        .3219  lower  at V1 =   10
                        ( 88.732% of Nominal)`,
  ];
  for (const part of parts) expect(listing).toContain(part);
  const places = parts.map((part) => listing.indexOf(part));
  expect(places).toEqual(places.toSorted((a, b) => a - b));
});

test('there is no worst case of an edge that never comes', () => {
  expect(attemptText(divider('DEV 10%', 'RISE_EDGE(99)')).errors[0]).toContain('The worst case cannot be chosen');
});
