import { Fault } from '../../text/diagnostics.ts';
import type { ByteSource } from '../bytes.ts';
import type { Ending, Run, Section } from '../sink.ts';
import type { Wiring } from '../wiring.ts';
import { Columns, SWEEP_COLUMN } from './columns.ts';
import {
  CHUNK_RECORD,
  COMPLEX_COLUMNS,
  decodeNote,
  FILE_HEADER_BYTES,
  type FinishedRun,
  FORMAT_VERSION,
  type JobPart,
  MAGIC,
  NOTE_RECORD,
  type Note,
  RECORD_HEADER_BYTES,
  type RecordHeader,
  readRecordHeader,
  type StoredReport,
  SWEEP_FALLS,
  SWEEP_RISES,
  storedColumnCount,
} from './format.ts';
import { pointsAround, readSpan } from './span.ts';
import { columnLayout } from './summaries.ts';
import type { Span } from './thinning.ts';

/** Phase is in degrees and continuous along the sweep. */
export type Part = 'magnitude' | 'decibels' | 'phase' | 'real' | 'imaginary';

export interface TraceOptions {
  /** Of a complex signal; the magnitude if left out. A real signal is always read as it is. */
  part?: Part;
  /** Whether the sweep's axis is logarithmic. */
  logarithmic?: boolean;
}

export interface StoredSection {
  /** Its place in `sections`, by which the reader's methods name it. */
  index: number;
  header: Section;
  points: number;
  /** None while the section is being written, or when the file was cut short. */
  ending?: Ending;
}

export interface RunReport {
  run: Run;
  report: StoredReport;
}

/** Some consecutive points of a section. The arrays are reused for the next chunk. */
export interface ChunkValues {
  points: number;
  /** As in a sink's rows: the sweep, then each signal, a complex one as real and imaginary parts. */
  columns: Float64Array[];
}

/** Reads a waveform file, finished or growing. Signals are named by their index in the section's header. */
export class WaveReader {
  title = '';
  wiring?: Wiring;
  /** Both only in a file that holds some of a job's runs. */
  part?: JobPart;
  readonly finishedRuns: FinishedRun[] = [];
  readonly sections: StoredSection[] = [];
  readonly reports: RunReport[] = [];
  /** Sections and reports together, in the order in which they were made. */
  readonly contents: (StoredSection | RunReport)[] = [];
  /** How the whole job ended. None while it runs, or when the file was cut short. */
  ending?: Ending;
  /** Says so when the file is damaged part of the way through. What comes before that place can be read. */
  damage?: string;

  private readonly source: ByteSource;
  private readonly name: string;
  private readonly columns: Columns[] = [];
  private position = 0;

  /** Throws a `Fault` for a file of another kind or a newer format. `name` is for messages. */
  constructor(source: ByteSource, name: string) {
    this.source = source;
    this.name = name;
    this.refresh();
  }

  /** Picks up what has been written since the last call, and says whether there was anything. */
  refresh(): boolean {
    const size = this.source.size();
    if (this.position === 0 && !this.readFileHeader(size)) return false;
    const before = this.position;
    while (!this.damage && this.position + RECORD_HEADER_BYTES <= size) {
      const header = readRecordHeader(this.bytesAt(this.position, RECORD_HEADER_BYTES));
      const body = this.position + RECORD_HEADER_BYTES;
      if (header && body + header.bytes > size) break;
      if (header && this.takeRecord(header, body)) this.position = body + header.bytes;
      else this.damage = `${this.name} is damaged from byte ${this.position} on. Run the simulation again.`;
    }
    return this.position > before;
  }

  /** The sweep's values at every point. */
  sweep(section: number): Float64Array {
    return this.columnsOf(section).read(SWEEP_COLUMN);
  }

  /** A signal's values at every point. */
  column(section: number, signal: number, part?: Part): Float64Array {
    return this.inPart(section, part, this.columnsOf(section).read(this.columnIndex(section, signal, part)));
  }

  /** One signal's values, or the sweep's, at the points [start, end). */
  range(section: number, signal: number | 'sweep', start: number, end: number, part?: Part): Float64Array {
    const column = signal === 'sweep' ? SWEEP_COLUMN : this.columnIndex(section, signal, part);
    return this.inPart(section, part, this.columnsOf(section).read(column, start, end));
  }

  isAscending(section: number): boolean {
    return this.columnsOf(section).order === 'ascending';
  }

  /** One signal's values, or the sweep's, a chunk at a time. */
  *columnChunks(section: number, signal: number | 'sweep', part?: Part): Generator<Float64Array> {
    const columns = this.columnsOf(section);
    const column = signal === 'sweep' ? SWEEP_COLUMN : this.columnIndex(section, signal, part);
    for (const chunk of columns.chunks) {
      const values = columns.readInChunk(chunk, column, 0, new Float64Array(chunk.points));
      yield signal === 'sweep' ? values : this.inPart(section, part, values);
    }
  }

  /** Every column, a chunk at a time. */
  *chunks(section: number): Generator<ChunkValues> {
    const columns = this.columnsOf(section);
    const { header } = this.sections[section];
    const stored = storedColumnCount(header);
    const wanted = [SWEEP_COLUMN];
    for (const signal of header.signals.keys()) {
      wanted.push(this.columnIndex(section, signal, 'real'));
      if (header.complex) wanted.push(this.columnIndex(section, signal, 'imaginary'));
    }
    let buffer = new Float64Array(0);
    for (const chunk of columns.chunks) {
      const { points, layout } = chunk;
      if (buffer.length < stored * layout.length) buffer = new Float64Array(stored * layout.length);
      const body = columns.readInChunk(chunk, 0, 0, buffer.subarray(0, stored * layout.length));
      const starts = wanted.map((column) => column * layout.length);
      yield { points, columns: starts.map((start) => body.subarray(start, start + points)) };
    }
  }

