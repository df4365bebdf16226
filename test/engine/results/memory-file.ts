import type { Run, Section } from '../../../engine/results/sink.ts';
import { WaveReader } from '../../../engine/results/wave/reader.ts';
import { WaveWriter } from '../../../engine/results/wave/writer.ts';

/** A growing file in memory, which counts the bytes read from it. */
export class MemoryFile {
  private buffer: Uint8Array;
  private length: number;
  bytesRead = 0;

  constructor(bytes = new Uint8Array(0)) {
    this.buffer = bytes;
    this.length = bytes.length;
  }

  get bytes() {
    return this.buffer.slice(0, this.length);
  }

  get text() {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.bytes);
  }

  write(bytes: Uint8Array) {
    if (this.length + bytes.length > this.buffer.length) {
      const larger = new Uint8Array(2 * (this.length + bytes.length));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  size() {
    return this.length;
  }

  read(position: number, into: Uint8Array) {
    if (position + into.length > this.length) throw new Error('read past the end');
    into.set(this.buffer.subarray(position, position + into.length));
    this.bytesRead += into.length;
  }
}

export const loneRun: Run = { number: 1, label: '', temperature: 27 };

export function section(names: string[], changes: Partial<Section> = {}): Section {
  return {
    run: loneRun,
    kind: 'tran',
    sweep: { name: 'Time', unit: 's', start: 0, end: 1, logarithmic: false },
    signals: names.map((name) => ({ name, unit: name.startsWith('I') ? 'A' : 'V' })),
    complex: false,
    ...changes,
  };
}

export function acSection(names: string[]): Section {
  const sweep = { name: 'Frequency', unit: 'Hz', start: 1, end: 1e6, logarithmic: true };
  return section(names, { kind: 'ac', complex: true, sweep });
}

export function addSection(writer: WaveWriter, header: Section, rows: number[][]) {
  writer.begin(header);
  writer.append(Float64Array.from(rows.flat()));
  writer.end('complete');
}

/** A finished file with whatever `fill` writes. */
export function waveOf(fill: (writer: WaveWriter) => void, title = 'Test') {
  const file = new MemoryFile();
  const writer = new WaveWriter(file, title);
  fill(writer);
  writer.finish('complete');
  return { file, wave: new WaveReader(file, 'test.wave') };
}
