// A simulation profile as plain data. Numbers stay as the user typed them, since any may be an {expression}.
// Every field has a default, so a profile from before the field existed still opens.
import { z } from 'zod';

const text = (initial = ''): z.ZodDefault<z.ZodString> => z.string().default(initial);
const flag = z.boolean().default(false);

/** The first choice is the default. */
function oneOf<const Choice extends string>(...choices: Choice[]): z.ZodDefault<z.ZodLiteral<Choice>> {
  return z.literal(choices).default(choices[0] as never);
}

const sweep = z.object({
  variable: oneOf('voltage', 'current', 'parameter', 'model', 'temperature'),
  source: text(),
  parameter: text(),
  modelType: text('RES'),
  model: text(),
  spacing: oneOf('linear', 'decade', 'octave', 'list'),
  start: text(),
  end: text(),
  /** The step of a linear sweep, or the points in each decade or octave. */
  increment: text(),
  values: text(),
});

/** A section that is ticked on and off, and keeps its values while it is off. */
const addOn = z.object({ on: flag });

/** Each is a part of the form, with fields that are texts, choices or ticks. */
const sections = z.object({
  transient: z
    .object({
      stop: text('1ms'),
      start: text('0'),
      maximumStep: text(),
      skipBias: flag,
      printStep: text(),
      detailedBias: flag,
    })
    .prefault({}),
  fourier: addOn.extend({ frequency: text(), harmonics: text(), outputs: text() }).prefault({}),
  dc: sweep.prefault({}),
  secondary: addOn.extend(sweep.shape).prefault({}),
  ac: z
    .object({
      spacing: oneOf('decade', 'octave', 'linear'),
      start: text('10'),
      end: text('1MEG'),
      points: text('100'),
    })
    .prefault({}),
  noise: addOn.extend({ output: text(), source: text(), interval: text() }).prefault({}),
  bias: z.object({ detailed: flag }).prefault({}),
  sensitivity: addOn.extend({ outputs: text() }).prefault({}),
  transfer: addOn.extend({ source: text(), output: text() }).prefault({}),
  parametric: addOn.extend(sweep.shape).prefault({}),
  temperature: addOn.extend({ values: text('27') }).prefault({}),
  statistics: addOn
    .extend({
      kind: oneOf('monteCarlo', 'worstCase'),
      output: text(),
      function: oneOf('YMAX', 'MAX', 'MIN', 'RISE_EDGE', 'FALL_EDGE'),
      level: text(),
      from: text(),
      to: text(),
      list: flag,
      runs: text('20'),
      distribution: oneOf('UNIFORM', 'GAUSS', 'own'),
      /** The corners of the user's own distribution: deviation, weight, deviation, weight... */
      corners: text('-1 0  0 1  1 0'),
      seed: text(),
      keep: oneOf('ALL', 'none', 'FIRST', 'EVERY', 'RUNS'),
      keptRuns: text(),
      vary: oneOf('BOTH', 'DEV', 'LOT'),
      devices: text(),
      direction: oneOf('HI', 'LOW'),
      keepSensitivities: flag,
    })
    .prefault({}),
  saveBias: addOn
    .extend({
      file: text('bias.txt'),
      time: text(),
      repeat: flag,
      primary: text(),
      secondary: text(),
      step: text(),
      run: text(),
      temperature: text(),
      skipSubcircuits: flag,
    })
    .prefault({}),
  loadBias: addOn.extend({ file: text('bias.txt') }).prefault({}),
  collection: z
    .object({
      voltages: oneOf('topLevel', 'all', 'marked'),
      currents: oneOf('topLevel', 'all', 'marked'),
      power: oneOf('topLevel', 'all', 'marked'),
      noise: oneOf('all', 'marked'),
    })
    .prefault({}),
  general: z.object({ notes: text(), commands: text() }).prefault({}),
});

/** A path is kept relative to the project where it can be, so that the two move together. */
export const configuredFile = z.object({ kind: z.enum(['library', 'include', 'stimulus']), path: z.string().min(1) });

export const profileSchema = z.object({
  id: z.string().min(1),
  name: z.string().min(1),
  analysis: oneOf('tran', 'dc', 'ac', 'bias'),
  ...sections.shape,
  /** Only those that differ from the simulator's defaults. A flag is `true`. */
  options: z.record(z.string(), z.union([z.string(), z.boolean()])).default({}),
  /** Searched before the design's. */
  files: z.array(configuredFile).default([]),
});

export type Profile = z.infer<typeof profileSchema>;
export type Sweep = z.infer<typeof sweep>;
export type SectionName = keyof typeof sections.shape;
export type ConfiguredFile = z.infer<typeof configuredFile>;

/** With every setting at its default, or at `model`'s. */
export function newProfile(name: string, others: Profile[], model?: Profile): Profile {
  let number = others.length + 1;
  while (others.some(({ id }) => id === `profile${number}`)) number++;
  return profileSchema.parse({ ...model, id: `profile${number}`, name });
}

/** A profile's name is also that of its result files. */
export function mistakeInName(name: string, others: Profile[]): string | undefined {
  if (name.trim() === '') return 'Give the profile a name.';
  if (name.length > 60) return 'A name has at most 60 characters.';
  if (/[\\/:*?"<>|\p{Cc}]|^\./u.test(name)) return 'A name cannot start with a dot, or hold any of \\ / : * ? " < > |';
  const namesake = others.find((other) => other.name.toLowerCase() === name.toLowerCase());
  return namesake && `There is already a profile called ${namesake.name}.`;
}
