import { describe, expect, test } from 'vitest';
import { simulateText } from '../simulation.ts';
import { admittancesAt, biasAt } from './bench.ts';
import { expectNear, expectPhasorNear, junctionCapacitance, saturationFactor, thermalVoltage } from './closeness.ts';

const VT = thermalVoltage();

describe('a JFET', () => {
  const part = (parameters, type = 'NJF', area = 1) => `J1 d g 0 JX ${area}\n.MODEL JX ${type}(BETA=1m ${parameters})`;

  test.each([
    [-0.5, 5, 1e-3 * 1.1 * 1.5 ** 2],
    [-0.5, 1, 1e-3 * 1.02 * 2],
    [-1.5, -1, -1e-3 * 1.02 * 2],
  ])('follows the square law at VGS=%d and VDS=%d, with a negative VTO in a PJF too', (g, d, expected) => {
    expectNear(biasAt(part('LAMBDA=0.02'), { g, d }).into('d'), expected);
    expectNear(biasAt(part('LAMBDA=0.02', 'PJF', 3), { g: -g, d: -d }).into('d'), -3 * expected);
  });

  test('has two gate junctions', () => {
    const current = 1e-14 * Math.expm1(0.5 / (1.2 * VT)) + 1e-11 * Math.expm1(0.25 / VT) * 0.255 ** 0.25;
    expectNear(biasAt(part('N=1.2 ISR=10p'), { g: 0.5, d: 0 }).into('g'), 2 * current);
    const column = biasAt(part('CGS=3p CGD=1p PB=0.7 M=0.4'), { g: -1, d: 4 }).column('J1');
    expectNear(column.CGS, junctionCapacitance(3e-12, 0.7, 0.4, -1));
    expectNear(column.CGD, junctionCapacitance(1e-12, 0.7, 0.4, -5));
  });

  test('sends an ionisation current from drain to gate', () => {
    expectNear(biasAt(part('ALPHA=1m VK=30'), { g: 0, d: 22 }).into('g'), -4e-3 * 1e-3 * 20 * Math.exp(-1.5));
  });

  test('drifts with temperature', () => {
    const text = part('VTOTC=-2.5m BETATCE=-0.5 IS=1p XTI=2 T_ABS=127');
    expectNear(biasAt(text, { g: 0, d: 5 }).into('d'), 1e-3 * 1.01 ** -50 * 2.25 ** 2, 1e-3);
    expectNear(biasAt(text, { g: -5, d: 0 }).into('g'), -2e-12 * (saturationFactor(127, { XTI: 2 }) + 5));
  });
});

describe('a level 1 MOSFET', () => {
  const part = (parameters, line = '', type = 'NMOS') => `M1 d g 0 b MX ${line}\n.MODEL MX ${type}(${parameters})`;
  const on = { g: 3, d: 5, b: 0 };
  const OXIDE = (3.9 * 8.854214871e-12) / 50e-9;

  test.each([
    ['', '', 1],
    ['L=2u W=10u', '', 5],
    ['L=2u W=10u', 'W=30u', 15],
    ['LD=0.5u WD=1u', 'L=2u W=10u', 8],
    ['', 'L=2u W=10u M=3', 15],
  ])('with (%s) in its model and (%s) on its line is %d squares wide', (parameters, line, squares) => {
    expectNear(biasAt(part(`VTO=1 ${parameters}`, line), on).into('d'), 4e-5 * squares);
  });

  test('has a body effect, and a PMOS mirrors it', () => {
    const drive = 3 - 1 - 0.5 * (Math.sqrt(2.7) - Math.sqrt(0.7));
    const expected = 1e-3 * 1.02 * 0.5 * (drive - 0.25);
    const body = 'KP=1m GAMMA=0.5 PHI=0.7 LAMBDA=0.04';
    expectNear(biasAt(part(`VTO=1 ${body}`), { g: 3, d: 0.5, b: -2 }).into('d'), expected);
    expectNear(biasAt(part(`VTO=-1 ${body}`, '', 'PMOS'), { g: -3, d: -0.5, b: 2 }).into('d'), -expected);
  });

  test('takes KP from UO and TOX, and loses it when hot', () => {
    expectNear(biasAt(part('VTO=1 UO=500 TOX=50n'), on).into('d'), 2 * 0.05 * OXIDE);
    const { ID, VTH } = biasAt(part('VTO=1 T_ABS=127'), on).column('M1');
    expectNear(ID, 1e-5 * (400.15 / 300.15) ** -1.5 * (3 - VTH) ** 2, 1e-3);
    expect(VTH).toBeLessThan(1);
  });

  test.each([
    ['in accumulation', { g: -5, d: 0, b: 0 }, 1],
    ['in saturation', on, 2 / 3],
    ['with no drain voltage', { g: 3, d: 0, b: 0 }, 1],
  ])("has Meyer's gate capacitance %s, and its overlaps", (_, voltages, share) => {
    const text = part('VTO=1 TOX=50n CGSO=1n CGDO=2n CGBO=3n', 'L=10u W=20u');
    const gate = admittancesAt(text, voltages, 'g', 1 / (2 * Math.PI))('g');
    expectNear(gate.im, share * OXIDE * 200e-12 + 60e-15 + 30e-15, 1e-3);
  });

  test('sizes its bulk junctions by area and perimeter', () => {
    const text = part('VTO=9 JS=1m JSSW=1n CJ=1m CJSW=1n PBSW=0.6', 'AD=100p AS=50p PD=40u PS=30u');
    expectNear(biasAt(text, { g: 0, d: -0.5, b: 0 }).into('d'), -1.4e-13 * Math.expm1(0.5 / VT));
    const expected = junctionCapacitance(1e-13, 0.8, 0.5, -3) + junctionCapacitance(4e-14, 0.6, 0.33, -3);
    expectNear(biasAt(text, { g: 0, d: 3, b: 0 }).column('M1').CBD, expected);
  });

  describe('as a power transistor', () => {
    test.each([
      ['RD=0.3 RS=0.2', ''],
      ['RSH=0.1', 'NRD=3 NRS=2'],
    ])('has (%s) in series with its channel', (parameters, line) => {
      expectNear(biasAt(part(`VTO=3 KP=2 ${parameters}`, line), { g: 8, d: 1e-4, b: 0 }).into('d'), 1e-4 / 0.6);
    });

    test('has RDS across its channel, and RB behind its body diode', () => {
      expectNear(biasAt(part('VTO=3 RDS=1MEG'), { g: 0, d: 50, b: 0 }).into('d'), 50e-6);
      const volts = biasAt(`I1 d 0 1\n${part('VTO=3 IS=1p N=1.3 RB=0.2')}`, { g: 0, b: 0 }).signal('V(d)');
      expectNear(volts, -1.3 * VT * Math.log(1e12) - 0.2);
    });

    test('has RG in series with its gate', () => {
      const gate = admittancesAt(part('VTO=3 RG=10 CGSO=10u'), { g: 0, d: 5, b: 0 }, 'g', 1e8 / (2 * Math.PI))('g');
      expectPhasorNear(gate, [0.05, 0.05]);
    });

    test('recovers from conducting backwards in TT·ln(1 + IF/IR)', () => {
      const drive = 'I1 0 d PWL(0 -2 1p 1)\nR1 d 0 10k\nVG g 0 0\nVB b 0 0';
      const tran = simulateText(`${drive}\n${part('VTO=3 TT=200n CBD=1p')}\n.TRAN 1n 400n`).section('tran');
      expectNear(tran.rises('V(d)', 0)[0], 200e-9 * Math.log(3), 5e-3);
    });
  });
});
