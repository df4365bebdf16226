import { TRACE_FUNCTIONS } from './traces/functions.ts';
import { DISTORTION } from './vocabulary.ts';
import type { Workspace } from './workspace.ts';

/** A word that an expression may use. */
export interface Completion {
  kind: 'sweep' | 'voltage' | 'current' | 'power' | 'noise' | 'signal' | 'function' | 'macro' | 'goal';
  /** A whole variable, or the name before a function's brackets. */
  text: string;
  unit?: string;
  /** Of a function, a macro or a goal function, whose traces are digits. */
  parameters?: string[];
  /** Of a goal function: what to ask for each parameter, and its whole definition. */
  prompts?: string[];
  definition?: string;
  about?: string;
  isAlias?: boolean;
  isInSubcircuit?: boolean;
}

/** A signal's name as an expression has it: in quotes, unless it is plain. */
export function expressionFor(text: string): string {
  const isPlain = /^[\p{L}_$][\p{L}\d_$#.]*(\([^()]*\))?$/u.test(text);
  return isPlain ? text : `"${text}"`;
}

function variable(text: string, unit: string): Completion {
  const kinds: [RegExp, Completion['kind']][] = [
    [/^(N\w+\(|V\([IO]NOISE\))/i, 'noise'],
    [/^V\w*\(/i, 'voltage'],
    [/^I\w*\(/i, 'current'],
    [/^W\(/i, 'power'],
  ];
  const kind = kinds.find(([pattern]) => pattern.test(text))?.[1] ?? 'signal';
  return { kind, text: expressionFor(text), unit, isInSubcircuit: /\(.*\./.test(text) };
}

/** The variables of every loaded section, then the functions, macros and goal functions. */
export function completionsOf({ sections, vocabulary }: Workspace): Completion[] {
  const variables = new Map<string, Completion>();
  const add = (completion: Completion): void => {
    const key = completion.text.toUpperCase();
    if (!variables.has(key)) variables.set(key, completion);
  };
  for (const { header } of sections.all) add({ ...variable(header.sweep.name, header.sweep.unit), kind: 'sweep' });
  for (const signals of new Set(sections.all.map(({ header }) => header.signals))) {
    for (const { name, unit } of signals) add(variable(name, unit));
  }
  for (const { reader } of sections.files) {
    const { nets = {}, aliases = {}, signals = {} } = reader.wiring ?? {};
    const pins = Object.entries(aliases).flatMap(([part, alias]) =>
      Object.entries(alias.pins).map(([pin, net]) => [`${part}:${pin}`, net]),
    );
    const voltages = [...Object.entries(nets), ...pins].map(([name, net]) => [`V(${name})`, `V(${net})`]);
    const currents = Object.entries(aliases).map(([name, { part }]) => [`I(${name})`, `I(${part})`]);
    for (const [alias, signal] of [...Object.entries(signals), ...voltages, ...currents]) {
      const original = variables.get(signal);
      if (original) add({ ...variable(alias, original.unit ?? ''), about: original.text, isAlias: true });
    }
  }
  return [
    ...variables.values(),
    ...[...TRACE_FUNCTIONS].map(
      ([text, { parameters, about }]): Completion => ({ kind: 'function', text, parameters, about }),
    ),
    ...[...vocabulary.macros.values()].map(
      ({ name, parameters, body }): Completion => ({ kind: 'macro', text: name, parameters, about: body }),
    ),
    ...[...vocabulary.goals.values()].map(
      ({ name, parameters, prompts, about, text }): Completion => ({
        kind: 'goal',
        text: name,
        parameters,
        prompts,
        about,
        definition: text,
      }),
    ),
    {
      kind: 'goal',
      text: DISTORTION,
      parameters: ['1', 'fundamental'],
      prompts: ['The trace', 'The fundamental frequency'],
      about: 'Total harmonic distortion, in percent',
    },
  ];
}
