import { type Complex, exp, multiply, real } from '../../../expressions/complex.ts';
import type { Kernel } from './kernel.ts';

/** A linear response that looks back in time. */
export interface Filter {
  dcGain: number;
  at(frequency: number): Complex;
  /** The step response as far as `horizon`, to this share of its size. */
  kernel(horizon: number, tolerance: number): Kernel;
  /** For a response that may begin before its cause: how the user can delay it by so much. */
  cureForLead?(lead: number): string;
}

export function onAxis(frequency: number): Complex {
  return { re: 0, im: 2 * Math.PI * frequency };
}

export function delayed(value: Complex, frequency: number, delay: number): Complex {
  return multiply(value, exp(onAxis(-frequency * delay)));
}

export function pureDelay(delay: number): Filter {
  return {
    dcGain: 1,
    at: (frequency) => delayed(real(1), frequency, delay),
    kernel: () => ({ lags: [delay], levels: [1], horizon: Infinity }),
  };
}

/** As a share of the run: the span of a derivative's difference. */
const DIFFERENCE_SPAN = 1e-9;

/** A factor times s. It gives the slope of the parabola through the last points, which the trapezoidal rule would ring on. */
export function derivative(factor: number): Filter {
  function kernel(horizon: number): Kernel {
    const span = DIFFERENCE_SPAN * horizon;
    return { lags: [0, span], levels: [(2 * factor) / span, 0], horizon: Infinity };
  }
  return { dcGain: 0, at: (frequency) => onAxis(factor * frequency), kernel };
}
