import { statSync } from 'node:fs';
import type { NamedValue } from '../../engine/results/reports.ts';
import type { Section } from '../../engine/results/sink.ts';
import type { StoredSection, WaveReader } from '../../engine/results/wave/reader.ts';
import type { Analysis, Results } from '../bridge/bridge.ts';
import { fileIdentity } from './disk.ts';
import { type OpenResults, openResults } from './traces/result-files.ts';

function isSameSweep(analysis: Analysis, { kind, sweep, signals }: Section): boolean {
  if (analysis.kind !== kind || analysis.sweep.name !== sweep.name) return false;
  if (analysis.signals === signals) return true;
  return (
    analysis.signals.length === signals.length && signals.every(({ name }, at) => analysis.signals[at].name === name)
  );
}

/** A stepped parameter may set a sweep's ends, so runs can differ in length. */
function covering(one: Section['sweep'], other: Section['sweep']): Section['sweep'] {
  const ends = [one.start, one.end, other.start, other.end];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  return one.start <= one.end ? { ...one, start: low, end: high } : { ...one, start: high, end: low };
}

/** A waveform file only ever grows, but other programs write over theirs. */
function versionOf(path: string): string {
  const written = /\.wave$/i.test(path) ? 0 : statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  return `${fileIdentity(path)} ${written}`;
}

/** A waveform file, finished or growing, in the forms that pages ask for. Throws when it cannot be read. */
export class WaveFile {
  readonly #path: string;
  readonly #identity: string;
  readonly #file: OpenResults;
  readonly #reader: WaveReader;

  constructor(path: string) {
    this.#path = path;
    this.#identity = versionOf(path);
    this.#file = openResults(path);
    this.#reader = this.#file.reader;
  }

  get reader(): WaveReader {
    return this.#reader;
  }

  /** Every run, from the window or the command line, makes a new file in the old one's place. */
  isReplaced(): boolean {
    return versionOf(this.#path) !== this.#identity;
  }

  summary(isGrowing: boolean): Omit<Results, 'outdated'> {
    this.#reader.refresh();
    const { sections, reports, ending, damage } = this.#reader;
    const analyses: Analysis[] = [];
    for (const section of sections) {
      const { index, header } = section;
      const { run, ...shared } = header;
      const sweep = isGrowing ? header.sweep : this.#sweepReached(section);
      const analysis = analyses.find((each) => isSameSweep(each, header));
      if (analysis) {
        analysis.runs.push({ run, section: index });
        analysis.sweep = covering(analysis.sweep, sweep);
      } else analyses.push({ ...shared, sweep, runs: [{ run, section: index }] });
    }
    const biasRuns = reports.filter(({ report }) => report.kind === 'op').map(({ run }) => run);
    return { analyses, biasRuns, ending, damage };
  }

  biasPoint(runNumber: number): NamedValue[] {
    return this.#reader.reports.flatMap(({ run, report }) =>
      run.number === runNumber && report.kind === 'op' ? report.signals : [],
    );
  }

  close(): void {
    this.#file.close();
  }

  /** A run that failed early would otherwise be a sliver at the edge of its plot. */
  #sweepReached({ index, header: { sweep, signals }, ending, points }: StoredSection): Section['sweep'] {
    if (ending === 'complete' || points < 2 || signals.length === 0) return sweep;
    const { x } = this.#reader.readSpan(index, 0, Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY, 1);
    return { ...sweep, end: x[x.length - 1] };
  }
}
