/** Entry 0 is always zero. */
const FIRST_DUMP = 1;
/** Stamps on ground's row or column go to these in turn: additions to one address would wait for each other. */
const DUMP_COUNT = 32;
export const FIRST_ENTRY = FIRST_DUMP + DUMP_COUNT;

/** Which entries a matrix has, numbered in the order that they are first asked for. Row and column 0 are ground's. */
export class Pattern {
  /** The number of unknowns, ground included. */
  readonly size: number;
  readonly rows: number[] = Array(FIRST_ENTRY).fill(0);
  readonly columns: number[] = Array(FIRST_ENTRY).fill(0);
  private readonly byRow: (Map<number, number> | undefined)[];
  private dumps = 0;

  constructor(size: number) {
    this.size = size;
    this.byRow = Array(size).fill(undefined);
  }

  get count(): number {
    return this.rows.length;
  }

  /** Adds the entry if it is new. */
  entry(row: number, column: number): number {
    if (row === 0 || column === 0) return FIRST_DUMP + (this.dumps++ % DUMP_COUNT);
    this.byRow[row] ??= new Map();
    let entry = this.byRow[row].get(column);
    if (entry === undefined) {
      entry = this.rows.push(row) - 1;
      this.columns.push(column);
      this.byRow[row].set(column, entry);
    }
    return entry;
  }

  /** The entry's number, or 0 if there is none. */
  find(row: number, column: number): number {
    return this.byRow[row]?.get(column) ?? 0;
  }
}
