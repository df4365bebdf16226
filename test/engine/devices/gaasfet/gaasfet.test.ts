import { describe, expect, test } from 'vitest';
import { attemptText, simulateText } from '../../simulation.ts';
import { expectAgreement } from '../agreement.ts';
import { admittancesAt, biasAt, noiseAt } from '../bench.ts';
import {
  BOLTZMANN,
  expectNear,
  expectPhasorNear,
  integral,
  junctionCapacitance,
  saturationFactor,
  thermalVoltage,
} from '../closeness.ts';

const part = (parameters, area = 1) => `B1 d g 0 BX ${area}\n.MODEL BX GASFET(${parameters})`;

const parkerSkellern = `LEVEL=4 VTO=-2 BETA=20m LAMBDA=0.02 P=2.3 Q=1.8 XI=0.4 MXI=0.1 Z=0.7 VST=0.06 MVST=0.1
+ LFGAM=0.03 LFG1=0.004 LFG2=0.002 HFGAM=0.08 HFG1=0.006 HFG2=0.003 HFETA=0.02 HFE1=0.005 HFE2=0.007 DELTA=1.5
+ TAUG=1u TAUD=20u IBD=1n VBD=0.8 CGS=1p CGD=0.2p CDS=0.1p XC=0.2 ACGAM=0.05 VBI=0.9 RD=1 RS=2`;
const parasitics = 'VTO=-0.3 CGS=1p CGD=0.2p CDS=0.1p RG=1 RD=2 RS=3 TAU=5p VTOTC=1m';

test.each([
  ...[1, 2, 3, 4, 5].map((level) => `LEVEL=${level}`),
  `LEVEL=1 LAMBDA=0.05 M=0.4 ${parasitics}`,
  `LEVEL=2 LAMBDA=0.05 ${parasitics}`,
  `LEVEL=3 GAMMA=0.05 DELTA=0.4 Q=1.7 ${parasitics}`,
  `LEVEL=5 GAMMA=0.05 DELTA=0.4 Q=1.7 NG=1.1 ND=0.1 ${parasitics}`,
  'LEVEL=2 CGD=1p',
  parkerSkellern,
])('the compiled GaAsFET agrees with its equations: %#', (parameters) => {
  expectAgreement(`B1 d g s BX 2\n.MODEL BX GASFET(${parameters})`);
});

const cubic = (x) => (x < 3 ? 1 - (1 - x / 3) ** 3 : 1);
const heated = (current, vds) => current / (1 + 0.4 * vds * current);
function secondTriquint(u, vds, { alpha = 2, gamma = 0.05, celsius = 27 } = {}) {
  const width = 1.7 * (1.1 + 0.1 * vds) * thermalVoltage(celsius);
  const drive = width * Math.log1p(Math.exp((u + gamma * vds) / width));
  return heated((0.1 * drive ** 1.7 * alpha * vds) / Math.hypot(1, alpha * vds), vds);
}
const secondTriquintModel = 'LEVEL=5 GAMMA=0.05 DELTA=0.4 Q=1.7 NG=1.1 ND=0.1';

