import type { NoiseSource } from '../devices/device.ts';
import { thermalNoise } from '../devices/physics/noise.ts';
import type { Element } from '../netlist/elements.ts';
import { Inspection } from '../solver/inspection.ts';
import type { System } from '../solver/system.ts';

/** A noise current between two unknowns. */
export interface NoiseGenerator extends Omit<NoiseSource, 'branch'> {
  plus: number;
  minus: number;
}

export interface NoisyPart {
  element: Element;
  generators: NoiseGenerator[];
}

function generatorsOf(system: System, instance: number): NoiseGenerator[] {
  const { unknowns } = system;
  const { device, values, kelvin } = system.instances[instance];
  const generators: NoiseGenerator[] = [];
  for (const [inner, { behind, resistance, isNonlinear }] of Object.entries(device.innerNodes ?? {})) {
    if (isNonlinear) continue;
    const ohms = (values as Record<string, number>)[resistance];
    const [plus, minus] = [behind, inner].map((node) => unknowns.ofInstance(instance, node) ?? 0);
    generators.push({ ...thermalNoise(resistance, resistance, kelvin, ohms ? 1 / ohms : 0), plus, minus });
  }
  for (const source of device.noise?.(new Inspection(system, instance)) ?? []) {
    const [plus, minus] = unknowns.ends(instance, source.branch);
    generators.push({ ...source, plus, minus });
  }
  return generators;
}

/** Every part that makes noise at the present solution. Its resistances come first, as PSpice lists them. */
export function noisyParts(system: System): NoisyPart[] {
  const byElement = Map.groupBy(system.instances.keys(), (instance) => system.instances[instance].element);
  return [...byElement].flatMap(([element, instances]) => {
    const all = instances.flatMap((instance) => generatorsOf(system, instance));
    const resistances = all.filter(({ name }) => name.startsWith('R')).sort((a, b) => (a.name < b.name ? -1 : 1));
    const generators = [...resistances, ...all.filter(({ name }) => !name.startsWith('R'))];
    return generators.length > 0 ? [{ element, generators }] : [];
  });
}
