import { expect, test } from 'vitest';
import { createEvaluator } from '../../../engine/expressions/evaluate.ts';
import { BUILT_INS } from '../../../engine/expressions/functions.ts';
import { readText, simulateText } from '../simulation.ts';
import { expectAgreement } from './agreement.ts';

const ofOne =
  'ABS SQRT EXP SIN COS TAN ASIN ACOS ATAN ARCTAN SINH COSH TANH SGN SIGN STP U FLOOR CEIL INT ROUND NINT URAMP ASINH M P R IMG';
const formulas = [
  ...ofOne.split(' ').map((name) => `${name}(x)`),
  ...['LOG', 'LN', 'LOG10'].map((name) => `${name}(ABS(x))`),
  ...['PWR', 'PWRS', 'POW', 'ATAN2', 'MIN', 'MAX', 'MOD'].map((name) => `${name}(x, y)`),
  ...['+', '-', '*', '/', '**', '<', '<=', '>', '>=', '==', '!='].map((operator) => `x ${operator} y`),
  ...['&', '|', '^'].map((operator) => `(x > 0) ${operator} (y > 0)`),
  ...[2, 3, -1, 0.5, 2.5].flatMap((exponent) => [`PWR(x, ${exponent})`, `PWRS(x, ${exponent})`]),
  '~(x > y)',
  '-x / 3',
  'ACOSH(1.1 + x*x)',
  'ATANH(SIN(x) / 2)',
  'LIMIT(x, -0.5, 1)',
  'LIMIT(x, y, 0.2)',
  'MAX(MIN(x, 1), -0.5)',
  'IF(x > y, x*x, 2*y)',
  'TABLE(x, -1, 3, 0, 1, 0.5, 1, 2, -4)',
];

const source = (formula) => `G1 out 0 VALUE={${formula.replace(/\bx\b/g, 'V(a)').replace(/\by\b/g, 'V(b)')}}`;

test('the formulas cover every function', () => {
  const missing = [...BUILT_INS.keys()].filter((name) => !formulas.some((formula) => formula.includes(`${name}(`)));
  expect(missing).toEqual(['DDT', 'SDT']);
});

test.each(formulas)('%s is compiled to the value of a parameter, with its slopes', (formula) => {
  expectAgreement(`${source(formula)}\nRA a b 1`, { trials: 4 });

  const [xs, ys] = [
    [-2.3, -1, -0.4, 0.2, 0.7, 1.9],
    [-1.3, 0.7, 2],
  ];
  const { parameters } = readText(`.PARAM x=0 y=0 result={${formula}}\nR1 a 0 {result}`).circuit;
  const bench = `VA a 0 0\nVB b 0 0\nR1 0 out 1\n${source(formula)}`;
  for (const y of ys) {
    const dc = simulateText(`${bench.replace('VB b 0 0', `VB b 0 ${y}`)}\n.DC VA LIST ${xs.join(' ')}`).section('dc');
    for (const x of xs) {
      const overrides = new Map(Object.entries({ X: x, Y: y }));
      const expected = createEvaluator(parameters, { temperature: 27, overrides })(parameters.get('RESULT'));
      expect(-dc.at('V(out)', x), `at ${x}, ${y}`).toBeCloseTo(expected, 9);
    }
  }
});

test.each([
  'E1 out 0 a b 5',
  'G1 out 0 POLY(2) a 0 b 0 1 2 3 4 5 6',
  'F1 out 0 V1 3\nV1 a b 0',
  'H1 out 0 POLY(1) V1 0 1 2\nV1 a b 0',
  'E1 out 0 VALUE={DDT(V(a)*V(b))}',
  'G1 out 0 VALUE={V(b)*SDT(V(a)**2)}',
  'E1 out 0 VALUE={V(a)*SIN(TIME) + TEMP}',
])('%j is compiled with its slopes', (lines) => {
  expectAgreement(`${lines}\nRA a b 1`);
});
