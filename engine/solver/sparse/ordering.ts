import { Buckets } from './buckets.ts';
import { FIRST_ENTRY, type Pattern } from './pattern.ts';

/** One step of an elimination: the pivot, and the other columns of its row and rows of its column. */
export interface Elimination {
  row: number;
  column: number;
  columns: number[];
  rows: number[];
}

export interface Ordering {
  steps: Elimination[];
  /** An unknown that the equations do not determine, or 0. The steps are complete if it was lost only in rounding. */
  undetermined: number;
}

interface Row {
  columns: number[];
  re: number[];
  im: number[];
  /** The largest entry's size, or −1 when it must be found again. */
  largest: number;
}

/** Looking at more rows and columns than this finds hardly any better pivots. */
const LINES_TO_SEARCH = 4;

/**
 * Chooses pivots by Markowitz's rule: of the entries that are at least `threshold` times the largest in their row, the
 * one that causes the least work. It eliminates as it goes, so each choice sees true values.
 */
export function chooseOrder(pattern: Pattern, re: Float64Array, im: Float64Array, threshold: number): Ordering {
  return new Markowitz(pattern, re, im, threshold).run();
}

class Markowitz {
  private readonly pattern: Pattern;
  private readonly threshold: number;
  private readonly rows: Row[] = [];
  /** The rows of each column. Eliminated ones are dropped when the list is next used. */
  private readonly rowsOf: number[][] = [];
  private readonly rowBuckets: Buckets;
  private readonly columnBuckets: Buckets;
  private readonly isEliminated: Uint8Array;
  /** For the row being updated: one more than each column's place in it. */
  private readonly places: Int32Array;
  private readonly best = { row: 0, column: 0, cost: 0, quality: 0 };

  constructor(pattern: Pattern, re: Float64Array, im: Float64Array, threshold: number) {
    const { size } = pattern;
    this.pattern = pattern;
    this.threshold = threshold;
    this.rowBuckets = new Buckets(size);
    this.columnBuckets = new Buckets(size);
    this.isEliminated = new Uint8Array(size);
    this.places = new Int32Array(size);
    for (let line = 0; line < size; line++) {
      this.rows.push({ columns: [], re: [], im: [], largest: -1 });
      this.rowsOf.push([]);
    }
    for (let entry = FIRST_ENTRY; entry < pattern.count; entry++) {
      const row = this.rows[pattern.rows[entry]];
      row.columns.push(pattern.columns[entry]);
      row.re.push(re[entry]);
      row.im.push(im[entry]);
      this.rowsOf[pattern.columns[entry]].push(pattern.rows[entry]);
    }
    for (let line = 1; line < size; line++) {
      this.rowBuckets.set(line, this.rows[line].columns.length);
      this.columnBuckets.set(line, this.rowsOf[line].length);
    }
  }

  run(): Ordering {
    const ordering: Ordering = { steps: [], undetermined: 0 };
    for (let left = this.pattern.size - 1; left > 0; left--) {
      if (!this.search(left)) {
        const found = this.searchCancelled(left);
        ordering.undetermined ||= this.best.column;
        if (!found) return ordering;
      }
      ordering.steps.push(this.eliminate(this.best.row, this.best.column));
    }
    return ordering;
  }

  private search(left: number): boolean {
    const { best, rowBuckets, columnBuckets } = this;
    best.cost = Infinity;
    let searched = 0;
    for (let count = 1; count <= left; count++) {
      for (let column = columnBuckets.first(count); column; column = columnBuckets.after(column)) {
        for (const row of this.activeRows(column)) this.consider(row, this.rows[row].columns.indexOf(column));
        if (this.isSettled(count, ++searched)) return true;
      }
      for (let row = rowBuckets.first(count); row; row = rowBuckets.after(row)) {
        for (let place = 0; place < count; place++) this.consider(row, place);
        if (this.isSettled(count, ++searched)) return true;
      }
    }
    return best.cost < Infinity;
  }

  private isSettled(count: number, searched: number): boolean {
    const { cost } = this.best;
    return cost <= (count - 1) * (count - 1) || (cost < Infinity && searched >= LINES_TO_SEARCH);
  }

