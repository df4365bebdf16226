import { expect, test } from 'vitest';
import { charging } from './circuits.ts';
import { about, figure, inBothThemes, measured, running } from './probe.ts';
import { makeHome } from './sumac-process.ts';
import { eventually, openWorkbench, Workbench } from './workbench.ts';

test('a Bode plot gives bandwidth and phase margin', async () => {
  // A gain of 10 and two poles at 1 kHz, so the gain is 1 at 3 kHz.
  const sumac = await running(`Loop gain
V1 in 0 AC 1
E1 a 0 in 0 10
R1 a b 1k
C1 b 0 159.155n
E2 c 0 b 0 1
R2 c out 1k
C2 out 0 159.155n
.AC DEC 100 10 100k
.PROBE
.END
`);
  await sumac.answer('Trace', 'Evaluate Measurement…', 'LPBW(DB(V(out)),3) PhaseMargin(DB(V(out)),P(V(out)))');
  const bandwidth = 1000 * Math.sqrt(10 ** (3 / 20) - 1);
  const margin = 180 - (2 * Math.atan(3) * 180) / Math.PI;
  await eventually(() => measured(sumac)).toEqual([about(bandwidth), about(margin)]);

  await sumac.setCursor('10');
  await sumac.answer('Trace', 'Cursor Search…', 'search forward level(0)');
  await eventually(async () => (await sumac.read('P(V(out))'))[0]).toEqual(about(margin - 180));
  await sumac.menu('Plot', 'Mark the Cursor');
  await sumac.page.getByRole('button', { name: /^3(\.000\d)? kHz, / }).waitFor();
  await sumac.setCursor('1k', 'Second cursor');
  await eventually(() => sumac.read('V(out)', 'difference')).toEqual([about(20 * Math.log10(5)), about(90 - margin)]);
  await inBothThemes(sumac, 'bode');

  // At the poles, the gain is 10 / (1 + j)² = -5j.
  await sumac.menu('Window', 'Plot Window Template…');
  await sumac.click('option', /^Nyquist/);
  await sumac.page.getByLabel('Trace expression').fill('V(out)');
  await sumac.press('Enter');
  await sumac.legendNames.getByText('IMG(V(out))').waitFor();
  await sumac.setCursor('1k');
  await eventually(() => sumac.read('V(out)')).toEqual([about(-5), expect.closeTo(0, 3)]);
});

test('rise time and overshoot are plotted against a stepped resistor', async () => {
  const sumac = await running(`Series RLC
.PARAM R=20
V1 in 0 PWL(0 0 1n 1)
R1 in a {R}
L1 a out 10m
C1 out 0 1u
.STEP PARAM R 40 200 20
.TRAN 1u 8m 0 2u
.PROBE
.END
`);
  await sumac.answer('Trace', 'Performance Analysis…', 'GenRise(V(out)) Overshoot(V(out))');
  await sumac.setCursor('100');
  const damping = 0.5;
  const overshoot = 100 * Math.exp((-Math.PI * damping) / Math.sqrt(1 - damping ** 2));
  await eventually(() => sumac.read('Overshoot')).toEqual([about(overshoot)]);
  // Critically damped, 1 - (1 + ωt) exp(-ωt) passes 0.1 at ωt = 0.5318 and 0.9 at 3.8897.
  await sumac.setCursor('200', 'Second cursor');
  await eventually(() => sumac.read('GenRise', 'second')).toEqual([about((3.8897 - 0.5318) / 1e4)]);
  await inBothThemes(sumac, 'performance');
});

test('a Monte Carlo histogram has the statistics of its tolerance', async () => {
  // V(out) is uniform from 0.9 V to 1.1 V. The bounds are four standard errors.
  const sumac = await running(`Tolerance
I1 0 out 1m
R1 out 0 LOOSE 1k
.MODEL LOOSE RES(R=1 DEV=10%)
.DC I1 0 1m 0.5m
.MC 500 DC V(out) YMAX OUTPUT ALL
.PROBE
.END
`);
  await eventually(() => sumac.legendNames.first().innerText()).toMatch(/500 runs/);
  await sumac.answer('Trace', 'Performance Analysis…', 'Max(V(out))');
  expect(await figure(sumac, 'Runs')).toBe(500);
  expect(await figure(sumac, 'Mean')).toEqual(about(1, 0.011));
  expect(await figure(sumac, 'Sigma')).toEqual(about(0.1 / Math.sqrt(3), 0.08));
  expect(await figure(sumac, '90th')).toEqual(about(1.08, 0.01));
  await inBothThemes(sumac, 'histogram');
});

