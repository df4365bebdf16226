import { type Definitions, readDefinitions } from '../language/definitions.ts';
import { parseTrace } from '../language/parse.ts';
import { problemOf } from '../language/problem.ts';
import { numberOf } from '../scalars.ts';
import { passagesOf } from './goal.ts';

/** Everything that is wrong with the text of a `.prb` file's macros and goal functions, short of trying them. */
export function checkDefinitions(text: string): Definitions['problems'] {
  const { macros, goals, problems } = readDefinitions(text);
  function check(name: string, line: number, work: () => unknown): void {
    try {
      work();
    } catch (error) {
      const { message, cure } = problemOf(error);
      problems.push({ line, message: [`${name}:`, message, cure].filter(Boolean).join(' ') });
    }
  }
  for (const { name, body, line } of macros) check(name, line, () => parseTrace(body, () => false));
  for (const goal of goals) {
    check(goal.name, goal.line, () => {
      const marks = passagesOf(goal).flatMap(({ searches }) =>
        searches.flatMap(({ mark }) => [`X${mark}`, `Y${mark}`]),
      );
      const names = [...marks, ...goal.parameters.map((parameter) => parameter.toUpperCase())];
      numberOf(goal.formula, (name) => (names.includes(name) ? { value: 1, unit: '' } : undefined));
    });
  }
  return problems.sort((one, other) => one.line - other.line);
}
