import type { Value } from '../expressions/expression.ts';
import type { Model, ModelParameter } from '../netlist/elements.ts';
import type { ModelValues } from './binding.ts';
import type { ModelKind } from './parameters.ts';
import { temperatureOf } from './physics/temperature.ts';

/** Changes a parameter from the value that the netlist gives it, for a sweep or a tolerance. */
export type Adjustment = (parameter: string, nominal: number, given?: ModelParameter) => number;

/** The kind's own name for a parameter, or nothing if it has none such. */
export function parameterName({ parameters }: ModelKind, written: string): string | undefined {
  if (Object.hasOwn(parameters, written)) return written;
  return Object.keys(parameters).find((name) => parameters[name].aliases?.includes(written));
}

export function givenParameters(kind: ModelKind, model: Model): Map<string, ModelParameter> {
  const given = new Map<string, ModelParameter>();
  for (const [written, parameter] of model.parameters) {
    const name = parameterName(kind, written);
    if (name) given.set(name, parameter);
  }
  return given;
}

export interface Surroundings {
  evaluate(value: Value): number;
  /** Both in °C. */
  temperature: number;
  nominalTemperature: number;
}

export function resolveModel(kind: ModelKind, model: Model, around: Surroundings, adjust?: Adjustment): ModelValues {
  const given = givenParameters(kind, model);
  const givenNames = new Set(given.keys());
  const parameters: Record<string, number> = {};
  for (const name in kind.parameters) {
    const parameter = given.get(name);
    const nominal = parameter ? around.evaluate(parameter.value) : kind.parameters[name].default;
    parameters[name] = adjust ? adjust(name, nominal, parameter) : nominal;
    if (parameters[name] !== nominal) givenNames.add(name);
  }
  const isGiven = (name: string): boolean => givenNames.has(name);

  let celsius = around.temperature + (parameters.T_REL_GLOBAL ?? 0);
  if (isGiven('T_REL_LOCAL')) {
    const { parentTemperature } = model;
    const parent = parentTemperature === undefined ? around.temperature : around.evaluate(parentTemperature);
    celsius = parent + parameters.T_REL_LOCAL;
  } else if (isGiven('T_ABS')) {
    celsius = parameters.T_ABS;
  }
  const measured = isGiven('T_MEASURED') ? parameters.T_MEASURED : around.nominalTemperature;
  return { parameters, isGiven, temperature: temperatureOf(celsius, measured), made: new Map() };
}