  /**
   * What a plot `width` pixels wide needs to draw a signal between two sweep values (infinite ones mean the sweep's
   * ends): in sweep order, at most four points a pixel, every extreme kept, and the nearest point beyond each side.
   * Where many points share a pixel, an extreme's `x` may be off by one pixel.
   */
  readSpan(section: number, signal: number, from: number, to: number, width: number, options: TraceOptions = {}): Span {
    const { part, logarithmic = false } = options;
    const view = { low: Math.min(from, to), high: Math.max(from, to), width: Math.max(1, width), logarithmic };
    const { x, y } = readSpan(this.columnsOf(section), this.columnIndex(section, signal, part), view);
    return { x, y: this.inPart(section, part, y) };
  }

  /** The value on the straight line between the stored points either side; nothing outside the sweep. */
  valueAt(section: number, signal: number, at: number, { part, logarithmic }: TraceOptions = {}): number | undefined {
    const around = pointsAround(this.columnsOf(section), this.columnIndex(section, signal, part), at);
    if (!around) return undefined;
    const [before, after] = this.inPart(section, part, around.y);
    if (around.x.length === 1 || before === after) return before;
    const [x0, x1] = around.x;
    const fraction = logarithmic && x0 > 0 && x1 > 0 ? Math.log(at / x0) / Math.log(x1 / x0) : (at - x0) / (x1 - x0);
    return before + (after - before) * fraction;
  }

  private columnsOf(section: number): Columns {
    const columns = this.columns[section];
    if (!columns) throw new RangeError(`${this.name} has no section ${section}.`);
    return columns;
  }

  private columnIndex(section: number, signal: number, part: Part = 'magnitude'): number {
    const { signals, complex } = this.sections[section].header;
    if (!signals[signal]) throw new RangeError(`Section ${section} of ${this.name} has no signal ${signal}.`);
    if (!complex) return 1 + signal;
    return 1 + signal * COMPLEX_COLUMNS.length + COMPLEX_COLUMNS.indexOf(part === 'decibels' ? 'magnitude' : part);
  }

  private inPart(section: number, part: Part | undefined, values: Float64Array): Float64Array {
    if (part !== 'decibels' || !this.sections[section].header.complex) return values;
    return values.map((magnitude) => 20 * Math.log10(magnitude));
  }

  private bytesAt(position: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    this.source.read(position, bytes);
    return bytes;
  }

  /** False while the file is too new to have its header. */
  private readFileHeader(size: number): boolean {
    const bytes = this.bytesAt(0, Math.min(size, FILE_HEADER_BYTES));
    if (!MAGIC.startsWith(String.fromCharCode(...bytes.subarray(0, MAGIC.length)))) {
      throw new Fault(`${this.name} is not a Sumac waveform file.`);
    }
    if (size < FILE_HEADER_BYTES) return false;
    const version = new DataView(bytes.buffer).getUint32(MAGIC.length, true);
    if (version > FORMAT_VERSION) {
      const message = `${this.name} was written by a newer Sumac (format ${version}; this one reads ${FORMAT_VERSION}).`;
      throw new Fault(message, undefined, 'Update Sumac, or run the simulation again.');
    }
    this.position = FILE_HEADER_BYTES;
    return true;
  }

  /** These three return false for a record that makes no sense. */
  private takeRecord(header: RecordHeader, body: number): boolean {
    if (header.kind === CHUNK_RECORD) return this.takeChunk(header, body);
    const note = header.kind === NOTE_RECORD ? decodeNote(this.bytesAt(body, header.bytes)) : undefined;
    return note !== undefined && this.takeNote(note);
  }

  private takeChunk({ points, bytes, flags, first, last }: RecordHeader, position: number): boolean {
    const section = this.sections.at(-1);
    const layout = columnLayout(points);
    if (!section || section.ending || bytes !== 8 * layout.length * storedColumnCount(section.header)) return false;
    const columns = this.columns[section.index];
    columns.chunks.push({ position, start: columns.points, points, layout, first, last });
    columns.points += points;
    if (flags & SWEEP_FALLS) columns.order = flags & SWEEP_RISES ? 'mixed' : 'descending';
    section.points = columns.points;
    // A transient can be carried on beyond the stop time that it began with.
    const { kind, sweep } = section.header;
    if (kind === 'tran' && last > sweep.end) section.header.sweep = { ...sweep, end: last };
    return true;
  }

  private takeNote(note: Note): boolean {
    switch (note.note) {
      case 'title':
        this.title = note.title;
        this.wiring = note.wiring;
        this.part = note.part;
        return true;
      case 'run':
        if (!(note.finished?.number <= (this.part?.runs ?? 0))) return false;
        this.finishedRuns.push(note.finished);
        return true;
      case 'begin': {
        const signals = typeof note.signals === 'number' ? this.sections[note.signals]?.header.signals : note.signals;
        if (!Array.isArray(signals) || !note.section?.run || !note.section.sweep) return false;
        const section = { index: this.sections.length, header: { ...note.section, signals }, points: 0 };
        this.sections.push(section);
        this.contents.push(section);
        this.columns.push(new Columns(this.source));
        return true;
      }
      case 'end': {
        const section = this.sections.at(-1);
        if (section) section.ending = note.ending;
        return section !== undefined;
      }
      case 'report': {
        if (!note.run || !note.report) return false;
        const entry = { run: note.run, report: note.report };
        this.reports.push(entry);
        this.contents.push(entry);
        return true;
      }
      case 'finish':
        this.ending = note.ending;
        return true;
      default:
        return false;
    }
  }
}
