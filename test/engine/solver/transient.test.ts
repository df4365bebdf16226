import { describe, expect, test } from 'vitest';
import { simulate } from '../../../engine/analyses/simulate.ts';
import { attemptText, Results, readText, simulateText } from '../simulation.ts';

const transient = (body) => simulateText(body).section('tran');
const largest = (values) => Math.max(...values.map(Math.abs));

/** Between the stored points too, as a plot draws it. */
function worstError(tran, name, exact) {
  const { sweep } = tran;
  const values = tran.values(name);
  const middle = (column, index) => (column[index] + column[Math.max(index - 1, 0)]) / 2;
  return largest(
    sweep.flatMap((time, index) => [values[index] - exact(time), middle(values, index) - exact(middle(sweep, index))]),
  );
}

function period(tran, name, level) {
  const rises = tran.rises(name, level).slice(1);
  return (rises.at(-1) - rises[0]) / (rises.length - 1);
}

describe('at default settings', () => {
  test.each(['', '.OPTIONS METHOD=GEAR'])('a ringing step response follows its closed form %s', (option) => {
    const tran = transient(`V1 a 0 PWL(0 0 1p 1)\nR1 a b 10\nL1 b c 1m\nC1 c 0 1u\n.TRAN 1u 2m\n${option}`);
    const decay = 5000;
    const omega = Math.sqrt(1e9 - decay * decay);
    const exact = (time) =>
      1 - Math.exp(-decay * time) * (Math.cos(omega * time) + (decay / omega) * Math.sin(omega * time));
    expect(worstError(tran, 'V(c)', exact)).toBeLessThan(option ? 0.015 : 0.006);
  });

  test('a millivolt circuit is followed as closely beside a hundred-volt one', () => {
    const tran = transient(
      'V1 a 0 PWL(0 0 1p 10m)\nR1 a b 1k\nC1 b 0 10n\nV2 h 0 PWL(0 0 1m 100)\nR2 h 0 1k\n.TRAN 1u 1m',
    );
    expect(worstError(tran, 'V(b)', (time) => 0.01 * (1 - Math.exp(-time / 1e-5)))).toBeLessThan(2e-4);
  });

  test('a lossless tank keeps its amplitude and frequency for 500 cycles', () => {
    const tran = transient('L1 a 0 1m\nC1 a 0 1u IC=1\n.TRAN 1m 100m UIC');
    expect(largest(tran.between('V(a)', 0.098))).toBeCloseTo(1, 2);
    expect(period(tran, 'V(a)', 0) / (2 * Math.PI * Math.sqrt(1e-9))).toBeCloseTo(1, 2);
  });

  test('an oscillator grows from a tenth of a millivolt', () => {
    const bridge = 'R1 o x 10k\nC1 x p 16n\nR2 p 0 10k\nC2 p 0 16n\nRF o m 22k\nRG m 0 10k';
    const tran = transient(`E1 o 0 VALUE={LIMIT(1e5*V(p,m),-12,12)}\n${bridge}\n.IC V(p)=0.1m\n.TRAN 1m 100m`);
    expect(largest(tran.between('V(o)', 0.09))).toBeCloseTo(12, 6);
  });

  test('a sine is drawn smooth', () => {
    const tran = transient('V1 a 0 SIN(0 1 1k)\nR1 a 0 1k\n.TRAN 1m 50m');
    expect(worstError(tran, 'V(a)', (time) => Math.sin(2000 * Math.PI * time))).toBeLessThan(2e-3);
  });

  test('so is one that an expression makes', () => {
    const tran = transient('E1 a 0 VALUE={SIN(6283.185307*TIME)}\nR1 a b 1k\nC1 b 0 1n\n.TRAN 1m 50m');
    expect(worstError(tran, 'V(a)', (time) => Math.sin(6283.185307 * time))).toBeLessThan(0.01);
  });

  test("an inductor's voltage does not ring when its diode lets go", () => {
    const tran = transient('V1 a 0 PWL(0 0 1u 10 1m 10 1.001m -10)\nD1 a b D\nL1 b 0 10m\n.MODEL D D\n.TRAN 10u 4m');
    // The current is back at 0 before 1.9 ms, and the node never goes above 0 on the way.
    expect(Math.max(...tran.between('V(b)', 1.01e-3))).toBeLessThan(0.01);
    expect(largest(tran.between('V(b)', 2e-3))).toBeLessThan(1e-3);
  });

  test("nor does a capacitor's current where a limiter breaks its slope", () => {
    const tran = transient('V1 a 0 PWL(0 0 1m 2)\nE1 b 0 VALUE={LIMIT(V(a),0,0.777)}\nC1 b 0 1u\n.TRAN 10u 1m 0 10u');
    expect(tran.at('I(C1)', 2e-4)).toBeCloseTo(2e-3, 8);
    expect(Math.min(...tran.values('I(C1)'))).toBeGreaterThan(-1e-8);
    expect(largest(tran.between('I(C1)', 4e-4))).toBeLessThan(1e-8);
  });
});

