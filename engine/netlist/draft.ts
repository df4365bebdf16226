import type { Expression, Value } from '../expressions/expression.ts';
import { Resolver } from '../expressions/resolve.ts';
import type { Place } from '../text/diagnostics.ts';
import type { Circuit } from './circuit.ts';
import type { Element } from './elements.ts';
import type { Definition } from './input/block.ts';
import type { Libraries } from './input/libraries.ts';
import type { Sources } from './input/sources.ts';
import { describePlace, type Log } from './log.ts';

/** A use of an element by name, which is checked once every element is known. */
export interface Reference {
  /** The full name, in upper case. */
  name: string;
  text: string;
  place: Place;
  use: 'current' | 'inductor' | 'line';
  /** The full name of the element that uses it. */
  user: string;
}

export function createCircuit(title: string, place: Place): Circuit {
  return {
    title,
    place,
    nodes: [{ name: '0', place, insideSubcircuit: false }],
    elements: [],
    models: [],
    parameters: new Map(),
    commands: {
      fourier: [],
      steps: [],
      distributions: new Map(),
      initialConditions: [],
      nodeSets: [],
      saveBias: [],
      tables: [],
      options: { flags: new Set(), numbers: new Map(), words: new Map() },
    },
    aliases: { parts: new Map(), nets: new Map() },
    echo: [],
    faulty: false,
  };
}

/** A circuit while it is read, with what its readers share. */
export class Draft {
  readonly circuit: Circuit;
  readonly log: Log;
  readonly sources: Sources;
  readonly libraries: Libraries;
  readonly resolver = new Resolver();
  /** By upper-case full name. A subcircuit's pin is there under its inner name too. */
  readonly nodeIndices = new Map<string, number>([['0', 0]]);
  /** How many pins meet at each node. */
  readonly connections: number[] = [0];
  /** The nodes that expressions read. */
  readonly probedNodes = new Set<number>();
  /** The nodes inside makers' models. */
  readonly foreignNodes = new Set<number>();
  /** The nodes of `.GLOBAL`, in upper case. */
  readonly globalNodes = new Set<string>();
  /** By upper-case full name. */
  readonly elements = new Map<string, Element>();
  /** The calls of subcircuits, and the parts that were left out for a fault, by upper-case full name. */
  readonly otherParts = new Map<string, { place: Place; faulty: boolean }>();
  /** The upper-case full names on lines that were left out, which would have connected any nodes among them. */
  readonly doubtfulNames = new Set<string>();
  readonly references: Reference[] = [];
  /** The library definitions in use. */
  readonly used = new Set<Definition>();
  /** Numbers that have been read before and were found unremarkable. */
  readonly numbers = new Map<string, number>();
  /** The full name of the part that is being read. */
  currentPart = '';

  constructor(circuit: Circuit, log: Log, sources: Sources, libraries: Libraries) {
    this.circuit = circuit;
    this.log = log;
    this.sources = sources;
    this.libraries = libraries;
  }

  addNode(key: string, name: string, place: Place, insideSubcircuit: boolean): number {
    const index = this.circuit.nodes.push({ name, place, insideSubcircuit }) - 1;
    this.connections.push(0);
    this.nodeIndices.set(key, index);
    return index;
  }

  /** Whether a name may have been lost with a faulty line, or lies inside a call that could not be expanded. */
  isDoubtful(name: string): boolean {
    if (this.doubtfulNames.has(name)) return true;
    for (let dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
      if (this.otherParts.get(name.slice(0, dot))?.faulty) return true;
    }
    return false;
  }

  /** Notes that a definition is in use, and warns if it has a rival. */
  noteUse(definition: Definition): void {
    if (this.used.has(definition)) return;
    this.used.add(definition);
    if (!definition.twin) return;
    const { place } = definition.twin;
    const first = describePlace(definition.statement.place, place);
    this.log.warn(`${definition.name} is defined twice; the first definition, at ${first}, counts.`, place);
  }

  /** Makes a parameter one of the circuit's own, which can be swept, and gives what stands for it. */
  addParameter(name: string, value: Value): Expression {
    this.circuit.parameters.set(name, value);
    return this.resolver.reference(name, value);
  }
}
