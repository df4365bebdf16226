import { IMPLEMENTATION } from '../components.ts';
import type { PartDefinition, PropertyDefinition } from '../part-definition.ts';
import type { Figure } from './figures/figure.ts';

// Short ways to write part definitions.

/** A part that has not yet been put in a library. */
export type Entry = Omit<PartDefinition, 'library'>;

export function part(
  name: string,
  description: string,
  prefix: string,
  figure: Figure,
  template: string,
  properties: PropertyDefinition[] = [],
  more: Partial<Entry> = {},
): Entry {
  return { name, description, prefix, ...figure, template, properties, ...more };
}

export function inLibrary(library: string, entries: Entry[], more: Partial<Entry> = {}): PartDefinition[] {
  return entries.map((entry) => ({ ...more, ...entry, library }));
}

export const SIMULATION_ONLY = { simulationOnly: true };

/** May be left empty. */
export function optional(name: string, about: string, unit = '', value = ''): PropertyDefinition {
  return { name, value, about, unit };
}

/** Must not be left empty. */
export function needed(name: string, about: string, unit = '', value = ''): PropertyDefinition {
  return { name, value, about, unit, required: true };
}

/** Shown as `NAME = value`. */
export function shown(property: PropertyDefinition): PropertyDefinition {
  return { ...property, display: 'name-and-value' };
}

/** Shown as `NAME = value` once it has one. */
export function shownIfSet(property: PropertyDefinition): PropertyDefinition {
  return { ...property, display: 'both-if-value' };
}

/** Shown as its value alone. */
export function bare(property: PropertyDefinition): PropertyDefinition {
  return { ...property, display: 'value' };
}

export function modelName(name: string): PropertyDefinition {
  return bare(needed(IMPLEMENTATION, 'The name of its .MODEL or .SUBCKT', '', name));
}

/** A template's `NAME=value` for each of the properties that has a value. */
export function assignments(properties: PropertyDefinition[]): string {
  const clause = ({ name, required }: PropertyDefinition): string =>
    required ? `${name}=@${name}` : `?${name}|${name}=@${name}|`;
  return properties.map(clause).join(' ');
}

/** The template of a call of the subcircuit that Implementation names. */
export function subcircuitCall(pins: string[], parameters: PropertyDefinition[] = []): string {
  const call = ['X^@REFDES', ...pins.map((name) => `%${name}`), '@MODEL'].join(' ');
  return parameters.length > 0 ? `${call} PARAMS: ${assignments(parameters)}` : call;
}

/** A part that calls the subcircuit of its own name. `pins` are in the subcircuit's order. */
export function called(
  name: string,
  about: string,
  prefix: string,
  look: Figure,
  pins: string,
  parameters: PropertyDefinition[] = [],
): Entry {
  return part(name, about, prefix, look, subcircuitCall(pins.split(' '), parameters), [modelName(name), ...parameters]);
}

/** 1, 2, ... `last`. */
export function upTo(last: number): number[] {
  return Array.from({ length: last }, (_, index) => index + 1);
}
