import type { Fault } from '../../text/diagnostics.ts';
import type { Statement } from './statements.ts';

/** A named statement that is parsed only when it is used. */
export interface Definition {
  /** As spelled. */
  name: string;
  statement: Statement;
  /** A later definition of the same name, which does not count. */
  twin?: Statement;
}

export interface Subcircuit extends Definition {
  body: Block;
  /** The line of its `.ENDS`. */
  lastLine?: number;
  /** Why it cannot be used. */
  fault?: Fault;
}

export type DefinitionKind = 'model' | 'function' | 'stimulus' | 'distribution';

/** The statements of a circuit, a library or a subcircuit's body, sorted by kind. Names are in upper case. */
export interface Block {
  /** Where a subcircuit is defined. */
  parent?: Block;
  parts: Statement[];
  commands: Statement[];
  parameters: Statement[];
  texts: Statement[];
  aliases: Statement[];
  definitions: Record<DefinitionKind, Map<string, Definition>>;
  subcircuits: Map<string, Subcircuit>;
}

export function createBlock(parent?: Block): Block {
  return {
    parent,
    parts: [],
    commands: [],
    parameters: [],
    texts: [],
    aliases: [],
    definitions: { model: new Map(), function: new Map(), stimulus: new Map(), distribution: new Map() },
    subcircuits: new Map(),
  };
}

/** The first definition of a name counts. */
export function define<Kind extends Definition>(definitions: Map<string, Kind>, definition: Kind): void {
  const key = definition.name.toUpperCase();
  const first = definitions.get(key);
  if (first) first.twin ??= definition.statement;
  else definitions.set(key, definition);
}
