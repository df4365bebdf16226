import { describe, expect, test } from 'vitest';
import { attemptText, simulateText } from '../../simulation.ts';
import { erfc, warningsOf, worstError } from '../transfer/waveforms.ts';

const { PI, sin, exp, sqrt, cosh, sinh } = Math;

describe('an ideal line', () => {
  test.each(['Z0=50 TD=10n', 'ZO=50 F=25MEG', 'Z0=50 F=50MEG NL=0.5', 'LEN=2 L=250n C=100p', 'COAX', 'COAX 2'])(
    '%s follows the bounce diagram',
    (form) => {
      const tran = simulateText(`V1 in 0 PULSE(0 1 1n 1p 1p 1)
RS in a 25
T1 a 0 b 0 ${form}
RL b 0 150
.MODEL COAX TRN(LEN=2 L=250n C=100p)
.TRAN 1n 80n`).section('tran');
      expect(tran.rises('V(b)', 0.5)[0] * 1e9).toBeCloseTo(11.0005, 6);
      expect(tran.at('IA(T1)', 5e-9)).toBeCloseTo(1 / 75, 9);
      expect(tran.at('IB(T1)', 20e-9)).toBeCloseTo(-1 / 150, 9);
      expect(tran.at('V(b)', 51.002e-9)).toBeCloseTo(1 - 1 / 6 + 1 / 36, 6);
    },
  );

  test('joins its ports at DC, whatever their common voltage, and stays there', () => {
    const results = simulateText('V1 a 0 2\nT1 a 0 b c Z0=50 TD=1n\nV2 c 0 5\nR1 b c 10\n.OP\n.TRAN 1n 20n');
    expect(results.op('IA(T1)')).toBeCloseTo(0.2, 9);
    expect(worstError(results.section('tran'), 'V(b)', () => 7)).toBeLessThan(1e-7);
  });

  test.each(['UIC', ''])('that IC= has charged gives a pulse of twice its delay (%s)', (start) => {
    const tran = simulateText(
      `T1 a 0 b 0 Z0=50 TD=10n IC=4 0 4 0\nR1 a 0 50\nR2 b 0 1T\n.TRAN 1n 50n ${start}`,
    ).section('tran');
    for (const time of [0.1e-9, 10e-9, 19.9e-9]) expect(tran.at('V(a)', time)).toBeCloseTo(2, 6);
    for (const time of [20.1e-9, 45e-9]) expect(tran.at('V(a)', time)).toBeCloseTo(0, 6);
  });

  test('keeps a smooth wave through a hundred lossless round trips', () => {
    const bump = (t) => exp(-(((t - 1) / 0.25) ** 2));
    const tran = simulateText(`E1 a 0 VALUE={exp(-((TIME-1)/0.25)**2)}
T1 a 0 b 0 Z0=50 TD=1
R1 b 0 1T
.TRAN 10m 203`).section('tran');
    expect(worstError(tran, 'V(b)', (t) => 2 * (bump(t - 201) - bump(t - 199)), 201)).toBeLessThan(0.03);
  });

  test('in a ring with others has a bias point, and makes a hybrid coupler', () => {
    const results = simulateText(`V1 in 0 DC 4 AC 2
R1 in p1 50
T1 p1 0 p2 0 Z0={50/sqrt(2)} F=1G
T2 p2 0 p3 0 Z0=50 F=1G
T3 p3 0 p4 0 Z0={50/sqrt(2)} F=1G
T4 p4 0 p1 0 Z0=50 F=1G
R2 p2 0 50
R3 p3 0 50
R4 p4 0 50
.OP
.AC LIN 1 1G 1G`);
    expect(results.op('V(p3)')).toBeCloseTo(1, 6);
    expect(Math.abs(results.op('IA(T2)'))).toBeLessThan(0.06);
    const magnitudes = [2, 3, 4].map((port) => results.section('ac').phasor(`V(p${port})`, 1e9).magnitude);
    expect(magnitudes).toEqual([Math.SQRT1_2, Math.SQRT1_2, 0].map((expected) => expect.closeTo(expected, 9)));
  });

  test('that is very short for the run acts as its capacitance, in few steps', () => {
    const text = 'V1 in 0 PWL(0 0 1n 1)\nR1 in a 1G\nT1 a 0 b 0 Z0=50 TD=50p\nR2 b 0 1e15\n.TRAN 10u 5m';
    const tran = simulateText(text).section('tran');
    expect(worstError(tran, 'V(b)', (t) => 1 - exp(-t / 1e-3))).toBeLessThan(3e-3);
    expect(tran.sweep.length).toBeLessThan(2000);
  });

  test('times an oscillator of ideal logic', () => {
    const text = 'E1 a 0 VALUE={IF(V(b)>0.5,0,1)*STP(TIME-1n)}\nT1 a 0 b 0 Z0=100k TD=70n\nR1 b 0 100k\n.TRAN 1n 7u';
    const rises = simulateText(text).section('tran').rises('V(b)', 0.5);
    expect((rises[40] - rises[0]) / (40 * 140e-9)).toBeCloseTo(1, 3);
  });

  test('does not multiply corners without end among unrelated delays', () => {
    const stubs = [1.13, 1.71, 2.39, 3.07, 0.83].map(
      (delay, index) => `T${index} a 0 b${index} 0 Z0=${40 + 9 * index} TD=${delay}n\nR${index} b${index} 0 10k`,
    );
    const text = `V1 in 0 PULSE(0 1 0 0.5n 0.5n 20n 40n)\nRS in a 200\n${stubs.join('\n')}\n.TRAN 1n 200n`;
    expect(simulateText(text).section('tran').sweep.length).toBeLessThan(40_000);
  });
});

