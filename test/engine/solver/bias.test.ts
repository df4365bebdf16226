import { describe, expect, test } from 'vitest';
import { Testbed } from '../../../engine/analyses/testbed.ts';
import { settle, stepConductance, stepSources } from '../../../engine/solver/continuation.ts';
import { attemptText, readText, simulateText } from '../simulation.ts';

const THERMAL_VOLTAGE = 0.025864;

describe('each fallback finds by itself the voltage of a diode fed 1 mA', () => {
  test.each([
    ['GMIN stepping', ({ newton }) => stepConductance(newton, [])],
    ['source stepping', ({ newton, stimuli }) => stepSources(newton, [], (share) => stimuli.setBias(false, share))],
    ['a pseudo-transient', ({ newton }) => settle(newton, [])],
  ])('%s', (_, method) => {
    const testbed = new Testbed(readText('I1 0 a 1m\nD1 a 0 D\n.MODEL D D').circuit, {});
    testbed.stimuli.setBias(false, 1);
    const search = method(testbed);
    let step = search.next();
    while (!step.done) step = search.next();
    expect(step.value).toBe(true);
    expect(testbed.system.workspace.solution[1]).toBeCloseTo(THERMAL_VOLTAGE * Math.log(1e11), 4);
  });
});

test('a chain with more gain than a double can hold needs a fallback, which is named', () => {
  const stages = Array.from(
    { length: 200 },
    (_, at) => `MN${at} n${at + 1} n${at} 0 0 N\nMP${at} n${at + 1} n${at} p p P`,
  );
  const models = '.MODEL N NMOS(VTO=1 LAMBDA=1m)\n.MODEL P PMOS(VTO=-1 LAMBDA=1m)';
  const results = simulateText(`VP p 0 5\nVI n0 0 0\n${stages.join('\n')}\n${models}\n.OP`);
  expect(results.op('V(n199)')).toBeCloseTo(5, 4);
  expect(results.op('V(n200)')).toBeCloseTo(0, 4);
  expect(results.diagnostics.map(({ message }) => message).join()).toMatch(/The bias point was found by/);
});

test.each([
  ['LIMIT', 'VALUE={LIMIT(1e6*V(in,m),-15,15)}'],
  ['MAX and MIN', 'VALUE={MAX(MIN(1e6*(V(in)-V(m)),15),-15)}'],
  ['TANH', 'VALUE={15*TANH(1e5*V(in,m))}'],
  ['TABLE', 'TABLE {V(in,m)} (-15u,-15) (15u,15)'],
])('an op-amp limited by %s leaves saturation in a sweep', (_, law) => {
  const dc = simulateText(`V1 in 0 0\nE1 out 0 ${law}\nR1 out m 9k\nR2 m 0 1k\n.DC V1 LIST -3 0.5 3 -1`).section('dc');
  expect(dc.values('V(out)').map((value) => Number(value.toFixed(3)))).toEqual([-15, 5, 15, -10]);
});

test("a clamp drawn as a table with a flat end, as makers' op-amps have, converges", () => {
  const clamp = 'G1 a 0 TABLE {V(a)} (-10,-1n) (0,0) (1m,1m) (2m,1)';
  expect(simulateText(`I1 0 a 0.5\nR1 a 0 100MEG\n${clamp}\n.OP`).op('V(a)')).toBeCloseTo(
    1e-3 + (0.499 / 0.999) * 1e-3,
    9,
  );
});

test('an exponential in an expression is limited like a junction', () => {
  const results = simulateText('I1 0 a 1\nR1 a 0 1MEG\nG1 a 0 VALUE={1e-14*EXP(V(a)/25m)}\n.OP');
  expect(results.op('V(a)')).toBeCloseTo(0.025 * Math.log(1e14), 6);
});

test('a high breakdown voltage is settled as closely as a forward one', () => {
  const dc = simulateText('I1 0 a 0\nD1 0 a Z\n.MODEL Z D(BV=400 IBV=1m)\n.DC I1 LIST 1 1m').section('dc');
  expect(dc.values('V(a)')[1]).toBeCloseTo(400, 4);
});

test('a sweep stays on its branch of a hysteresis loop until that ends', () => {
  const schmitt = 'V1 in 0 0\nE1 out 0 TABLE {V(p,in)} (-10u,-10) (10u,10)\nR1 out p 4k\nR2 p 0 1k';
  const dc = simulateText(`${schmitt}\n.DC V1 LIST -3 0 1.9 2.1 0 -1.9 -2.1`).section('dc');
  expect(dc.values('V(out)').map(Math.round)).toEqual([10, 10, 10, -10, -10, -10, 10]);
});

test('a sweep may give a device a node that it did not have', () => {
  const dc = simulateText('I1 0 a 1m\nD1 a 0 D\n.MODEL D D\n.DC D D(RS) 0 100 50').section('dc');
  const [none, , full] = dc.values('V(a)');
  expect(full - none).toBeCloseTo(0.1, 6);
  expect(dc.values('I(D1)')[2]).toBeCloseTo(1e-3, 9);
});

describe('a circuit without a solution', () => {
  test('names the node, the part and its line, and keeps the sweep so far', () => {
    const results = attemptText('I1 0 a 0\nR1 a 0 1\nG1 a 0 VALUE={V(a)**2}\n.DC I1 1 -1 0.5');
    expect(results.errors).toHaveLength(1);
    expect(results.errors[0]).toMatch(/:4: error: No bias point was found at I1=-500m: .*node a .*G1/);
    expect(results.section('dc').ending).toBe('failed');
    expect(results.section('dc').values('V(a)')[0]).toBeCloseTo((Math.sqrt(5) - 1) / 2, 6);
  });

  test('says what nothing determines', () => {
    const results = attemptText('V1 in 0 1\nE1 out 0 VALUE={V(out)+V(in)}\nR1 out 0 1k\n.OP');
    expect(results.errors[0]).toMatch(/nothing in the circuit determines the (voltage of node out|current in E1)/);
  });
});
