import type { PartDefinition } from '../part-definition.ts';
import { analogParts } from './analog.ts';
import { behavioralParts } from './behavioral.ts';
import { breakoutParts } from './breakout.ts';
import { cableParts } from './cables.ts';
import { connectorParts } from './connectors.ts';
import { deviceParts } from './devices.ts';
import { lineParts } from './lines.ts';
import { sourceParts } from './sources.ts';
import { specialParts } from './special.ts';
import { transducerParts } from './transducers.ts';

/** Every part that comes with Sumac. No two share a name. */
export const bundledParts: readonly PartDefinition[] = [
  ...analogParts,
  ...connectorParts,
  ...sourceParts,
  ...deviceParts,
  ...specialParts,
  ...breakoutParts,
  ...behavioralParts,
  ...lineParts,
  ...cableParts,
  ...transducerParts,
];

const byName = new Map(bundledParts.map((part) => [part.name.toUpperCase(), part]));

/** By name, in any letter case. Ground is `0`. */
export function findBundledPart(name: string): PartDefinition | undefined {
  return byName.get(name.toUpperCase());
}

/** For a name that the program itself supplies. */
export function bundledPart(name: string): PartDefinition {
  const part = findBundledPart(name);
  if (!part) throw new Error(`No bundled part is called ${name}.`);
  return part;
}
