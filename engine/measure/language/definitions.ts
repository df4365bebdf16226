// The macros and goal functions of a `.prb` file, or of an older `probe.gf`, which holds goal functions alone.
import { quote } from '../../text/spelling.ts';
import { type Macro, parseMacro } from './macros.ts';

/** `Name(1, level) = formula { 1| searches; }` */
export interface GoalDefinition {
  name: string;
  /** Digits stand for traces. */
  parameters: string[];
  formula: string;
  body: string;
  /** From its `*#Desc#*` and `*#Arg1#*` lines. */
  about: string;
  prompts: string[];
  /** From `*#Unit#*`, where the formula does not tell. */
  unit?: string;
  /** From `*#Analysis#*`: the kind of data that it is meant for. */
  analysis?: string;
  /** The whole definition with its comments, for editing. */
  text: string;
  line: number;
}

export interface Definitions {
  macros: (Macro & { line: number })[];
  goals: GoalDefinition[];
  /** What could not be read. The rest stands. */
  problems: { line: number; message: string }[];
}

const HEADING = /^\s*\[([A-Z ]+)\]\s*$/i;
const GOAL_START = /^\s*([\p{L}_][\p{L}\d_]*)\s*\(\s*(\d[\p{L}\d_,\s]*)\)\s*=/u;

function tagged(lines: string[], tag: string): string {
  const start = `*#${tag}#*`.toUpperCase();
  return lines
    .map((line) => line.trim())
    .filter((line) => line.toUpperCase().startsWith(start))
    .map((line) => line.slice(start.length).trim())
    .join(' ');
}

function isComment(line: string): boolean {
  return line.trimStart().startsWith('*');
}

function goalOf(lines: string[], line: number): GoalDefinition | undefined {
  const code = lines.filter((each) => !isComment(each)).join('\n');
  const head = GOAL_START.exec(code);
  const [opening, closing] = [code.indexOf('{'), code.indexOf('}')];
  if (!head || opening < 0 || closing < opening) return undefined;
  const parameters = head[2].match(/[^\s,]+/g) ?? [];
  return {
    name: head[1],
    parameters,
    formula: code.slice(head[0].length, opening).trim(),
    body: code.slice(opening + 1, closing),
    about: tagged(lines, 'Desc'),
    prompts: parameters.map((parameter, index) => tagged(lines, `Arg${index + 1}`) || parameter),
    unit: tagged(lines, 'Unit') || undefined,
    analysis: tagged(lines, 'Analysis').toLowerCase() || undefined,
    text: lines.join('\n'),
    line,
  };
}

/** Without a heading, a line is whichever of the two it looks like. Sections of other kinds are passed over. */
export function readDefinitions(text: string): Definitions {
  const definitions: Definitions = { macros: [], goals: [], problems: [] };
  const lines = text.split(/\r\n?|\n/);
  const endsGoal = (line: string): boolean => HEADING.test(line) || GOAL_START.test(line);
  let isWanted = true;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const heading = HEADING.exec(line);
    if (heading) isWanted = /MACRO|GOAL|MEASUREMENT/i.test(heading[1]);
    if (heading || !isWanted || line.trim() === '' || isComment(line)) continue;
    const first = index;
    if (GOAL_START.test(line)) {
      const isClosed = (): boolean => !isComment(lines[index]) && lines[index].includes('}');
      while (!isClosed() && index + 1 < lines.length && !endsGoal(lines[index + 1])) index++;
      const goal = goalOf(lines.slice(first, index + 1), first + 1);
      if (goal) definitions.goals.push(goal);
      else definitions.problems.push({ line: first + 1, message: `${quote(line.trim())} has no searches in { }.` });
      continue;
    }
    const macro = parseMacro(line);
    if (macro) definitions.macros.push({ ...macro, line: first + 1 });
    else definitions.problems.push({ line: first + 1, message: `${quote(line.trim())} is not a definition.` });
  }
  return definitions;
}