  private consider(index: number, place: number): void {
    const { best } = this;
    const row = this.rows[index];
    const column = row.columns[place];
    const others = this.columnBuckets.counts[column] - 1;
    const cost = (row.columns.length - 1) * others;
    const size = Math.abs(row.re[place]) + Math.abs(row.im[place]);
    if (cost > best.cost || !(size > 0)) return;
    // An entry alone in its column updates nothing, so it is safe whatever its size.
    const quality = others === 0 ? 1 : size / largestOf(row);
    if (!(quality >= this.threshold) || (cost === best.cost && quality <= best.quality)) return;
    best.row = index;
    best.column = column;
    best.cost = cost;
    best.quality = quality;
  }

  /** All that is left is 0. Looks for an entry that was something before it cancelled, on the diagonal if it can. */
  private searchCancelled(left: number): boolean {
    const { best, columnBuckets } = this;
    let count = 0;
    while (count < left && !columnBuckets.first(count)) count++;
    best.column = columnBuckets.first(count);
    const rows = this.activeRows(best.column).filter((row) => this.pattern.find(row, best.column));
    best.row = rows.includes(best.column) ? best.column : rows[0];
    return rows.length > 0;
  }

  private activeRows(column: number): number[] {
    if (this.rowsOf[column].length > this.columnBuckets.counts[column]) {
      this.rowsOf[column] = this.rowsOf[column].filter((row) => !this.isEliminated[row]);
    }
    return this.rowsOf[column];
  }

  private eliminate(pivotRow: number, pivotColumn: number): Elimination {
    const { rowBuckets, columnBuckets } = this;
    const pivot = this.rows[pivotRow];
    const rows = this.activeRows(pivotColumn).filter((row) => row !== pivotRow);
    const [re, im] = takeOut(pivot, pivotColumn);
    const squaredSize = re * re + im * im || 1;
    this.isEliminated[pivotRow] = 1;
    rowBuckets.remove(pivotRow);
    columnBuckets.remove(pivotColumn);
    for (const index of rows) {
      const [belowRe, belowIm] = takeOut(this.rows[index], pivotColumn);
      const factorRe = (belowRe * re + belowIm * im) / squaredSize;
      const factorIm = (belowIm * re - belowRe * im) / squaredSize;
      if (pivot.columns.length > 0) this.subtract(index, pivot, factorRe, factorIm);
      rowBuckets.set(index, this.rows[index].columns.length);
    }
    for (const column of pivot.columns) columnBuckets.set(column, columnBuckets.counts[column] - 1);
    return { row: pivotRow, column: pivotColumn, columns: pivot.columns, rows };
  }

  private subtract(index: number, pivot: Row, factorRe: number, factorIm: number): void {
    const { places } = this;
    const { columns, re, im } = this.rows[index];
    for (let place = 0; place < columns.length; place++) places[columns[place]] = place + 1;
    for (let at = 0; at < pivot.columns.length; at++) {
      const column = pivot.columns[at];
      const productRe = factorRe * pivot.re[at] - factorIm * pivot.im[at];
      const productIm = factorRe * pivot.im[at] + factorIm * pivot.re[at];
      const place = places[column] - 1;
      if (place >= 0 && columns[place] === column) {
        re[place] -= productRe;
        im[place] -= productIm;
        continue;
      }
      columns.push(column);
      re.push(-productRe);
      im.push(-productIm);
      this.rowsOf[column].push(index);
      this.columnBuckets.counts[column]++;
    }
  }
}

function largestOf(row: Row): number {
  if (row.largest < 0) {
    for (let place = 0; place < row.re.length; place++) {
      row.largest = Math.max(row.largest, Math.abs(row.re[place]) + Math.abs(row.im[place]));
    }
  }
  return row.largest;
}

/** Removes the row's entry in that column, and returns its value. */
function takeOut(row: Row, column: number): [re: number, im: number] {
  const { columns, re, im } = row;
  const place = columns.indexOf(column);
  const value: [number, number] = [re[place], im[place]];
  const last = columns.length - 1;
  columns[place] = columns[last];
  re[place] = re[last];
  im[place] = im[last];
  columns.pop();
  re.pop();
  im.pop();
  row.largest = -1;
  return value;
}
