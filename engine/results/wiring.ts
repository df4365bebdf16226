import type { Circuit } from '../netlist/circuit.ts';

/** What gives a signal its other names, such as `V(R1:2)`. Every name here is in upper case. */
export interface Wiring {
  /** The net at each pin of a device. */
  parts?: Record<string, string[]>;
  /** A schematic's name for a device, and the nets at its named pins. */
  aliases?: Record<string, { part: string; pins: Record<string, string> }>;
  /** A schematic's name for a net. */
  nets?: Record<string, string>;
  /** Further whole names of signals, as another program's file lists them. */
  signals?: Record<string, string>;
}

export function wiringOf({ nodes, elements, aliases }: Circuit): Wiring {
  const names = nodes.map(({ name }, node) => (node === 0 ? '0' : name.toUpperCase()));
  const named = (nets: Map<string, number>): Record<string, string> =>
    Object.fromEntries([...nets].map(([name, node]) => [name, names[node]]));
  return {
    parts: Object.fromEntries(
      elements.map(({ name, nodes }) => [name.toUpperCase(), nodes.map((node) => names[node])]),
    ),
    aliases: Object.fromEntries(
      [...aliases.parts].map(([name, { element, pins }]) => [name, { part: element, pins: named(pins) }]),
    ),
    nets: named(aliases.nets),
  };
}
