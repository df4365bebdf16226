import { describe, expect, test } from 'vitest';
import { attemptText, simulateText } from '../../simulation.ts';
import { expectAgreement } from '../agreement.ts';
import { biasAt } from '../bench.ts';
import { CHARGE, expectNear, integral, thermalVoltage } from '../closeness.ts';

const part = (parameters = '', line = '') => `Z1 c g 0 ZX ${line}\n.MODEL ZX NIGBT(${parameters})`;

/** The default model, in centimetres. */
const [AREA, AGD, WB, NB, TAU, MUN, MUP, JSNE] = [0.1, 0.05, 9e-3, 2e14, 7.1e-6, 1500, 450, 6.5e-13];
const [PERMITTIVITY, INTRINSIC] = [1.05e-12, 1.45e10];
const VT = thermalVoltage();
const RATIO = MUN / MUP;
const DIFFUSIVITY = (2 * VT * MUN * MUP) / (MUN + MUP);
const depleted = (volts) => Math.sqrt((2 * PERMITTIVITY * volts) / (CHARGE * NB));

function baseCurrent(charge, width) {
  return charge / TAU + ((2 * charge) / (INTRINSIC * CHARGE * width * AREA)) ** 2 * JSNE * AREA;
}

/** Hefner's steady state runs forward from a stored charge and the MOSFET's voltage, with nothing to solve. */
function steadyState(charge, vds) {
  const width = WB - depleted(vds + 0.6);
  const doping = CHARGE * NB * width * AREA;
  const length = Math.sqrt(DIFFUSIVITY * TAU);
  const base = baseCurrent(charge, width);
  const total = ((1 + RATIO) / RATIO) * base + (4 * VT * MUP * charge) / width ** 2;
  const multiplication = 1 / (1 - (vds / (5.34e13 * NB ** -0.75)) ** 4);
  const mosfet = total / multiplication - (total - base);

  const half = Math.tanh(width / (2 * length));
  const density = charge / (CHARGE * AREA * length * half);
  const junction =
    VT * Math.log((density / INTRINSIC ** 2 + 1 / NB) * (NB + density)) -
    (DIFFUSIVITY / MUN) * Math.log(1 + density / NB);
  const depths = Array.from({ length: 20_001 }, (_, at) => (width * at) / 20_000);
  const electrons = depths.map((x) => NB + (density * Math.sinh(x / length)) / Math.sinh(width / length));
  const mobility = MUN + (MUP * charge) / (charge + doping);
  const resistivities = electrons.map((n) => 1 / (CHARGE * mobility * n));
  return { total, mosfet, collector: vds + junction + (total * integral(depths, resistivities)) / AREA };
}

test.each(['', 'VT=0.2 KF=2 BVF=0.002 VTD=-0.1', 'VT=-1 TAU=50n AGD=0 WB=3u'])(
  'the compiled IGBT agrees with its equations: %s',
  (parameters) => {
    expectAgreement(`Z1 c g e ZX\n.MODEL ZX NIGBT(${parameters})`);
  },
);

describe('at rest', () => {
  test.each([
    [1e-8, 0.01],
    [2e-7, 0.3],
    [2e-6, 2],
    [2e-6, 20],
    [5e-7, 300],
  ])("it follows Hefner's equations with %d C stored and %d V on the MOSFET", (charge, vds) => {
    const { total, mosfet, collector } = steadyState(charge, vds);
    const drive = 5.3;
    const shape = vds < drive / 2 ? 2 * (drive - vds) * vds : drive ** 2 / 2;
    const gain = (mosfet * (1 + 0.02 * drive)) / shape;
    const bias = biasAt(part(`KP=${gain} KF=2`), { g: 10, c: collector });
    expectNear(bias.into('c'), total, 3e-4);
    expectNear(bias.column('Z1').QB, charge, 3e-4);
  });

  test('it blocks both ways when off, and backwards when on', () => {
    const generated = (CHARGE * INTRINSIC * AREA * depleted(100.6)) / TAU;
    const leakage = biasAt(part(), { g: 0, c: 100 }).into('c');
    const gain = 1 / RATIO + (4 * VT * MUP * TAU) / (WB - depleted(100.6)) ** 2;
    expectNear(leakage, (1 + gain) * generated, 0.01);
    for (const g of [0, 15]) expect(Math.abs(biasAt(part(), { g, c: -20 }).into('c'))).toBeLessThan(1e-10);
    expect(biasAt(part(), { g: 0, c: 0 }).into('c')).toBeCloseTo(0, 15);
  });

  test("it breaks down where multiplication makes up for the PNP's base current", () => {
    const volts = biasAt(`I1 0 c 1m\n${part()}`, { g: 0 }).signal('V(c)');
    const { total, mosfet } = steadyState(biasAt(`I1 0 c 1m\n${part()}`, { g: 0 }).column('Z1').QB, volts);
    expectNear(total, 1e-3, 2e-3);
    expect(Math.abs(mosfet)).toBeLessThan(1e-6);
  });

  test("the line's parameters override the model's", () => {
    const own = 'AREA=2e-5 AGD=8u WB=120u KP=2 TAU=1u';
    const [onLine, inModel] = [part('', own), part(own)].map((text) => biasAt(text, { g: 9, c: 3 }).column('Z1'));
    expect(onLine).toEqual(inModel);
    expectNear(onLine.CGS, 1.24e-8 * 0.12);
  });

  test('the gate-drain capacitance collapses as the drain rises', () => {
    const oxide = 3.5e-8 * AGD;
    expectNear(biasAt(part(), { g: 15, c: 1 }).column('Z1').CGD, oxide);
    const column = biasAt(part('VTD=-5'), { g: 0, c: 100 }).column('Z1');
    expectNear(column.CGD, 1 / (1 / oxide + depleted(95) / (PERMITTIVITY * AGD)));
    expectNear(column.CDS, (PERMITTIVITY * (AREA - AGD)) / depleted(100.6));
    expectNear(column.CGS, 1.24e-8 * (AREA - AGD));
  });
});