describe('a lossy line', () => {
  test.each([
    { constants: 'R=2 L=250n G=1m C=100p', R: 20, G: 0.01 },
    { constants: 'R=2 L=250n C=100p', R: 20, G: 0 },
    { constants: 'L=250n G=1m C=100p', R: 0, G: 0.01 },
    { constants: 'R=100 C=1p', R: 1000, G: 0 },
    { constants: 'R=500 L=1n C=0.2p', R: 5000, G: 0 },
    { constants: 'R=2 L=250n', R: 20, G: 0 },
    { constants: 'R=2 G=1m', R: 20, G: 0.01 },
  ])('with $constants starts and ends at its DC solution', ({ constants, R, G }) => {
    const theta = sqrt(R * G);
    const spread = theta === 0 ? 1 : sinh(theta) / theta;
    const gain = 1 / (cosh(theta) * (1 + 30 / 200) + spread * (R / 200 + 30 * G));
    const text = `V1 in 0 PULSE(1 3 10n 1n 1n 1)\nRS in a 30\nT1 a 0 b 0 LEN=10 ${constants}\nRL b 0 200\n.TRAN 1n 5u`;
    const results = simulateText(text);
    expect(results.section('tran').at('V(b)', 5e-9) / gain).toBeCloseTo(1, 9);
    expect(results.section('tran').at('V(b)', 5e-6) / gain).toBeCloseTo(3, 5);
    expect(warningsOf(results)).toEqual([]);
  });

  test('of R and C alone diffuses', () => {
    const tran = simulateText('V1 a 0 PWL(0 0 1u 1)\nT1 a 0 b 0 LEN=1 R=1k C=1m\nR1 b 0 1T\n.TRAN 10m 3').section(
      'tran',
    );
    const images = (t) => [0, 1, 2, 3, 4, 5, 6].reduce((sum, n) => sum + 2 * (-1) ** n * erfc((n + 0.5) / sqrt(t)), 0);
    expect(worstError(tran, 'V(b)', images)).toBeLessThan(1e-3);
  });

  test('that is short charges as its capacitance does', () => {
    const text = 'V1 in 0 PWL(0 0 1n 1)\nR1 in a 1MEG\nT1 a 0 b 0 LEN=1 R=100 C=1n\nR2 b 0 1T\n.TRAN 10u 5m';
    const tran = simulateText(text).section('tran');
    expect(worstError(tran, 'V(b)', (t) => 1 - exp(-t / 1e-3))).toBeLessThan(3e-3);
  });

  test('with skin effect settles into its AC response', () => {
    const results = simulateText(`V1 in 0 AC 1 SIN(0 1 50MEG)
RS in a 20
T1 a 0 b 0 SKIN 10
RL b 0 100
.MODEL SKIN TRN(R={0.1+1e-4*sqrt(2*s)} L=250n C=100p G={1e-8*sqrt(s)})
.AC LIN 1 50MEG 50MEG
.TRAN 1n 1u`);
    const { magnitude, degrees } = results.section('ac').phasor('V(b)', 50e6);
    const expected = (t) => magnitude * sin(2 * PI * 50e6 * t + (degrees * PI) / 180);
    expect(worstError(results.section('tran'), 'V(b)', expected, 0.9e-6)).toBeLessThan(3e-3);
    expect(warningsOf(results)).toEqual([]);
  });

  test('takes R in s exactly in AC', () => {
    const text = 'I1 0 a AC 1\nT1 a 0 0 0 LEN=2 R={3+sqrt(2*s)}\n.AC LIN 1 {2/3.14159265359} {2/3.14159265359}';
    const ac = simulateText(text).section('ac');
    expect([0, 1].map((part) => ac.values('V(a)', part)[0])).toEqual([expect.closeTo(10, 6), expect.closeTo(4, 6)]);
  });
});