describe('a step is located in time', () => {
  test.each([
    ['IF', 'E1 b 0 VALUE={IF(V(a)>0.377,1,0)}'],
    ['TABLE', 'E1 b 0 TABLE {V(a)} (0.377,0) (0.377001,1)'],
    ['STP', 'E1 b 0 VALUE={STP(TIME-0.377)}'],
    ['a switch', 'V2 p 0 1\nS1 p b a 0 S\n.MODEL S VSWITCH(VON=0.377001 VOFF=0.377 RON=1m ROFF=1G)'],
  ])('%s', (_, part) => {
    const tran = transient(`V1 a 0 PWL(0 0 1 1)\n${part}\nR1 b 0 1k\nC1 a 0 1n\n.TRAN 10m 1`);
    expect(Math.abs(tran.rises('V(b)', 0.5)[0] - 0.377)).toBeLessThan(5e-5);
  });

  test('through a chain of forty ideal gates', () => {
    const gates = Array.from({ length: 40 }, (_, at) => `E${at} n${at + 1} 0 VALUE={IF(V(n${at})>0.5,0,1)}`);
    const tran = transient(`V1 n0 0 PWL(0 0 1 1)\n${gates.join('\n')}\n.TRAN 10m 1`);
    expect(tran.rises('V(n40)', 0.5)[0]).toBeCloseTo(0.5, 4);
  });
});

describe('positive feedback without capacitance jumps', () => {
  test.each([
    'TABLE {V(p,m)} (-1u,-5) (1u,5)',
    'VALUE={LIMIT(1e7*V(p,m),-5,5)}',
    'VALUE={5*TANH(1e4*V(p,m))}',
    'VALUE={IF(V(p)>V(m),5,-5)}',
  ])('%s', (law) => {
    const tran = transient(`E1 o 0 ${law}\nR1 o m 1k\nC1 m 0 1u\nR2 o p 1k\nR3 p 0 1k\n.IC V(m)=1\n.TRAN 10u 20m`);
    expect(period(tran, 'V(m)', 0) / (2e-3 * Math.log(3))).toBeCloseTo(1, 2);
  });

  test('at every one of a hundred edges, however closely the steps creep up to it', () => {
    const loop = 'E1 o 0 VALUE={LIMIT(1e6*V(p,m),-12,12)}\nR1 o m 1k\nC1 m 0 1u IC=9\nR2 o p 1k\nR3 p 0 1k';
    const tran = transient(`${loop}\n.TRAN 10u 110m 0 7u`);
    expect(period(tran, 'V(m)', 0) / (2e-3 * Math.log(3))).toBeCloseTo(1, 2);
  });

  test.each([20, 100, 400])('in a thyristor made of two ideal transistors, at %d V', (peak) => {
    const pair = 'Q1 g b n P\nQ2 b g 0 N\nRG g 0 100\nRB n b 1k\n.MODEL P PNP(BF=5)\n.MODEL N NPN(BF=20)';
    const tran = transient(
      `V1 a 0 SIN(0 ${peak} 50)\nR1 a n 100\nI1 0 g PULSE(0 20m 5m 1u 1u 100u 20m)\n${pair}\n.TRAN 10u 60m`,
    );
    // It blocks until its gate is pulsed, and then stays on.
    expect(tran.at('V(n)', 0.044) / peak).toBeCloseTo(Math.sin(0.4 * Math.PI), 2);
    expect(tran.at('V(n)', 0.047)).toBeLessThan(1.2);
  });

  test('and an oscillator that has no bias point starts from rest, with a warning', () => {
    const results = simulateText(
      'I1 0 a 1m\nR1 a 0 1G\nC1 a 0 1u\nS1 a 0 a 0 S\n.MODEL S VSWITCH(VT=2 VH=1 RON=1 ROFF=1G)\n.TRAN 10u 20m',
    );
    expect(results.diagnostics[0]).toMatchObject({ severity: 'warning', cure: expect.stringMatching(/from rest/) });
    expect(period(results.section('tran'), 'V(a)', 2) / 2e-3).toBeCloseTo(1, 2);
  });
});