describe('switching a clamped inductive load', () => {
  const OFF = 41e-6;
  function switched(parameters, { gate = 20, options = '' } = {}) {
    const load = 'VS s 0 200\nIL s c 10\nDF c s DX\n.MODEL DX D(RS=10m CJO=20p TT=20n)';
    const drive = `VG in 0 PULSE(0 15 1u 10n 10n 40u 1)\nRG in g ${gate}`;
    return simulateText(`${load}\n${drive}\n${part(`KP=3 ${parameters}`)}\n.TRAN 1u 80u ${options}`).section('tran');
  }

  test.each(['', 'SKIPBP'])("the current drops, then tails off as Hefner's closed form says %s", (options) => {
    const tran = switched('BVF=10', { options: `0 50n ${options}` });
    expectNear(tran.at('IC(Z1)', OFF), 10, 1e-3);
    expect(tran.at('V(c)', OFF)).toBeLessThan(2);
    const start = OFF + 1e-6;
    const first = tran.at('IC(Z1)', start);
    expect(first).toBeGreaterThan(1);
    expect(first).toBeLessThan(8);
    // Above this current, injection into the emitter takes more carriers away than recombination does.
    const knee = (CHARGE ** 2 * AREA * VT * MUP * INTRINSIC ** 2) / (JSNE * TAU);
    for (const later of [1e-6, 5e-6, 10e-6]) {
      const expected = first / ((first / knee + 1) * Math.exp(later / TAU) - first / knee);
      expectNear(tran.at('IC(Z1)', start + later), expected, 0.01);
    }
  });

  test('a short lifetime trades a higher drop for a smaller tail', () => {
    const [slow, fast] = ['', 'TAU=0.3u'].map((parameters) => switched(parameters));
    expect(fast.at('V(c)', OFF)).toBeGreaterThan(slow.at('V(c)', OFF));
    expect(fast.at('IC(Z1)', OFF + 3e-6)).toBeLessThan(0.01 * slow.at('IC(Z1)', OFF + 3e-6));
  });

  test('the stored charge limits how fast the voltage rises, however hard the gate is driven', () => {
    const tran = switched('BVF=10', { gate: 0.1 });
    const { QB } = biasAt(`I1 0 c 10\n${part('KP=3')}`, { g: 15 }).column('Z1');
    let [charge, volts, time] = [QB, 0.5, 0];
    for (const step = 0.01; volts < 180; volts += step) {
      const layer = depleted(volts + 0.6);
      const width = WB - layer;
      const junction = (PERMITTIVITY * AREA) / layer;
      const swept = (charge * junction) / (3 * CHARGE * NB * width * AREA);
      const holes = (10 + (4 * RATIO * VT * MUP * charge) / width ** 2) / (1 + RATIO);
      const duration = (step * (junction + swept)) / (10 - holes);
      charge += junction * step - baseCurrent(charge, width) * duration;
      if (volts > 20) time += duration;
    }
    const [before, after] = [20, 180].map((level) => tran.rises('V(c)', level).at(-1));
    expectNear(after - before, time, 0.04);
  });

  test('the gate takes back the charge that it gave', () => {
    const tran = switched('');
    const current = tran.values('IG(Z1)');
    const given = integral(tran.sweep, current.map(Math.abs)) / 2;
    expect(given).toBeGreaterThan(15 * (1.24e-8 * (AREA - AGD)));
    expect(Math.abs(integral(tran.sweep, current))).toBeLessThan(0.01 * given);
  });
});

test.each(['', 'SKIPBP'])('a half bridge puts a square wave on its load %s', (options) => {
  const tran = simulateText(`VP p 0 150
VN n 0 -150
Z1 p g1 out ZX
Z2 out g2 n ZX
D1 out p DX
D2 n out DX
V1 i1 out PULSE(-8 15 5u 100n 100n 495u 1m)
V2 i2 n PULSE(-8 15 505u 100n 100n 495u 1m)
R1 i1 g1 10
R2 i2 g2 10
L1 out m 5m
RL m 0 20
.MODEL ZX NIGBT(TAU=300n KP=30 AREA=40u AGD=20u KF=0.5 CGS=30n COXD=50n VTD=2)
.MODEL DX D(RS=10m CJO=100p)
.TRAN 1u 4m ${options}`).section('tran');
  expectNear(Math.max(...tran.between('I(L1)', 3e-3)), (150 / 20) * Math.tanh(1), 0.015);
});

test.each([
  ['AREA=1u', 'AGD is a part of AREA'],
  ['TAU=0', 'TAU of Z1 must be above 0'],
])('%s is refused', (line, message) => {
  expect(attemptText(`VC c 0 1\nVG g 0 0\n${part('', line)}\n.OP`).errors.join()).toContain(message);
});
