import { createEvaluator } from '../expressions/evaluate.ts';
import type { Place } from '../text/diagnostics.ts';
import { AlreadyReported } from './log.ts';
import { Reader } from './reader.ts';
import type { Scope } from './scope.ts';

function readCorners(reader: Reader): { deviation: number; weight: number }[] {
  const corners: { deviation: number; weight: number }[] = [];
  const number = (what: string): number => {
    const value = reader.value(what);
    return createEvaluator(reader.draft.circuit.parameters, { temperature: 27 })(value);
  };
  reader.index = 2;
  while (!reader.done) {
    const token = reader.peek();
    const corner = { deviation: number('a deviation'), weight: number('a weight') };
    if (Math.abs(corner.deviation) > 1)
      reader.fail('a deviation must lie between -1 and 1.', token, 'It is multiplied by the tolerance.');
    if (corner.deviation < (corners.at(-1)?.deviation ?? -1)) reader.fail('the deviations must not decrease.', token);
    if (corner.weight < 0) reader.fail('a weight cannot be negative.', token);
    corners.push(corner);
  }
  const hasArea = corners.some(
    (corner, at) =>
      at > 0 && corner.deviation > corners[at - 1].deviation && corner.weight + corners[at - 1].weight > 0,
  );
  if (!hasArea)
    reader.fail('its curve encloses no area.', undefined, 'Give pairs of deviation and weight: (-1,1) (1,1).');
  return corners;
}

/** Makes a distribution one of the circuit's, and gives its upper-case name. */
export function distributionNamed(text: string, place: Place, scope: Scope): string {
  const name = text.toUpperCase();
  const { distributions } = scope.draft.circuit.commands;
  if (name === 'UNIFORM' || name === 'GAUSS' || distributions.has(name)) return name;
  const found = scope.find('distribution', name, place);
  if (!found) throw scope.unknown('distribution', text, place);
  const [definition, owner] = found;
  scope.draft.noteUse(definition);
  try {
    distributions.set(name, readCorners(new Reader(definition.statement, owner)));
    return name;
  } catch (thrown) {
    scope.draft.log.caught(thrown, `Distribution ${definition.name}`, definition.statement.place);
    throw new AlreadyReported();
  }
}
