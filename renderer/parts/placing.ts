// How the Parts panel and the page editor meet, without either knowing the other.
import type { PartDefinition } from '../../engine/schematic/part-definition.ts';

const listeners = new Set<(definition: PartDefinition) => void>();

/** Hears of each part that the user chooses to place. Returns the way to stop listening. */
export function onPlacePart(listener: (definition: PartDefinition) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function placePart(definition: PartDefinition): void {
  for (const listener of listeners) listener(definition);
}
