import type { Value } from '../expressions/expression.ts';
import type { Place } from '../text/diagnostics.ts';
import type { Commands } from './commands.ts';
import type { Element, Model } from './elements.ts';

export interface CircuitNode {
  /** The full name (`X1.n3`), as first spelled. */
  name: string;
  /** Where it is first connected. */
  place: Place;
  insideSubcircuit: boolean;
}

/** One circuit with its subcircuits expanded: plain data, which can be sent to a worker. */
export interface Circuit {
  title: string;
  /** The title line. */
  place: Place;
  /** Index 0 is ground. */
  nodes: CircuitNode[];
  elements: Element[];
  /** The models in use. A model inside a subcircuit has an entry for each call (`X1.DX`). */
  models: Model[];
  /** The top-level parameters, by upper-case name. */
  parameters: Map<string, Value>;
  commands: Commands;
  /** The input as the output file echoes it: the circuit's own lines, with included files in their places. */
  echo: { text: string; place?: Place }[];
  /** A schematic's own names for parts, their pins and nets, from `.ALIASES`. All are in upper case. */
  aliases: { parts: Map<string, { element: string; pins: Map<string, number> }>; nets: Map<string, number> };
  /** Whether reading it gave an error, so that it cannot be run. */
  faulty: boolean;
}
