// A profile as the lines of a circuit file.
import type { Setting } from './mistakes.ts';
import type { ConfiguredFile, Profile, SectionName, Sweep } from './profile.ts';
import { sectionsInUse } from './sections.ts';
import { listed, toSpice } from './typed-values.ts';

export interface CommandLine {
  text: string;
  /** Where the user changes it. */
  setting: Setting;
}

const SPACINGS = { linear: 'LIN', decade: 'DEC', octave: 'OCT' };
const ANALYSES = { tran: 'TRAN', dc: 'DC', ac: 'AC', bias: 'OP' };
const FILE_COMMANDS = { library: '.LIB', include: '.INC', stimulus: '.STMLIB' };
const OWN_DISTRIBUTION = 'PROFILE_DISTRIBUTION';

/** One line, of those words that are there. */
function words(...parts: (string | false)[]): string {
  const present = parts.map((part) => (part || '').replace(/\s+/g, ' ').trim());
  return present.filter(Boolean).join(' ');
}

function numbers(list: string): string {
  return listed(list).map(toSpice).join(' ');
}

function quoted(path: string): string {
  return `"${path.replace(/[\r\n]/g, ' ').trim()}"`;
}

function assignment(key: string, typed: string): string {
  return typed.trim() && `${key}=${toSpice(typed)}`;
}

function sweptVariable({ variable, source, parameter, modelType, model }: Sweep): string {
  if (variable === 'temperature') return 'TEMP';
  if (variable === 'parameter') return `PARAM ${parameter}`;
  return variable === 'model' ? `${modelType} ${model.trim()}(${parameter.trim()})` : source;
}

function sweepText(sweep: Sweep): string {
  const { spacing, values, start, end, increment } = sweep;
  if (spacing === 'list') return words(sweptVariable(sweep), 'LIST', numbers(values));
  return words(SPACINGS[spacing], sweptVariable(sweep), ...[start, end, increment].map(toSpice));
}

function transientLines({ transient }: Profile): string[] {
  const { printStep, stop, start, maximumStep, skipBias, detailedBias } = transient;
  const times = [toSpice(printStep) || '0', toSpice(stop), toSpice(start) || '0', toSpice(maximumStep)];
  return [words(detailedBias ? '.TRAN/OP' : '.TRAN', ...times, skipBias && 'SKIPBP'), skipBias ? '' : '.OP'];
}

function statisticsLines({ analysis, statistics }: Profile): string[] {
  const { kind, output, level, from, to, list, distribution, keep, devices } = statistics;
  const collation = words(
    ANALYSES[analysis],
    output,
    statistics.function.endsWith('EDGE') ? `${statistics.function}(${toSpice(level)})` : statistics.function,
    list && 'LIST',
    words(from, to) && `RANGE(${toSpice(from) || '*'},${toSpice(to) || '*'})`,
  );
  if (kind === 'worstCase') {
    const { keepSensitivities, direction, vary } = statistics;
    const limit = devices.trim() && `DEVICES ${devices}`;
    return [words('.WCASE', collation, keepSensitivities && 'OUTPUT ALL', direction, `VARY ${vary}`, limit)];
  }
  const kept = keep !== 'none' && words('OUTPUT', keep, keep !== 'ALL' && numbers(statistics.keptRuns));
  const isOwn = distribution === 'own';
  const corners = numbers(statistics.corners).replace(/(\S+) (\S+)/g, '($1,$2)');
  return [
    isOwn ? words('.DISTRIBUTION', OWN_DISTRIBUTION, corners) : '',
    `.OPTIONS DISTRIBUTION=${isOwn ? OWN_DISTRIBUTION : distribution}`,
    words('.MC', toSpice(statistics.runs), collation, kept, assignment('SEED', statistics.seed)),
  ];
}

