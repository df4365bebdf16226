import { describe, expect, test } from 'vitest';
import { bench, expectNear } from './bench.ts';

const SUPPLIES = 'VP vp 0 15\nVN vn 0 -15';

describe.each([
  {
    model: 'uA741',
    gain: 2e5,
    bandwidth: 1e6,
    slew: 0.5e6,
    bias: 80e-9,
    short: 25e-3,
    supply: 1.7e-3,
    swing: [-14.1, 14.1],
  },
  {
    model: 'LM324',
    gain: 1e5,
    bandwidth: 1e6,
    slew: 0.4e6,
    bias: -45e-9,
    short: 40e-3,
    supply: 0.2e-3,
    swing: [-14.98, 13.5],
  },
  {
    model: 'LF411',
    gain: 2e5,
    bandwidth: 4e6,
    slew: 15e6,
    bias: 50e-12,
    short: 25e-3,
    supply: 1.8e-3,
    swing: [-13.6, 13.6],
  },
  { model: 'OPAMP5', gain: 2e5, bandwidth: 1e6, slew: 0.5e6, short: 25e-3, supply: 1e-3, swing: [-14, 14] },
])('$model', ({ model, gain, bandwidth, slew, bias, short, supply, swing }) => {
  const open = (input, rest) => bench(`${SUPPLIES}\nV1 in 0 ${input}\nX1 in 0 vp vn out ${model}\n${rest}`);

  test('gain and bandwidth', () => {
    const ac = open('0 AC 1', 'RL out 0 1MEG\n.AC DEC 1 0.01 100k').section('ac');
    expectNear(ac.phasor('V(out)', 0.01).magnitude, gain);
    expectNear(ac.phasor('V(out)', 1e4).magnitude * 1e4, bandwidth);
  });

  test('currents and swing', () => {
    const idle = open('0', 'RL out 0 1MEG');
    expectNear(-idle.op('I(VP)'), supply);
    if (bias) expectNear(-idle.op('I(V1)'), bias);
    expectNear(open('1', 'RL out 0 1m').op('I(RL)'), short);
    for (const [index, input] of ['-1', '1'].entries())
      expectNear(open(input, 'RL out 0 1MEG').op('V(out)'), swing[index], 0.003);
  });

  test('slew rate', () => {
    const run = bench(
      `${SUPPLIES}\nV1 in 0 PULSE(-5 5 1u 1n)\nX1 in out vp vn out ${model}\n.TRAN 10n 40u 0 20n`,
    ).section('tran');
    expectNear(4 / (run.rises('V(out)', 2)[0] - run.rises('V(out)', -2)[0]), slew);
  });
});

test('LM324 amplifies down to ground on one supply', () => {
  const sweep = bench(
    'VP vp 0 5\nV1 in 0 0\nX1 in fb vp 0 out LM324\nR1 out fb 10k\nR2 fb 0 10k\n.DC V1 0 3 0.05',
  ).section('dc');
  expectNear(sweep.at('V(out)', 0.05), 0.1, 0.02);
  expectNear(sweep.at('V(out)', 3), 3.5, 0.02);
});

test('LM111', () => {
  const circuit = (input, load) => `${SUPPLIES}\nV1 in 0 ${input}\nX1 in 0 vp vn out 0 LM111\n${load}`;
  expectNear(bench(circuit('-10m', 'I1 0 out 50m')).op('V(out)'), 0.75);
  const off = bench(circuit('10m', 'R1 vp out 1k'));
  expectNear(off.op('V(out)'), 15, 1e-4);
  expectNear(off.op('I(V1)'), 60e-9);
  expectNear(
    bench(circuit('-40u AC 1', 'R1 vp out 1k\n.AC LIN 1 1 1')).section('ac').phasor('V(out)', 1).magnitude,
    2e5,
  );
  const step = bench(circuit('PULSE(-100m 5m 0 1n)', 'R1 vp out 1k\n.TRAN 1n 1u 0 2n')).section('tran');
  expectNear(step.rises('V(out)', 7.5)[0], 200e-9, 0.1);
});

