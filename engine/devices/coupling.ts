import type { Contributions, Readings } from '../compiler/device-form.ts';
import type { Moment } from '../compiler/moment.ts';
import type { Coupling, Element, Passive } from '../netlist/elements.ts';
import { Fault } from '../text/diagnostics.ts';
import type { Binding } from './binding.ts';
import { type Device, defineDevice, type Instance } from './device.ts';
import { inductanceOf } from './inductor.ts';

/**
 * Linear coupling. With a coefficient near 1 the windings' equations are nearly multiples of each other, and in a short
 * step what tells them apart is lost in rounding. So a tight set is stated as a transformer: each winding has its share
 * of the first one's voltage, plus leakage inductances that are worked out exactly from the coefficients.
 */

function mutualEquations({ inductance }: { inductance: number }, { first, second }: Readings): Contributions {
  'use equations';
  return { first: { stored: -inductance * second }, second: { stored: -inductance * first } };
}

export const mutualInductance = defineDevice<{ inductance: number }>({
  name: 'mutual inductance',
  pins: [],
  senses: ['first', 'second'],
  branches: {},
  equations: mutualEquations,
});

interface Turns {
  inductance: number;
  ratio: number;
}

function transformerEquations({ inductance, ratio }: Turns, at: Readings, now: Moment): Contributions {
  'use equations';
  // At a bias point the primary has a voltage only while an initial current is forced on it, and that is not passed on.
  return { first: { stored: -inductance * at.second }, second: { residual: now.isDynamic ? -ratio * at.primary : 0 } };
}

const transformerAction = defineDevice<Turns>({
  name: 'transformer action',
  pins: ['plus', 'minus'],
  senses: ['first', 'second'],
  branches: { primary: ['plus', 'minus'] },
  equations: transformerEquations,
});

const TIGHT = 0.9995;
/** The leakages of a tight set join every pair of its windings. */
const MOST_TIGHT_WINDINGS = 32;

/** Inductors that K lines join, directly or through each other. */
interface Windings {
  /** The K line that makes the set's instances. */
  owner: Coupling;
  names: string[];
  inductances: number[];
  /** For each winding, its coefficients with the others. */
  coefficients: Map<number, number>[];
  isTight: boolean;
}

export function couplingCoefficient(element: Coupling, coefficient: number): number {
  if (Math.abs(coefficient) <= 1) return coefficient;
  throw new Fault(`The coupling of ${element.name} is ${coefficient}.`, element.place, 'It must lie between -1 and 1.');
}

function inductorsOf({ coupled }: Coupling): string[] {
  return coupled.kind === 'lines' ? [] : coupled.inductors;
}

function gatherWindings(start: Coupling, binding: Binding): { windings: Windings; lines: Coupling[] } {
  const found = new Set([start]);
  let hasCore = false;
  for (const line of found) {
    for (const other of inductorsOf(line).flatMap((name) => binding.couplingsOf(binding.element(name)) as Coupling[])) {
      if (other.coupled.kind === 'inductors') found.add(other);
      else hasCore = true;
    }
  }
  const lines = [...found].sort((a, b) => (a.name < b.name ? -1 : 1));
  const names = [...new Set(lines.flatMap(inductorsOf))];
  const laws = names.map((name) => inductanceOf(binding.element(name) as Passive, binding));
  const coefficients = names.map(() => new Map<number, number>());
  let tightest = 0;
  for (const line of lines) {
    if (line.coupled.kind !== 'inductors') continue;
    const coefficient = couplingCoefficient(line, binding.evaluate(line.coupled.coefficient));
    const members = line.coupled.inductors.map((name) => names.indexOf(name));
    tightest = Math.max(tightest, Math.abs(coefficient));
    for (const first of members) {
      for (const second of members.filter((member) => member !== first)) {
        coefficients[first].set(second, (coefficients[first].get(second) ?? 0) + coefficient);
      }
    }
  }
  const isPlain = !hasCore && laws.every(({ value, linear, quadratic }) => value > 0 && !linear && !quadratic);
  const isTight = isPlain && tightest >= TIGHT && names.length <= MOST_TIGHT_WINDINGS;
  return {
    windings: { owner: lines[0], names, inductances: laws.map(({ value }) => value), coefficients, isTight },
    lines,
  };
}

const known = new WeakMap<Binding, Map<Element, Windings>>();

function windingsOf(line: Coupling, binding: Binding): Windings {
  const byLine = known.get(binding) ?? new Map<Element, Windings>();
  known.set(binding, byLine);
  if (!byLine.has(line)) {
    const { windings, lines } = gatherWindings(line, binding);
    for (const each of lines) byLine.set(each, windings);
  }
  return byLine.get(line) as Windings;
}

/** The share of its inductance that an inductor keeps in its own equation. */
export function ownShare(element: Passive, binding: Binding): number {
  const [line] = binding.couplingsOf(element) as Coupling[];
  if (!line) return 1;
  const { isTight, names, coefficients } = windingsOf(line, binding);
  return isTight ? 1 - (coefficients[0].get(names.indexOf(element.name.toUpperCase())) ?? 0) ** 2 : 1;
}

export function bindLinearCoupling(element: Coupling, binding: Binding): Instance[] {
  const { owner, names, inductances, coefficients, isTight } = windingsOf(element, binding);
  const { kelvin } = binding.temperature;
  const coefficient = (first: number, second: number): number => coefficients[first].get(second) ?? 0;

  function join(first: number, second: number): Instance {
    const senses = [first, second].map((index) => ({ element: names[index], unknown: 'flow' }));
    const mean = Math.sqrt(Math.abs(inductances[first] * inductances[second]));
    const instance = (device: Device, nodes: number[], values: object): Instance => ({
      device,
      element,
      nodes,
      senses,
      values,
      kelvin,
    });
    if (isTight && first === 0) {
      const inductance = coefficient(0, second) * mean;
      return instance(transformerAction, binding.element(names[0]).nodes, {
        inductance,
        ratio: inductance / inductances[0],
      });
    }
    const throughFirst = isTight ? coefficient(0, first) * coefficient(0, second) : 0;
    return instance(mutualInductance, [], { inductance: (coefficient(first, second) - throughFirst) * mean });
  }

  if (element !== owner) return [];
  return names.flatMap((_, first) => {
    const others = isTight ? [...names.keys()] : [...coefficients[first].keys()];
    return others.filter((second) => second > first).map((second) => join(first, second));
  });
}
