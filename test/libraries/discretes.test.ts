// Each model against the figures that it was made from, which stand above it in the library.
import { expect, test } from 'vitest';
import { bench, expectNear } from './bench.ts';

const forward = (model, current) => bench(`I1 0 a ${current}\nD1 a 0 ${model}`).op('V(a)');
const reverse = (model, current) => bench(`I1 0 k ${current}\nD1 0 k ${model}`).op('V(k)');
const capacitance = (results, source) =>
  Math.abs(results.section('ac').phasor(`I(${source})`, 1e5).im) / (2e5 * Math.PI);
const AT_100_KHZ = '.AC LIN 1 100k 100k';

test.each([
  ['D1N4148', '1m', 0.62],
  ['D1N914', '10m', 0.74],
  ['D1N4001', '10m', 0.6],
  ['D1N4007', '1', 0.87],
  ['D1N3940', '1m', 0.56],
  ['D1N750', '10m', 0.75],
])('%s at %sA drops %f V', (model, current, volts) => expectNear(forward(model, current), volts, 0.02));

test.each([
  ['D1N4148', '100u', 100],
  ['D1N4001', '5u', 60],
  ['D1N4002', '5u', 120],
  ['D1N4004', '5u', 480],
  ['D1N4007', '5u', 1200],
  ['D1N750', '20m', 4.7],
  ['D1N751', '20m', 5.1],
  ['D02CZ5_1', '5m', 5.1],
])('%s at %sA breaks down at %f V', (model, current, volts) => expectNear(reverse(model, current), volts, 0.005));

test.each([
  ['D1N4148', 0, 2e-12],
  ['D1N4002', 4, 15e-12],
])('%s at %f V has %f F', (model, volts, farads) => {
  expectNear(capacitance(bench(`V1 k 0 ${volts} AC 1\nD1 0 k ${model}\n${AT_100_KHZ}`), 'V1'), farads);
});

test('D1N4148 recovers in 4 ns from 10 mA to -10 mA', () => {
  const run = bench('V1 in 0 PULSE(10.7 -9.3 1n 10p)\nR1 in a 1k\nD1 a 0 D1N4148\n.TRAN 10p 10n 0 20p').section('tran');
  expectNear(run.sweep[run.values('V(a)').findIndex((volts) => volts < 0.3)] - 1e-9, 4e-9, 0.2);
});

test.each([
  ['Q2N2222', 1e-3, 165, 0.64],
  ['Q2N2222', 10e-3, 195],
  ['Q2N3904', 1e-3, 150, 0.66],
  ['Q2N3904', 10e-3, 180],
  ['QBC548B', 2e-3, 360, 0.66],
  ['BC107', 2e-3, 220, 0.64],
  ['MPS3709', 1e-3, 100, 0.65],
  ['Q2N2907A', -10e-3, 245],
  ['Q2N2907A', -1e-3, undefined, 0.66],
  ['Q2N3906', -1e-3, 215, 0.7],
])('%s at %f A has a gain of %s', (model, current, gain, volts) => {
  const bias = bench(`VC c 0 ${10 * Math.sign(current)}\nIE e 0 ${current}\nQ1 c 0 e ${model}`);
  if (gain) expectNear(bias.op('IC(Q1)') / bias.op('IB(Q1)'), gain);
  if (volts) expectNear(Math.abs(bias.op('V(e)')), volts, 0.015);
});

test('BC107 reaches 300 MHz at 10 mA', () => {
  const ac = bench('VC c 0 10\nVB b 0 0 AC 1m\nIE e 0 10m\nCE e 0 1\nQ1 c b e BC107\n.AC LIN 1 30MEG 30MEG').section(
    'ac',
  );
  expectNear((30e6 * ac.phasor('I(VC)', 30e6).magnitude) / ac.phasor('I(VB)', 30e6).magnitude, 300e6, 0.1);
});

test.each([
  ['Q2N6059', 1],
  ['Q2N6052', -1],
])('%s is a Darlington', (model, sign) => {
  const active = bench(`VC c 0 ${1.1 * sign}\nVB b 0 0\nIE e 0 ${6 * sign}\nX1 c b e ${model}`);
  expectNear(active.op('I(VC)') / active.op('I(VB)'), 3500, 0.1);
  expectNear(active.op('V(e)'), -1.9 * sign);
  expectNear(bench(`IC 0 c ${6 * sign}\nIB 0 b ${0.024 * sign}\nX1 c b 0 ${model}`).op('V(c)'), 1.2 * sign, 0.1);
});

