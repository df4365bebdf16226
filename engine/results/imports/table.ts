// A table of numbers, as oscilloscopes and spreadsheets save it: a column of times or frequencies, and channels.
import { Fault } from '../../text/diagnostics.ts';
import { counted } from '../../text/spelling.ts';
import type { Signal } from '../sink.ts';
import { type Imported, NumberList, signalNamed, splitAtRestarts } from './imported.ts';
import { cellsOf, findDecimalMark, findSeparator, isNumeric, numberIn } from './table-cells.ts';

const SAMPLE_LINES = 400;
const X_HEADING = /^(time|freq|frequency)\b/i;
const PREFIXES: Record<string, number> = {
  p: 1e-12,
  n: 1e-9,
  u: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
  m: 1e-3,
  k: 1e3,
  K: 1e3,
  M: 1e6,
  G: 1e9,
};
const UNITS: [spelling: RegExp, unit: string][] = [
  [/^(s|sec|seconds?)$/i, 's'],
  [/^(v|volts?)$/i, 'V'],
  [/^(a|amps?|amperes?)$/i, 'A'],
  [/^(w|watts?)$/i, 'W'],
  [/^hz$/i, 'Hz'],
  [/^db$/i, 'dB'],
  [/^(°|deg|degrees?)$/i, '°'],
];

interface Column extends Signal {
  /** Turns its numbers into that unit. */
  scale: number;
}

function unitOf(written = ''): Omit<Column, 'name'> | undefined {
  const text = written.replace(/^[([]\s*|\s*[)\]]$/g, '');
  const named = (spelling: string): string | undefined => UNITS.find(([pattern]) => pattern.test(spelling))?.[1];
  const [whole, prefixed] = [named(text), named(text.slice(1))];
  if (whole) return { unit: whole, scale: 1 };
  if (!prefixed || !PREFIXES[text[0]]) return undefined;
  // No capture lasts megaseconds: MS is a heading in capitals.
  return { unit: prefixed, scale: prefixed === 's' && text[0] === 'M' ? 1e-3 : PREFIXES[text[0]] };
}