describe.each([
  ['LAMBDA=0.05', (u, vds) => 0.1 * (1 + 0.05 * vds) * u * u * Math.tanh(2 * vds)],
  ['LEVEL=2 LAMBDA=0.05', (u, vds) => (0.1 * (1 + 0.05 * vds) * u * u * cubic(2 * vds)) / (1 + 0.3 * u)],
  ['LEVEL=3 GAMMA=0.05 DELTA=0.4 Q=1.7', (u, vds) => heated(0.1 * (u + 0.05 * vds) ** 1.7 * cubic(2 * vds), vds)],
  [secondTriquintModel, secondTriquint],
])('with %s', (parameters, law) => {
  test.each([0.3, 1.2, 4])('the channel follows its law at %d V, either way round and for any area', (vds) => {
    expectNear(biasAt(part(parameters), { g: -1, d: vds }).into('d'), law(1.5, vds));
    expectNear(biasAt(part(parameters, 3), { g: -1 - vds, d: -vds }).into('d'), -3 * law(1.5, vds));
  });

  test('the table gives the slopes, whatever the delay', () => {
    const column = biasAt(part(`${parameters} TAU=10p CDS=0.3p`), { g: -1, d: 1 }).column('B1');
    expect(column).toMatchObject({ VGS: -1, VDS: 1, CDS: 0.3e-12 });
    expectNear(column.ID, law(1.5, 1));
    expectNear(column.GM, (law(1.5001, 1) - law(1.4999, 1)) / 2e-4);
    expectNear(column.GDS, (law(1.5, 1.0001) - law(1.5, 0.9999)) / 2e-4);
  });

  test('only leakage flows far below pinch-off', () => {
    expect(biasAt(part(parameters), { g: -6, d: 3 }).into('d')).toBeLessThan(1e-11);
  });
});

test('level 5 conducts below its threshold', () => {
  expectNear(biasAt(part(secondTriquintModel), { g: -2.8, d: 2 }).into('d'), secondTriquint(-0.3, 2));
});

describe('beside ngspice 39', () => {
  // Its MESFET is level 2, and its JFET level 2 is level 4. These figures are at RELTOL=1e-7.
  test.each([
    [-1, 3, 1.51517e-2, 3.32017e-2, -2.940119e-7],
    [-0.5, 0.3, 1.41954e-2, 2.22859e-2, -5.20476e-9],
    [0.55, 1, 5.99004e-2, 9.21806e-2, 9.72755e-7],
    [-1.5, -0.7, -1.757234e-2, -3.241675e-2, -1.40739e-8],
    [-3, 8, 1.10107e-11, 1.87099e-3, -1.87107e-3],
  ])('the currents agree at VGS=%d, VDS=%d', (g, d, statz, drain, gate) => {
    const statzModel = 'LEVEL=2 VTO=-2 BETA=20m B=0.4 ALPHA=2.5 LAMBDA=0.04 RD=1 RS=2';
    expectNear(biasAt(part(statzModel), { g, d }).into('d'), statz, 2e-3);
    const bias = biasAt(part(parkerSkellern, 2), { g, d });
    expectNear(bias.into('d'), drain);
    expectNear(bias.into('g'), gate, 1e-3);
  });

  test('level 4 agrees below its threshold', () => {
    expectNear(biasAt(part(parkerSkellern, 2), { g: -2.2, d: 2 }).into('d'), 4.51584e-5);
  });

  test.each([
    [1e4, [4.1879e-2, 1.25127e-3], [3.79845e-7, 1.10813e-7], [1.27292e-3, 5.92816e-4]],
    [2e5, [4.10347e-2, -1.477927e-3], [3.77099e-7, 2.21311e-6], [3.14092e-3, 1.25607e-3]],
    [1e9, [3.97729e-2, -2.478598e-3], [8.39921e-5, 1.10767e-2], [4.1186e-3, 3.15911e-3]],
  ])("level 4's dispersion and capacitances agree at %d Hz", (frequency, forward, input, output) => {
    const fromGate = admittancesAt(part(parkerSkellern, 2), { g: -1, d: 3 }, 'g', frequency);
    expectPhasorNear(fromGate('d'), forward);
    expectPhasorNear(fromGate('g'), input);
    expectPhasorNear(admittancesAt(part(parkerSkellern, 2), { g: -1, d: 3 }, 'd', frequency)('d'), output);
  });

  test("level 4's traps and heating agree in time", () => {
    const drive = 'VG g 0 PULSE(-2.5 -0.5 1u 10n 10n 30u 100u)\nVS s 0 5\nRL s d 50';
    const tran = simulateText(`${drive}\n${part(parkerSkellern, 2)}\n.TRAN 1u 40u`).section('tran');
    const expected = { 1.1: 2.695126, 2: 2.372975, 10: 2.184744, 30: 2.269225, 31.5: 4.996981 };
    for (const [time, volts] of Object.entries(expected)) expectNear(tran.at('V(d)', time * 1e-6), volts, 2e-3);
  });
});

