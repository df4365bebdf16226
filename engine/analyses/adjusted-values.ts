import type { Binding } from '../devices/binding.ts';
import { bindElement } from '../devices/catalogue.ts';
import type { Instance } from '../devices/device.ts';
import { inductanceOf } from '../devices/inductor.ts';
import type { Element, Model } from '../netlist/elements.ts';
import type { AdjustedPartsReport, ModelsReport, NamedValue } from '../results/reports.ts';
import type { System } from '../solver/system.ts';

/** Gives a number among a device's values by its path, such as `forward.saturation`, and NaN if it has none such. */
type Lookup = (path: string) => number;

const junction = (get: Lookup, path: string, potential: string, capacitance: string): NamedValue[] =>
  get(`${path}.capacitance`)
    ? [
        [potential, get(`${path}.potential`)],
        [capacitance, get(`${path}.capacitance`)],
      ]
    : [];

/** The parameters that follow the temperature, read back from the values of a device of unit area. */
const ADJUSTED: Partial<Record<Element['letter'], (get: Lookup) => NamedValue[]>> = {
  D: (get) => [
    ['IS', get('forward.saturation')],
    ['ISR', get('recombination.saturation')],
    ['BV', get('BV')],
    ['RS', get('RS')],
    ...junction(get, 'junction', 'VJ', 'CJO'),
  ],
  Q: (get) => [
    ['IS', get('forward.saturation')],
    ['BF', get('BF')],
    ['ISE', get('emitterLeakage.saturation')],
    ['BR', get('BR')],
    ['ISC', get('collectorLeakage.saturation')],
    ['ISS', get('substrate.saturation')],
    ['RB', get('RB')],
    ['RE', get('RE')],
    ['RC', get('RC')],
    ...junction(get, 'emitterJunction', 'VJE', 'CJE'),
    ['VJC', get('collectorJunction.capacitance') && get('collectorJunction.potential')],
    ['CJC', get('collectorJunction.capacitance') + get('outerCollectorJunction.capacitance')],
    ...junction(get, 'substrateJunction', 'VJS', 'CJS'),
  ],
  J: (get) => [
    ['VTO', get('VTO')],
    ['BETA', get('BETA')],
    ['IS', get('gate.saturation')],
    ['ISR', get('recombination.saturation')],
    ['PB', get('potential')],
    ['CGS', get('sourceJunction.capacitance')],
    ['CGD', get('drainJunction.capacitance')],
  ],
  M: (get) => [
    ['VTO', get('polarity') * get('threshold')],
    ['PHI', get('phi')],
    ['KP', (get('gain') * get('length')) / get('width')],
  ],
};

function lookupIn(values: object): Lookup {
  return (path) => Number(path.split('.').reduce((record: unknown, key) => Object(record)[key], values));
}

function adjustedParameters(element: Element, binding: Binding): NamedValue[] {
  const list = ADJUSTED[element.letter];
  if (!list || !('parameters' in element) || element.letter === 'T') return [];
  const parameters = new Map([...element.parameters].filter(([name]) => name !== 'AREA' && name !== 'M'));
  const [{ values }] = bindElement({ ...element, parameters }, binding);
  return list(lookupIn(values)).filter(([, value]) => value !== 0 && !Number.isNaN(value));
}

function adjustedModels(instances: Instance[], binding: Binding): ModelsReport[] {
  const users = new Map<Model, Element>();
  for (const { element } of instances) if ('model' in element && element.model) users.set(element.model, element);
  const byFamily = Map.groupBy(users, ([model]) => binding.kindOf(model).family);
  return [...byFamily].map(([family, entries]) => {
    const models = entries.map(([{ name, type }, user]) => ({
      name,
      type,
      parameters: adjustedParameters(user, binding),
    }));
    return { kind: 'models', family, adjusted: true, models: models.filter(({ parameters }) => parameters.length > 0) };
  });
}

/** The resistors, capacitors and inductors that have a temperature coefficient. */
function adjustedParts(instances: Instance[], binding: Binding): AdjustedPartsReport {
  const parts = instances.flatMap(({ element, values }): AdjustedPartsReport['parts'] => {
    if (!('value' in element)) return [];
    const { name, letter, model, temperatureCoefficients = [] } = element;
    const ofModel = ['TC1', 'TC2', 'TCE'].map((coefficient) => model?.parameters.get(coefficient)?.value ?? 0);
    if (![...temperatureCoefficients, ...ofModel].some(binding.evaluate)) return [];
    const value =
      letter === 'L' ? inductanceOf(element, binding).value : lookupIn(values)(letter === 'R' ? 'resistance' : 'value');
    return Number.isNaN(value) ? [] : [{ name, letter, value }];
  });
  return { kind: 'adjustedParts', parts: [...new Map(parts.map((part) => [part.name, part])).values()] };
}

/** What the run's temperature has made of the parts and models. At TNOM there is nothing to tell. */
export function adjustedReports({ instances, bound: { binding } }: System): (AdjustedPartsReport | ModelsReport)[] {
  if (binding.temperature.rise === 0) return [];
  return [adjustedParts(instances, binding), ...adjustedModels(instances, binding)];
}