function saveBiasLine({ saveBias, analysis, secondary, parametric, statistics, temperature }: Profile): string {
  const time = analysis === 'tran' && assignment('TIME', saveBias.time);
  return `.SAVEBIAS ${quoted(saveBias.file)} ${words(
    analysis === 'ac' ? 'OP' : ANALYSES[analysis],
    saveBias.skipSubcircuits && 'NOSUBCKT',
    time,
    time && saveBias.repeat && 'REPEAT',
    analysis === 'dc' && assignment(secondary.on ? 'DC1' : 'DC', saveBias.primary),
    analysis === 'dc' && secondary.on && assignment('DC2', saveBias.secondary),
    parametric.on && assignment('STEP', saveBias.step),
    analysis !== 'bias' && statistics.on && assignment('MCRUN', saveBias.run),
    temperature.on && assignment('TEMP', saveBias.temperature),
  )}`;
}

/** AC sweeps and transients also ask for `.OP`, which gives the bias values that the drawing shows. */
const LINES: Partial<Record<SectionName, (profile: Profile) => string[]>> = {
  transient: transientLines,
  fourier: ({ fourier }) => [words('.FOUR', toSpice(fourier.frequency), toSpice(fourier.harmonics), fourier.outputs)],
  dc: ({ dc }) => [`.DC ${sweepText(dc)}`],
  secondary: ({ secondary }) => [`+ ${sweepText(secondary)}`],
  ac: ({ ac }) => [words('.AC', SPACINGS[ac.spacing], ...[ac.points, ac.start, ac.end].map(toSpice)), '.OP'],
  noise: ({ noise }) => [words('.NOISE', noise.output, noise.source, toSpice(noise.interval))],
  bias: ({ bias }) => (bias.detailed ? ['.OP'] : []),
  sensitivity: ({ sensitivity }) => [words('.SENS', sensitivity.outputs)],
  transfer: ({ transfer }) => [words('.TF', transfer.output, transfer.source)],
  statistics: statisticsLines,
  parametric: ({ parametric }) => [`.STEP ${sweepText(parametric)}`],
  temperature: ({ temperature }) => [words('.TEMP', numbers(temperature.values))],
  saveBias: (profile) => [saveBiasLine(profile)],
  loadBias: ({ loadBias }) => [`.LOADBIAS ${quoted(loadBias.file)}`],
};

function linesOf(setting: Setting, texts: string[]): CommandLine[] {
  return texts.filter(Boolean).map((text) => ({ text, setting }));
}

function optionLine([name, value]: [string, string | boolean]): string {
  const setting = typeof value === 'string' ? assignment(name, value) : value && name;
  return setting ? words('.OPTIONS', setting) : '';
}

export function fileLines(files: ConfiguredFile[]): CommandLine[] {
  return linesOf(
    'files',
    files.map(({ kind, path }) => `${FILE_COMMANDS[kind]} ${quoted(path)}`),
  );
}

export function analysisLines(profile: Profile): CommandLine[] {
  return [
    ...sectionsInUse(profile).flatMap((section) => linesOf(section, LINES[section]?.(profile) ?? [])),
    ...linesOf('options', Object.entries(profile.options).map(optionLine)),
    ...linesOf('general', profile.general.commands.split(/\r\n?|\n/)),
  ];
}

/** `marked` are the signals that markers need. Only those that would not be kept anyway are named. */
export function probeLines({ collection, analysis, noise }: Profile, marked: string[]): CommandLine[] {
  const kinds: Record<string, string> = { V: collection.voltages, I: collection.currents };
  if (analysis !== 'ac') kinds.W = collection.power;
  const wildcards = Object.entries(kinds).map(([letter, which]) => {
    return which !== 'marked' && `${letter}(${which === 'all' ? '*' : 'alias(*)'})`;
  });
  const shares = analysis === 'ac' && noise.on && collection.noise === 'all' && 'NOISE(*)';
  const named = [...new Set(marked)].filter((signal) => {
    return kinds[signal[0]] === 'marked' || (kinds[signal[0]] === 'topLevel' && signal.includes('.'));
  });
  const lines = [words(...wildcards, shares), ...named].filter(Boolean).map((outputs) => `.PROBE ${outputs}`);
  return linesOf('collection', lines);
}
