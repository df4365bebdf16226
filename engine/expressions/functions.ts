import { Fault } from '../text/diagnostics.ts';
import { formatSpice } from '../text/numbers.ts';
import { balanced, binary, call, unary } from './build.ts';
import type { Expression, FunctionName } from './expression.ts';

export interface BuiltIn {
  /** How many operands it takes; with `orMore`, the fewest. */
  count: number;
  orMore?: boolean;
  build(operands: Expression[]): Expression;
}

function direct(name: FunctionName, count = 1): BuiltIn {
  return { count, build: (operands) => call(name, operands) };
}

function chained(name: FunctionName): BuiltIn {
  return { count: 2, orMore: true, build: (operands) => balanced(operands, (a, b) => call(name, [a, b])) };
}

function derived(build: (x: Expression) => Expression): BuiltIn {
  return { count: 1, build: ([x]) => build(x) };
}

/** Applies a function of positive numbers to both signs. */
function odd(x: Expression, build: (size: Expression) => Expression): Expression {
  return call('if', [binary('<', x, 0), unary('-', build(unary('-', x))), build(x)]);
}

function truncate(x: Expression): Expression {
  return odd(x, (size) => call('floor', [size]));
}

function round(x: Expression): Expression {
  return odd(x, (size) => call('floor', [binary('+', size, 0.5)]));
}

/** log(x + √(x² + offset)), the shape of ASINH and ACOSH. */
function areaFunction(x: Expression, offset: number): Expression {
  return call('log', [binary('+', x, call('sqrt', [binary('+', binary('*', x, x), offset)]))]);
}

/** A table of corners x, y, x, y..., whose inputs must rise. One that falls throughout is turned round. */
export function table(input: Expression, corners: Expression[]): Expression {
  if (corners.length === 0 || corners.length % 2 !== 0) {
    throw new Fault('a TABLE needs pairs of an input and an output.', undefined, 'Look for a missing value.');
  }
  const inputs = corners.filter((_, at) => at % 2 === 0).filter((value) => typeof value === 'number');
  const fall = inputs.findIndex((value, at) => value < inputs[at - 1]);
  if (fall < 0) return call('table', [input, ...corners]);
  if (inputs.some((value, at) => value > inputs[at - 1])) {
    const order = `${formatSpice(inputs[fall])} follows ${formatSpice(inputs[fall - 1])}`;
    throw new Fault(`the inputs of a TABLE must rise, but ${order}.`, undefined, 'Put the pairs in order.');
  }
  const reversed = corners.map((_, at) => corners[corners.length - 2 - at + 2 * (at % 2)]);
  return call('table', [input, ...reversed]);
}

const OF_ONE_OPERAND =
  'abs sqrt exp log log10 sin cos tan asin acos atan sinh cosh tanh sgn stp floor ddt sdt m p r img'.split(' ');

/** By upper-case name. */
export const BUILT_INS = new Map<string, BuiltIn>([
  ...OF_ONE_OPERAND.map((name): [string, BuiltIn] => [name.toUpperCase(), direct(name as FunctionName)]),
  ['PWR', direct('pwr', 2)],
  ['PWRS', direct('pwrs', 2)],
  ['ATAN2', direct('atan2', 2)],
  ['LIMIT', direct('limit', 3)],
  ['IF', direct('if', 3)],
  ['MIN', chained('min')],
  ['MAX', chained('max')],
  ['TABLE', { count: 3, orMore: true, build: ([input, ...corners]) => table(input, corners) }],
  ['ARCTAN', direct('atan')],
  ['LN', direct('log')],
  ['SIGN', direct('sgn')],
  ['U', direct('stp')],
  ['POW', { count: 2, build: ([x, y]) => binary('**', x, y) }],
  ['URAMP', derived((x) => call('max', [x, 0]))],
  ['CEIL', derived((x) => unary('-', call('floor', [unary('-', x)])))],
  ['INT', derived(truncate)],
  ['ROUND', derived(round)],
  ['NINT', derived(round)],
  ['MOD', { count: 2, build: ([x, y]) => binary('-', x, binary('*', y, truncate(binary('/', x, y)))) }],
  ['ASINH', derived((x) => odd(x, (size) => areaFunction(size, 1)))],
  ['ACOSH', derived((x) => areaFunction(x, -1))],
  ['ATANH', derived((x) => binary('/', call('log', [binary('/', binary('+', 1, x), binary('-', 1, x))]), 2))],
]);

const BOLTZMANN_OVER_CHARGE = 1.380649e-23 / 1.602176634e-19;
const TEMPERATURE: Expression = { kind: 'temperature' };

/** The names that mean something unless a parameter hides them. */
export const BUILT_IN_NAMES = new Map<string, Expression>([
  ['PI', Math.PI],
  ['TEMP', TEMPERATURE],
  ['VT', binary('*', BOLTZMANN_OVER_CHARGE, binary('+', TEMPERATURE, 273.15))],
  ['TIME', { kind: 'time' }],
  ['S', { kind: 's' }],
]);
