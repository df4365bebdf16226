import { Fault } from '../../text/diagnostics.ts';
import { type DecodeOptions, decodeText } from '../../text/encoding.ts';
import { formatSpice } from '../../text/numbers.ts';
import type { ByteSink, ByteSource } from '../bytes.ts';
import type { Section } from '../sink.ts';
import { WaveReader } from '../wave/reader.ts';
import { WaveWriter } from '../wave/writer.ts';
import { isCsdf, readCsdf } from './csdf.ts';
import { type Imported, type ImportedSweep, rowWidth } from './imported.ts';
import { isProbeFile, readProbe } from './probe.ts';
import { isRaw, readRaw } from './raw.ts';
import { readTable } from './table.ts';

export interface ImportOptions extends DecodeOptions {
  /** Gives the text of the `.log` file beside an LTspice raw file. */
  readLog?: () => string | undefined;
}

/** A finished waveform file in memory. */
class Conversion implements ByteSink, ByteSource {
  private bytes: Uint8Array;
  private length = 0;

  constructor(expected: number) {
    this.bytes = new Uint8Array(expected);
  }

  write(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.bytes.length) {
      const larger = new Uint8Array(Math.ceil(1.5 * (this.length + bytes.length)));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  size(): number {
    return this.length;
  }

  read(position: number, into: Uint8Array): void {
    into.set(this.bytes.subarray(position, position + into.length));
  }
}

/** The contents tell the format, whatever the file is called. */
function readAny(bytes: Uint8Array, name: string, options: ImportOptions): Imported {
  if (bytes.length === 0) throw new Fault(`${name} is empty.`);
  if (isProbeFile(bytes)) return readProbe(bytes, name);
  if (isRaw(bytes)) return readRaw(bytes, options.readLog?.());
  const decoded = decodeText(bytes, options);
  if ('fault' in decoded)
    throw new Fault(`${name} is not a file of results that Sumac can read: it ${decoded.message}`);
  return isCsdf(decoded.text) ? readCsdf(decoded.text) : readTable(decoded.text, name);
}

function axisOf(imported: ImportedSweep): Section['sweep'] {
  const { sweep, rows, kind } = imported;
  const [start, end] = [rows[0], rows[rows.length - rowWidth(imported)]];
  return { ...sweep, start, end, logarithmic: (kind === 'ac' || kind === 'noise') && start > 0 && end > 0 };
}

/** Another program's results, as a waveform file whose `damage` tells what was left out. Throws a `Fault`. */
export function importResults(bytes: Uint8Array, name: string, options: ImportOptions = {}): WaveReader {
  const { title, sweeps: all, aliases, damage } = readAny(bytes, name, options);
  const sweeps = all.filter(({ rows, signals }) => rows.length > 0 && signals.length > 0);
  if (sweeps.length === 0) {
    throw new Fault(
      damage ? `${name} is cut short or damaged before its first points.` : `${name} holds no analog waveforms.`,
    );
  }
  const file = new Conversion(Math.ceil(1.1 * sweeps.reduce((sum, { rows }) => sum + rows.byteLength, 0)));
  const writer = new WaveWriter(file, title, undefined, { signals: aliases });
  const stepsTemperature = new Set(sweeps.map(({ temperature }) => temperature)).size > 1;
  const counts = new Map<Section['kind'], number>();
  for (const sweep of sweeps) {
    const { kind, signals, complex, rows, temperature = 27 } = sweep;
    const number = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, number);
    const needsTemperature = stepsTemperature && !/\bTEMP=/i.test(sweep.label);
    const label = needsTemperature ? `${sweep.label} TEMP=${formatSpice(temperature)}`.trim() : sweep.label;
    writer.begin({ run: { number, label, temperature }, kind, sweep: axisOf(sweep), signals, complex });
    writer.append(rows);
    writer.end('complete');
  }
  writer.finish('complete');
  const reader = new WaveReader(file, name);
  if (damage) reader.damage = `${name} ${damage}`;
  return reader;
}
