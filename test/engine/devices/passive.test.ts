import { describe, expect, test } from 'vitest';
import { attemptText, simulateText } from '../simulation.ts';
import { admittancesAt, biasAt, noiseAt } from './bench.ts';
import { BOLTZMANN, expectNear, expectPhasorNear, integral } from './closeness.ts';

const ohms = (text) => 1 / biasAt(text, { a: 1 }).into('a');
const RADIAN = 1 / (2 * Math.PI);

describe('a resistor at 77 °C', () => {
  test.each([
    ['R1 a 0 1k', 1000],
    ['R1 a 0 -1k', -1000],
    ['R1 a 0 1u', 1e-6],
    ['R1 a 0 1k TC=2m,10u', 1125],
    ['R1 a 0 RX 1k\n.MODEL RX RES(R=2 TC1=2m TC2=10u)', 2250],
    ['R1 a 0 RX 1k TC=0,0\n.MODEL RX RES(TC1=2m)', 1100],
    ['R1 a 0 RX 1k\n.MODEL RX RES(TCE=0.5 TC1=2m)', 1000 * 1.01 ** 25],
  ])('%j is %d Ω', (text, expected) => {
    expectNear(ohms(`${text}\n.TEMP 77`), expected, 1e-9);
  });

  test.each([
    ['RES(TC1=1m T_MEASURED=57)', 20],
    ['RES(TC1=1m TNOM=57)', 20],
    ['RES(TC1=1m T_ABS=0)', -27],
    ['RES(TC1=1m T_REL_GLOBAL=10)', 60],
    ['RES(TC1=1m T_ABS=100 T_MEASURED=0)', 100],
    ['AKO:PARENT RES(T_REL_LOCAL=10)\n.MODEL PARENT RES(TC1=1m T_ABS=40)', 23],
    ['RES(TC1=1m)\n.OPTIONS TNOM=7', 70],
  ])('with the model %j is %d degrees from where it was measured', (model, rise) => {
    expectNear(ohms(`R1 a 0 RX 1k\n.MODEL RX ${model}\n.TEMP 77`), 1000 + rise, 1e-9);
  });
});

test('TNOM is also the temperature of a run that names none', () => {
  expectNear(ohms('R1 a 0 RX 1k\n.MODEL RX RES(TC1=1m T_MEASURED=0)\n.OPTIONS TNOM=60'), 1060, 1e-9);
});

test("a resistor's noise is at its own temperature", () => {
  const shares = noiseAt('VIN a 0 AC 1\nR1 a out RX 1k\nC1 out 0 1f\n.MODEL RX RES(T_ABS=127)', 'R1', 1);
  expectNear(shares.TOT, 4 * BOLTZMANN * 400.15 * 1000);
});

describe('a capacitor', () => {
  const text = 'C1 a 0 CX 1u\n.MODEL CX CAP(C=2 VC1=0.1 VC2=0.01 TC1=2m TC2=10u)';

  test('follows its voltage and temperature', () => {
    expectPhasorNear(admittancesAt(`${text}\n.TEMP 77`, { a: 3 }, 'a', RADIAN)('a'), [0, 2e-6 * 1.39 * 1.125]);
  });

  test('stores the integral of its capacitance', () => {
    const tran = simulateText(`I1 0 a PWL(0 0 1m 1m 2m 0)\nR1 a 0 1T\n${text}\n.TRAN 10u 3m`).section('tran');
    const volts = tran.at('V(a)', 3e-3);
    expectNear(2e-6 * (volts + 0.05 * volts ** 2 + (0.01 / 3) * volts ** 3), 1e-6, 1e-3);
  });
});

describe('an inductor', () => {
  const text = 'L1 a 0 LX 1m\n.MODEL LX IND(L=2 IL1=0.1 IL2=0.01 TC1=2m TC2=10u)';

  test('follows its current and temperature', () => {
    const ac = simulateText(`I1 0 a DC 3 AC 1\n${text}\n.TEMP 77\n.AC LIN 1 1 1`).section('ac');
    expectPhasorNear(ac.phasor('V(a)', 1), [0, 2 * Math.PI * 2e-3 * 1.39 * 1.125]);
  });

  test('links the integral of its inductance', () => {
    const tran = simulateText(`I1 0 a PWL(0 0 1m 3)\n${text}\n.TRAN 1u 1m 0 1u`).section('tran');
    expectNear(integral(tran.sweep, tran.values('V(a)')), 2e-3 * (3 + 0.45 + 0.09), 1e-3);
  });
});

describe('K', () => {
  test.each([0.5, 1, -0.5])('couples every pair by %d, with the dots on the first nodes', (k) => {
    const windings = `L1 a 0 1\nL2 b 0 4\nL3 0 c 9\nRB b 0 1T\nRC c 0 1T\nRA a 0 1T\nK1 L1 L2 L3 ${k}`;
    const ac = simulateText(`I1 0 b AC 1\n${windings}\n.AC LIN 1 1 1`).section('ac');
    expectPhasorNear(ac.phasor('V(a)', 1), [0, 2 * Math.PI * k * 2]);
    expectPhasorNear(ac.phasor('V(c)', 1), [0, -2 * Math.PI * k * 6]);
  });

  test('refuses a coupling above 1', () => {
    const { errors } = attemptText('I1 0 a 1\nL1 a 0 1\nL2 b 0 1\nR1 b 0 1\nK1 L1 L2 1.1\n.OP');
    expect(errors.join()).toContain('between -1 and 1');
  });
});

test('a current flows from + through a source to −, and a waveform gives the bias where DC does not', () => {
  const bias = biasAt('V1 a 0 SIN(2 1 1k)\nR1 a 0 1\nI1 b 0 DC 3 SIN(5 1 1k)\nR2 b 0 1');
  expectNear(bias.signal('I(V1)'), -2, 1e-12);
  expectNear(bias.signal('V(b)'), -3, 1e-12);
});
