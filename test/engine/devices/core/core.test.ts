import { describe, expect, test } from 'vitest';
import { attemptText, simulateText } from '../../simulation.ts';
import { expectAgreement } from '../agreement.ts';
import { expectNear, integral } from '../closeness.ts';

const MU0 = 4e-7 * Math.PI;
const OERSTED = 1000 / (4 * Math.PI);
const ferrite = { MS: 4e5, A: 40, C: 0.4, K: 25 };
/** One ampere in ten turns makes 100 A/m. */
const AREA = 1e-4;
const PATH = 0.1;
const model = (extra = '') => `.MODEL KX CORE(AREA=1 PATH=10 MS=400k A=40 C=0.4 K=25 ${extra})`;
const inductanceAt = (susceptibility, turns = 10) => (MU0 * (1 + susceptibility) * turns ** 2 * AREA) / PATH;
const initialSusceptibility = (ferrite.C * ferrite.MS) / ((1 + ferrite.C) * ferrite.A);

/** M at each of the fields in turn, from Jiles and Atherton's equation as they wrote it, in many small steps. */
function integrated(fields, alpha) {
  const { MS, A, C, K } = ferrite;
  function anhysteretic(h, m) {
    if (alpha === undefined) return (MS * h) / (Math.abs(h) + A);
    const x = (h + alpha * m) / A;
    return Math.abs(x) < 1e-4 ? (MS * x) / 3 : MS * (1 / Math.tanh(x) - 1 / x);
  }
  let [h, m, ma] = [0, 0, 0];
  return fields.map((target) => {
    const steps = 20_000;
    const step = (target - h) / steps;
    for (let count = 0; count < steps; count++) {
      const drag = Math.max((Math.sign(step) * (ma - m)) / K, 0);
      h += step;
      const next = anhysteretic(h, m);
      m += (drag * step + C * (next - ma)) / (1 + C);
      ma = next;
    }
    return m;
  });
}

function inductance(body, frequency = 1000) {
  const ac = simulateText(`${body}\n.AC LIN 1 ${frequency} ${frequency}`).section('ac');
  return ac.phasor('V(a)', frequency).im / (2 * Math.PI * frequency);
}

test.each(['', 'GAP=0.01', 'ALPHA=1e-4'])('the compiled core agrees with its equations: %s', (extra) => {
  expectAgreement(`L1 a b 10\nL2 c d {TEMP}\nK1 L1 L2 0.98 KX\n${model(extra)}`, { ranges: [0.05, 1.5] });
});

describe('the B-H curve', () => {
  const fields = [30, 300, 0, -20, -300, 0, 60, 10, 60, 2000, 0];
  const drive = `I1 0 a PWL(0 0 ${fields.map((field, at) => `${at + 1} ${field / 100}`).join(' ')})`;
  const loop = (extra) => simulateText(`${drive}\nL1 a 0 10\nK1 L1 1 KX\n${model(extra)}\n.TRAN 1 11`).section('tran');

  test.each([
    ['level 2', '', undefined],
    ['level 2, which has no use for ALPHA', 'LEVEL=2 ALPHA=1e-4', undefined],
    ['level 1, chosen by ALPHA', 'ALPHA=1e-4', 1e-4],
    ['level 1 with no mean field', 'LEVEL=1 ALPHA=0', 0],
  ])('follows major and minor loops at %s', (_, extra, alpha) => {
    const tran = loop(extra);
    integrated(fields, alpha).forEach((magnetisation, at) => {
      const gauss = 1e4 * MU0 * (fields[at] + magnetisation);
      expect(Math.abs(tran.at('B(K1)', at + 1) - gauss)).toBeLessThan(5);
      expect(tran.at('H(K1)', at + 1)).toBeCloseTo(fields[at] / OERSTED, 6);
    });
  });

  test('is sheared by a gap', () => {
    const tran = loop('GAP=0.002');
    const tesla = fields.map((_, at) => tran.at('B(K1)', at + 1) / 1e4);
    const inside = fields.map((apparent, at) => apparent - (2e-4 * tesla[at]) / MU0);
    integrated(inside).forEach((magnetisation, at) => {
      expect(Math.abs(tesla[at] - MU0 * (inside[at] + magnetisation))).toBeLessThan(1e-3);
    });
  });

  test.each([20, 100, 1000])('is climbed from the demagnetised state to a bias of %d A/m', (field) => {
    const results = simulateText(`I1 0 a ${field / 100}\nL1 a 0 10\nK1 L1 1 KX\n${model()}\n.OP\n.TRAN 1 1`);
    const gauss = 1e4 * MU0 * (field + integrated([field])[0]);
    expectNear(results.op('B(K1)'), gauss, 3e-3);
    expectNear(results.section('tran').at('B(K1)', 1), results.op('B(K1)'), 1e-6);
  });

  test('owes nothing to rejected steps, or to the run before', () => {
    // The oscillator shares nothing with the core but the time steps, of which it has many rejected.
    const oscillator =
      'S1 t 0 t 0 SX\nRT s t 1\nCT t 0 0.1\nVS s 0 PWL(0 0 1m 3)\n.MODEL SX VSWITCH(VT=1.5 VH=0.5 RON=0.1)';
    const text = `${drive}\nL1 a 0 10\nK1 L1 1 KX\n${model()}\n${oscillator}\n.TRAN 1 11\n.TEMP 27 50`;
    const results = simulateText(text);
    const remanence = 1e4 * MU0 * integrated(fields).at(-1);
    for (const run of [1, 2]) {
      expect(results.section('tran', run).rises('V(t)', 1.5).length).toBeGreaterThan(50);
      expect(results.section('tran', run).at('B(K1)', 0)).toBe(0);
      expectNear(results.section('tran', run).at('B(K1)', 11), remanence, 2e-3);
    }
  });
});

