import type { Semiconductor } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';

/** The parameters for which a model's equations have no meaning outside a range. */
export interface Limits<Name extends string> {
  positive: Name[];
  notNegative: Name[];
  choices?: Partial<Record<Name, number[]>>;
}

/** Throws a `Fault` at the first parameter that is out of its range. */
export function checkLimits<Name extends string>(
  { model }: Semiconductor,
  parameters: Record<Name, number>,
  { positive, notNegative, choices = {} }: Limits<NoInfer<Name>>,
): void {
  function refuse(name: Name, rule: string): never {
    const place = model.parameters.get(name)?.place ?? model.place;
    throw new Fault(`${name} of the model ${model.name} comes to ${parameters[name]}.`, place, `It must be ${rule}.`);
  }

  for (const name of positive) if (!(parameters[name] > 0)) refuse(name, 'above 0');
  for (const name of notNegative) if (!(parameters[name] >= 0)) refuse(name, '0 or more');
  for (const [name, allowed] of Object.entries(choices) as [Name, number[]][]) {
    if (!allowed.includes(parameters[name])) refuse(name, `one of ${allowed.join(', ')}`);
  }
}
