import { Fault, type Place } from '../../text/diagnostics.ts';
import { formatSpice, parseNumber } from '../../text/numbers.ts';
import { counted, quote } from '../../text/spelling.ts';
import { cleanLine, isBlankOrComment } from '../input/statements.ts';
import { LIMITS } from '../limits.ts';
import type { Reader } from '../reader.ts';
import type { PiecewiseItem } from '../waveform.ts';

interface Row {
  text: string;
  place: Place;
}

const STARTS_WITH_NUMBER = /^[\s,;"(+]*[-\u2212]?[.,]?\d[^\s,;"]*("?\s*[\s,;|]\s*"?\s*[-+\u2212]?[.,]?\d|[\s,;"]*$)/;
const PAIR = 'Each line holds a time and a value.';

function splitAt(text: string, separator: RegExp): string[] {
  return text
    .split(separator)
    .map((field) => cleanLine(field.replaceAll('"', '')).trim())
    .filter((field) => field !== '');
}

function isNumber(field: string): boolean {
  return parseNumber(field) !== undefined;
}

/** Leaves out comments, empty rows, and the titles before the first number. */
function dataRows(file: string, lines: string[]): { rows: Row[]; hasTitle: boolean } {
  const rows: Row[] = [];
  const titles: Row[] = [];
  lines.forEach((line, index) => {
    // Full-width digits become plain ones.
    const text = line.normalize('NFKC').replace(/^\s*\+\s/, ' ');
    const isComment = isBlankOrComment(text) && !/^\s*(;+\s*"?-?\d|#[A-Z/0]+[!?]|#N\/A)/.test(text);
    if (isComment || /^[\s,;"]*$/.test(text)) return;
    const isTitle = rows.length === 0 && !STARTS_WITH_NUMBER.test(text);
    (isTitle ? titles : rows).push({ text, place: { file, line: index + 1 } });
  });
  // A last title that is half a corner is a corner gone wrong.
  const last = titles.slice(-1).filter(({ text }) => splitAt(text, /[,;\t]/).some(isNumber));
  return { rows: [...last, ...rows], hasTitle: titles.length > 0 };
}

/** The fields of each row. Where something else separates two columns, a comma inside one is a decimal comma. */
function splitRows(rows: Row[]): string[][] {
  for (const separator of [/[;|]/, /\t/, /"\s*,|,\s*"/, /\s+/]) {
    if (!rows.some(({ text }) => separator.test(text))) continue;
    const table = rows.map(({ text }) => splitAt(text, separator).map((field) => field.replace(/,(?=\d)/, '.')));
    const pairs = table.filter((fields) => fields.length === 2 && fields.every(isNumber)).length;
    const byBlanks = separator.test(' ');
    // A faulty row must not turn the decimal commas of the others into separators.
    if (pairs < (byBlanks ? rows.length : rows.length / 2)) continue;
    if (byBlanks && rows.every(({ text }) => /\d,\d\S*\s+\S*\d,\d/.test(text))) {
      const problem = `${quote(rows[0].text.trim())} may be two corners, or one with decimal commas.`;
      throw new Fault(problem, rows[0].place, 'Write decimals with a point, or put each corner in parentheses.');
    }
    return table;
  }
  // A spreadsheet may write a negative number in parentheses, so those stay on a lone number and are refused.
  return rows.map(({ text }) => cleanLine(text).match(/\([\d.]+\)|[^\s,()"]+/g) ?? []);
}

function readCorners(file: string, lines: string[]): PiecewiseItem[] {
  if (lines.length > LIMITS.lines) throw new Fault(`${file} passes the limit of ${counted(LIMITS.lines, 'line')}.`);
  const { rows, hasTitle } = dataRows(file, lines);
  const corners: PiecewiseItem[] = [];
  let latest = -Infinity;
  splitRows(rows).forEach((fields, row) => {
    const { text, place } = rows[row];
    const numbers = fields.map((field) => parseNumber(field) ?? refuseField(field, place));
    if (fields.length % 2 !== 0 || (hasTitle && fields.length > 2 && !text.includes('('))) {
      throw new Fault(`this line has ${counted(fields.length, 'number')}.`, place, `${PAIR} Remove any other columns.`);
    }
    // Instruments write a plus sign before every positive number.
    const isSigned = fields.every((field) => /^[+-]/.test(field));
    for (let at = 0; at < numbers.length; at += 2) {
      const [time, value] = [numbers[at], numbers[at + 1]];
      const relative = fields[at].startsWith('+') && !isSigned;
      if (!relative && time < latest) {
        throw new Fault(`the times go backwards: ${formatSpice(time)} follows ${formatSpice(latest)}.`, place, PAIR);
      }
      if (!relative) latest = time;
      corners.push({ kind: 'corner', time, value, relative });
    }
  });
  if (corners.length === 0) throw new Fault('the file holds no corners.', { file, line: 1 }, PAIR);
  return corners;
}

function refuseField(field: string, place: Place): never {
  throw new Fault(`${quote(field)} is not a number.`, place, PAIR);
}

const cornersByFile = new WeakMap<string[], PiecewiseItem[]>();

/** The corners in the file of `PWL FILE`: PSpice's own pairs, or two columns as a spreadsheet saves them. */
export function readCornerFile(reader: Reader): PiecewiseItem[] {
  const { sources } = reader.draft;
  const name = reader.fileName();
  const path = sources.find(name, reader.statement.file);
  if (!path) throw sources.missing(name, reader.placeOf(reader.tokens[reader.index - 1]));
  const lines = sources.linesOf(path);
  const corners = cornersByFile.get(lines) ?? readCorners(path, lines);
  cornersByFile.set(lines, corners);
  return corners;
}
