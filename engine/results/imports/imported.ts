// What every reader of another program's results gives.
import type { Section, Signal } from '../sink.ts';

export interface ImportedSweep {
  kind: Section['kind'];
  sweep: Signal;
  signals: Signal[];
  complex: boolean;
  /** As a run's: `R=1k`. */
  label: string;
  temperature?: number;
  /** One after another: the sweep value, then the signals, a complex one as its real and imaginary parts. */
  rows: Float64Array;
}

export interface Imported {
  title: string;
  sweeps: ImportedSweep[];
  /** Further names of signals. Both sides are in upper case. */
  aliases?: Record<string, string>;
  /** Says what was left out, in words that follow the file's name: `is cut short.` */
  damage?: string;
}

export const CUT_SHORT = 'is cut short or damaged. What it holds up to that place is shown.';

export function rowWidth({ signals, complex }: Pick<ImportedSweep, 'signals' | 'complex'>): number {
  return 1 + signals.length * (complex ? 2 : 1);
}

const UNITS: [name: RegExp, unit: string][] = [
  [/^time$/i, 's'],
  [/^freq(uency)?$/i, 'Hz'],
  [/^temp(erature)?$/i, '°C'],
  [/^V\([IO]NOISE\)$/i, 'V/√Hz'],
  [/^N\w+\(/i, 'V²/Hz'],
  [/^[VI]DB\(/i, 'dB'],
  [/^[VI]P\(/i, '°'],
  [/^V(\w*\(|[^(]*$)/i, 'V'],
  [/^I(\w*\(|[^(]*$)/i, 'A'],
  [/^W\(/i, 'W'],
  [/^B\(/i, 'G'],
  [/^H\(/i, 'Oe'],
];

/** With the unit that PSpice's way of naming implies. */
export function signalNamed(name: string): Signal {
  return { name, unit: UNITS.find(([pattern]) => pattern.test(name))?.[1] ?? '' };
}

export function kindNamed(analysis: string): Section['kind'] {
  if (/\btran(sient)?\b/i.test(analysis)) return 'tran';
  if (/noise/i.test(analysis)) return 'noise';
  return /\bac\b/i.test(analysis) ? 'ac' : 'dc';
}

/** PSpice's subtitle `Step param R = 1.0000E+03` as the label `R=1.0000E+03`. */
export function labelOf(subtitle: string): string {
  return subtitle
    .replace(/\b(Step|param|Parameter\s+---)\s/gi, '')
    .replace(/\s*=\s*/g, '=')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Numbers whose count is not known beforehand. */
export class NumberList {
  length = 0;
  private numbers = new Float64Array(64);

  push(value: number): void {
    if (this.length === this.numbers.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[this.length++] = value;
  }

  /** Without a last row that is not whole. */
  rows(width: number): Float64Array {
    return this.numbers.subarray(0, this.length - (this.length % width));
  }
}

/** Stepped runs and nested sweeps that follow each other without a mark: each starts where the first did. */
export function splitAtRestarts(whole: ImportedSweep): ImportedSweep[] {
  const { rows } = whole;
  const width = rowWidth(whole);
  const starts = [0];
  for (let at = width; at < rows.length; at += width) {
    if (rows[at] === rows[0] && rows[at - width] !== rows[0]) starts.push(at);
  }
  return starts.map((start, index) => ({ ...whole, rows: rows.subarray(start, starts[index + 1]) }));
}
