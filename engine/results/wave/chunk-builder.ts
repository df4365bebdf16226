import type { Section } from '../sink.ts';
import {
  CHUNK_RECORD,
  COMPLEX_COLUMNS,
  RECORD_HEADER_BYTES,
  SWEEP_FALLS,
  SWEEP_RISES,
  storedColumnCount,
  writeRecordHeader,
} from './format.ts';
import { columnLayout, summarise } from './summaries.ts';

/** A chunk aims at this many numbers, but has enough points that a wide circuit's columns can be read in few pieces. */
const CHUNK_NUMBERS = 1 << 17;
const FEWEST_POINTS = 64;
/** Rows turned into columns at a time, so that both stay in the processor's cache. */
const TILE_ROWS = 32;
const HEADER_NUMBERS = RECORD_HEADER_BYTES / 8;
const DEGREES = 180 / Math.PI;

/** Gathers rows and turns them into chunk records. Its buffers serve one section after another. */
export class ChunkBuilder {
  private rows = new Float64Array(0);
  private record = new Float64Array(0);
  private filled = 0;
  private capacity = 0;
  private rowWidth = 1;
  private columns = 1;
  private complex = false;
  private flags = 0;
  private lastSweepValue = Number.NaN;
  private lastPhases = new Float64Array(0);

  begin(section: Section): void {
    this.complex = section.complex;
    this.rowWidth = 1 + section.signals.length * (section.complex ? 2 : 1);
    this.columns = storedColumnCount(section);
    const points = Math.max(FEWEST_POINTS, Math.floor(CHUNK_NUMBERS / this.columns));
    this.capacity = points * this.rowWidth;
    if (this.rows.length < this.capacity) this.rows = new Float64Array(this.capacity);
    const recordLength = HEADER_NUMBERS + this.columns * columnLayout(points).length;
    if (this.record.length < recordLength) this.record = new Float64Array(recordLength);
    this.filled = 0;
    this.flags = 0;
    this.lastSweepValue = Number.NaN;
    this.lastPhases = new Float64Array(section.complex ? section.signals.length : 0);
  }

  get isEmpty(): boolean {
    return this.filled === 0;
  }

  get isFull(): boolean {
    return this.filled === this.capacity;
  }

  /** Takes as many of the numbers from `start` on as fit, and says how many that was. */
  add(rows: Float64Array, start: number): number {
    const count = Math.min(rows.length - start, this.capacity - this.filled);
    this.rows.set(count === rows.length ? rows : rows.subarray(start, start + count), this.filled);
    this.filled += count;
    return count;
  }

  /** The record of the rows gathered so far. It is valid until the next call. */
  take(): Uint8Array {
    const points = this.filled / this.rowWidth;
    const layout = columnLayout(points);
    const body = this.record.subarray(HEADER_NUMBERS, HEADER_NUMBERS + this.columns * layout.length);
    this.filled = 0;
    if (this.complex) this.spreadComplex(body, points, layout.length);
    else transpose(this.rows, this.rowWidth, points, body, layout.length);
    for (let column = 0; column < this.columns; column++) summarise(body, column * layout.length, layout);

    this.flags |= directions(this.lastSweepValue, body, points);
    this.lastSweepValue = body[points - 1];
    const bytes = new Uint8Array(this.record.buffer, 0, RECORD_HEADER_BYTES + body.byteLength);
    writeRecordHeader(bytes, {
      kind: CHUNK_RECORD,
      bytes: body.byteLength,
      points,
      flags: this.flags,
      first: body[0],
      last: body[points - 1],
    });
    return bytes;
  }

  private spreadComplex(body: Float64Array, points: number, stride: number): void {
    const { rows, rowWidth, lastPhases } = this;
    for (let point = 0; point < points; point++) body[point] = rows[point * rowWidth];
    for (let signal = 0; signal < lastPhases.length; signal++) {
      const start = (1 + signal * COMPLEX_COLUMNS.length) * stride;
      let previous = lastPhases[signal];
      for (let point = 0; point < points; point++) {
        const real = rows[point * rowWidth + 1 + 2 * signal];
        const imaginary = rows[point * rowWidth + 2 + 2 * signal];
        const wrapped = Math.atan2(imaginary, real) * DEGREES;
        const phase = wrapped + 360 * Math.round((previous - wrapped) / 360);
        if (!Number.isNaN(phase)) previous = phase;
        body[start + point] = real;
        body[start + stride + point] = imaginary;
        body[start + 2 * stride + point] = magnitude(real, imaginary);
        body[start + 3 * stride + point] = phase;
      }
      lastPhases[signal] = previous;
    }
  }
}

/** Math.hypot is slow, and needed only where the squares leave the range of numbers. */
function magnitude(real: number, imaginary: number): number {
  const square = real * real + imaginary * imaginary;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(real, imaginary);
}

function transpose(rows: Float64Array, width: number, points: number, into: Float64Array, stride: number): void {
  const tile = Math.max(TILE_ROWS, Math.floor(2048 / width));
  for (let first = 0; first < points; first += tile) {
    const end = Math.min(first + tile, points);
    for (let column = 0; column < width; column++) {
      const start = column * stride;
      for (let point = first; point < end; point++) into[start + point] = rows[point * width + column];
    }
  }
}

function directions(before: number, sweep: Float64Array, points: number): number {
  let flags = 0;
  let previous = before;
  for (let point = 0; point < points; point++) {
    const value = sweep[point];
    if (value > previous) flags |= SWEEP_RISES;
    else if (value < previous) flags |= SWEEP_FALLS;
    previous = value;
  }
  return flags;
}