function statzCapacitances(vgs, vgd, { CGS = 1e-12, CGD = 0.2e-12, VBI = 1, VMAX = 0.5 } = {}) {
  const spread = Math.hypot(vgs - vgd, 0.5);
  const opening = (vgs + vgd + spread) / 2 + 2.5;
  const rounded = Math.hypot(opening, 0.2);
  const depleting = Math.min(-2.5 + (opening + rounded) / 2, VMAX);
  const forward = (1 + (vgs - vgd) / spread) / 2;
  const junction = (CGS * (1 + opening / rounded)) / (2 * Math.sqrt(1 - depleting / VBI));
  return [forward * junction + (1 - forward) * CGD, (1 - forward) * junction + forward * CGD];
}

describe('the capacitances', () => {
  test('are two junctions at level 1', () => {
    const column = biasAt(part('CGS=1p CGD=0.2p VBI=0.8 M=0.4', 2), { g: -1, d: 3 }).column('B1');
    expectNear(column.CGS, junctionCapacitance(2e-12, 0.8, 0.4, -1));
    expectNear(column.CGD, junctionCapacitance(0.4e-12, 0.8, 0.4, -4));
  });

  test.each([
    [2, -1, 3],
    [2, -1, 0],
    [3, -2, -1],
    [3, -3.5, 0.4],
    [5, 0.6, 2],
  ])("are Statz's at level %d, VGS=%d, VDS=%d, seen from either side", (level, g, d) => {
    const text = part(`LEVEL=${level} CGS=1p CGD=0.2p CDS=0.05p`);
    const [cgs, cgd] = statzCapacitances(g, g - d);
    const omega = 2 * Math.PI * 1e8;
    const [fromGate, fromDrain] = ['g', 'd'].map((driven) => admittancesAt(text, { g, d }, driven, 1e8));
    expectNear(fromGate('g').im, omega * (cgs + cgd));
    expectNear(fromGate('d').im, -omega * cgd);
    expectNear(fromDrain('g').im, -omega * cgd);
    expectNear(fromDrain('d').im, omega * (cgd + 0.05e-12));
    const column = biasAt(text, { g, d }).column('B1');
    expectNear(column.CGS, cgs);
    expectNear(column.CGD, cgd);
  });

  test.each([1, 2, 4])('pump no charge into a floating gate at level %d', (level) => {
    const drive = 'VI i 0 SIN(-2.5 2 1G)\nCI i g 2p\nRI i g 1G\nVD d 0 SIN(1 1.5 1G 0 0 90)';
    const text = `${drive}\n${part(`LEVEL=${level} CGS=1p CGD=0.2p`)}\n.TRAN 10p 100n`;
    const tran = simulateText(text).section('tran');
    expectNear(tran.at('V(g)', 100e-9), tran.at('V(g)', 0), 1e-3);
  });

  test('give the drain its share of a swing of the gate', () => {
    const text = `VG g 0 PWL(0 -4 1n -1)\nVD d 0 0.2\n${part('LEVEL=2 BETA=0 CGS=1p CGD=0.2p')}\n.TRAN 1p 1n 0 2p`;
    const tran = simulateText(text).section('tran');
    const gate = Array.from({ length: 1001 }, (_, at) => -4 + 0.003 * at);
    const capacitances = gate.map((vgs) => statzCapacitances(vgs, vgs - 0.2)[1]);
    expectNear(integral(tran.sweep, tran.values('ID(B1)')), -integral(gate, capacitances), 2e-3);
  });
});

