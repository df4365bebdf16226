import { LARGEST } from '../../expressions/arithmetic.ts';
import { type Cascade, cornerOf, type Section } from './cascade.ts';
import { derivative } from './convolution/filter.ts';
import type { LinearBlock } from './linear-block.ts';
import { degreeOf, type Polynomial } from './polynomial.ts';

/** A factor times an unknown. */
export interface Signal {
  factor: number;
  of: string;
}

/** The frequency, in rad/s, that makes a section's states alike in size. */
function scaleOf({ numerator, denominator }: Section): number {
  return cornerOf(denominator) || (degreeOf(numerator) > 0 && cornerOf(numerator)) || 1;
}

/** The coefficients in the variable s/ω. */
function rescaled(polynomial: Polynomial, omega: number): Polynomial {
  return polynomial.map((coefficient, power) => coefficient * omega ** power);
}

/** Each state is the derivative of the one before it, over ω. The first is the input over the denominator. */
function addSection(block: LinearBlock, section: Section, input: Signal): Signal {
  const omega = scaleOf(section);
  const [numerator, denominator] = [section.numerator, section.denominator].map((each) => rescaled(each, omega));
  const order = degreeOf(denominator);
  const states = denominator.slice(1).map(() => block.declare(true));
  const last = states[order - 1];
  if (order === 2) {
    block.addRate(states[0], 1 / omega, states[0]);
    block.add(states[0], -1, last);
  }
  block.addRate(last, denominator[order] / omega, last);
  // An integrator leaks just enough to have the DC gain of a division by 0.
  block.add(last, denominator[0] || 1 / (LARGEST * omega), states[0]);
  if (denominator[0] === 0) block.integrators.push(states[0]);
  if (order === 2) block.add(last, denominator[1], last);
  block.add(last, -input.factor, input.of);
  if (degreeOf(numerator) === 0) return { factor: numerator[0], of: states[0] };

  const size = Math.max(...numerator.map(Math.abs));
  const through = (numerator[order] ?? 0) / denominator[order];
  // Scaled so that the section passes no more than about its input.
  const factor = through ? Math.max(Math.abs(numerator[0]), Math.abs(through)) : size / Math.max(1, denominator[1]);
  const output = block.declare();
  block.add(output, -1, output);
  for (const [power, state] of states.entries()) {
    block.add(output, (numerator[power] - through * denominator[power]) / factor, state);
  }
  if (degreeOf(numerator) === order) block.add(output, (through * input.factor) / factor, input.of);
  return { factor, of: output };
}

/** By Horner's rule, each derivative being an unknown. */
function addZero(block: LinearBlock, zero: Polynomial, input: string, factor: number): string {
  let inner: Signal = { factor: factor * zero[degreeOf(zero)], of: input };
  for (let power = degreeOf(zero) - 1; power >= 0; power--) {
    const output = block.declare();
    block.add(output, -1, output);
    block.link({ to: output, of: inner.of, filter: derivative(inner.factor) });
    block.add(output, factor * zero[power], input);
    inner = { factor: 1, of: output };
  }
  return inner.of;
}

/** 0 for a section with zeros, 1 for a lag, and 2 for a bare integrator. */
function rankOf({ numerator, denominator }: Section): number {
  if (degreeOf(numerator) > 0) return 0;
  return denominator[0] === 0 ? 2 : 1;
}

/**
 * Adds the equations of a cascade, and returns its output. The step follows each state's error in volts, so the states
 * are kept about as large as the input, and the last as large as the output: the gain is held back until then.
 */
export function addCascade(block: LinearBlock, { gain, sections, spareZeros }: Cascade, input: string): Signal {
  const ordered = sections.toSorted((a, b) => rankOf(a) - rankOf(b));
  let signal: Signal = { factor: gain, of: input };
  for (const [index, section] of ordered.entries()) {
    const left = ordered.length - index;
    const takesGain = spareZeros.length === 0 && (rankOf(section) === 2 || (rankOf(section) === 1 && left === 1));
    const share = takesGain ? Math.max(1, Math.abs(signal.factor) ** (1 / left)) : 1;
    const { factor, of } = addSection(block, section, { factor: share, of: signal.of });
    signal = { factor: (signal.factor / share) * factor, of };
  }
  for (const [index, zero] of spareZeros.entries()) {
    const share = Math.abs(signal.factor) ** (1 / (spareZeros.length - index));
    signal = { factor: signal.factor / share, of: addZero(block, zero, signal.of, share) };
  }
  return signal;
}
