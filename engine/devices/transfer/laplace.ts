import { LARGEST } from '../../expressions/arithmetic.ts';
import {
  type Complex,
  divide,
  evaluateComplex,
  exp,
  magnitude,
  multiply,
  real,
  scale,
} from '../../expressions/complex.ts';
import type { Expression } from '../../expressions/expression.ts';
import { formatSpice } from '../../text/numbers.ts';
import type { Binding } from '../binding.ts';
import { type Transform, transformKernel } from './convolution/causal-response.ts';
import { type Filter, onAxis } from './convolution/filter.ts';
import type { Kernel } from './convolution/kernel.ts';

/** Below this share of a delay, the delay's own factor would underflow where the response is worked out. */
const SHORTEST_SHARE = 0.01;

/** H(0), or its limit where that is 0/0, as in (1 − exp(−s·T))/(s·T). */
function dcGainOf(transform: Transform): number {
  const atZero = transform(real(0)).re;
  // On the imaginary axis, 1 − exp(−s·T) keeps its precision.
  const [near, nearer] = [1e-12, 1e-14].map((omega) => transform({ re: 0, im: omega }));
  const growth = magnitude(nearer) / magnitude(near);
  if (growth > 1.01 && (atZero === 0 || Math.abs(atZero) > magnitude(nearer))) {
    return atZero || (transform(real(1e-6)).re < 0 ? -LARGEST : LARGEST);
  }
  const isLevel = Math.abs(growth - 1) < 1e-6;
  return isLevel && Math.abs(nearer.re - atZero) > 1e-3 * magnitude(nearer) ? nearer.re : atZero;
}

/** The time before which nothing comes out, as in exp(−√(C·s·(R + L·s))): the group delay at the highest frequencies. */
function frontDelay(transform: Transform, horizon: number): number {
  function groupDelay(omega: number): number {
    const turn = divide(transform({ re: 0, im: omega }), transform({ re: 0, im: omega + 1 / horizon }));
    return Math.atan2(turn.im, turn.re) * horizon;
  }
  let omega = 1e10 / horizon;
  while (omega * horizon > 1 && magnitude(transform({ re: 0, im: omega })) < 1e-100) omega /= 10;
  const delay = groupDelay(omega);
  if (!(delay > 1e-8 * horizon) || Math.abs(groupDelay(omega / Math.E) / delay - 1) > 1e-3) return 0;
  // A moving average has a group delay too, but answers at once.
  const advanced = (turns: number): number => magnitude(transform(real(turns / delay))) * Math.exp(turns);
  return advanced(100) <= 1e3 * advanced(1) ? delay : 0;
}

/** A transform that state equations cannot state. */
export function laplaceFilter(expression: Expression, { evaluate }: Binding): Filter {
  const transform: Transform = (s) => evaluateComplex(expression, s, evaluate);
  const dcGain = dcGainOf(transform);

  function kernel(horizon: number, tolerance: number): Kernel {
    const delay = frontDelay(transform, horizon);
    const advanced = (s: Complex): Complex => multiply(transform(s), exp(scale(s, delay)));
    return transformKernel({ advanced, delay, dcGain, shortest: SHORTEST_SHARE * delay }, horizon, tolerance);
  }

  return {
    dcGain,
    at: (frequency) => transform(onAxis(frequency)),
    kernel,
    cureForLead: (lead) => `Multiply the transform by exp(-s*${formatSpice(Number(lead.toPrecision(3)))}).`,
  };
}