describe('coupled lines', () => {
  const ends = (count) =>
    Array.from({ length: count }, (_, k) => `RA${k} ${k ? 0 : 'in'} a${k} 50\nRB${k} b${k} 0 50`).join('\n');

  test('carry half a step in each of the even and odd modes', () => {
    const tran = simulateText(`V1 in 0 PULSE(0 1 1n 10p 10p 1)
${ends(2)}
T0 a0 0 b0 0 LEN=1 L=400n C=100p
T1 a1 0 b1 0 LEN=1 L=400n C=100p
K1 T0 T1 LM=200n CM=20p
.TRAN 0.1n 12n`).section('tran');
    const [even, odd] = [sqrt(600e-9 / 80e-12), sqrt(200e-9 / 120e-12)];
    const launched = (impedance) => impedance / (impedance + 50) / 2;
    const arrived = (impedance) => (launched(impedance) * 100) / (impedance + 50);
    expect(tran.at('V(a1)', 3e-9)).toBeCloseTo(launched(even) - launched(odd), 6);
    expect(tran.at('V(b1)', 7e-9)).toBeCloseTo(-arrived(odd), 6);
    expect(tran.at('V(b0)', 9e-9)).toBeCloseTo(arrived(even) + arrived(odd), 6);
    expect(tran.rises('V(b0)', arrived(odd) / 2)[0] * 1e9).toBeCloseTo(1.005 + sqrt(24), 4);
  });

  test.each([
    { kind: 'lossless and unlike', L: [300, 400, 350], C: [100, 90, 120], R: 0 },
    { kind: 'lossy and alike', L: [400, 400, 400], C: [100, 100, 100], R: 30 },
  ])('that are $kind agree with a fine ladder', ({ L, C, R }) => {
    const count = 100;
    const drive = `V1 in 0 AC 1\n${ends(3)}\n.AC LIN 1 30MEG 30MEG`;
    const lines = L.map((_, k) => `T${k} a${k} 0 b${k} 0 LEN=1 R=${R} L=${L[k]}n C=${C[k]}p`);
    const couplings = [0, 1].map((k) => `K${k} T${k} T${k + 1} LM=80n CM=15p`);
    const node = (k, at) => ({ 0: `a${k}`, [count]: `b${k}` })[at] ?? `n${k}_${at}`;
    const ladder = [];
    for (let at = 0; at <= count; at++) {
      const share = (at % count === 0 ? 0.5 : 1) / count;
      for (const k of [0, 1, 2]) {
        ladder.push(`C${k}_${at} ${node(k, at)} 0 ${(C[k] - (k === 1 ? 30 : 15)) * share}p`);
        if (k < 2) ladder.push(`CM${k}_${at} ${node(k, at)} ${node(k + 1, at)} ${15 * share}p`);
        if (at === count) continue;
        ladder.push(`R${k}_${at} ${node(k, at)} m${k}_${at} ${R / count || 1e-7}`);
        ladder.push(`L${k}_${at} m${k}_${at} ${node(k, at + 1)} ${L[k] / count}n`);
        if (k < 2) ladder.push(`K${k}_${at} L${k}_${at} L${k + 1}_${at} ${80 / sqrt(L[k] * L[k + 1])}`);
      }
    }
    const [distributed, lumped] = [[...lines, ...couplings], ladder].map((parts) =>
      simulateText(`${drive}\n${parts.join('\n')}`).section('ac'),
    );
    for (const name of ['V(a0)', 'V(a1)', 'V(a2)', 'V(b0)', 'V(b1)', 'V(b2)']) {
      for (const part of [0, 1]) expect(distributed.values(name, part)[0]).toBeCloseTo(lumped.values(name, part)[0], 4);
    }
  });

  test('with unlike resistances have no crosstalk at DC', () => {
    const results = simulateText(`V1 in 0 1
${ends(2)}
T0 a0 0 b0 0 LEN=1 R=25 L=400n C=100p
T1 a1 0 b1 0 LEN=1 R=2 L=300n C=100p
K1 T0 T1 LM=100n CM=20p
.OP`);
    expect(results.op('V(b0)')).toBeCloseTo(0.4, 9);
    expect(results.op('V(b1)')).toBeCloseTo(0, 9);
  });
});

