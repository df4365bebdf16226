import { type Complex, evaluateComplex, real, scale } from '../../expressions/complex.ts';
import { isValue } from '../../expressions/contents.ts';
import type { Line } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';
import type { Binding } from '../binding.ts';
import { givenParameters } from '../models.ts';
import { defineModel } from '../parameters.ts';

export const lineModel = defineModel({
  family: 'Transmission line',
  title: 'Transmission line',
  types: ['TRN'],
  parameters: {
    Z0: { default: 0, unit: 'Ω', about: 'impedance of an ideal line', aliases: ['ZO'] },
    TD: { default: 0, derived: 'NL/F', unit: 's', about: 'delay of an ideal line' },
    F: { default: 0, unit: 'Hz', about: 'frequency at which NL is given' },
    NL: { default: 0.25, unit: '', about: 'length in wavelengths at F' },
    LEN: { default: 0, unit: '', about: 'length of a lossy line, in any unit' },
    R: { default: 0, unit: 'Ω', about: 'resistance per unit of length; may hold s' },
    L: { default: 0, unit: 'H', about: 'inductance per unit of length' },
    G: { default: 0, unit: 'S', about: 'conductance per unit of length; may hold s' },
    C: { default: 0, unit: 'F', about: 'capacitance per unit of length' },
  },
});

type Name = keyof typeof lineModel.parameters;

/** A resistance or conductance that may depend on frequency. */
export type Loss = (s: Complex) => Complex;

/** The totals over a line's whole length. */
export interface LineConstants {
  inductance: number;
  capacitance: number;
  resistance: Loss;
  conductance: Loss;
}

export interface LineValues extends LineConstants {
  /** Nothing for a line that is given by its impedance and delay. */
  length?: number;
}

const IDEAL: Name[] = ['Z0', 'TD', 'F'];
const LOSSY: Name[] = ['LEN', 'R', 'L', 'G', 'C'];
const FORMS = 'Give Z0 with TD or F for an ideal line, or LEN with R, L, G and C for a lossy one.';

/** A line's parameters, which win over its model's. */
class Parameters {
  private readonly line: Line;
  private readonly binding: Binding;
  private readonly model;

  constructor(line: Line, binding: Binding) {
    this.line = line;
    this.binding = binding;
    this.model = line.model && binding.model(lineModel, line.model, line);
  }

  has(name: Name): boolean {
    return this.line.parameters.has(name) || this.model?.isGiven(name) === true;
  }

  number(name: Name): number {
    const own = this.line.parameters.get(name);
    if (own !== undefined) return this.binding.evaluate(own);
    return this.model?.parameters[name] ?? lineModel.parameters[name].default;
  }

  positive(name: Name): number {
    const { line } = this;
    if (!this.has(name) && name !== 'NL') throw new Fault(`The line ${line.name} has no ${name}.`, line.place, FORMS);
    const value = this.number(name);
    if (value > 0) return value;
    throw new Fault(`The line ${line.name} has ${name}=${value}.`, line.place, 'It must be above 0.');
  }

  notNegative(name: Name): number {
    const value = this.number(name);
    if (value >= 0) return value;
    throw new Fault(`The line ${this.line.name} has ${name}=${value}.`, this.line.place, 'It cannot be negative.');
  }

  loss(name: 'R' | 'G', length: number): Loss {
    const { parameters, model } = this.line;
    const given = parameters.get(name) ?? (model && givenParameters(lineModel, model).get(name)?.value) ?? 0;
    const total = real(this.notNegative(name) * length);
    if (isValue(given)) return () => total;
    return (s) => scale(evaluateComplex(given, s, this.binding.evaluate), length);
  }
}

function idealValues(line: Line, parameters: Parameters): LineValues {
  const impedance = parameters.positive('Z0');
  const byFrequency = !line.parameters.has('TD') && (line.parameters.has('F') || !parameters.has('TD'));
  const delay =
    byFrequency && parameters.has('F')
      ? parameters.positive('NL') / parameters.positive('F')
      : parameters.positive('TD');
  const none: Loss = () => real(0);
  return { inductance: delay * impedance, capacitance: delay / impedance, resistance: none, conductance: none };
}

function lossyValues(line: Line, parameters: Parameters): LineValues {
  const length = parameters.positive('LEN');
  if (!LOSSY.some((name) => name !== 'LEN' && parameters.has(name))) {
    throw new Fault(`The line ${line.name} has none of R, L, G and C.`, line.place, FORMS);
  }
  return {
    length,
    inductance: parameters.notNegative('L') * length,
    capacitance: parameters.notNegative('C') * length,
    resistance: parameters.loss('R', length),
    conductance: parameters.loss('G', length),
  };
}

export function lineValues(line: Line, binding: Binding): LineValues {
  const parameters = new Parameters(line, binding);
  const isOnLine = (name: Name): boolean => line.parameters.has(name);
  const isLossyBy = (has: (name: Name) => boolean): boolean => LOSSY.some(has) && !IDEAL.some(has);
  const isLossy = [...IDEAL, ...LOSSY].some(isOnLine) ? isLossyBy(isOnLine) : isLossyBy((name) => parameters.has(name));
  for (const name of line.parameters.keys()) {
    if (!Object.hasOwn(lineModel.parameters, name)) {
      binding.warn(line, `${line.name} has no parameter ${name}; it is ignored.`);
    } else if (!isLossy && LOSSY.includes(name as Name)) {
      binding.warn(line, `${line.name} is an ideal line, so its ${name} is ignored.`, FORMS);
    }
  }
  return isLossy ? lossyValues(line, parameters) : idealValues(line, parameters);
}
