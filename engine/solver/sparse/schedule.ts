import type { Elimination } from './ordering.ts';
import { FIRST_ENTRY, type Pattern } from './pattern.ts';

/** Lists of (target, entry, source): the stages of a solve. */
export type Sweeps = [forward: Int32Array, diagonal: Int32Array, backward: Int32Array];

/** An elimination as the kernels run it. `kernels/plan.ts` describes the parts. */
export interface Schedule {
  pivots: Int32Array;
  sources: Int32Array;
  destinations: Int32Array;
  sweeps: Sweeps;
}

const PIVOT_FIELDS = 4;

/** The factors' pattern, in the order of elimination. Rows and columns are numbered by the step that takes them. */
class Shape {
  /** For each step, the place of its pivot and that of its column. Its row lies between them. */
  readonly starts: Int32Array;
  readonly columnStarts: Int32Array;
  /** For each place, the step of its column (in a pivot's row) or of its row (in a pivot's column). */
  readonly lines: Int32Array;
  readonly stepOfRow: Int32Array;
  readonly stepOfColumn: Int32Array;

  constructor(steps: Elimination[]) {
    this.starts = new Int32Array(steps.length + 1);
    this.columnStarts = new Int32Array(steps.length);
    this.stepOfRow = new Int32Array(steps.length + 1);
    this.stepOfColumn = new Int32Array(steps.length + 1);
    steps.forEach(({ row, column, rows, columns }, step) => {
      this.stepOfRow[row] = step;
      this.stepOfColumn[column] = step;
      this.columnStarts[step] = this.starts[step] + 1 + columns.length;
      this.starts[step + 1] = this.columnStarts[step] + rows.length;
    });
    this.lines = new Int32Array(this.starts[steps.length]);
    steps.forEach(({ rows, columns }, step) => {
      this.lines[this.starts[step]] = step;
      this.fill(this.starts[step] + 1, columns, this.stepOfColumn);
      this.fill(this.columnStarts[step], rows, this.stepOfRow);
    });
  }

  place(row: number, column: number): number {
    const isInRow = row <= column;
    const wanted = isInRow ? column : row;
    let low = isInRow ? this.starts[row] : this.columnStarts[column];
    let high = (isInRow ? this.columnStarts[row] : this.starts[column + 1]) - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lines[middle] < wanted) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private fill(start: number, lines: number[], stepOf: Int32Array): void {
    for (let at = 0; at < lines.length; at++) this.lines[start + at] = stepOf[lines[at]];
    if (lines.length > 1) this.lines.subarray(start, start + lines.length).sort();
  }
}

/** Whether a step updates just what the one before did, less its own row and column, and so can use the same table. */
function continues(steps: Elimination[], shape: Shape, step: number): boolean {
  if (step === 0) return false;
  const before = steps[step - 1];
  const { rows, columns } = steps[step];
  if (before.rows.length !== rows.length + 1 || before.columns.length !== columns.length + 1) return false;
  return shape.lines[shape.starts[step - 1] + 1] === step && shape.lines[shape.columnStarts[step - 1]] === step;
}

function scheduleUpdates(steps: Elimination[], shape: Shape): Pick<Schedule, 'pivots' | 'destinations'> {
  const { starts, columnStarts, lines } = shape;
  const pivots = new Int32Array(PIVOT_FIELDS * steps.length);
  const destinations: number[] = [];
  let table = 0;
  let stride = 0;
  steps.forEach(({ rows, columns }, step) => {
    if (continues(steps, shape, step)) {
      table += stride + 1;
    } else {
      table = destinations.length;
      stride = columns.length;
      for (let below = columnStarts[step]; below < starts[step + 1]; below++) {
        for (let beside = starts[step] + 1; beside < columnStarts[step]; beside++) {
          destinations.push(shape.place(lines[below], lines[beside]));
        }
      }
    }
    pivots.set([columns.length, rows.length, table, stride], PIVOT_FIELDS * step);
  });
  return { pivots, destinations: Int32Array.from(destinations) };
}

function scheduleSweeps(steps: Elimination[], { starts, columnStarts, lines }: Shape): Sweeps {
  const forward: number[] = [];
  const diagonal: number[] = [];
  const backward: number[] = [];
  steps.forEach(({ row, column }, step) => {
    diagonal.push(column, starts[step], row);
    for (let place = columnStarts[step]; place < starts[step + 1]; place++) {
      forward.push(steps[lines[place]].row, place, row);
    }
    for (let place = starts[step] + 1; place < columnStarts[step]; place++) {
      backward.push(steps[lines[place]].column, place, column);
    }
  });
  const size = steps.length + 1;
  // Reversing the list also swaps each product's target and source.
  return [byReadiness(forward, size), Int32Array.from(diagonal), byReadiness(backward.reverse(), size)];
}

/**
 * Orders products by how soon their operands are ready. Neighbours then seldom depend on each other, and the processor
 * overlaps them.
 */
function byReadiness(products: number[], size: number): Int32Array {
  const readyAt = new Int32Array(size);
  const turns = new Int32Array(products.length / 3);
  const firsts = new Int32Array(turns.length + 2);
  for (let index = 0; index < turns.length; index++) {
    const target = products[3 * index];
    turns[index] = Math.max(readyAt[target], readyAt[products[3 * index + 2]]);
    readyAt[target] = turns[index] + 1;
    firsts[turns[index] + 1]++;
  }
  for (let turn = 1; turn < firsts.length; turn++) firsts[turn] += firsts[turn - 1];
  const sorted = new Int32Array(products.length);
  for (let index = 0; index < turns.length; index++) {
    const place = 3 * firsts[turns[index]]++;
    for (let field = 0; field < 3; field++) sorted[place + field] = products[3 * index + field];
  }
  return sorted;
}

/** The same products, in the opposite order and direction. */
export function transposed([forward, diagonal, backward]: Sweeps): Sweeps {
  return [backward.slice().reverse(), diagonal.slice().reverse(), forward.slice().reverse()];
}

export function scheduleElimination(pattern: Pattern, steps: Elimination[]): Schedule {
  const shape = new Shape(steps);
  const sources = new Int32Array(shape.lines.length);
  for (let entry = FIRST_ENTRY; entry < pattern.count; entry++) {
    sources[shape.place(shape.stepOfRow[pattern.rows[entry]], shape.stepOfColumn[pattern.columns[entry]])] = entry;
  }
  return { ...scheduleUpdates(steps, shape), sources, sweeps: scheduleSweeps(steps, shape) };
}
