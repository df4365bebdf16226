import { type Chunk, type Columns, SWEEP_COLUMN } from './columns.ts';
import { type Span, Thinner } from './thinning.ts';

export interface View {
  low: number;
  high: number;
  /** In pixels. */
  width: number;
  logarithmic: boolean;
}

export function pixelScale({ low, high, width, logarithmic }: View): (x: number) => number {
  const isLogarithmic = logarithmic && low > 0;
  const scale = width / (isLogarithmic ? Math.log(high / low) : high - low);
  return (x) => (isLogarithmic ? Math.log(x / low) : x - low) * scale;
}

const buffers: Record<'x' | 'y', Float64Array[]> = { x: [], y: [] };

/** Making an array takes longer than filling it from a summary, so each level reuses its two. */
function scratch(depth: number, axis: 'x' | 'y', length: number): Float64Array {
  if (!(buffers[axis][depth]?.length >= length)) buffers[axis][depth] = new Float64Array(length);
  return buffers[axis][depth].subarray(0, length);
}

/** The indices [start, end) of the points in view, in an ordered sweep. */
function pointsInView(columns: Columns, { low, high }: View): [start: number, end: number] {
  if (columns.order === 'descending') return [columns.search((x) => x <= high), columns.search((x) => x < low)];
  return [columns.search((x) => x >= low), columns.search((x) => x > high)];
}

/** Reads one column for a view, through the coarsest summaries whose blocks are no wider than a pixel. */
export function readSpan(columns: Columns, column: number, wanted: View): Span {
  const { chunks, points } = columns;
  // Only a short, listed sweep goes both ways, and any of its lines may cross the view.
  if (columns.order === 'mixed' || points === 0) return { x: columns.read(SWEEP_COLUMN), y: columns.read(column) };

  const ends = [chunks[0].first, chunks[chunks.length - 1].last];
  const view = { ...wanted };
  if (!Number.isFinite(view.low)) view.low = Math.min(...ends);
  if (!Number.isFinite(view.high)) view.high = Math.max(...ends);
  const pixelOf = pixelScale(view);
  const thinner = new Thinner(pixelOf);

  function addExactly(start: number, end: number): void {
    for (const { chunk, from, to } of columns.pieces(start, end)) {
      const x = columns.readInChunk(chunk, SWEEP_COLUMN, from, scratch(0, 'x', to - from));
      thinner.addAll(x, columns.readInChunk(chunk, column, from, scratch(0, 'y', to - from)));
    }
  }

  /** Adds the chunk's points [from, to), from this level where its blocks serve and from finer ones elsewhere. */
  function addSummarised(chunk: Chunk, depth: number, from: number, to: number): void {
    if (from >= to) return;
    if (depth === 0) {
      addExactly(chunk.start + from, chunk.start + to);
      return;
    }
    const { block, offset } = chunk.layout.levels[depth];
    const firstBlock = Math.ceil(from / block);
    const endBlock = to === chunk.points ? Math.ceil(to / block) : Math.floor(to / block);
    const length = 2 * Math.max(0, endBlock - firstBlock);
    const x =
      depth > 1 && length > 0
        ? columns.coarseSweepSummary(chunk, depth).subarray(2 * firstBlock)
        : columns.readInChunk(chunk, SWEEP_COLUMN, offset + 2 * firstBlock, scratch(depth, 'x', length));
    let y: Float64Array | undefined;
    let reached = from;
    for (let pair = 0; pair < length; pair += 2) {
      if (!(Math.abs(pixelOf(x[pair + 1]) - pixelOf(x[pair])) <= 1)) continue;
      const blockStart = (firstBlock + pair / 2) * block;
      addSummarised(chunk, depth - 1, reached, blockStart);
      y ??= columns.readInChunk(chunk, column, offset + 2 * firstBlock, scratch(depth, 'y', length));
      thinner.add(x[pair], y[pair]);
      thinner.add(x[pair + 1], y[pair + 1]);
      reached = blockStart + block;
    }
    addSummarised(chunk, depth - 1, reached, to);
  }

  // The outermost points are exact: the neighbours beyond the view, or else the trace's own ends.
  const [start, end] = pointsInView(columns, view);
  const first = Math.max(0, start - 1);
  const last = Math.min(points - 1, end);
  addExactly(first, first + 1);
  for (const { chunk, from, to } of columns.pieces(first + 1, last)) {
    addSummarised(chunk, chunk.layout.levels.length - 1, from, to);
  }
  if (last > first) addExactly(last, last + 1);
  return thinner.finish();
}

/** The point at a sweep value, or the first two that have it between them; none outside the sweep. */
export function pointsAround(columns: Columns, column: number, at: number): Span | undefined {
  let start = 0;
  let end = columns.points;
  if (columns.order !== 'mixed') {
    const reached = columns.search((x) => (columns.order === 'ascending' ? x >= at : x <= at));
    start = Math.max(0, reached - 1);
    end = Math.min(end, reached + 1);
  }
  const sweep = columns.read(SWEEP_COLUMN, start, end);
  const exact = sweep.indexOf(at);
  const index = exact >= 0 ? exact : sweep.findIndex((x, k) => Math.sign(x - at) * Math.sign(sweep[k + 1] - at) < 0);
  if (index < 0) return undefined;
  const count = exact >= 0 ? 1 : 2;
  return { x: sweep.subarray(index, index + count), y: columns.read(column, start + index, start + index + count) };
}