test.each([
  ['J2N3819', -3, 12e-3],
  ['J2N4393', -1.5, 14e-3],
])('%s pinches off at %f V and passes %f A', (model, pinchOff, current) => {
  const sweep = bench(`VD d 0 10\nVG g 0 0\nJ1 d g 0 ${model}\n.DC VG -4 0 0.05`).section('dc');
  expectNear(sweep.at('ID(J1)', 0), current);
  expect(sweep.at('ID(J1)', pinchOff - 0.05)).toBeLessThan(1e-9);
  expect(sweep.at('ID(J1)', pinchOff + 0.05)).toBeGreaterThan(1e-6);
});

test('J2N4393 is 58 ohms when on', () => expectNear(bench('I1 0 d 0.1m\nJ1 d 0 0 J2N4393').op('V(d)'), 58e-4));

test.each([
  { model: 'IRF150', threshold: 2.85, current: 20, siemens: 11, ohms: 0.05, picofarads: [2000, 1000, 350] },
  { model: 'IRF9140', threshold: -3.4, current: -10, siemens: 6.2, ohms: 0.15, picofarads: [1400, 600, 200] },
])('$model', ({ model, threshold, current, siemens, ohms, picofarads }) => {
  const [sign, device] = [Math.sign(current), `M1 d g 0 0 ${model}`];
  const gateFor = (amperes) => bench(`I1 0 d ${amperes}\nE1 g 0 d 0 0.5\n${device}`).op('V(g)');
  expectNear(gateFor(250e-6 * sign), threshold, 0.01);
  expectNear((0.02 * current) / (gateFor(1.01 * current) - gateFor(0.99 * current)), siemens);
  expectNear(bench(`I1 0 d ${current}\nVG g 0 ${10 * sign}\n${device}`).op('V(d)') / current, ohms, 0.06);
  const driven = (gate, drain) =>
    bench(`VG g 0 0 AC ${gate}\nVD d 0 ${25 * sign} AC ${drain}\n${device}\n${AT_100_KHZ}`);
  const measured = [capacitance(driven(1, 0), 'VG'), capacitance(driven(0, 1), 'VD'), capacitance(driven(0, 1), 'VG')];
  for (const [index, farads] of measured.entries()) expectNear(farads * 1e12, picofarads[index]);
});

test('IRG4PH50UD', () => {
  const drop = (current) => bench(`I1 0 c ${current}\nVG g 0 ${current > 0 ? 15 : 0}\nX1 c g 0 IRG4PH50UD`).op('V(c)');
  const leakage = (gate, volts) => -bench(`VC c 0 ${volts}\nVG g 0 ${gate}\nX1 c g 0 IRG4PH50UD`).op('I(VC)');
  expectNear(drop(24), 2.8);
  expectNear(drop(-16), -2.5);
  expect(leakage(0, 1200)).toBeLessThan(250e-6);
  expect(leakage(4.9, 10)).toBeLessThan(250e-6);
  expect(leakage(5.1, 10)).toBeGreaterThan(250e-6);
});

test.each([
  ['K3019PL_3C8', 1.38, 4.52],
  ['KRM8PL_3C8', 0.63, 3.84],
  ['K502T300_3C8', 0.37, 7.32],
  ['K528T500_3C8', 1.17, 8.5],
])('%s has the permeability and saturation of its ferrite', (model, area, path) => {
  const wound = `L1 a 0 10\nR1 a 0 1k\nK1 L1 1 ${model}`;
  const henries =
    bench(`I1 0 a AC 1\n${wound}\n.AC LIN 1 100 100`).section('ac').phasor('V(a)', 100).im / (200 * Math.PI);
  expectNear((henries * path * 1e-2) / (4e-7 * Math.PI * 100 * area * 1e-4), 2700);
  const ramp = bench(
    `I1 0 a PWL(0 0 10m ${(250 * path * 1e-2) / 10})\n${wound}\nE1 flux 0 VALUE={SDT(V(a))}\nR2 flux 0 1\n.TRAN 10u 10m 0 10u`,
  );
  expectNear(ramp.section('tran').at('V(flux)', 10e-3) / (10 * area * 1e-4), 0.44);
});