test('a floating supply behind an ideal transformer holds still through picosecond edges', () => {
  const tran = transient(`V1 a 0 PULSE(0 10 1u 10p 10p 1u 2u)\nR1 a p 1\nL1 p 0 1\nL2 s n 1\nK1 L1 L2 1
D1 s out D\nC1 out n 10m\nRG n 0 10MEG\n.MODEL D D(CJO=20p RS=0.1)\n.TRAN 10n 10u`);
  // RG is the secondary's only way to ground, so no current can flow in it.
  expect(largest(tran.values('V(n)'))).toBeLessThan(1e-3);
});

test.each([
  ['all at once', 'K1 L1 L2 L3 0.9999', [0.9999, 0.9999]],
  ['pair by pair', 'K3 L2 L3 0.5\nK2 L3 L1 0.5\nK1 L2 L1 1', [1, 0.5]],
])('tight windings coupled %s have their ratios and their leakage', (_, couplings, [second, third]) => {
  const windings = `V1 a 0 AC 1\nR1 a p 1u\nL1 p 0 1\nL2 s 0 4\nL3 t 0 9\n${couplings}\n.AC LIN 1 ${1 / (2 * Math.PI)} 1`;
  const [open, shorted] = ['1T', '1n'].map((load) =>
    simulateText(`${windings}\nR2 s 0 1T\nR3 t 0 ${load}`).section('ac'),
  );
  const [frequency] = open.sweep;
  expect(open.phasor('V(s)', frequency).re).toBeCloseTo(2 * second, 6);
  expect(open.phasor('V(t)', frequency).re).toBeCloseTo(3 * third, 6);
  expect(shorted.phasor('I(L1)', frequency).magnitude * (1 - third * third)).toBeCloseTo(1, 4);
});

test('the stored currents add up at a node, with a transistor and its charges among them', () => {
  const tran = transient(`VC p 0 5\nV1 a 0 PULSE(0 5 10n 2n 2n 50n)\nRB a b 1k\nRC p c 1k\nC1 c 0 10p\nQ1 c b 0 Q
.MODEL Q NPN(CJE=10p CJC=5p TF=1n TR=20n)\n.TRAN 1n 200n`);
  const [resistor, capacitor, collector] = ['I(RC)', 'I(C1)', 'IC(Q1)'].map((name) => tran.values(name));
  const imbalance = resistor.map((current, index) => current - capacitor[index] - collector[index]);
  expect(largest(imbalance) / largest(collector)).toBeLessThan(0.01);
});

test('capacitors started at different voltages share their charge', () => {
  const tran = transient('C1 a b 1u IC=4\nC2 a b 3u IC=0\nR1 b 0 1\nR2 a 0 1G\n.TRAN 1u 1m UIC');
  expect(tran.at('V(a)', 0)).toBeCloseTo(1, 5);
});

test('no step is longer than the maximum, corners are hit, and early points are withheld', () => {
  const { sweep } = transient('V1 a 0 PWL(0 0 0.7777m 1)\nR1 a b 1k\nC1 b 0 1u\n.TRAN 1u 1m 0.5m 3u');
  expect([sweep[0], sweep.at(-1)]).toEqual([5e-4, 1e-3]);
  expect(sweep).toContain(0.7777e-3);
  expect(largest(sweep.slice(1).map((time, index) => time - sweep[index]))).toBeLessThan(3.01e-6);
});

describe('a run that does not end well', () => {
  test('says when and where it stopped, and keeps its points', () => {
    const results = attemptText('I1 0 a PWL(0 1 1 -1)\nR1 a 0 1\nG1 a 0 VALUE={V(a)**2}\n.TRAN 1m 1');
    expect(results.errors[0]).toMatch(/:4: error: The transient stopped at 62\d.* ms.*node a .*G1/);
    expect(results.section('tran').ending).toBe('failed');
    expect(results.section('tran').at('V(a)', 0.5)).toBeCloseTo(0, 3);
  });

  test('warns of a voltage that runs away', () => {
    const results = attemptText('R1 a 0 -1k\nC1 a 0 1u IC=1\n.TRAN 1m 50m UIC');
    expect(results.diagnostics.map(({ message }) => message).join()).toMatch(/the voltage of node a has grown to/);
  });

  test('keeps its points when it is stopped', () => {
    const results = new Results();
    const simulation = simulate(readText('V1 a 0 1\nR1 a 0 1\n.TRAN 1n 1 0 1n\n.PROBE V(a)').circuit, results);
    let progress = simulation.next().value;
    while (progress.analysis !== 'tran') progress = simulation.next().value;
    simulation.return();
    expect(results.section('tran').ending).toBe('stopped');
    expect(results.section('tran').sweep.length).toBeGreaterThan(100);
  });
});
