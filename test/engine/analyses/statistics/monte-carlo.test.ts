import { describe, expect, test } from 'vitest';
import { attemptText, simulateText } from '../../simulation.ts';
import { expectNear, listingOf } from '../support.ts';

/** One ampere through each resistor of 1 Ω makes its voltage its multiplier. */
function draws(models, { uses = ['A'], runs = 2000, rest = '', seed = undefined } = {}) {
  const parts = uses.map((model, n) => `I${n} 0 n${n} 1\nR${n} n${n} 0 ${model} 1`).join('\n');
  const { sections } = simulateText(`${parts}\n${models}\n.DC I0 LIST 1\n.MC ${runs} DC V(n0) MAX ${rest}`, { seed });
  return uses.map((_, n) => sections.slice(1).map((section) => section.values(`V(n${n})`)[0] - 1));
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const meanProduct = (first, second) => mean(first.map((value, index) => value * second[index]));
const sigma = (values) => Math.sqrt(meanProduct(values, values) - mean(values) ** 2);
const correlation = (a, b) => (meanProduct(a, b) - mean(a) * mean(b)) / (sigma(a) * sigma(b));

describe('distributions', () => {
  test.each([
    { tolerance: 'DEV 10%', spread: 1 / Math.sqrt(3), reach: 1 },
    { tolerance: 'LOT 0.1', spread: 1 / Math.sqrt(3), reach: 1 },
    { tolerance: 'DEV/GAUSS 10%', spread: 0.9866, reach: 3 },
    { tolerance: 'DEV 10%\n.OPTIONS DISTRIBUTION=GAUSS', spread: 0.9866, reach: 3 },
    { tolerance: 'DEV 10% LOT 10%', spread: Math.sqrt(2 / 3), reach: 2 },
    { tolerance: 'DEV/PEAK 10%\n.DISTRIBUTION PEAK (-1,0) (0,5) (1,0)', spread: 1 / Math.sqrt(6), reach: 1 },
  ])('$tolerance', ({ tolerance, spread, reach }) => {
    const [values] = draws(`.MODEL A RES R=1 ${tolerance}`);
    const largest = Math.max(...values.map(Math.abs));
    expectNear(sigma(values), 0.1 * spread, 0.05);
    expect(Math.abs(mean(values))).toBeLessThan((4 * 0.1 * spread) / Math.sqrt(values.length));
    expect(largest).toBeLessThanOrEqual(0.1 * reach);
    expect(largest).toBeGreaterThan(0.085 * reach);
  });

  test('a gap in a distribution stays empty, and weights are relative', () => {
    const corners = '(-1,1) (-.5,1) (-.5,0) (.5,0) (.5,3) (1,3)';
    const [values] = draws(`.MODEL A RES R=1 DEV/SORTED 10%\n.DISTRIBUTION SORTED ${corners}`);
    expect(Math.min(...values.map(Math.abs))).toBeGreaterThanOrEqual(0.05);
    expectNear(mean(values.map((value) => Number(value > 0))), 0.75, 0.05);
  });
});

describe('tracking', () => {
  test.each([
    { a: 'DEV 5%', b: 'DEV 5%', uses: ['A', 'A'], expected: 0 },
    { a: 'LOT 5%', b: 'LOT 5%', uses: ['A', 'A'], expected: 1 },
    { a: 'LOT 5% DEV 5%', b: 'DEV 5%', uses: ['A', 'A'], expected: 0.5 },
    { a: 'LOT 5%', b: 'LOT 5%', uses: ['A', 'B'], expected: 0 },
    { a: 'LOT/3 5%', b: 'LOT/3 1%', uses: ['A', 'B'], expected: 1 },
    { a: 'LOT/3 5%', b: 'LOT/4 5%', uses: ['A', 'B'], expected: 0 },
    { a: 'DEV/3 5%', b: 'DEV/3 5%', uses: ['A', 'B'], expected: 0 },
  ])('$a and $b on $uses correlate by $expected', ({ a, b, uses, expected }) => {
    const [first, second] = draws(`.MODEL A RES R=1 ${a}\n.MODEL B RES R=1 ${b}`, { uses, runs: 1000 });
    expect(Math.abs(correlation(first, second) - expected)).toBeLessThan(0.12);
  });

  test("DEV/k moves one device's parameters together", () => {
    const body =
      'I1 0 a 1m\nD1 a 0 DM\n.MODEL DM D(IS=1p DEV/1 10% RS=2 DEV/1 20%)\n.DC I1 LIST 1m\n.MC 3 DC V(a) MAX LIST';
    const [IS, RS] = simulateText(body).reportsOf('varied', 3)[0].values;
    expect(IS.value).not.toBe(1e-12);
    expectNear(RS.value / 2 - 1, 2 * (IS.value / 1e-12 - 1));
  });

  test('successive runs are independent', () => {
    const [values] = draws('.MODEL A RES R=1 DEV 5%');
    expect(Math.abs(correlation(values.slice(1), values.slice(0, -1)))).toBeLessThan(0.09);
  });
});

test("a run's values depend on the seed and its number alone", () => {
  const values = (settings) => draws('.MODEL A RES R=1 DEV 5%', { runs: 5, ...settings })[0];
  expect(values({ rest: 'SEED=17533' })).toEqual(values({}));
  expect(values({ runs: 9, uses: ['A', 'A'] }).slice(0, 4)).toEqual(values({}));
  expect(values({ rest: 'SEED=5', seed: 6 })).toEqual(values({ rest: 'SEED=6' }));
  expect(values({ rest: 'SEED=5' })).not.toEqual(values({ rest: 'SEED=6' }));
});

const RC = `V1 in 0 1 AC 1 PULSE(0 1 0 1n 1n 5m)\nR1 in out RM 1k\nC1 out 0 1u\n.MODEL RM RES(R=1 DEV 20%)
.TRAN 1m 10m\n.AC DEC 5 10 10k\n.DC V1 0 1 1`;

describe('collating functions', () => {
  const lag = (tau, time) => 1 - Math.exp(-time / tau);
  test.each([
    { words: 'TRAN V(out) MAX', expected: (tau) => lag(tau, 5e-3) },
    { words: 'TRAN V(out) MAX RANGE(*,1.234m)', expected: (tau) => lag(tau, 1.234e-3) },
    { words: 'TRAN V(out) MIN RANGE(1.234m,4m)', expected: (tau) => lag(tau, 1.234e-3) },
    { words: 'TRAN V(out) RISE_EDGE(0.5)', expected: (tau) => tau * Math.LN2 },
    { words: 'TRAN V(out) FALL_EDGE(0.5)', expected: (tau) => 5e-3 + tau * Math.log(2 * lag(tau, 5e-3)) },
    { words: 'AC VDB(out) MAX RANGE(1k,*)', expected: (tau) => -20 * Math.log10(Math.hypot(1, 2e3 * Math.PI * tau)) },
    { words: 'AC VP(out) MIN', expected: (tau) => (-Math.atan(2e4 * Math.PI * tau) * 180) / Math.PI },
    { words: 'AC INOISE MAX\n.NOISE V(out) V1', expected: (tau) => Math.sqrt(1.65761e-20 * 1e6 * tau) },
  ])('$words', ({ words, expected }) => {
    const results = simulateText(`${RC}\n.MC 3 ${words.replace(/$/m, ' LIST')}`);
    const [{ value }] = results.reportsOf('varied', 3)[0].values;
    const [{ outcome }] = results.reportsOf('collation', 3);
    expectNear(outcome.value, expected(value * 1e-3), 3e-3);
    expectNear(outcome.nominal, expected(1e-3), 3e-3);
  });

  test('YMAX finds where two exponentials differ most', () => {
    const results = simulateText(`${RC}\n.MC 2 TRAN V(out) YMAX RANGE(0,5m) LIST`);
    const ratio = results.reportsOf('varied', 2)[0].values[0].value;
    const [{ outcome }] = results.reportsOf('collation', 2);
    const time = (ratio * Math.log(ratio)) / (ratio - 1);
    expectNear(outcome.value - outcome.nominal, Math.exp(-time) - Math.exp(-time / ratio), 0.03);
  });
});

describe('runs', () => {
  test('only the nominal run does every analysis', () => {
    const { sections } = simulateText(`${RC}\n.MC 3 AC V(out)`);
    expect(sections.map(({ header }) => `${header.run.number} ${header.kind}`)).toEqual([
      '1 dc',
      '1 ac',
      '1 tran',
      '2 ac',
      '3 ac',
    ]);
  });

  test.each([
    { output: '', listed: [1] },
    { output: 'OUTPUT ALL', listed: [1, 2, 3, 4, 5] },
    { output: 'OUTPUT FIRST 2', listed: [1, 2] },
    { output: 'OUTPUT EVERY 2', listed: [1, 2, 4] },
    { output: 'OUTPUT RUNS 5 3', listed: [1, 3, 5] },
  ])('"$output" prints the tables of $listed, and keeps every waveform', ({ output, listed }) => {
    const { reports, sections } = simulateText(`${RC}\n.PRINT AC V(out)\n.MC 5 AC V(out) ${output}`);
    expect(reports.filter(({ kind }) => kind === 'table').map(({ run }) => run.number)).toEqual(listed);
    expect(sections.filter(({ header }) => header.kind === 'ac')).toHaveLength(5);
  });

  test('each temperature has its own summary, of the same parts', () => {
    const body = `${RC}\n.TEMP 0 50\n.MC 3 DC V(out) MAX LIST`;
    const results = simulateText(body);
    expect(results.reportsOf('varied', 5)[0].run.label).toBe('TEMP=50 MONTE CARLO PASS 2');
    expect(results.reportsOf('varied', 5)[0].values).toEqual(results.reportsOf('varied', 2)[0].values);
    const summaries = listingOf(body, results.reports).match(/\S+ MONTE CARLO SUMMARY/g);
    expect(summaries).toEqual(['TEMP=0 MONTE CARLO SUMMARY', 'TEMP=50 MONTE CARLO SUMMARY']);
  });

  test('the curves of a nested sweep are one pass', () => {
    const body =
      'I1 0 a 1\nI2 0 a 0\nR1 a 0 RM 1\n.MODEL RM RES(R=1 DEV 5%)\n.DC I1 0 1 1 I2 LIST 0 4 2\n.MC 2 DC V(a) MAX LIST';
    const results = simulateText(body);
    const [{ value }] = results.reportsOf('varied', 4)[0].values;
    expectNear(results.section('dc', 6).at('V(a)', 1), 3 * value);
    const rows = listingOf(body, results.reports).match(/^(Pass +2|NOMINAL) +[\d.]+/gm);
    expect(rows.map((row) => Number(row.slice(10))).sort()).toEqual([5, Number((5 * value).toFixed(4))].sort());
  });
});

test.each([
  { lines: '.MC 2.5 DC V(out)', words: 'whole number' },
  { lines: '.MC 1e9 DC V(out)', words: 'the limit is' },
  { lines: '.MC 5 DC V(out)\n.WCASE DC V(out)', words: 'both .MC and .WCASE' },
  { lines: '.MC 5 DC V(out)\n.STEP RES RM(R) LIST 1 2', words: 'its tolerance varies it too' },
  { lines: '.MC 5 DC V(out)\nR2 in 0 RT 1k\n.MODEL RT RES(TC1=1m DEV 5%)', words: 'temperature coefficient' },
  { lines: '.MC 5 AC ONOISE MAX', words: 'result of .NOISE' },
])('$lines is refused', ({ lines, words }) => {
  expect(attemptText(`${RC}\n${lines}`).errors[0]).toContain(words);
});

test('a study without tolerances is warned of', () => {
  const { diagnostics } = simulateText('V1 a 0 1\nR1 a 0 1\n.DC V1 0 1 1\n.MC 2 DC V(a)');
  expect(diagnostics[0].message).toContain('No part has a tolerance');
});
