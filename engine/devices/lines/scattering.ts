import {
  add,
  type Complex,
  divide,
  exp,
  magnitude,
  multiply,
  real,
  scale,
  sqrt,
  subtract,
} from '../../expressions/complex.ts';
import { type Transform, transformKernel } from '../transfer/convolution/causal-response.ts';
import { delayed, type Filter, onAxis, pureDelay } from '../transfer/convolution/filter.ts';
import type { Kernel } from '../transfer/convolution/kernel.ts';
import type { LineConstants } from './model.ts';

/**
 * A line as seen by waves v ± Z·i, with one real Z. Unlike the line's own impedance and propagation, these responses are
 * bounded and well conditioned down to DC.
 */
export interface Scattering {
  impedance: number;
  transmission: Filter;
  /** Nothing for a line without loss. */
  reflection?: Filter;
  /** The time that an edge takes, or 0 if none gets through. */
  delay: number;
}

/** In nepers: an edge that loses more than this does not arrive as one. */
const OPAQUE = 12;
/** Where a loss is looked at to tell one line from another. */
const PROBES = [0, 1e3, 1e6, 1e9].map(onAxis);
const MOST_CACHED = 200;

/** Alike lines, and the runs of a sweep that leaves a line alone, share their kernels. */
const kernels = new Map<string, Kernel>();

function seriesOf(line: LineConstants, s: Complex): Complex {
  return add(line.resistance(s), scale(s, line.inductance));
}

function shuntOf(line: LineConstants, s: Complex): Complex {
  return add(line.conductance(s), scale(s, line.capacitance));
}

function edgeDelay({ inductance, capacitance, resistance, conductance }: LineConstants): number {
  if (!(inductance > 0 && capacitance > 0)) return 0;
  const [delay, impedance] = [Math.sqrt(inductance * capacitance), Math.sqrt(inductance / capacitance)];
  const s = real(1 / delay);
  return (resistance(s).re / impedance + conductance(s).re * impedance) / 2 < OPAQUE ? delay : 0;
}

/** For a line that diffuses: its impedance at the frequency where it begins to be long. */
function diffusionImpedance(line: LineConstants): number {
  const at = (rate: number): number[] => [seriesOf, shuntOf].map((part) => magnitude(part(line, real(rate))));
  const [resistance, conductance] = at(0);
  for (let rate = 1e-6; rate < 1e18; rate *= 2) {
    const [series, shunt] = at(rate);
    if (series * shunt >= 1 + resistance * conductance) return Math.sqrt(series / shunt);
  }
  return resistance || 1 / (conductance || 1);
}

/** (1 − e^(−2θ))/(2θ), which keeps its precision near 0. */
function meanDecay(theta: Complex): Complex {
  const twice = scale(theta, 2);
  if (magnitude(twice) > 0.01) return divide(subtract(real(1), exp(scale(twice, -1))), twice);
  let sum = real(1);
  for (let term = 7; term >= 2; term--) sum = subtract(real(1), scale(multiply(twice, sum), 1 / term));
  return sum;
}

/** The reflection, and the transmission without its delay. */
function responsesAt(line: LineConstants, impedance: number, delay: number, s: Complex): Complex[] {
  const [resistance, conductance] = [line.resistance(s), line.conductance(s)];
  const [reactance, susceptance] = [scale(s, line.inductance), scale(s, line.capacitance)];
  const [series, shunt] = [add(resistance, reactance), add(conductance, susceptance)];
  const theta = multiply(sqrt(series), sqrt(shunt));
  // θ − s·delay, without the cancellation.
  const ofLosses = add(multiply(resistance, shunt), multiply(conductance, reactance));
  const excess = delay > 0 && magnitude(s) > 0 ? divide(ofLosses, add(theta, scale(s, delay))) : theta;
  const decay = meanDecay(theta);
  const [z, y] = [scale(series, 1 / impedance), scale(shunt, impedance)];
  const denominator = add(add(real(1), exp(scale(theta, -2))), multiply(add(z, y), decay));
  return [multiply(subtract(z, y), decay), scale(exp(scale(excess, -1)), 2)].map((part) => divide(part, denominator));
}

function filterOf(advanced: Transform, delay: number, key: string): Filter {
  const dcGain = advanced(real(0)).re;

  function kernel(horizon: number, tolerance: number): Kernel {
    const wholeKey = `${key} ${horizon} ${tolerance}`;
    const known = kernels.get(wholeKey) ?? transformKernel({ advanced, delay, dcGain, size: 1 }, horizon, tolerance);
    if (kernels.size >= MOST_CACHED) kernels.clear();
    kernels.set(wholeKey, known);
    return known;
  }

  return {
    dcGain,
    at: (frequency) => delayed(advanced(onAxis(frequency)), frequency, delay),
    kernel,
    cureForLead: () => 'Write R and G as functions of s itself, such as sqrt(2*s), and not of its magnitude.',
  };
}

export function scatteringOf(line: LineConstants): Scattering {
  const delay = edgeDelay(line);
  const impedance = delay > 0 ? Math.sqrt(line.inductance / line.capacitance) : diffusionImpedance(line);
  const losses = PROBES.flatMap((s) => [line.resistance(s), line.conductance(s)]);
  if (delay > 0 && losses.every((loss) => magnitude(loss) === 0)) {
    return { impedance, delay, transmission: pureDelay(delay) };
  }
  const key = JSON.stringify([line.inductance, line.capacitance, losses]);
  return {
    impedance,
    delay,
    reflection: filterOf((s) => responsesAt(line, impedance, delay, s)[0], 0, `reflection ${key}`),
    transmission: filterOf((s) => responsesAt(line, impedance, delay, s)[1], delay, `transmission ${key}`),
  };
}
