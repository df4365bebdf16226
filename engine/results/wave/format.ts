// The layout of a waveform file. docs/file-formats.md describes it for other programs.
import type { CollationReport, Report } from '../reports.ts';
import type { Ending, Run, Section, Signal } from '../sink.ts';
import type { Wiring } from '../wiring.ts';

export const MAGIC = 'SUMACWAV';
export const FORMAT_VERSION = 1;
export const FILE_HEADER_BYTES = 16;
export const RECORD_HEADER_BYTES = 32;

export const NOTE_RECORD = 1;
export const CHUNK_RECORD = 2;

/** Flags of a chunk: which ways the sweep has moved in its section so far. */
export const SWEEP_RISES = 1;
export const SWEEP_FALLS = 2;

const STORED_KINDS = ['op', 'tf', 'sens', 'four'] as const satisfies Report['kind'][];
export type StoredReport = Extract<Report, { kind: (typeof STORED_KINDS)[number] }>;

export function isStored(report: Report): report is StoredReport {
  return STORED_KINDS.some((kind) => kind === report.kind);
}

/** What a file that holds only some of a job's runs says of the whole, so that the parts can be joined. */
export interface JobPart {
  /** Of the netlist and its libraries. */
  fingerprint: string;
  /** The version of Sumac. */
  program: string;
  /** If one was given in place of the netlist's. */
  seed?: number;
  runs: number;
}

/** In a part, this follows each run that reached its end. */
export interface FinishedRun {
  number: number;
  ending: Ending;
  collation?: { run: Run; report: CollationReport };
}

/** Everything that is not a column of numbers is a note in JSON. */
export type Note =
  | { note: 'title'; title: string; part?: JobPart; wiring?: Wiring }
  | { note: 'run'; finished: FinishedRun }
  /** `signals` may be the index of an earlier section that has the same ones. */
  | { note: 'begin'; section: Omit<Section, 'signals'>; signals: Signal[] | number }
  | { note: 'end'; ending: Ending }
  | { note: 'report'; run: Run; report: StoredReport }
  | { note: 'finish'; ending: Ending };

export interface RecordHeader {
  kind: number;
  /** Of what follows the header: a multiple of 8. */
  bytes: number;
  /** These four are zero in a note. `first` and `last` are sweep values. */
  points: number;
  flags: number;
  first: number;
  last: number;
}

/** A complex signal's columns. Magnitude and unwrapped phase are kept so that they have summaries too. */
export const COMPLEX_COLUMNS = ['real', 'imaginary', 'magnitude', 'phase'] as const;

export function storedColumnCount({ signals, complex }: Section): number {
  return 1 + signals.length * (complex ? COMPLEX_COLUMNS.length : 1);
}

export function fileHeader(): Uint8Array {
  const bytes = new Uint8Array(FILE_HEADER_BYTES);
  bytes.set(new TextEncoder().encode(MAGIC));
  new DataView(bytes.buffer).setUint32(MAGIC.length, FORMAT_VERSION, true);
  return bytes;
}

const CHECK_OFFSET = RECORD_HEADER_BYTES - 4;

/** FNV-1a, 32 bits. */
function headerCheck(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < CHECK_OFFSET; index++) hash = Math.imul(hash ^ bytes[index], 0x01000193);
  return hash >>> 0;
}

export function writeRecordHeader(into: Uint8Array, header: RecordHeader): void {
  const view = new DataView(into.buffer, into.byteOffset);
  view.setUint16(0, header.kind, true);
  view.setUint16(2, header.flags, true);
  view.setUint32(4, header.bytes, true);
  view.setFloat64(8, header.first, true);
  view.setFloat64(16, header.last, true);
  view.setUint32(24, header.points, true);
  view.setUint32(CHECK_OFFSET, headerCheck(into), true);
}

/** Nothing when the header's check fails. */
export function readRecordHeader(bytes: Uint8Array): RecordHeader | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  if (view.getUint32(CHECK_OFFSET, true) !== headerCheck(bytes)) return undefined;
  return {
    kind: view.getUint16(0, true),
    flags: view.getUint16(2, true),
    bytes: view.getUint32(4, true),
    first: view.getFloat64(8, true),
    last: view.getFloat64(16, true),
    points: view.getUint32(24, true),
  };
}

/** JSON has no infinity, and an input resistance can be infinite. */
function spellNonFinite(_key: string, value: unknown): unknown {
  return typeof value === 'number' && !Number.isFinite(value) ? { nonFinite: String(value) } : value;
}

function restoreNonFinite(_key: string, value: unknown): unknown {
  return typeof value === 'object' && value !== null && 'nonFinite' in value ? Number(value.nonFinite) : value;
}

/** A whole record, padded with spaces. */
export function encodeNote(note: Note): Uint8Array {
  const text = new TextEncoder().encode(JSON.stringify(note, spellNonFinite));
  const bytes = Math.ceil(text.length / 8) * 8;
  const record = new Uint8Array(RECORD_HEADER_BYTES + bytes).fill(0x20);
  writeRecordHeader(record, { kind: NOTE_RECORD, bytes, points: 0, flags: 0, first: 0, last: 0 });
  record.set(text, RECORD_HEADER_BYTES);
  return record;
}

/** Nothing when the text is not a note. */
export function decodeNote(payload: Uint8Array): Note | undefined {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(payload);
    return JSON.parse(text, text.includes('"nonFinite"') ? restoreNonFinite : undefined) ?? undefined;
  } catch {
    return undefined;
  }
}
