// The FA form of `.dat`. docs/measuring.md describes it.
import { type Imported, NumberList, rowWidth, splitAtRestarts } from './imported.ts';
import { type Cursor, describe } from './probe-columns.ts';

const SECTION_HEADER_SIZE_AT = 12;
const COLUMN_TABLE_AT = 32;
/** A column's least and greatest values. */
const EXTREMES_BYTES = 16;

function countedText(cursor: Cursor): string {
  return cursor.text(cursor.whole(4) + 1).slice(0, -1);
}

function listOf<Item>(cursor: Cursor, read: () => Item): Item[] {
  const items: Item[] = [];
  for (let left = cursor.whole(4); left > 0; left--) items.push(read());
  return items;
}

function fieldsOf<Value>(cursor: Cursor, read: () => Value): Map<string, Value> {
  return new Map(listOf(cursor, () => [countedText(cursor), read()]));
}

/** As many of a column's points as the file holds. It has all real parts before the imaginary ones; these alternate. */
function readColumn(file: Cursor, start: number, parts: number): Float64Array {
  const list = new NumberList();
  for (let at = start; at + 16 + EXTREMES_BYTES <= file.size; ) {
    const cursor = file.from(at);
    const next = cursor.whole(8);
    const count = cursor.whole(4);
    cursor.skip(4 + EXTREMES_BYTES);
    const imaginary = file.from(cursor.at + 8 * count);
    const last = parts === 2 ? imaginary : cursor;
    for (let index = 0; index < count && last.at + 8 <= file.size; index++) {
      list.push(cursor.real(8));
      if (parts === 2) list.push(imaginary.real(8));
    }
    if (next < last.at) break;
    at = next;
  }
  return list.rows(parts);
}

function readSection(file: Cursor, start: number, headerBytes: number, into: Imported): void {
  const cursor = file.from(start + headerBytes);
  const texts = fieldsOf(cursor, () => countedText(cursor));
  const reals = fieldsOf(cursor, () => cursor.real(8));
  const counts = fieldsOf(cursor, () => cursor.whole(4));
  if ((counts.get('NumberofAnalogColumns') ?? 0) < 2) return;
  const names = listOf(cursor, () => {
    cursor.skip(8);
    return listOf(cursor, () => countedText(cursor));
  });
  const complex = counts.get('ComplexFlag') === 2;
  const parts = complex ? 2 : 1;
  const table = file.from(file.from(start + COLUMN_TABLE_AT).whole(8) + 4);
  let held = 0;
  const [x, ...columns] = names.map((_, column) => {
    const numbers = readColumn(file, table.whole(8), column === 0 ? 1 : parts);
    held += numbers.byteLength;
    if (held > file.size) throw new RangeError('The columns overlap.');
    return numbers;
  });
  if (!x) throw new RangeError('There are no columns.');

  // The columns follow each other, so a file that is cut short has the first ones whole.
  const whole = [...columns.keys()].filter((column) => columns[column].length === x.length * parts);
  const header = {
    analysis: texts.get('AnalysisName') ?? '',
    title: texts.get('CircuitName') ?? '',
    subtitle: texts.get('CircuitSubtitle') ?? '',
    temperature: reals.get('Temperature') ?? 27,
    complex,
    names: [names[0], ...whole.map((column) => names[column + 1])],
  };
  const described = describe(header, into);
  const width = rowWidth(described);
  const rows = new Float64Array(x.length * width);
  for (let row = 0; row < x.length; row++) {
    rows[row * width] = x[row];
    for (let place = 0; place < width - 1; place++) {
      rows[row * width + 1 + place] = columns[whole[Math.floor(place / parts)]][row * parts + (place % parts)];
    }
  }
  const sweep = { ...described, rows };
  for (const part of texts.get('SecondaryParamName') ? splitAtRestarts(sweep) : [sweep]) into.sweeps.push(part);
  if (whole.length < columns.length || x.length < (counts.get('NumberofAnalogRows') ?? 0)) {
    throw new RangeError('The columns end too soon.');
  }
}

/** Throws a `RangeError` where the file stops making sense. */
export function readProbeTables(file: Cursor, into: Imported): void {
  const cursor = file.from(SECTION_HEADER_SIZE_AT);
  const headerBytes = cursor.whole(4);
  const sections = cursor.whole(4);
  for (let section = 1, start = cursor.at; section <= sections; section++) {
    readSection(file, start, headerBytes, into);
    const next = file.from(start).whole(8);
    if (section < sections && next <= start) throw new RangeError('A section is missing.');
    start = next;
  }
}
