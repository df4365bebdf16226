import type { FunctionName } from '../../expressions/expression.ts';
import { Fault } from '../../text/diagnostics.ts';
import { spectrumOf } from '../spectrum/spectrum.ts';
import { combined, decibelsOf, imaginaryPartOf, magnitudeOf, mapped, realPartOf, reduced } from './pointwise.ts';
import {
  averageOf,
  derivativeOf,
  envelopeOf,
  extremesOf,
  groupDelayOf,
  integralOf,
  movingAverageOf,
  phaseOf,
  rootMeanSquareOf,
} from './running.ts';
import { constantTrace, type Trace } from './trace.ts';
import { DECADES, unitOfProduct } from './units.ts';

export interface TraceFunction {
  parameters: string[];
  about: string;
  /** What its value at a point depends on: that point, its neighbours, all before it, or the whole sweep. */
  sees: 'point' | 'neighbours' | 'past' | 'all';
  apply(...operands: Trace[]): Trace;
}

function ofOne(about: string, apply: TraceFunction['apply'], sees: TraceFunction['sees'] = 'point'): TraceFunction {
  return { parameters: ['x'], about, sees, apply };
}

function plain(about: string, ofReal: (x: number) => number, name: FunctionName, unit = ''): TraceFunction {
  return ofOne(about, (x) => mapped(x, unit, ofReal, name));
}

function positive({ constant }: Trace): number {
  if (constant === undefined || !(constant > 0)) throw new Fault('The second argument must be a number above zero.');
  return constant;
}

function extreme(about: string, end: 0 | 1): TraceFunction {
  return ofOne(about, (x) => constantTrace(extremesOf(realPartOf(x))[end], x.unit), 'all');
}

function envelope(about: string, sign: 1 | -1): TraceFunction {
  return {
    parameters: ['x', 'points'],
    about,
    sees: 'all',
    apply: (x, d) => envelopeOf(x, Math.ceil(positive(d)), sign),
  };
}

const arcTangent = plain('Arc tangent, in radians', Math.atan, 'atan');

/** By upper-case name. */
export const TRACE_FUNCTIONS: ReadonlyMap<string, TraceFunction> = new Map(
  Object.entries<TraceFunction>({
    ABS: ofOne('Absolute value', magnitudeOf),
    SGN: ofOne('Sign: -1, 0 or 1', (x) => reduced(x, '', ({ re }) => Math.sign(re))),
    SQRT: ofOne('Square root', (x) => mapped(x, unitOfProduct('', x.unit, 0.5), Math.sqrt, 'sqrt')),
    EXP: plain('e to the power x', Math.exp, 'exp'),
    LOG: plain('Natural logarithm', Math.log, 'log'),
    LOG10: plain('Logarithm to base 10', Math.log10, 'log10', DECADES),
    PWR: {
      parameters: ['x', 'y'],
      about: 'The absolute value of x to the power y',
      sees: 'point',
      apply: (x, y) => combined('^', magnitudeOf(x), y),
    },
    SIN: plain('Sine of radians', Math.sin, 'sin'),
    COS: plain('Cosine of radians', Math.cos, 'cos'),
    TAN: plain('Tangent of radians', Math.tan, 'tan'),
    ATAN: arcTangent,
    ARCTAN: arcTangent,
    M: ofOne('Magnitude', magnitudeOf),
    P: ofOne('Phase in degrees, without jumps', phaseOf),
    R: ofOne('Real part', realPartOf),
    IMG: ofOne('Imaginary part', imaginaryPartOf),
    DB: ofOne('Magnitude in decibels', decibelsOf),
    G: ofOne('Group delay', groupDelayOf, 'neighbours'),
    D: ofOne('Derivative with respect to the sweep', derivativeOf, 'neighbours'),
    S: ofOne('Running integral over the sweep', integralOf, 'past'),
    AVG: ofOne('Running average', averageOf, 'past'),
    AVGX: {
      parameters: ['x', 'width'],
      about: 'Average over the last stretch of that width',
      sees: 'past',
      apply: (x, width) => movingAverageOf(x, positive(width)),
    },
    RMS: ofOne('Running root mean square', rootMeanSquareOf, 'past'),
    MIN: extreme('Least value of the real part', 0),
    MAX: extreme('Greatest value of the real part', 1),
    ENVMAX: envelope('Line through the peaks that stand out over that many points', 1),
    ENVMIN: envelope('Line through the valleys that stand out over that many points', -1),
    FFT: ofOne('Spectrum, as peak amplitudes', (x) => spectrumOf(x, 'rectangular'), 'all'),
  }),
);