const OTHER = 'T2 a 0 b 0 LEN=1 L=1u C=1n';

test.each([
  { parts: 'T1 a 0 b 0 TD=1n', words: /:2: .*T1 has no Z0\. Give Z0/ },
  { parts: 'T1 a 0 b 0 Z0=50', words: /:2: .*T1 has no TD\. Give Z0 with TD or F/ },
  { parts: 'T1 a 0 b 0 Z0=50 TD=-1', words: /:2: .*T1 has TD=-1\. It must be above 0/ },
  { parts: 'T1 a 0 b 0 R=1 L=1u C=1n', words: /:2: .*T1 has no LEN/ },
  { parts: 'T1 a 0 b 0 LEN=1 R=-1 C=1n', words: /:2: .*T1 has R=-1/ },
  { parts: `K1 T1 T2 LM=1n\nT1 a 0 b 0 Z0=50 TD=1n\n${OTHER}`, words: /:2: .*K1 cannot couple the ideal line T1/ },
  {
    parts: `K1 T1 T2 LM=1n\nT1 a 0 b 0 LEN=2 L=1u C=1n\n${OTHER}`,
    words: /:2: .*K1 couples lines of different lengths/,
  },
  { parts: `K1 T1 T2 LM=2u\nT1 a 0 b 0 LEN=1 L=1u C=1n\n${OTHER}`, words: /:2: .*K1 .* more mutual inductance/ },
  { parts: `K1 T1 T2 CM=2n\nT1 a 0 b 0 LEN=1 L=1u C=1n\n${OTHER}`, words: /:2: .*K1 .* more mutual capacitance/ },
])('$parts is refused', ({ parts, words }) => {
  expect(attemptText(`${parts}\nV1 a 0 1\nR1 b 0 50\n.OP`).errors).toEqual([expect.stringMatching(words)]);
});
