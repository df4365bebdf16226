import {
  add,
  type Complex,
  divide,
  magnitude,
  multiply,
  real,
  scale,
  sqrt,
  subtract,
} from '../../expressions/complex.ts';
import type { Element, Transfer } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';
import type { Binding } from '../binding.ts';
import type { Cascade, Section } from './cascade.ts';
import { conjugateFactor, type Polynomial } from './polynomial.ts';
import { HIGHEST_ORDER } from './rational.ts';

type Chebyshev = Extract<Transfer, { kind: 'chebyshev' }>;

/** How a band maps onto the low-pass prototype, whose pass band ends at 1 rad/s. */
interface Mapping {
  /** Where the prototype's stop band begins. */
  stopEdge: number;
  /** What becomes of a real pole, or of a complex one and its conjugate. */
  sections(pole: Complex): Section[];
}

function factorOf(root: Complex): Polynomial {
  return root.im === 0 ? [1, -1 / root.re] : conjugateFactor(root);
}

function lowPass([pass, stop]: number[]): Mapping {
  return { stopEdge: stop / pass, sections: (pole) => [{ numerator: [1], denominator: factorOf(scale(pole, pass)) }] };
}

function highPass([stop, pass]: number[]): Mapping {
  function sections(pole: Complex): Section[] {
    const denominator = factorOf(divide(real(pass), pole));
    const numerator = denominator.map((coefficient, power) => (power === denominator.length - 1 ? coefficient : 0));
    return [{ numerator, denominator }];
  }
  return { stopEdge: pass / stop, sections };
}

/** The real factors that hold the roots of s² − sum·s + product, and their conjugates. */
function resonances(sum: Complex, product: number): Polynomial[] {
  if (sum.im === 0) return [[1, -sum.re / product, 1 / product]];
  const spread = sqrt(subtract(multiply(sum, sum), real(4 * product)));
  return [add(sum, spread), subtract(sum, spread)].map((twice) => conjugateFactor(scale(twice, 0.5)));
}

function bandPass([lowStop, low, high, highStop]: number[]): Mapping {
  const [width, product] = [high - low, low * high];
  return {
    stopEdge: Math.min(...[lowStop, highStop].map((edge) => Math.abs(edge - product / edge) / width)),
    sections(pole: Complex): Section[] {
      const numerator = [0, (magnitude(pole) * width) / product];
      return resonances(scale(pole, width), product).map((denominator) => ({ numerator, denominator }));
    },
  };
}

function bandReject([low, lowStop, highStop, high]: number[]): Mapping {
  const [width, product] = [high - low, low * high];
  const numerator = [1, 0, 1 / product];
  return {
    stopEdge: Math.min(...[lowStop, highStop].map((edge) => width / Math.abs(edge - product / edge))),
    sections: (pole) =>
      resonances(divide(real(width), pole), product).map((denominator) => ({ numerator, denominator })),
  };
}

const mappings = { LP: lowPass, HP: highPass, BP: bandPass, BR: bandReject };

/** One of each conjugate pair, the best damped first. */
function prototypePoles(order: number, epsilon: number): Complex[] {
  const spread = Math.asinh(1 / epsilon) / order;
  const poles: Complex[] = [];
  for (let offset = 1 - (order % 2); offset < order; offset += 2) {
    const angle = (Math.PI * offset) / (2 * order);
    poles.push({ re: -Math.sinh(spread) * Math.cos(angle), im: Math.cosh(spread) * Math.sin(angle) });
  }
  return poles;
}

/** The type I filter of the least order that meets the limits, with a peak gain of 1. */
export function designChebyshev(
  { name, place }: Element,
  filter: Chebyshev,
  { evaluate }: Binding,
): { cascade: Cascade; longestStep: number } {
  const edges = filter.edges.map(evaluate).sort((a, b) => a - b);
  const [ripple, stop] = [filter.ripple, filter.stop].map(evaluate);
  if (edges.some((edge, index) => edge <= (edges[index - 1] ?? 0))) {
    const cure = 'Each must be above 0, with a gap between the pass band and the stop band.';
    throw new Fault(`The edge frequencies of the filter ${name} are ${edges.join(', ')} Hz.`, place, cure);
  }
  if (!(ripple > 0 && stop > ripple)) {
    const cure = 'Give the ripple first and then a larger attenuation, both as positive decibels.';
    throw new Fault(`The filter ${name} has a ripple of ${ripple} dB and a stop band of ${stop} dB.`, place, cure);
  }
  const mapping = mappings[filter.band](edges.map((edge) => 2 * Math.PI * edge));
  const [epsilon, rejection] = [ripple, stop].map((decibels) => Math.sqrt(Math.expm1((decibels * Math.LN10) / 10)));
  const order = Math.ceil(Math.acosh(rejection / epsilon) / Math.acosh(mapping.stopEdge));
  if (!(order <= HIGHEST_ORDER)) {
    const cure = 'Widen the gap between the pass band and the stop band, or ask for less attenuation.';
    throw new Fault(`The filter ${name} needs order ${order}, past the limit of ${HIGHEST_ORDER}.`, place, cure);
  }
  const gain = order % 2 === 1 ? 1 : 10 ** (-ripple / 20);
  const sections = prototypePoles(order, epsilon).flatMap(mapping.sections);
  const longestStep = (filter.band === 'LP' || filter.band === 'BP' ? 0.5 : 0.25) / edges[edges.length - 1];
  return { cascade: { gain, sections, spareZeros: [] }, longestStep };
}
