import type { Binding } from '../devices/binding.ts';
import { modelKinds } from '../devices/catalogue.ts';
import { givenParameters } from '../devices/models.ts';
import type { Circuit } from '../netlist/circuit.ts';
import type { Model } from '../netlist/elements.ts';
import type { ModelsReport, NamedValue } from '../results/reports.ts';

function listedParameters(model: Model, binding: Binding): NamedValue[] {
  const kind = binding.kindOf(model);
  const given = givenParameters(kind, model);
  return Object.entries(kind.parameters).flatMap(([name, parameter]): NamedValue[] => {
    const value = given.get(name)?.value;
    if (value !== undefined) return [[name, binding.evaluate(value)]];
    return kind.alwaysListed?.includes(name) ? [[name, parameter.default]] : [];
  });
}

/** The models in use, as the netlist gives them, by family. */
export function modelReports({ models }: Circuit, binding: Binding): ModelsReport[] {
  const byFamily = Map.groupBy(models, (model) => binding.kindOf(model).family);
  const families = new Set(modelKinds.map(({ family }) => family).filter((family) => byFamily.has(family)));
  return [...families].map((family) => ({
    kind: 'models',
    family,
    adjusted: false,
    models: (byFamily.get(family) ?? []).map((model) => ({
      name: model.name,
      type: model.type,
      parameters: listedParameters(model, binding),
    })),
  }));
}
