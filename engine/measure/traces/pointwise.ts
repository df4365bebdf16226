// Operators and functions that need one point at a time.
import { applyComplex, type Complex, magnitude, multiply, real } from '../../expressions/complex.ts';
import type { FunctionName } from '../../expressions/expression.ts';
import type { Part } from '../../results/wave/reader.ts';
import type { Operator } from '../language/syntax.ts';
import { aligned } from './grids.ts';
import { constantTrace, type Trace, type Values } from './trace.ts';
import { DECADES, DECIBELS, unitOfProduct, unitOfSum } from './units.ts';

function complexAt({ re, im }: Values, index: number): Complex {
  return { re: re[index], im: im?.[index] ?? 0 };
}

function complexValues(length: number, at: (index: number) => Complex): Values {
  const values = { re: new Float64Array(length), im: new Float64Array(length) };
  for (let index = 0; index < length; index++) ({ re: values.re[index], im: values.im[index] } = at(index));
  return values;
}

/** Numbers give a number. */
function derived(operands: Trace[], unit: string, complex: boolean, compute: (...values: Values[]) => Values): Trace {
  const traces = aligned(operands);
  const read = (start: number, end: number): Values => compute(...traces.map((trace) => trace.read(start, end)));
  if (traces.every(({ constant }) => constant !== undefined)) return constantTrace(read(0, 1).re[0], unit);
  return { axis: traces[0].axis, unit, complex, read };
}

/** A loop for each operator, so that none calls a function for every point. */
function combineReal(operator: Operator, a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  if (operator === '+') for (let k = 0; k < a.length; k++) result[k] = a[k] + b[k];
  else if (operator === '-') for (let k = 0; k < a.length; k++) result[k] = a[k] - b[k];
  else if (operator === '*') for (let k = 0; k < a.length; k++) result[k] = a[k] * b[k];
  else if (operator === '/') for (let k = 0; k < a.length; k++) result[k] = a[k] / b[k];
  else for (let k = 0; k < a.length; k++) result[k] = a[k] ** b[k];
  return result;
}

function combineComplex(operator: Operator, a: Complex, b: Complex): Complex {
  if (operator === '+') return { re: a.re + b.re, im: a.im + b.im };
  if (operator === '-') return { re: a.re - b.re, im: a.im - b.im };
  if (operator === '*') return multiply(a, b);
  if (operator === '^') return applyComplex('pwr', [a, b]);
  // Unlike a netlist's division, this one leaves a gap where the divisor is zero.
  const size = magnitude(b);
  const turned = multiply(a, { re: b.re / size, im: -b.im / size });
  return { re: turned.re / size, im: turned.im / size };
}

function unitOf(operator: Operator, left: Trace, right: Trace): string {
  if (operator === '+' || operator === '-') return unitOfSum(left.unit, right.unit);
  if (operator === '^') return right.constant === undefined ? '' : unitOfProduct('', left.unit, right.constant);
  const unit = unitOfProduct(left.unit, right.unit, operator === '*' ? 1 : -1);
  const factor = Math.abs(left.constant ?? right.constant ?? 0);
  return unit === DECADES && operator === '*' && (factor === 10 || factor === 20) ? DECIBELS : unit;
}

export function combined(operator: Operator, left: Trace, right: Trace): Trace {
  const complex = left.complex || right.complex;
  return derived([left, right], unitOf(operator, left, right), complex, (a, b) => {
    if (!complex) return { re: combineReal(operator, a.re, b.re) };
    return complexValues(a.re.length, (index) => combineComplex(operator, complexAt(a, index), complexAt(b, index)));
  });
}

export function negated(trace: Trace): Trace {
  return combined('-', constantTrace(0), trace);
}

/** A function of real data, with the complex function of that name for AC data. */
export function mapped(trace: Trace, unit: string, ofReal: (x: number) => number, name: FunctionName): Trace {
  return derived([trace], unit, trace.complex, (values) => {
    if (!values.im) return { re: values.re.map(ofReal) };
    return complexValues(values.re.length, (index) => applyComplex(name, [complexAt(values, index)]));
  });
}

/** A real number for each point, real or complex. */
export function reduced(trace: Trace, unit: string, reduce: (z: Complex) => number): Trace {
  return derived([trace], unit, false, ({ re, im }) => ({
    re: re.map((value, index) => reduce(im ? { re: value, im: im[index] } : real(value))),
  }));
}

/** A part of a complex signal that its file holds, with summaries. */
export function storedPart({ stored, complex, axis }: Trace, part: Part, unit: string): Trace | undefined {
  if (!stored || !complex) return undefined;
  const { reader, section, signal } = stored;
  const read = (start: number, end: number): Values => ({ re: reader.range(section, signal, start, end, part) });
  return { axis, unit, complex: false, read, stored: { ...stored, part } };
}

export function magnitudeOf(trace: Trace): Trace {
  if (!trace.complex) return mapped(trace, trace.unit, Math.abs, 'abs');
  return storedPart(trace, 'magnitude', trace.unit) ?? reduced(trace, trace.unit, magnitude);
}

export function decibelsOf(trace: Trace): Trace {
  return storedPart(trace, 'decibels', DECIBELS) ?? reduced(trace, DECIBELS, (z) => 20 * Math.log10(magnitude(z)));
}

export function realPartOf(trace: Trace): Trace {
  return trace.complex ? (storedPart(trace, 'real', trace.unit) ?? reduced(trace, trace.unit, ({ re }) => re)) : trace;
}

export function imaginaryPartOf(trace: Trace): Trace {
  return storedPart(trace, 'imaginary', trace.unit) ?? reduced(trace, trace.unit, ({ im }) => im);
}

/** What is drawn and measured of a trace: a complex one's magnitude. */
export function shown(trace: Trace): Trace {
  return trace.complex ? magnitudeOf(trace) : trace;
}
