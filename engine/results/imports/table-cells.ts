// Finds how a table's text separates its cells and writes its numbers.
import { Fault } from '../../text/diagnostics.ts';
import { quote } from '../../text/spelling.ts';

/** Where several fit as well, the first is taken. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const NUMBER = /^[-+]?(?:\d[\d.,]*|[.,]\d+)(?:e[-+]?\d+)?$/i;
/** Such as 1,234: thousands in some countries, and a fraction in others. */
const DOUBTFUL = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = { '.': /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };

export type DecimalMark = keyof typeof GROUPED;

export function cellsOf(line: string, separator: string): string[] {
  let cells = separator === ' ' ? line.trim().split(/\s+/) : line.split(separator);
  if (line.includes('"')) {
    const pattern = new RegExp(
      `(?:^|[${separator}]${separator === ' ' ? '+' : ''})( *"(?:[^"]|"")*" *|[^${separator}]*)`,
      'g',
    );
    const padded = line.startsWith(separator) && separator !== ' ' ? `""${line}` : line.replace(/^ +/, '');
    cells = [...padded.matchAll(pattern)].map(([, cell]) =>
      cell
        .trim()
        .replace(/^"(.*)"$/, '$1')
        .replaceAll('""', '"'),
    );
  }
  return cells.map(plain);
}

/** A number without its typographic minus, or the blanks and apostrophes between its thousands. */
function plain(cell: string): string {
  const text = cell.trim();
  if (NUMBER.test(text)) return text;
  const bare = text.replace(/[−–]/g, '-').replace(/(?<=^[-+]?\d{1,3}(?:[\s'’]\d{3})*)[\s'’](?=\d{3}(?!\d))/g, '');
  return NUMBER.test(bare) ? bare : text;
}

export function isNumeric(cell: string | undefined): cell is string {
  return cell !== undefined && NUMBER.test(cell);
}

/** The separator that makes most of the sample's lines rows of numbers; nothing when none makes any. */
export function findSeparator(sample: string[]): string | undefined {
  const scores = SEPARATORS.map((separator) =>
    sample.reduce((sum, line) => {
      const cells = cellsOf(line, separator).filter(Boolean);
      const numbers = cells.filter(isNumeric).length;
      return numbers < 2 ? sum : sum + numbers / cells.length;
    }, 0),
  );
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : undefined;
}

/** The mark that a number can only be read with, if it has one. */
function markOf(cell: string): DecimalMark | undefined {
  const marks = cell.match(/[.,]/g);
  if (!marks || DOUBTFUL.test(cell)) return undefined;
  const last = marks.at(-1) === '.' ? '.' : ',';
  if (marks.length === 1 || marks[0] !== last) return last;
  return last === '.' ? ',' : '.';
}

/** Throws a `Fault` when the numbers leave it open whether a comma is a decimal mark. */
export function findDecimalMark(numbers: string[], separator: string, name: string): DecimalMark {
  const marks = numbers.map(markOf);
  const [points, commas] = ['.', ','].map((mark) => marks.filter((each) => each === mark).length);
  if (points + commas > 0) return commas > points ? ',' : '.';
  const doubtful = numbers.find((cell) => cell.includes(','));
  if (!doubtful) return '.';
  if (separator === ';') return ',';
  const cure = 'Save it with decimal points and without thousands separators.';
  throw new Fault(`${name} has numbers like ${quote(doubtful)}, which may be decimals or thousands.`, undefined, cure);
}

/** NaN for a cell that is no number with that mark. */
export function numberIn(cell: string | undefined, mark: DecimalMark): number {
  if (!isNumeric(cell)) return Number.NaN;
  const other = mark === '.' ? ',' : '.';
  if (cell.includes(other) && !GROUPED[mark].test(cell)) return Number.NaN;
  return Number(cell.replaceAll(other, '').replace(',', '.'));
}
