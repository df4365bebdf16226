import type { Value } from '../expressions/expression.ts';
import type { Element, Model, Semiconductor } from '../netlist/elements.ts';
import { Fault } from '../text/diagnostics.ts';
import type { Device, Instance } from './device.ts';
import type { OptionName } from './options.ts';
import type { ModelKind, ParameterTable, ParameterValues } from './parameters.ts';
import type { Temperature } from './physics/temperature.ts';

/** A model's parameters as numbers, for one run. */
export interface ModelValues<Table extends ParameterTable = ParameterTable> {
  parameters: ParameterValues<Table>;
  isGiven(name: keyof Table): boolean;
  temperature: Temperature;
  /** The values already made from this model, by the instance's own parameters. */
  made: Map<string, object>;
}

/** What an element needs in order to become instances. Its binder throws a `Fault` for a value that cannot be used. */
export interface Binding {
  evaluate(value: Value): number;
  /** A numeric option, such as GMIN or DEFL. */
  option(name: OptionName): number;
  /** For a device without a model. */
  temperature: Temperature;
  model<Table extends ParameterTable>(kind: ModelKind<Table>, model: Model, user: Element): ModelValues<Table>;
  kindOf(model: Model): ModelKind;
  /** By upper-case name. */
  element(name: string): Element;
  /** The K elements that name this inductor or line. */
  couplingsOf(element: Element): Element[];
  warn(element: Element, message: string, cure?: string): void;
}

export type Binder<Kind extends Element> = (element: Kind, binding: Binding) => Instance[];

/** The parameters on a semiconductor's line, with the given defaults. Others are ignored with a warning. */
export function lineParameters<Name extends string>(
  element: Semiconductor,
  binding: Binding,
  defaults: Record<Name, number>,
): Record<Name, number> {
  const values = { ...defaults };
  for (const [name, value] of element.parameters) {
    if (name in defaults) values[name as Name] = binding.evaluate(value);
    else binding.warn(element, `${element.name} has no parameter ${name}; it is ignored.`);
  }
  return values;
}

/** The area of a diode or transistor, times `M=` if there is one. */
export function areaOf(element: Semiconductor, binding: Binding): number {
  const { AREA, M } = lineParameters(element, binding, { AREA: 1, M: 1 });
  if (AREA > 0 && M > 0) return AREA * M;
  throw new Fault(`The area of ${element.name} is ${AREA * M}.`, element.place, 'It must be above 0.');
}

/** A semiconductor's one instance. Those with the same model and the same `size` share their values. */
export function semiconductor<Values extends object, Table extends ParameterTable>(
  device: Device<Values>,
  element: Semiconductor,
  model: ModelValues<Table>,
  size: string | number,
  makeValues: () => Values,
): Instance[] {
  const key = String(size);
  const values = model.made.get(key) ?? makeValues();
  model.made.set(key, values);
  const { kelvin } = model.temperature;
  return [{ device, element, nodes: element.nodes, values, kelvin, modelName: element.model.name }];
}
