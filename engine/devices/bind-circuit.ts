import { createEvaluator } from '../expressions/evaluate.ts';
import type { Circuit } from '../netlist/circuit.ts';
import type { Element, Model } from '../netlist/elements.ts';
import { type Diagnostic, Fault } from '../text/diagnostics.ts';
import type { Binding, ModelValues } from './binding.ts';
import { bindElement, kindOf } from './catalogue.ts';
import type { Instance } from './device.ts';
import { type Adjustment, resolveModel } from './models.ts';
import { optionValue } from './options.ts';
import type { ModelKind } from './parameters.ts';
import { temperatureOf } from './physics/temperature.ts';

/** Everything that can differ between two runs of one circuit. Names are in upper case. */
export interface Conditions {
  /** In °C. Left out, it is TNOM. */
  temperature?: number;
  parameters?: Map<string, number>;
  /** DC values of sources. */
  sources?: Map<string, number>;
  /** By model, then by parameter as the user wrote it. */
  modelParameters?: Map<string, Map<string, number>>;
  /** Changes one device's model parameters from those that the others of its model have. */
  deviation?(model: Model, user: Element): Adjustment | undefined;
  /** Options changed during a run. */
  options?: Map<string, number>;
}

export interface BoundCircuit {
  instances: Instance[];
  binding: Binding;
  /** In °C. */
  temperature: number;
  /** An element with an error has no instances. */
  diagnostics: Diagnostic[];
}

interface Index {
  elements: Map<string, Element>;
  couplings: Map<string, Element[]>;
}

const indexes = new WeakMap<Circuit, Index>();

function indexOf(circuit: Circuit): Index {
  let index = indexes.get(circuit);
  if (index) return index;
  index = { elements: new Map(), couplings: new Map() };
  for (const element of circuit.elements) {
    index.elements.set(element.name.toUpperCase(), element);
    if (element.letter !== 'K') continue;
    for (const name of element.coupled.kind === 'lines' ? element.coupled.lines : element.coupled.inductors) {
      index.couplings.set(name, [...(index.couplings.get(name) ?? []), element]);
    }
  }
  indexes.set(circuit, index);
  return index;
}

function withSweptParameters(model: Model, swept?: Map<string, number>): Model {
  if (!swept) return model;
  const parameters = new Map(model.parameters);
  for (const [name, value] of swept) {
    // Set anew, so that it comes after any other spelling of the same parameter.
    parameters.delete(name);
    parameters.set(name, { place: model.place, ...model.parameters.get(name), value });
  }
  return { ...model, parameters };
}

function createBinding(circuit: Circuit, conditions: Conditions, diagnostics: Diagnostic[]): Binding {
  const { options } = circuit.commands;
  const evaluatorAt = (temperature: number): Binding['evaluate'] =>
    createEvaluator(circuit.parameters, { temperature, overrides: conditions.parameters });
  const nominalTemperature = optionValue(options, 'TNOM', evaluatorAt(27));
  const temperature = conditions.temperature ?? nominalTemperature;
  const evaluate = evaluatorAt(temperature);
  const around = { evaluate, temperature, nominalTemperature };
  const models = new Map<Model, ModelValues>();
  const kinds = new Map<Model, ModelKind>();

  function modelValues(kind: ModelKind, model: Model, user: Element): ModelValues {
    const deviation = conditions.deviation?.(model, user);
    let values = deviation ? undefined : models.get(model);
    if (values) return values;
    const swept = withSweptParameters(model, conditions.modelParameters?.get(model.name.toUpperCase()));
    values = resolveModel(kind, swept, around, deviation);
    if (!deviation) models.set(model, values);
    return values;
  }

  return {
    evaluate,
    option: (name) => conditions.options?.get(name) ?? optionValue(options, name, evaluate),
    temperature: temperatureOf(temperature, nominalTemperature),
    model: modelValues as Binding['model'],
    kindOf(model: Model): ModelKind {
      const kind = kinds.get(model) ?? kindOf(model, evaluate);
      kinds.set(model, kind);
      return kind;
    },
    element(name: string): Element {
      const element = indexOf(circuit).elements.get(name);
      if (!element) throw new Fault(`There is no part named ${name}.`, circuit.place);
      return element;
    },
    couplingsOf: (element) => indexOf(circuit).couplings.get(element.name.toUpperCase()) ?? [],
    warn(element: Element, message: string, cure?: string): void {
      diagnostics.push({ severity: 'warning', message, cure, place: element.place });
    },
  };
}

/** Works out every element's values under these conditions. */
export function bindCircuit(circuit: Circuit, conditions: Conditions = {}): BoundCircuit {
  const diagnostics: Diagnostic[] = [];
  const binding = createBinding(circuit, conditions, diagnostics);
  const instances: Instance[] = [];
  for (const element of circuit.elements) {
    try {
      for (const instance of bindElement(element, binding)) {
        if (instance.source)
          instance.source.dc = conditions.sources?.get(element.name.toUpperCase()) ?? instance.source.dc;
        instances.push(instance);
      }
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      diagnostics.push(error.diagnostic);
    }
  }
  return { instances, binding, temperature: conditions.temperature ?? binding.option('TNOM'), diagnostics };
}