/** From a heading such as `CH1 (mV)`, `Time/ms` or `V(out)`, and the cell of a row of units. */
function columnOf(heading: string, below: string | undefined, fallback: string): Column {
  const [, stem = '', inside] = /^(.*?)\s*([([][^()[\]]*[)\]]|(?<=\/)\w+)$/.exec(heading) ?? [];
  const own = /^[VIW][A-Z]{0,3}\(/.test(heading) ? undefined : unitOf(inside);
  const name = (own ? stem.replace(/\s*\/$/, '') : heading).replace(/^\d+$/, 'CH$&') || fallback;
  const implied = name.includes('(') ? signalNamed(name).unit : '';
  return { name, ...(own ?? unitOf(below) ?? { unit: implied, scale: 1 }) };
}

/** The rows of names and of units: the last ones above the numbers that have text over a channel. */
function headingsOf(above: string[][], places: number[]): { names: string[]; units: string[] } {
  const rows = above.filter((cells) => places.slice(1).some((place) => /[\p{L}\d°]/u.test(cells[place] ?? '')));
  const last = rows.at(-1) ?? [];
  const cells = places.slice(1).map((place) => last[place]);
  const isUnits = cells.every((cell) => unitOf(cell)) && (rows.length > 1 || /^\W/.test(cells[0]));
  const isOfChannels = isUnits && !unitOf(last[places[0]]) && !/^sequence$/i.test(last[places[0]] ?? '');
  return isUnits && !isOfChannels ? { names: rows.at(-2) ?? [], units: last } : { names: last, units: [] };
}

/** The first line of numbers, or one just above it that has lost some. Channels may be headed by whole numbers. */
function findFirstRow(lines: string[], separator: string, places: number[]): number {
  const numbersIn = (line: string): string[] => {
    const cells = cellsOf(line, separator);
    return places.map((place) => cells[place]).filter(isNumeric);
  };
  let first = Math.max(
    0,
    lines.findIndex((line) => numbersIn(line).length === places.length),
  );
  while (first > 0 && numbersIn(lines[first - 1]).some((cell) => /\D/.test(cell))) first--;
  return first;
}

export function readTable(text: string, fileName: string): Imported {
  const lines = text.split(/\r\n?|\n/);
  const filled = lines.filter((line) => /\d/.test(line));
  const sample = filled.filter((_, index) => index % Math.ceil(filled.length / SAMPLE_LINES) === 0);
  const separator = findSeparator(sample);
  if (!separator) {
    const cure =
      'Sumac opens its own .wave files, PSpice .dat and .csd files, raw files, and tables of two columns or more.';
    throw new Fault(`${fileName} holds no results that Sumac can read.`, undefined, cure);
  }
  const sampled = sample.map((line) => cellsOf(line, separator)).filter((cells) => cells.filter(isNumeric).length > 1);
  const widest = Math.max(...sampled.map(({ length }) => length));
  const places = Array.from({ length: widest }, (_, place) => place).filter(
    (place) => 2 * sampled.filter((cells) => isNumeric(cells[place])).length > sampled.length,
  );
  const numbers = sampled.flatMap((cells) => places.map((place) => cells[place]).filter(isNumeric));
  const mark = findDecimalMark(numbers, separator, fileName);

  const firstRow = findFirstRow(lines, separator, places);
  const { names, units } = headingsOf(
    lines.slice(0, firstRow).map((line) => cellsOf(line, separator)),
    places,
  );
  const xPlace = places.find((place) => X_HEADING.test(names[place] ?? ''));
  if (xPlace !== undefined) places.unshift(...places.splice(places.indexOf(xPlace), 1));

  const unread: number[] = [];
  const list = new NumberList();
  for (let index = firstRow; index < lines.length; index++) {
    const cells = cellsOf(lines[index], separator);
    const row = places.map((place) => numberIn(cells[place], mark));
    const isRow = !Number.isNaN(row[0]) && row.some((value, column) => column > 0 && !Number.isNaN(value));
    if (isRow) for (const value of row) list.push(value);
    const isLost = (place: number, column: number): boolean => Boolean(cells[place]) && Number.isNaN(row[column]);
    if (isRow ? places.some(isLost) : cells.some(Boolean)) unread.push(index + 1);
  }

  const [x, ...channels] = places.map((place, column) => columnOf(names[place] ?? '', units[place], `CH${column}`));
  if (channels.length === 0) throw new Fault(`${fileName} has no two columns of numbers.`);
  // Some instruments number their samples, and give the times in the heading.
  const [start, increment] = ['start', 'increment'].map((key) =>
    numberIn(units[names.findIndex((name) => name.toLowerCase() === key)], mark),
  );
  const rows = list.rows(places.length);
  for (let at = 0; at < rows.length; at += places.length) {
    rows[at] = Number.isNaN(start + increment) ? rows[at] * x.scale : start + rows[at] * increment;
    for (let channel = 0; channel < channels.length; channel++) rows[at + 1 + channel] *= channels[channel].scale;
  }

  const isResponse = x.unit === 'Hz' || /^freq/i.test(x.name);
  const signals = channels.map(({ name, unit }) => ({ name, unit }));
  const sweep = signalNamed(isResponse ? 'Frequency' : 'Time');
  const plainNames = signals
    .map(({ name }) => name.toUpperCase().replace(/\s+/g, ''))
    .filter((name) => !name.includes('('));
  return {
    title: fileName,
    sweeps: splitAtRestarts({ kind: isResponse ? 'ac' : 'tran', sweep, signals, complex: false, label: '', rows }),
    aliases: Object.fromEntries(plainNames.map((name) => [`V(${name})`, name])),
    damage:
      unread.length > 0
        ? `has ${counted(unread.length, 'line')} with something other than numbers, from line ${unread[0]}. The rest is shown.`
        : undefined,
  };
}
