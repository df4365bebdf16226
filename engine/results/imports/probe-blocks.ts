// The F8 and F9 forms of `.dat`. docs/measuring.md describes them.
import { type Imported, type ImportedSweep, NumberList, rowWidth } from './imported.ts';
import { type Cursor, describe } from './probe-columns.ts';

const MARK_BYTES = 8;

interface Block {
  start: number;
  /** The place of the next block of its kind, if there is one. */
  next?: number;
  /** At the block's contents. */
  body: Cursor;
  length: number;
}

class BlockReader {
  private readonly file: Cursor;
  private readonly offsetBytes: 4 | 8;

  constructor(file: Cursor, offsetBytes: 4 | 8) {
    this.file = file;
    this.offsetBytes = offsetBytes;
  }

  block(start: number, letter: string): Block {
    const body = this.file.from(start);
    if (body.text(1) !== letter) throw new RangeError(`There is no block ${letter}.`);
    const offset = body.whole(this.offsetBytes);
    // The length of a block of numbers leaves out its letter.
    const length = body.whole(4) - (body.at - start) + ('SA'.includes(letter) ? 1 : 0);
    return { start, next: offset > 0 ? start + offset : undefined, body, length };
  }

  /** The block that an index names. */
  member(index: Block, letter: string): Block {
    return this.block(index.start + Number(fieldsOf(index).get(letter)), letter);
  }

  /** The numbers in a chain of blocks, with the padding of the last. */
  *numbers(first: Block, letter: string, width: 4 | 8): Generator<number, void> {
    for (let block = first; ; block = this.block(block.next, letter)) {
      for (let left = block.length; left >= width; left -= width) yield block.body.real(width);
      if (block.next === undefined) return;
    }
  }

  /** A run that was broken off states no count of rows. Its padding then shows as a sweep that drops to zero. */
  readRows(index: Block, count: number, described: Omit<ImportedSweep, 'rows'>, into: Imported): void {
    const width = rowWidth(described);
    const list = new NumberList();
    try {
      const sweep = this.numbers(this.member(index, 'S'), 'S', 8);
      const values = this.numbers(this.member(index, 'A'), 'A', 4);
      for (let row = 0; count === 0 || row < count; row++) {
        const { value: x } = sweep.next();
        if (count === 0 && (x === undefined || (x === 0 && row > 0))) return;
        for (let column = 0; column < width; column++) {
          const value = column === 0 ? x : values.next().value;
          if (value === undefined) throw new RangeError('The rows end too soon.');
          list.push(value);
        }
      }
    } finally {
      into.sweeps.push({ ...described, rows: list.rows(width) });
    }
  }
}

function stringsOf({ body, length }: Block): string[] {
  return body.from(body.at).text(length).split('\0').slice(0, -1);
}

function fieldsOf(block: Block): Map<string, string> {
  return new Map(stringsOf(block).map((field) => [field.split('=', 1)[0], field.slice(field.indexOf('=') + 1)]));
}

function readSection(reader: BlockReader, index: Block, into: Imported): void {
  const fields = fieldsOf(reader.member(index, 'H'));
  const field = (key: string): string => fields.get(key) ?? '';
  if (Number(field('AnaCols')) < 2) return;
  const names = stringsOf(reader.member(index, 'N')).map((column) => column.split(';'));
  if (names.length !== Number(field('AnaCols'))) throw new RangeError('The names do not match the columns.');
  const header = { analysis: field('Analysis'), title: field('CirName'), subtitle: field('CirSub'), names };
  const described = describe(
    { ...header, temperature: Number(field('Temp')), complex: field('Complex') === '2' },
    into,
  );
  if (!Number(fieldsOf(index).get('i'))) {
    reader.readRows(index, Number(field('AnaRows')), described, into);
    return;
  }
  // Each value of an outer DC variable has an index and a header of its own.
  for (let inner = reader.member(index, 'i'); ; inner = reader.block(inner.next, 'i')) {
    const own = fieldsOf(reader.member(inner, 'h'));
    const label = `${described.label} ${field('Param2')}=${own.get('Param2Val')}`.trim();
    reader.readRows(inner, Number(own.get('AnaRows')), { ...described, label }, into);
    if (inner.next === undefined || inner.next >= (index.next ?? Infinity)) return;
  }
}

/** Throws a `RangeError` where the file stops making sense. */
export function readProbeBlocks(file: Cursor, offsetBytes: 4 | 8, into: Imported): void {
  const reader = new BlockReader(file, offsetBytes);
  for (let start = 0; start !== file.size; ) {
    const index = reader.block(start + MARK_BYTES, 'I');
    readSection(reader, index, into);
    if (index.next === undefined) return;
    // Some releases point to the next section's mark, and others to just after it.
    const isAtMark = index.next === file.size || (index.next < file.size && file.from(index.next).text(1) !== 'I');
    const next = isAtMark ? index.next : index.next - MARK_BYTES;
    if (next <= start) throw new RangeError('The sections go round in a circle.');
    start = next;
  }
}
