import { Fault } from '../../text/diagnostics.ts';
import type { GoalDefinition } from '../language/definitions.ts';
import { numberOf, type Quantity } from '../scalars.ts';
import { parseSearches, type Search } from '../search/parse.ts';
import { Points } from '../search/points.ts';
import { Searcher } from '../search/search.ts';
import { decibelsOf } from '../traces/pointwise.ts';
import type { Trace } from '../traces/trace.ts';

/** Is told each point that a search marks, and the parameter on whose trace it lies. */
export type OnMark = (mark: { number: number; x: number; y: number }, parameter: number) => void;

/** The searches on one trace. */
interface Passage {
  parameter: number;
  searches: Search[];
}

const parsed = new WeakMap<GoalDefinition, Passage[]>();

export function isTraceParameter(parameter: string): boolean {
  return /^\d+$/.test(parameter);
}

/** Throws a `Fault` for a body that cannot be read. */
export function passagesOf(definition: GoalDefinition): Passage[] {
  const known = parsed.get(definition);
  if (known) return known;
  const [before, ...pieces] = definition.body.split(/(?<![!\d])(\d+)\s*\|/);
  if (before.trim() || pieces.length === 0) throw new Fault('The searches must start with a trace, as in "1|".');
  const passages: Passage[] = [];
  for (let index = 0; index < pieces.length; index += 2) {
    const parameter = definition.parameters.indexOf(pieces[index]);
    if (parameter < 0) throw new Fault(`There is no trace ${pieces[index]} among the arguments.`);
    passages.push({ parameter, searches: parseSearches(pieces[index + 1]) });
  }
  parsed.set(definition, passages);
  return passages;
}

/** `*#ForceDBArg1#*` in a definition asks for its first argument in decibels. */
function pointsOf(trace: Trace, { text }: GoalDefinition, parameter: number): Points {
  const points = new Points(trace);
  const needsDecibels = text.toUpperCase().includes(`*#FORCEDBARG${parameter + 1}#*`);
  return needsDecibels && !points.isInDecibels ? new Points(decibelsOf(trace)) : points;
}

/** Takes a real trace or a number for each parameter. Throws `NotFound`, or another `Fault` for a bad definition. */
export function evaluateGoal(definition: GoalDefinition, operands: (Trace | Quantity)[], onMark: OnMark): Quantity {
  const names = new Map<string, Quantity>();
  for (const [index, operand] of operands.entries()) {
    if ('value' in operand) names.set(definition.parameters[index].toUpperCase(), operand);
  }
  for (const { parameter, searches } of passagesOf(definition)) {
    const points = pointsOf(operands[parameter] as Trace, definition, parameter);
    const searcher = new Searcher(points, names);
    for (const search of searches) {
      const { x, y } = searcher.find(search);
      if (search.mark === undefined) continue;
      names.set(`X${search.mark}`, { value: x, unit: points.trace.axis.unit });
      names.set(`Y${search.mark}`, { value: y, unit: points.trace.unit });
      onMark({ number: search.mark, x, y }, parameter);
    }
  }
  const { value, unit } = numberOf(definition.formula, (name) => names.get(name));
  return { value, unit: definition.unit ?? unit };
}
