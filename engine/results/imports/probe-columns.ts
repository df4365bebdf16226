// What the generations of PSpice's `.dat` format have in common.
import { type Imported, type ImportedSweep, kindNamed, labelOf, signalNamed } from './imported.ts';

/** Little-endian numbers and Windows-1252 text. Reading past the end throws a `RangeError`. */
export class Cursor {
  at: number;
  readonly size: number;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(bytes: Uint8Array, at = 0) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.size = bytes.length;
    this.at = at;
  }

  from(at: number): Cursor {
    return new Cursor(this.bytes, at);
  }

  whole(width: 4 | 8): number {
    const at = this.skip(width);
    return width === 4 ? this.view.getUint32(at, true) : Number(this.view.getBigUint64(at, true));
  }

  real(width: 4 | 8): number {
    const at = this.skip(width);
    return width === 4 ? this.view.getFloat32(at, true) : this.view.getFloat64(at, true);
  }

  text(length: number): string {
    const at = this.skip(length);
    return new TextDecoder('windows-1252').decode(this.bytes.subarray(at, at + length));
  }

  /** Gives the place before the move. */
  skip(length: number): number {
    if (!(length >= 0 && this.at + length <= this.size)) throw new RangeError('The file ends too soon.');
    this.at += length;
    return this.at - length;
  }
}

export interface ProbeHeader {
  analysis: string;
  title: string;
  subtitle: string;
  temperature: number;
  complex: boolean;
  /** Each column's names, the sweep's first. */
  names: string[][];
}

/** A section without its rows. Of a voltage's names, the net's own is shown and the others become aliases. */
export function describe(header: ProbeHeader, into: Imported): Omit<ImportedSweep, 'rows'> {
  into.title ||= header.title;
  into.aliases ??= {};
  const { aliases } = into;
  const [sweep, ...signals] = header.names.map((names) => {
    const name = names.find((each) => /^V\([^:]*\)$/i.test(each)) ?? names[0] ?? '';
    for (const alias of names) if (alias !== name) aliases[alias.toUpperCase()] = name.toUpperCase();
    return signalNamed(name);
  });
  const { analysis, subtitle, temperature, complex } = header;
  return { kind: kindNamed(analysis), sweep, signals, complex, label: labelOf(subtitle), temperature };
}
