import { type ByteSource, bytesOf } from '../bytes.ts';
import type { ColumnLayout } from './summaries.ts';

export interface Chunk {
  /** Of the first column, in bytes from the file's start. */
  position: number;
  /** The index in the section of the chunk's first point. */
  start: number;
  points: number;
  layout: ColumnLayout;
  /** The sweep's values at the chunk's two ends. */
  first: number;
  last: number;
  /** Those of the sweep's coarse summaries that have been read, by depth. */
  sweepSummaries?: Float64Array[];
}

export const SWEEP_COLUMN = 0;

/** The first index in [0, count) that passes a test which, once passed, stays passed; else `count`. */
function firstPassing(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** One section's columns, across its chunks. */
export class Columns {
  readonly chunks: Chunk[] = [];
  points = 0;
  /** A listed sweep may go both ways. */
  order: 'ascending' | 'descending' | 'mixed' = 'ascending';
  private readonly source: ByteSource;

  constructor(source: ByteSource) {
    this.source = source;
  }

  /** Numbers from a column of one chunk, whose points and summaries count as one array. */
  readInChunk(chunk: Chunk, column: number, offset: number, into: Float64Array): Float64Array {
    this.source.read(chunk.position + 8 * (column * chunk.layout.length + offset), bytesOf(into));
    return into;
  }

  /** Every trace of a wide view needs the same ones, and they are under a hundredth of the sweep. */
  coarseSweepSummary(chunk: Chunk, depth: number): Float64Array {
    const { offset, length } = chunk.layout.levels[depth];
    chunk.sweepSummaries ??= [];
    chunk.sweepSummaries[depth] ??= this.readInChunk(chunk, SWEEP_COLUMN, offset, new Float64Array(length));
    return chunk.sweepSummaries[depth];
  }

  /** The chunks that hold points in [start, end), each with its own part of that range. */
  *pieces(start: number, end: number): Generator<{ chunk: Chunk; from: number; to: number }> {
    const { chunks } = this;
    const first = firstPassing(chunks.length, (index) => chunks[index].start + chunks[index].points > start);
    for (let index = first; index < chunks.length && chunks[index].start < end; index++) {
      const chunk = chunks[index];
      yield { chunk, from: Math.max(0, start - chunk.start), to: Math.min(chunk.points, end - chunk.start) };
    }
  }

  read(column: number, start = 0, end = this.points): Float64Array {
    const values = new Float64Array(end - start);
    for (const { chunk, from, to } of this.pieces(start, end)) {
      const shift = chunk.start - start;
      this.readInChunk(chunk, column, from, values.subarray(shift + from, shift + to));
    }
    return values;
  }

  /** In an ordered sweep, the first point whose sweep value passes the test; else the number of points. */
  search(passes: (sweepValue: number) => boolean): number {
    const chunk = this.chunks.at(firstPassing(this.chunks.length, (index) => passes(this.chunks[index].last)));
    if (!chunk) return this.points;
    const value = new Float64Array(1);
    const passesAt = (index: number): boolean => passes(this.readInChunk(chunk, SWEEP_COLUMN, index, value)[0]);
    return chunk.start + firstPassing(chunk.points, passesAt);
  }
}
