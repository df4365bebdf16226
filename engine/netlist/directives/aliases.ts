import type { Draft } from '../draft.ts';
import { Fields } from '../input/fields.ts';
import type { Statement } from '../input/statements.ts';

/**
 * Reads `R_R1 R1(1=N1 2=VDD)` for a part and `_ _(OUT=N7)` for a net. A schematic editor writes these for whatever
 * it has drawn, so those that name nothing in the circuit are passed over.
 */
export function readAlias(statement: Statement, draft: Draft): void {
  const fields = new Fields(statement);
  const [own, alias] = fields.tokens;
  if (!alias) return;
  const pins = new Map<string, number>();
  for (fields.index = 2; fields.atAssignment(); fields.index += 3) {
    const node = draft.nodeIndices.get(fields.peek(2)?.upper ?? '');
    if (node !== undefined) pins.set(fields.tokens[fields.index].upper, node);
  }
  const { parts, nets } = draft.circuit.aliases;
  if (own.text === '_') for (const [name, node] of pins) nets.set(name, node);
  else if (draft.elements.has(own.upper) || draft.otherParts.has(own.upper))
    parts.set(alias.upper, { element: own.upper, pins });
}
