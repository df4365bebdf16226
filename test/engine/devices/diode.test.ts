import { describe, expect, test } from 'vitest';
import { simulateText } from '../simulation.ts';
import { biasAt, noiseAt } from './bench.ts';
import { BOLTZMANN, CHARGE, expectNear, junctionCapacitance, saturationFactor, thermalVoltage } from './closeness.ts';

const VT = thermalVoltage();
const part = (parameters, area = '') => `D1 a 0 DX ${area}\n.MODEL DX D(${parameters})`;
const columnAt = (parameters, a, area) => biasAt(part(parameters, area), { a }).column('D1');
const voltsAt = (parameters, amperes, area) => biasAt(`I1 0 a ${amperes}\n${part(parameters, area)}`).signal('V(a)');

describe('the current', () => {
  const ideal = 1e-14 * Math.expm1(0.7 / VT);

  test.each([
    ['', 0.7, ideal],
    ['IS=1n N=2', 0.7, 1e-9 * Math.expm1(0.35 / VT)],
    ['IKF=1m', 0.7, ideal * Math.sqrt(1e-3 / (1e-3 + ideal))],
    ['IKF=0', 0.7, ideal],
    ['IS=0 ISR=1n NR=2.5 VJ=0.8 M=0.4', 0.3, 1e-9 * Math.expm1(0.12 / VT) * (0.625 ** 2 + 0.005) ** 0.2],
    ['IS=0 ISR=1u', -3, -1e-6 * 16.005 ** 0.25],
    ['', -1.61, -1.62e-12],
    ['BV=5 IBV=1m', -5, -1e-3],
    ['BV=5 IBV=1m NBV=2', -5.1, -1e-3 * Math.exp(0.05 / VT)],
    ['BV=5 IBV=1m IBVL=1u NBVL=10', -4.5, -1e-6 * Math.exp(-0.05 / VT) - 1e-3 * Math.exp(-0.5 / VT)],
  ])('with (%s) at %d V, and for three in parallel', (parameters, volts, amperes) => {
    expectNear(columnAt(parameters, volts).ID, amperes);
    expectNear(columnAt(parameters, volts, 3).ID - 1e-12 * volts, 3 * (amperes - 1e-12 * volts));
  });

  test('drops a voltage in RS over the area', () => {
    expectNear(voltsAt('RS=6', 0.1, 3), VT * Math.log(0.1 / 3e-14) + 0.2);
  });
});

describe('the charge', () => {
  test.each(['CJO=2p VJ=0.8 M=0.4', 'CJ0=2p PB=0.8 MJ=0.4'])('is that of a depletion layer: %s', (parameters) => {
    expectNear(columnAt(parameters, -3, 2).CAP, junctionCapacitance(4e-12, 0.8, 0.4, -3));
  });

  test('has a capacitance that follows its tangent above FC·VJ', () => {
    expectNear(columnAt('CJO=2p FC=0.36', 0.68).CAP, (2e-12 / 0.8) * (1 + (0.5 * 0.32) / 0.64));
  });

  test('keeps the junction on for TT·ln(1 + IF/IR)', () => {
    const drive = 'I1 a 0 PWL(0 -10m 1p 5m)\nR1 a 0 1MEG';
    const tran = simulateText(`${drive}\n${part('TT=1u CJO=1f BV=5')}\n.TRAN 10n 2u`).section('tran');
    const off = tran.sweep[tran.values('V(a)').findIndex((volts) => volts < 0)];
    expectNear(off, 1e-6 * Math.log(3), 5e-3);
  });
});

describe('at 127 °C', () => {
  const hot = thermalVoltage(127);

  test('the saturation current, the knee and RS drift', () => {
    const saturation = 1e-12 * saturationFactor(127, { EG: 0.69, XTI: 2, N: 1.5 });
    const volts = voltsAt('IS=1p N=1.5 EG=0.69 XTI=2 RS=10 TRS1=2m TRS2=10u T_ABS=127', 0.01);
    expectNear(volts, 1.5 * hot * Math.log1p(0.01 / saturation) + 0.13);
    const ideal = 1e-14 * saturationFactor(127) * Math.expm1(0.6 / hot);
    expectNear(columnAt('IKF=1m TIKF=5m T_ABS=127', 0.6).ID, ideal / Math.sqrt(1 + ideal / 1.5e-3));
  });

  test('the breakdown voltage drifts', () => {
    expectNear(voltsAt('BV=10 IBV=1m TBV1=1m TBV2=2u T_ABS=127', -1e-3), -11.2);
  });

  test('the capacitance drifts', () => {
    expectNear(columnAt('CJO=2p T_ABS=127', -1).CAP, junctionCapacitance(2e-12, 1, 0.5, -1, 127));
  });

  test('only kT/q has changed if it was measured there', () => {
    expectNear(columnAt('T_ABS=127 T_MEASURED=127', 0.8).ID, 1e-14 * Math.expm1(0.8 / hot));
  });
});

test('the noise is shot, flicker and thermal', () => {
  const shares = noiseAt('VIN i 0 AC 1\nRI i 0 1\nI1 0 out 1m\nD1 out 0 DX\n.MODEL DX D(RS=5 KF=1f AF=1.5)', 'D1', 10);
  const resistance = VT / 1e-3;
  expectNear(shares.SID, 2 * CHARGE * 1e-3 * resistance ** 2);
  expectNear(shares.FID, 1e-16 * 1e-3 ** 1.5 * resistance ** 2);
  expectNear(shares.RS, 4 * BOLTZMANN * 300.15 * 5);
  expect(shares.TOT / (shares.SID + shares.FID + shares.RS)).toBeCloseTo(1, 9);
});
