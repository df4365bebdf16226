// Joins the waveform files of parts of one job into the file that the whole job would have written.
import { type Diagnostic, Fault } from '../text/diagnostics.ts';
import type { ByteSink } from './bytes.ts';
import { Page } from './listing/page.ts';
import { SummaryPrinter } from './listing/statistics.ts';
import type { Ending } from './sink.ts';
import type { FinishedRun, JobPart } from './wave/format.ts';
import type { RunReport, StoredSection, WaveReader } from './wave/reader.ts';
import { WaveWriter } from './wave/writer.ts';

export interface NamedWave {
  name: string;
  wave: WaveReader;
}

interface FoundRun extends NamedWave {
  finished: FinishedRun;
  contents: (StoredSection | RunReport)[];
}

const MOST_RANGES_NAMED = 20;

/** Such as `Runs 4-6, 9 are`. The numbers ascend. */
function nameRuns(numbers: number[], singular: string, plural: string): string {
  const ranges: [first: number, last: number][] = [];
  for (const number of numbers) {
    const latest = ranges.at(-1);
    if (latest?.[1] === number - 1) latest[1] = number;
    else ranges.push([number, number]);
  }
  const named = ranges
    .slice(0, MOST_RANGES_NAMED)
    .map(([first, last]) => (first === last ? first : `${first}-${last}`));
  const more = ranges.length > MOST_RANGES_NAMED ? ' and more' : '';
  return numbers.length === 1 ? `Run ${named} ${singular}` : `Runs ${named.join(', ')}${more} ${plural}`;
}

function differenceOf(one: JobPart, other: JobPart): string | undefined {
  if (one.program !== other.program) return `they were made by Sumac ${one.program} and ${other.program}`;
  if (one.fingerprint !== other.fingerprint || one.runs !== other.runs) return 'their netlists or libraries differ';
  const [seed, otherSeed] = [one, other].map((part) => part.seed ?? "the netlist's own");
  return seed === otherSeed ? undefined : `their seeds are ${seed} and ${otherSeed}`;
}

function partOf({ name, wave }: NamedWave): JobPart {
  if (wave.part) return wave.part;
  throw new Fault(`${name} is not a part of a job.`, undefined, 'Only files made with --runs can be merged.');
}

function rowsOf(points: number, columns: Float64Array[]): Float64Array {
  const rows = new Float64Array(points * columns.length);
  columns.forEach((values, column) => {
    for (let point = 0; point < points; point++) rows[point * columns.length + column] = values[point];
  });
  return rows;
}

export class Merger {
  /** Runs that are missing, given twice, or failed. */
  readonly diagnostics: Diagnostic[] = [];
  readonly #title: string;
  readonly #job: JobPart;
  /** In order. Only runs that reached their end count. */
  readonly #runs: FoundRun[];

  /** Throws a `Fault` unless all are parts of one job. */
  constructor(parts: NamedWave[]) {
    const [first] = parts;
    this.#title = first.wave.title;
    this.#job = partOf(first);
    const found = new Map<number, FoundRun>();
    for (const part of parts) {
      const difference = differenceOf(this.#job, partOf(part));
      if (difference) throw new Fault(`${first.name} and ${part.name} are not parts of one job: ${difference}.`);
      this.#gather(part, found);
    }
    this.#runs = [...found.values()].sort((one, other) => one.finished.number - other.finished.number);

    const failed = this.#runs.flatMap(({ finished }) => (finished.ending === 'failed' ? finished.number : []));
    if (failed.length > 0) {
      const cure = 'The output file of each part says why.';
      this.diagnostics.push({ severity: 'error', message: `${nameRuns(failed, 'has', 'have')} failed.`, cure });
    }
    const missing = Array.from({ length: this.#job.runs }, (_, index) => index + 1).filter((run) => !found.has(run));
    if (missing.length > 0) {
      const message = `${nameRuns(missing, 'is', 'are')} missing, of ${this.#job.runs}.`;
      const cure = 'The rest are merged. Do the missing ones with --runs, and merge again.';
      this.diagnostics.push({ severity: 'error', message, cure });
    }
  }

  get hasSummary(): boolean {
    return this.#runs.some(({ finished }) => finished.collation);
  }

  /** With runs missing, the result is itself a part, which can be merged with them later. */
  writeWave(sink: ByteSink): void {
    const isWhole = this.#runs.length === this.#job.runs;
    const writer = new WaveWriter(sink, this.#title, isWhole ? undefined : this.#job, this.#runs[0]?.wave.wiring);
    let ending: Ending = isWhole ? 'complete' : 'stopped';
    for (const { wave, finished, contents } of this.#runs) {
      for (const entry of contents) {
        if ('report' in entry) {
          writer.report(entry.run, entry.report);
          continue;
        }
        writer.begin(entry.header);
        for (const { points, columns } of wave.chunks(entry.index)) writer.append(rowsOf(points, columns));
        writer.end(entry.ending ?? 'stopped');
      }
      if (finished.collation) writer.report(finished.collation.run, finished.collation.report);
      writer.endRun(finished.number, finished.ending);
      if (isWhole && finished.ending === 'failed') ending = 'failed';
    }
    writer.finish(ending);
  }

  /** The summaries of `.MC` or `.WCASE`, as in an output file. `program` and `date` are for the banner. */
  writeSummary(sink: ByteSink, program: string, date: Date): void {
    const page = new Page(sink, program, date);
    page.beginCircuit(this.#title, page.style);
    for (const { severity, message } of this.diagnostics) page.line(`${severity.toUpperCase()} -- ${message}`);
    const printer = new SummaryPrinter(page);
    for (const { finished } of this.#runs) {
      if (finished.collation) printer.add(finished.collation.run, finished.collation.report);
    }
    printer.flush();
    page.flush();
  }

  #gather({ name, wave }: NamedWave, found: Map<number, FoundRun>): void {
    if (wave.damage) this.diagnostics.push({ severity: 'warning', message: wave.damage });
    const contents = Map.groupBy(wave.contents, (entry) => ('report' in entry ? entry.run : entry.header.run).number);
    const numbers = wave.finishedRuns.map(({ number }) => number);
    for (const [other, shared] of Map.groupBy(numbers, (number) => found.get(number)?.name)) {
      if (other === undefined) continue;
      const message = `${nameRuns(shared, 'is', 'are')} in both ${other} and ${name}, and taken once.`;
      this.diagnostics.push({ severity: 'warning', message });
    }
    for (const finished of wave.finishedRuns.filter(({ number }) => !found.has(number))) {
      found.set(finished.number, { name, wave, finished, contents: contents.get(finished.number) ?? [] });
    }
  }
}
