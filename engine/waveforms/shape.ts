import type { Value } from '../expressions/expression.ts';
import type { Waveform } from '../netlist/waveform.ts';
import type { Defaults, Shape } from './course.ts';
import { Piecewise } from './piecewise.ts';
import { Pulse } from './pulse.ts';
import { Exponential, FrequencyModulated, Sine } from './smooth.ts';

export type { Shape };

const SHAPES = { pulse: Pulse, sin: Sine, exp: Exponential, sffm: FrequencyModulated };

/** Throws a `Fault`, without a place, for values that make no waveform. */
export function createWaveform(waveform: Waveform, evaluate: (value: Value) => number, defaults: Defaults): Shape {
  if (waveform.kind === 'pwl') return new Piecewise(waveform, evaluate);
  const values = waveform.values.map((value) => evaluate(value));
  return new SHAPES[waveform.kind](values, defaults);
}