test('the spectrum of a clipped sine has its odd harmonics and THD', async () => {
  const sumac = await running(`Clipper
V1 in 0 SIN(0 2 1k)
E1 out 0 VALUE={LIMIT(V(in),-1,1)}
R1 out 0 1k
.TRAN 1u 10m 0 2u
.PROBE V(out)
.END
`);
  const angle = Math.asin(1 / 2);
  const harmonic = (n: number) => {
    const rising = (n === 1 ? angle : Math.sin((n - 1) * angle) / (n - 1)) - Math.sin((n + 1) * angle) / (n + 1);
    return Math.abs((4 / Math.PI) * (rising + Math.cos(n * angle) / n));
  };
  await sumac.click('button', 'Fourier');
  expect(await figure(sumac, 'THD')).toEqual(about((100 * Math.hypot(...[3, 5, 7, 9].map(harmonic))) / harmonic(1)));
  await sumac.menu('Trace', 'Cursor Max');
  await eventually(() => sumac.read('V(out)')).toEqual([about(harmonic(1))]);
  await sumac.setCursor('3k', 'Second cursor');
  await eventually(() => sumac.read('V(out)', 'second')).toEqual([about(harmonic(3))]);
  await inBothThemes(sumac, 'spectrum');

  // Without the clipper the sine is whole, and the spectrum follows the new run.
  await sumac.retypeLine('E1 out', 'E1 out 0 in 0 1');
  await sumac.run();
  await eventually(() => sumac.read('V(out)')).toEqual([about(2)]);
});

test('a B-H loop is drawn against H, and has remanence', async () => {
  const sumac = await running(`Core
I1 0 a SIN(0 1 1)
L1 a 0 100
R1 a 0 1k
K1 L1 1 CORE1
.MODEL CORE1 CORE(MS=400k A=26 C=0.2 K=18 AREA=1 PATH=10)
.TRAN 1m 2.25 0 1m
.PROBE
.END
`);
  await sumac.menu('Trace', 'Delete All Traces');
  await sumac.answer('Trace', 'Add Trace…', 'B(K1)');
  await sumac.answer('Plot', 'X Axis Variable…', 'H(K1)');
  // 1000 A/m, in oersted; the axis has 6% of its span to spare at each end.
  const field = 4 * Math.PI;
  await eventually(() => sumac.shownRange()).toEqual([about(-1.12 * field), about(1.12 * field)]);
  // So far into saturation, M is on the anhysteretic curve MS · H / (H + A). In gauss:
  await sumac.setCursor('1.25');
  await eventually(() => sumac.read('B(K1)')).toEqual([about(4e-3 * Math.PI * (1000 + (400e3 * 1000) / 1026), 0.01)]);
  await eventually(() => sumac.read('H(K1)')).toEqual([about(field)]);
  await sumac.setCursor('1.5');
  await sumac.setCursor('2', 'Second cursor');
  await eventually(async () => (await sumac.read('B(K1)', 'second'))[0]).toBeLessThan(-500);
  const [remanence] = await sumac.read('B(K1)', 'second');
  await eventually(() => sumac.read('B(K1)')).toEqual([about(-remanence, 0.02)]);
  await inBothThemes(sumac, 'loop');
});

test('two windows show two runs, one popped out, and come back at the next start', async () => {
  const home = makeHome({ 'fast.cir': charging, 'slow.cir': charging.replace('1k', '2k') });
  const sumac = await openWorkbench(home, ['slow.cir', 'fast.cir']);
  await sumac.run();
  await sumac.answer('Trace', 'Add Trace…', 'V(in)-V(out);Drop');
  const opened = sumac.page.waitForEvent('popup');
  await sumac.click('button', 'Pop Out Probe Window');
  const popOut = new Workbench(await opened, sumac.exited);
  await popOut.setCursor('2m');
  await popOut.answer('Trace', 'Evaluate Measurement…', 'XatNthY(V(out),0.5,1)');

  await sumac.click('tab', /slow\.cir/);
  await sumac.run();
  await sumac.setCursor('2m');
  await eventually(() => sumac.read('V(out)')).toEqual([about(1 - Math.exp(-1))]);
  await eventually(() => popOut.read('Drop')).toEqual([about(Math.exp(-2))]);
  await eventually(() => measured(popOut)).toEqual([about(Math.LN2 / 1000)]);
  await popOut.screenshot('probe-popped-out');
  await sumac.menu('File', 'Exit');
  await sumac.exited;

  const next = await openWorkbench(home);
  await eventually(() => next.read('Drop')).toEqual([about(Math.exp(-2))]);
  await eventually(() => measured(next)).toEqual([about(Math.LN2 / 1000)]);
  await inBothThemes(next, 'two-windows');
});