describe('TAU', () => {
  test.each([3, -3])('turns the phase of the transconductance alone, at VDS=%d', (d) => {
    const voltages = { g: Math.min(d, 0) - 1, d };
    const gm = Math.sign(d) * 0.3 * Math.tanh(6);
    const angle = 2 * Math.PI * 5e9 * 10e-12;
    const forward = admittancesAt(part('TAU=10p'), voltages, 'g', 5e9)('d');
    expectPhasorNear(forward, [gm * Math.cos(angle), -gm * Math.sin(angle)], 2e-4);
  });

  test('leaves the output conductance real', () => {
    expect(admittancesAt(part('TAU=10p'), { g: -1, d: 0.3 }, 'd', 5e9)('d').im).toBeCloseTo(0, 12);
  });

  test('delays an edge', () => {
    const tran = simulateText(`VG g 0 PWL(0 -2 200p 0)\nVD d 0 9\n${part('TAU=10p')}\n.TRAN 1p 200p`).section('tran');
    expectNear(tran.rises('ID(B1)', 0.1 * 1.5 ** 2)[0], 110e-12, 2e-3);
  });
});

describe('temperature', () => {
  test('moves the threshold, the gain and the capacitances', () => {
    const column = biasAt(part('VTOTC=-2m BETATCE=-0.4 CGS=1p T_ABS=77'), { g: -1, d: 9 }).column('B1');
    expectNear(column.ID, 0.1 * 1.01 ** -20 * 1.6 ** 2);
    expectNear(column.CGS, junctionCapacitance(1e-12, 1, 0.5, -1, 77));
  });

  test("moves the gate's current and the resistances, of which the area leaves RG alone", () => {
    const model = 'BETA=0 N=1.2 XTI=2 EG=0.8 RG=10 TRG1=2m RS=40 TRS1=4m RD=40 TRD1=4m';
    const bias = biasAt(`I1 0 g 10m\n${part(model, 2)}\n.TEMP 77`, { d: 0 });
    const saturation = 2e-14 * saturationFactor(77, { EG: 0.8, XTI: 2, N: 1.2 });
    expectNear(bias.signal('V(g)'), 1.2 * thermalVoltage(77) * Math.log(5e-3 / saturation) + 0.11 + 0.12);
  });

  test('has laws of its own at level 5', () => {
    const drifts = 'ALPHATCE=-0.4 GAMMATC=2e-4 CGS=1p CGD=0.2p CGSTCE=1m CGDTCE=2m VBITC=-2m T_ABS=77';
    const hot = biasAt(part(`${secondTriquintModel} ${drifts}`), { g: -1, d: 0.5 });
    expectNear(hot.into('d'), secondTriquint(1.5, 0.5, { alpha: 2 * 1.01 ** -20, gamma: 0.06, celsius: 77 }));
    const column = biasAt(part(`LEVEL=5 ${drifts} ALPHATCE=0`), { g: 0.45, d: 2 }).column('B1');
    const [cgs, cgd] = statzCapacitances(0.45, -1.55, { CGS: 1.05e-12, CGD: 0.22e-12, VBI: 0.9, VMAX: 0.4 });
    expectNear(column.CGS, cgs);
    expectNear(column.CGD, cgd);
  });
});

test('the channel and the gate resistance make noise', () => {
  const shares = noiseAt(
    `VIN g 0 DC -1 AC 1\nVD d 0 9\nH1 out 0 VD 1\n${part('RG=5 KF=1e-14 AF=1.2 TAU=5p')}`,
    'B1',
    100,
  );
  const kT = BOLTZMANN * 300.15;
  expectNear(shares.SID, (8 / 3) * kT * 0.3);
  expectNear(shares.FID, (1e-14 * 0.225 ** 1.2) / 100);
  expectNear(shares.RG, 4 * kT * 5 * 0.3 ** 2);
});

test.each([
  ['LEVEL=6', 'The levels for GASFET are 1, 2, 3, 4, 5'],
  ['LEVEL=2 ALPHA=0', 'ALPHA of the model BX must be above 0'],
])('%s is refused', (parameters, message) => {
  expect(attemptText(`VD d 0 1\nVG g 0 0\n${part(parameters)}\n.OP`).errors.join()).toContain(message);
});