describe.each([
  ['555D', 3.6, 3e-3],
  ['NE555', 3.6, 3e-3],
  ['555', 3.6, 3e-3],
  ['555C', 5, 0.1e-3],
])('%s', (model, high, supply) => {
  test('oscillates with a period of ln 2 (RA + 2 RB) C', () => {
    const run = bench(
      `V1 vcc 0 5\nX1 0 c out vcc control c dis vcc ${model}\nRA vcc dis 10k\nRB dis c 20k\nC1 c 0 10n\nRL out 0 100k\n.TRAN 1u 3m`,
    ).section('tran');
    const edges = run.rises('V(out)', 2);
    expectNear(edges.at(-1) - edges.at(-2), Math.LN2 * 50e3 * 10e-9, 0.01);
    expectNear(Math.max(...run.values('V(out)')), high, 0.01);
  });

  test('gives one pulse of ln 3 RC, which a reset ends', () => {
    const pulse = (reset) =>
      bench(
        `V1 vcc 0 5\nVT t 0 PULSE(5 0 1m 1u 1u 10u)\nVR r 0 ${reset}\nX1 0 t out r control c c vcc ${model}\nR1 vcc c 1MEG\nC1 c 0 1n\nE1 low 0 out 0 -1\n.TRAN 1u 4m`,
      ).section('tran');
    const whole = pulse('5');
    expectNear(-whole.at('I(V1)', 0.5e-3), supply, 0.1);
    expect(whole.rises('V(out)', 2)).toEqual([expect.closeTo(1e-3, 5)]);
    expectNear(whole.rises('V(low)', -2)[0] - 1e-3, Math.log(3) * 1e-3, 0.01);
    expectNear(pulse('PULSE(5 0 1.5m 1u)').rises('V(low)', -2)[0], 1.5e-3, 0.01);
  });
});

describe.each([
  { model: '2N1595', block: 50, gate: 2e-3, gateVolts: 0.7, hold: 5e-3, amperes: 1, drop: 1.1, off: 10e-6 },
  { model: 'SCR', block: 400, gate: 5e-3, gateVolts: 0.75, hold: 6e-3, amperes: 25, drop: 1.7, off: 15e-6 },
  {
    model: 'SCR PARAMS: VDRM=1400 VRRM=1400 IDRM=70m IH=500m DVDT=1G IGT=320m VGT=2.5 VTM=2 ITM=1980 TON=3.2u TOFF=32u',
    ...{ block: 1400, gate: 0.32, gateVolts: 2.5, hold: 0.5, amperes: 1980, drop: 2, off: 32e-6 },
  },
])('$model', ({ model, block, gate, gateVolts, hold, amperes, drop, off }) => {
  const load = (0.6 * block - drop) / amperes;
  const run = (supply, drive, stop, ohms = load) =>
    bench(
      `V1 in 0 ${supply}\nR1 in a ${ohms}\nI1 0 g ${drive}\nRG g 0 1G\nX1 a g 0 ${model}\n.TRAN ${stop / 1000} ${stop} 0 ${stop / 1000}`,
    ).section('tran');
  const kick = `PULSE(0 ${3 * gate} 0 1u 1u 20u)`;

  test('blocks until the gate current fires it, and then stays on', () => {
    const ramp = run(0.6 * block, `PWL(0 0 10m ${2 * gate} 11m 0)`, 20e-3);
    const [fired] = ramp.rises('I(R1)', amperes / 2);
    expectNear(fired, 5e-3);
    expectNear(ramp.at('V(g)', fired), gateVolts);
    expectNear(ramp.at('V(a)', 20e-3), drop, 0.02);
  });

  test('lets go below the holding current', () => {
    const fall = run('PWL(0 12 100m 0)', kick, 0.1, 4 / hold);
    const lastOn = fall.values('V(a)').findIndex((volts, index) => fall.sweep[index] > 1e-3 && volts > 1.5);
    expectNear(
      fall
        .values('I(R1)')
        .slice(0, lastOn)
        .findLast((current) => current > 0.9 * hold),
      hold,
      0.1,
    );
    expect(fall.at('I(R1)', fall.sweep[lastOn] + 1e-3)).toBeLessThan(hold / 100);
  });

  test('breaks over forward, and clamps in reverse', () => {
    const volts = run(`SIN(0 ${1.6 * block} 50)`, 0, 20e-3, 10 * load).values('V(a)');
    expectNear(Math.max(...volts), block, 0.02);
    expectNear(Math.min(...volts), -block, 0.02);
  });

  test.each([
    [0.6, true],
    [1.4, false],
  ])('after a pause of %f turn-off times, conducts again: %s', (share, conducts) => {
    const [on, back] = [0.6 * block, 50e-6 + share * off];
    const paused = run(`PWL(0 ${on} 50u ${on} 50.1u -5 ${back} -5 ${back + 2e-6} ${on})`, kick, 200e-6);
    expect(paused.at('I(R1)', 200e-6) > amperes / 2).toBe(conducts);
  });
});