describe('a small signal', () => {
  test.each([
    ['the initial permeability', '0', '', initialSusceptibility],
    ['the reversible slope at a bias', '0.4', '', initialSusceptibility / 4],
    ['the mean field', '0', 'ALPHA=1e-4', 1 / (3 / initialSusceptibility - 1e-4)],
    ['the gap', '0', 'GAP=0.01', 1 / (1 / (1 + initialSusceptibility) + 1e-3) - 1],
  ])('sees %s', (_, bias, extra, susceptibility) => {
    const henries = inductance(`I1 0 a DC ${bias} AC 1\nL1 a 0 10\nK1 L1 0.9 KX\n${model(extra)}`);
    expectNear(henries, inductanceAt(susceptibility), 1e-6);
  });

  test('sees the size and PACK', () => {
    const henries = inductance(`I1 0 a AC 1\nL1 a 0 10\nK1 L1 1 KX 3\n${model('PACK=0.5')}`);
    expectNear(henries, 1.5 * inductanceAt(initialSusceptibility), 1e-6);
  });

  test('sees the default model as a relative permeability of 167.7', () => {
    expectNear(inductance('I1 0 a AC 1\nL1 a 0 1\nK1 L1 1 KD\n.MODEL KD CORE'), MU0 * 167.667 * 1e-3, 1e-5);
  });

  test('meets mutual inductances that are multiplied by the coupling', () => {
    const windings = `L1 b 0 10\nL2 a 0 30\nL3 0 c 5\nR2 a 0 1T\nR3 c 0 1T\nK1 L1 L2 L3 0.9 KX\n${model()}`;
    const self = inductanceAt(initialSusceptibility);
    expectNear(inductance(`I1 0 b AC 1\n${windings}`), 0.9 * 3 * self, 1e-6);
    expectNear(inductance(`I1 0 c AC 1\n${windings}`), -0.9 * 1.5 * self, 1e-6);
    expectNear(inductance(`I1 0 a AC 1\n${windings}`), 9 * self, 1e-6);
    expectNear(inductance(`I1 0 a AC 1\nI2 0 b 0.4\n${windings}`), 9 * inductanceAt(initialSusceptibility / 4), 1e-6);
  });
});

