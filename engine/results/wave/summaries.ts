// In a chunk, each column's points are followed by ever coarser summaries of them. A summary holds two numbers for
// each block of points: the least and the greatest, in the order in which they occur. So it is itself a trace.

const SMALLEST_BLOCK = 32;
const BLOCK_GROWTH = 8;

export interface Level {
  /** Points in a block: 1 for the points themselves. */
  block: number;
  /** In numbers, from the column's start. */
  offset: number;
  length: number;
}

export interface ColumnLayout {
  /** From the points to the summary that has one block. */
  levels: Level[];
  length: number;
}

export function columnLayout(points: number): ColumnLayout {
  const levels: Level[] = [{ block: 1, offset: 0, length: points }];
  let offset = points;
  let blocks = points > SMALLEST_BLOCK ? points : 1;
  for (let block = SMALLEST_BLOCK; blocks > 1; block *= BLOCK_GROWTH) {
    blocks = Math.ceil(points / block);
    levels.push({ block, offset, length: 2 * blocks });
    offset += 2 * blocks;
  }
  return { levels, length: offset };
}

/** Fills in the summaries of the column whose points lie at `start`. */
export function summarise(numbers: Float64Array, start: number, { levels }: ColumnLayout): void {
  for (let depth = 1; depth < levels.length; depth++) {
    const finer = levels[depth - 1];
    const group = depth === 1 ? SMALLEST_BLOCK : 2 * BLOCK_GROWTH;
    keepExtremes(numbers, start + finer.offset, start + finer.offset + finer.length, group);
  }
}

/** Writes two numbers for each group in [from, to), starting at `to`. */
function keepExtremes(numbers: Float64Array, from: number, to: number, group: number): void {
  let target = to;
  for (let first = from; first < to; first += group) {
    const end = Math.min(first + group, to);
    let least = Number.POSITIVE_INFINITY;
    let greatest = Number.NEGATIVE_INFINITY;
    let leastAt = first;
    let greatestAt = first;
    for (let index = first; index < end; index++) {
      const value = numbers[index];
      if (value < least) {
        least = value;
        leastAt = index;
      }
      if (value > greatest) {
        greatest = value;
        greatestAt = index;
      }
    }
    numbers[target++] = numbers[Math.min(leastAt, greatestAt)];
    numbers[target++] = numbers[Math.max(leastAt, greatestAt)];
  }
}
