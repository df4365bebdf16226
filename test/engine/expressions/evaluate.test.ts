import { expect, test } from 'vitest';
import { createEvaluator, evaluateComplex, isValue } from '../../../engine/expressions/evaluate.ts';
import { readClean } from '../netlist/reading.ts';

const DEFINITIONS = '.PARAM x=3 y = 2*x\n.FUNC twice(x) {2*x}\n.FUNC seven {7}';

test.each([
  ['1+2*x', 7],
  ['-x**2', -9],
  ['(-2)**x', 8],
  ['2**-1', 0.5],
  ['x^2', 9],
  ['10 > x^2', 1],
  ['x>1 ^ x>2', 0],
  ['(x>1) ^ (x>5)', 1],
  ['x==3 | x<0 & x>9', 1],
  ['x>5 ? 1 : {2mV}', 0.002],
  ['twice(y)+seven', 19],
  ['LIMIT(x,2,0)', 2],
  ['TABLE(x,1,10,5,30)', 20],
  ['PWRS(-x,2)', -9],
  ['ATAN2(x,0)', Math.PI / 2],
  ['INT(-x/2)+ROUND(x/2)+CEIL(x/2)+MOD(7,x)', 4],
  ['ASINH(-x)', Math.asinh(-3)],
  ['STP(x-3)', 0],
  ['-x/0', -1e30],
  ['(x-3)/0', 0],
  ['EXP(1000*x)', 1e30],
  ['SQRT(-x)', 0],
  ['1e20*1e20*x/1e30', 3e10],
  ['TEMP', 27],
  ['VT', (1.380649e-23 * 300.15) / 1.602176634e-19],
  [`${'x+x-x+'.repeat(1000)}0`, 3000],
])('expression %#', (text, value) => {
  const circuit = readClean(`${DEFINITIONS}\nR1 a b {${text}}`);
  const result = circuit.evaluate(circuit.part('R1').value);
  expect(Math.abs(result - value)).toBeLessThanOrEqual(1e-14 * Math.abs(value));
});

test('a swept parameter reaches those that depend on it', () => {
  const evaluate = createEvaluator(readClean(DEFINITIONS).parameters, {
    temperature: 27,
    overrides: new Map([['X', 5]]),
  });
  expect(evaluate({ kind: 'parameter', name: 'Y' })).toBe(10);
});

test.each([
  ['x*TEMP', true],
  ['x*V(a)', false],
  ['SDT(1)', false],
])('isValue(%s)', (text, expected) => {
  expect(isValue(readClean(`${DEFINITIONS}\nR1 a b {${text}}`).part('R1').value)).toBe(expected);
});

test.each([
  ['1/(1+s/2)', 0.5, -0.5],
  ['s**2+x', -1, 0],
  ['EXP(-s*PI/4)', 0, -1],
  ['SQRT(s)', 1, 1],
  ['TANH(s)', 0, Math.tan(2)],
  ['P(s)+M(s)', 92, 0],
])('the transform %s at s = 2j', (text, re, im) => {
  const circuit = readClean(`${DEFINITIONS}\nG1 a b LAPLACE {1} = {${text}}`);
  const result = evaluateComplex(circuit.part('G1').transfer.transform, { re: 0, im: 2 }, circuit.evaluate);
  expect(result).toEqual({ re: expect.closeTo(re, 12), im: expect.closeTo(im, 12) });
});