describe('in a circuit', () => {
  test('a steady voltage drives a winding into saturation on time', () => {
    const tran = simulateText(`V1 s 0 PWL(0 0 1n 10)\nR1 s a 1u\nL1 a 0 10\nK1 L1 1 KX\n${model()}\n.TRAN 1u 1m`);
    const saturating = tran.section('tran');
    for (const field of [100, 1000, 10_000]) {
      const time = (10 * AREA * MU0 * (field + integrated([field])[0])) / 10;
      expectNear(saturating.rises('I(L1)', field / 100)[0], time, 2e-3);
    }
    const airCore = (saturating.at('I(L1)', 80e-6) - saturating.at('I(L1)', 70e-6)) / 10e-6;
    expectNear(airCore, 10 / inductanceAt(0), 5e-3);
  });

  test('a transformer gives its turns ratio, and loses the area of its loop', () => {
    const source = 'V1 s 0 SIN(0 20 10k 0 0 90)\nR1 s a 1m\nL1 a 0 10\nL2 b 0 25\nR2 b 0 10k';
    const tran = simulateText(`${source}\nK1 L1 L2 1 KX\n${model()}\n.TRAN 1u 300u 200u SKIPBP`).section('tran');
    expectNear(Math.max(...tran.values('V(b)')), 50, 2e-3);
    const swing = Math.max(...tran.values('B(K1)')) - Math.min(...tran.values('B(K1)'));
    expectNear(swing / 2e4, 20 / (2 * Math.PI * 1e4 * 10 * AREA), 5e-3);

    const peak = OERSTED * Math.max(...tran.values('H(K1)'));
    const cycle = Array.from({ length: 201 }, (_, at) => peak * Math.cos((2 * Math.PI * at) / 200));
    const magnetisations = integrated([peak, -peak, ...cycle]).slice(2);
    const loss = MU0 * AREA * PATH * integral(magnetisations, cycle);
    const [va, vb, ia, ib] = ['V(a)', 'V(b)', 'I(L1)', 'I(L2)'].map((name) => tran.values(name));
    const power = va.map((_, at) => va[at] * ia[at] + vb[at] * ib[at]);
    expectNear(integral(tran.sweep, power), loss, 0.02);
  });

  test.each(['', 'SKIPBP'])('a winding starts from its IC= and lets go of its flux %s', (start) => {
    const text = `L1 a 0 10 IC=1\nR1 a 0 1\nK1 L1 1 KX\n${model()}\n.TRAN 1u 10m ${start}`;
    const tran = simulateText(text).section('tran');
    const [magnetised, remanent] = integrated([100, 0]);
    expectNear(tran.at('I(L1)', 0), 1, 1e-3);
    expectNear(integral(tran.sweep, tran.values('V(a)')), 10 * AREA * MU0 * (remanent - magnetised - 100), 0.01);
  });

  test.each([
    ['', '1'],
    ['', '0.99'],
    ['ALPHA=2e-4', '0.999'],
    ['C=0', '1'],
    ['K=0 A=2', '0.9999'],
  ])('a rectifier draws its inrush through a saturating transformer: %s k=%s', (extra, coupling) => {
    const primary = 'V1 s 0 SIN(0 325 50)\nR1 s a 20\nL1 a 0 3000';
    const bridge =
      'L2 b c 150\nD1 b p DX\nD2 c p DX\nD3 0 b DX\nD4 0 c DX\nC1 p 0 470u\nR2 p 0 1k\n.MODEL DX D(RS=0.1)';
    const core = `K1 L1 L2 ${coupling} KX 10\n${model(extra)}`;
    const tran = simulateText(`${primary}\n${bridge}\n${core}\n.TRAN 1m 200m`).section('tran');
    // Switched on at a zero, the flux would reach 0.69 T. Short of saturation the winding takes milliamperes.
    const inrush = Math.max(...tran.values('I(L1)'));
    expect(inrush).toBeGreaterThan(2);
    expect(inrush).toBeLessThan(325 / 20);
    expect(tran.at('V(p)', 0.2)).toBeGreaterThan(12);
    expect(tran.at('V(p)', 0.2)).toBeLessThan(325 / 20);
  });

  test("Royer's converter turns over each time its core saturates", () => {
    const tran = simulateText(`V1 p 0 PWL(0 0 1u 12)
L1 p c1 20
L2 c2 p 20
L3 f b1 4
L4 b2 f 4
Q1 c1 b2 0 QX
Q2 c2 b1 0 QX 1.1
RB f m 20
DB 0 m DX
RS p m 2k
RL c1 c2 500
K1 L1 L2 L3 L4 0.9999 KX
.MODEL QX NPN(IS=1p BF=60 CJE=100p CJC=50p TF=5n RB=2 RC=0.2)
.MODEL DX D
${model('A=5 K=5')}
.TRAN 1u 1m`).section('tran');
    const rises = tran.rises('B(K1)', 0);
    expectNear(rises.at(-1) - rises.at(-2), (4 * 20 * AREA * MU0 * ferrite.MS) / 12, 0.04);
  });
});

test.each([
  ['K1 L1 1 KX\n.MODEL KX CORE(PATH=0)', 'PATH of the model KX must be above 0'],
  ['K1 L1 1 KX\n.MODEL KX CORE(GAP=-1)', 'GAP of the model KX must not be negative'],
  ['K1 L1 1 KX\n.MODEL KX CORE(ALPHA=1)', 'magnetises itself'],
  ['K1 L1 1 KX\n.MODEL KX CORE(LEVEL=3)', 'LEVEL=3'],
  ['K1 L1 1 KX 0\n.MODEL KX CORE', 'size of K1'],
  ['K1 L1 L2 -0.9 KX\n.MODEL KX CORE', 'is negative'],
  ['K1 L1 1 KX\nK2 L1 L2 0.9\n.MODEL KX CORE', 'K2 cannot couple it too'],
])('%j is refused', (lines, message) => {
  expect(attemptText(`I1 0 a 1\nL1 a 0 10\nL2 b 0 10\nR2 b 0 1\n${lines}\n.OP`).errors.join()).toContain(message);
});

test('a value in henries on a core draws a warning', () => {
  const { diagnostics } = simulateText('I1 0 a 1\nL1 a 0 10mH\nK1 L1 1 KX\n.MODEL KX CORE\n.OP');
  expect(diagnostics.map(({ message }) => message).join()).toContain('0.01 turns, not henries');
});
