import type { Coupling, Element, Passive } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';
import type { Binding } from '../binding.ts';
import { couplingCoefficient } from '../coupling.ts';
import { defineDevice, type Instance } from '../device.ts';
import { passiveInstance } from '../passive.ts';
import {
  type CoreValues,
  coreEquations,
  VACUUM_PERMEABILITY,
  type WindingValues,
  windingEquations,
} from './equations.ts';
import { type Material, reversibleSusceptibility } from './material.ts';
import { coreHistory, firstFluxDensity, startingFlux } from './memory.ts';
import { coreModel } from './model.ts';

const GAUSS_PER_TESLA = 1e4;
const OERSTED_PER_AMPERE_PER_METRE = 4e-3 * Math.PI;
const CENTIMETRE = 0.01;

export const core = defineDevice<CoreValues>({
  name: 'core',
  pins: [],
  unknowns: {
    apparentField: { unit: 'A' },
    field: { unit: 'A' },
    magnetisation: { unit: 'V' },
    fluxDensity: { unit: 'V', isState: true },
  },
  branches: {},
  inputs: ['isTransient', 'lastField', 'lastEffective', 'lastIrreversible'],
  equations: coreEquations,
  convergence: () => ({ scale: 0 }),
  signals: ({ fieldPerAmpere }) => [
    { prefix: 'B', unit: 'G', unknown: 'fluxDensity', factor: GAUSS_PER_TESLA },
    { prefix: 'H', unit: 'Oe', unknown: 'apparentField', factor: OERSTED_PER_AMPERE_PER_METRE * fieldPerAmpere },
  ],
});

export const winding = defineDevice<WindingValues>({
  name: 'winding',
  pins: ['plus', 'minus'],
  senses: ['apparentField', 'field', 'magnetisation', 'fluxDensity'],
  unknowns: { flow: { unit: 'A', isState: true }, leakageVoltage: { unit: 'V', when: 'leakage' } },
  branches: { across: ['plus', 'minus'] },
  inputs: ['startingDensity'],
  equations: windingEquations,
});

/** A K element with a core model. */
type Core = Coupling & { coupled: { kind: 'core' } };

export function isCore(element: Element): element is Core {
  return element.letter === 'K' && element.coupled.kind === 'core';
}

interface MagneticCircuit {
  values: CoreValues;
  /** In m and m². */
  path: number;
  area: number;
  windings: Passive[];
}

function magneticCircuit(element: Core, binding: Binding): MagneticCircuit {
  const { model, size, inductors } = element.coupled;
  const { parameters: p, isGiven } = binding.model(coreModel, model, element);
  for (const name of ['AREA', 'PATH', 'PACK', 'A'] as const) {
    if (!(p[name] > 0)) throw new Fault(`${name} of the model ${model.name} must be above 0.`, model.place);
  }
  for (const name of ['GAP', 'MS', 'C', 'K'] as const) {
    if (p[name] < 0) throw new Fault(`${name} of the model ${model.name} must not be negative.`, model.place);
  }
  const area = p.AREA * p.PACK * binding.evaluate(size) * CENTIMETRE ** 2;
  if (!(area > 0)) throw new Fault(`The size of ${element.name} must be above 0.`, element.place);
  const isLangevin = isGiven('LEVEL') ? p.LEVEL === 1 : isGiven('ALPHA');
  const material: Material = {
    isLangevin,
    MS: p.MS,
    A: p.A,
    meanField: isLangevin ? p.ALPHA * p.MS : 0,
    reversibleShare: p.C / (1 + p.C),
    lag: Math.max((1 + p.C) * p.K, 1e-9 * p.A),
  };
  if (!(reversibleSusceptibility(material, 0) >= 0)) {
    const message = `ALPHA of the model ${model.name} is so large that the core magnetises itself.`;
    throw new Fault(message, model.place, 'Keep ALPHA below 3·A/MS.');
  }
  const windings = inductors.map((name) => binding.element(name) as Passive);
  const mostTurns = Math.max(...windings.map(({ value }) => Math.abs(binding.evaluate(value))));
  const path = p.PATH * CENTIMETRE;
  return { values: { material, gapShare: p.GAP / p.PATH, fieldPerAmpere: mostTurns / path }, path, area, windings };
}

export function bindCore(element: Core, binding: Binding): Instance[] {
  const { values } = magneticCircuit(element, binding);
  const { kelvin } = binding.temperature;
  return [{ device: core, element, nodes: [], values, kelvin, history: (access) => coreHistory(values, access) }];
}

function initialAmpereTurns(windings: Passive[], { evaluate }: Binding): number {
  return windings.reduce((sum, { value, initial }) => sum + evaluate(value) * evaluate(initial ?? 0), 0);
}

/** An inductor that a core names. Its value is its turns. */
export function bindWinding(element: Passive, binding: Binding): Instance[] {
  const couplings = binding.couplingsOf(element);
  const owner = couplings.find(isCore) as Core;
  const other = couplings.find((coupling) => coupling !== owner);
  if (other) {
    const message = `${element.name} is a winding of the core ${owner.name}, so ${other.name} cannot couple it too.`;
    throw new Fault(message, other.place, 'Name all the windings of a core on one K line.');
  }
  const turns = binding.evaluate(element.value);
  if (turns === 0) throw new Fault(`The winding ${element.name} has no turns.`, element.place);
  if (Math.abs(turns) < 0.1) {
    const message = `${element.name} is on the core ${owner.name}, so its value means ${turns} turns, not henries.`;
    binding.warn(element, message, 'Give the number of turns.');
  }

  const { values: coreValues, path, area, windings } = magneticCircuit(owner, binding);
  const coefficient = couplingCoefficient(owner, binding.evaluate(owner.coupled.coefficient));
  if (coefficient < 0) {
    const cure = "To reverse a winding, swap its inductor's nodes.";
    throw new Fault(`The coupling of the core ${owner.name} is negative.`, owner.place, cure);
  }
  const coupling = windings.length > 1 ? coefficient : 1;
  const values: WindingValues = {
    core: coreValues,
    share: turns / (path * coreValues.fieldPerAmpere),
    linkage: coupling * turns * area,
    leakage: ((1 - coupling) * VACUUM_PERMEABILITY * turns * turns * area) / path,
  };

  const instance = passiveInstance(winding, element, values, binding.temperature);
  instance.senses = winding.senses?.map((unknown) => ({ element: owner.name.toUpperCase(), unknown }));
  if (element.initial !== undefined) instance.initial = { reading: 'flow', value: binding.evaluate(element.initial) };
  const ampereTurns = initialAmpereTurns(windings, binding);
  if (ampereTurns !== 0) {
    instance.history = (access) => startingFlux(firstFluxDensity(coreValues, ampereTurns / path), access);
  }
  return [instance];
}
