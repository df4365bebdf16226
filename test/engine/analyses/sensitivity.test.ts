import { expect, test } from 'vitest';
import { simulateText } from '../simulation.ts';
import { expectNear, THERMAL_VOLTAGE } from './support.ts';

function sensitivities(body, output = 0) {
  const { elements } = simulateText(body).reportsOf('sens')[output];
  return Object.fromEntries(elements.map((row) => [row.parameter ? `${row.name}.${row.parameter}` : row.name, row]));
}

const DIVIDER = 'V1 in 0 12\nR1 in out 3k\nR2 out 0 1k\nI1 0 out 2m\n.SENS V(out) I(R2) I(I1)';

test('a divider, by each resistor and source', () => {
  const { R1, R2, V1, I1 } = sensitivities(DIVIDER);
  expectNear(R1.derivative, -6.25e-4, 1e-8);
  expectNear(R2.derivative, 3.375e-3, 1e-8);
  expectNear(V1.derivative, 0.25);
  expectNear(I1.derivative, 750);
  expect([R1.value, V1.value, I1.value]).toEqual([3e3, 12, 2e-3]);
});

test("a current depends on its own part's value directly", () => {
  expectNear(sensitivities(DIVIDER, 1).R2.derivative, -18 / 4e3 ** 2, 1e-8);
  expect(sensitivities(DIVIDER, 2).I1.derivative).toBe(1);
});

test.each([1e-6, 1e-4])('a resistor of %s Ω', (ohms) => {
  expectNear(sensitivities(`I1 0 a 3\nR1 a 0 ${ohms}\n.SENS V(a)`).R1.derivative, 3, 1e-6);
});

test('a diode fed with a current: V = N·Vt·ln(I/IS) + I·RS', () => {
  const rows = sensitivities('I1 0 a 1m\nD1 a 0 DM\n.MODEL DM D(IS=1p N=1.5 RS=2)\n.SENS V(a)');
  expectNear(rows['D1.RS'].derivative, 1e-3, 1e-6);
  expectNear(rows['D1.IS'].derivative, (-1.5 * THERMAL_VOLTAGE) / 1e-12, 1e-4);
  expectNear(rows['D1.N'].derivative, THERMAL_VOLTAGE * Math.log(1e9), 1e-4);
});

test.each([
  { type: 'NPN', sign: 1 },
  { type: 'PNP', sign: -1 },
])('$type transistors of one model count each by itself', ({ type, sign }) => {
  const stage = (n) => `I${n} 0 b${n} ${sign * 1e-5}\nQ${n} c${n} b${n} 0 QM\nR${n} p c${n} 1k`;
  const rows = sensitivities(`VP p 0 ${sign * 10}\n${stage(1)}\n${stage(2)}\n.MODEL QM ${type}(BF=100)\n.SENS V(c1)`);
  expectNear(rows['Q1.BF'].derivative, -sign * 1e-2, 1e-5);
  expect(rows['Q2.BF'].derivative).toBeCloseTo(0, 15);
  expect(rows['Q1.VAF']).toMatchObject({ value: 0, derivative: 0 });
});

test('a full transistor model agrees with solving again at other values', () => {
  const given = { RB: 50, RBM: 50, RE: 1, RC: 5, BF: 150, ISE: 1e-13, NE: 1.5, IKF: 0.01, NK: 0.5, VAF: 60, IS: 1e-14 };
  const body = (values) => `VP p 0 10\nRB p b 470k\nRC p c 2k\nQ1 c b 0 QM
.MODEL QM NPN(${Object.entries(values)
    .map((pair) => pair.join('='))
    .join(' ')})\n.OP\n.SENS V(c)`;
  const rows = sensitivities(body(given));
  for (const [name, value] of Object.entries(given)) {
    const [above, below] = [1.001, 0.999].map((factor) =>
      simulateText(body({ ...given, [name]: value * factor })).op('V(c)'),
    );
    expectNear(rows[`Q1.${name}`].derivative, (above - below) / (0.002 * value), 1e-3);
  }
});

test('a switch halfway through its transition has R = √(RON·ROFF)', () => {
  const rows = sensitivities('I1 0 a 1m\nVC c 0 0.5\nS1 a 0 c 0 SM\n.MODEL SM VSWITCH(RON=1 ROFF=10k)\n.SENS V(a)');
  expectNear(rows['S1.RON'].derivative, 0.05, 1e-6);
  expectNear(rows['S1.ROFF'].derivative, 0.05 / 1e4, 1e-6);
  expectNear(rows['S1.VOFF'].derivative, 0.1 * Math.log(1e4) * 1.5 * 0.5, 1e-5);
});