test.each([
  ['Sw_tClose PARAMS: tClose=1m', 1e6, 0.01],
  ['Sw_tOpen PARAMS: tOpen=1m', 0.01, 1e6],
  ['Sw_tClose PARAMS: Rclosed=2 Ropen=1k', 1e3, 2],
])('%s goes from %f to %f ohms', (call, before, after) => {
  const run = bench(`I1 0 a 1m\nX1 a 0 ${call}\n.TRAN 10u 2m`).section('tran');
  const moment = call.includes('=1m') ? 1e-3 : 0;
  expectNear(run.at('V(a)', moment), before * 1e-3, 1e-3);
  expectNear(run.at('V(a)', moment + 2e-6), after * 1e-3, 1e-3);
});

const OMEGA = 2e3 * Math.PI;

test.each([
  ['YX', 'CREF ref 0 1u', 0, -1 / (OMEGA * 3e-6)],
  ['YX', 'RREF ref 0 600', 200, 0],
  ['ZX', 'RREF ref 0 100', 300, 0],
  ['ZX', 'LREF ref 0 1m', 0, OMEGA * 3e-3],
])('%s with 3 V scales %s', (model, reference, re, im) => {
  const ac = bench(`VC c 0 3\nV1 a 0 AC 1\nRS a b 1\n${reference}\nX1 c 0 ref b 0 ${model}\n.AC LIN 1 1k 1k`).section(
    'ac',
  );
  const [voltage, current] = ['V(b)', 'I(RS)'].map((name) => ac.phasor(name, 1e3));
  expectNear(voltage.magnitude / current.magnitude, Math.hypot(re, im), 1e-4);
  expect(voltage.degrees - current.degrees).toBeCloseTo((Math.atan2(im, re) * 180) / Math.PI, 2);
});

test.each([
  ['POLYCAP PARAMS: C0=1u C1=0.5u C2=0.1u', (volts) => 1e-6 + 0.5e-6 * volts + 0.1e-6 * volts ** 2],
  ['TABLECAP PARAMS: C4=20p M=0.4 VJ=0.8', (volts) => 20e-12 * (4.8 / (0.8 + volts)) ** 0.4],
])('%s has its capacitance in a ramp and in a sweep', (call, farads) => {
  const results = bench(`V1 a 0 DC 9 AC 1 PWL(0 0 1m 10)\nX1 a 0 ${call}\n.TRAN 1u 1m 0 5u\n.AC LIN 1 1k 1k`);
  expectNear(-results.section('tran').at('I(V1)', 0.3e-3) / 1e4, farads(3), 0.002);
  expectNear(-results.section('ac').phasor('I(V1)', 1e3).im / OMEGA, farads(9), 1e-4);
});

test.each([1, 2, 4, 8, 16, 32, 64, 128])('TLUMP%i delays and loses as a short line does', (sections) => {
  const ac = bench(
    `V1 a 0 AC 1\nX1 a b TLUMP${sections} PARAMS: LEN=2 R=0.5 L=250n G=0.2m C=100p\nRL b 0 50\n.AC LIN 1 1MEG 1MEG`,
  ).section('ac');
  expectNear(ac.phasor('V(b)', 1e6).degrees, -3.6, 0.002);
  expectNear(ac.phasor('V(b)', 1e6).magnitude, Math.exp(-0.02), 0.001);
});

test.each([
  ['a resistor', 'R1 k 0 20', (1 + Math.cos(Math.PI / 2)) / (2 * Math.PI)],
  ['an inductor with a freewheeling diode', 'L1 k m 100m\nR1 m 0 20\nD1 0 k D1N4004', 1 / (2 * Math.PI)],
])('a thyristor fired at 90° into %s gives the mean of its share of the sine', (_, load, share) => {
  const gate = 'VG g0 k PULSE(0 5 5m 1u 1u 0.2m 20m)\nRG g0 g 100';
  const run = bench(
    `V1 a 0 SIN(0 325 50)\n${gate}\nX1 a g k SCR\n${load}\nE1 sum 0 VALUE={SDT(V(k))}\n.TRAN 0.1m 100m`,
  ).section('tran');
  expectNear((run.at('V(sum)', 0.1) - run.at('V(sum)', 0.08)) / 0.02, 325 * share, 0.03);
});

test('the IGBT chops an inductive load', () => {
  const drive = 'VG d 0 PULSE(0 15 0 50n 50n 50u 100u)\nRG d g 10';
  const run = bench(
    `V1 p 0 600\n${drive}\nX1 c g 0 IRG4PH50UD\nX2 p c c IRG4PH50UD\nL1 p m 2m\nR1 m c 20\n.TRAN 1u 1m`,
  ).section('tran');
  expectNear((run.at('I(L1)', 0.9e-3) + run.at('I(L1)', 0.95e-3)) / 2, 15);
});
