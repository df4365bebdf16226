import { dirname, join, parse } from 'node:path';
import type { Progress } from '../../engine/analyses/progress.ts';
import type { Circuit } from '../../engine/netlist/circuit.ts';
import { Listing } from '../../engine/results/listing/listing.ts';
import type { Report } from '../../engine/results/reports.ts';
import type { Ending, Run, Section } from '../../engine/results/sink.ts';
import type { JobPart } from '../../engine/results/wave/format.ts';
import { WaveWriter } from '../../engine/results/wave/writer.ts';
import { wiringOf } from '../../engine/results/wiring.ts';
import { type Diagnostic, Fault } from '../../engine/text/diagnostics.ts';
import manifest from '../../package.json' with { type: 'json' };
import { enginePath, FileSink, fileIdentity, makeFolder } from './disk.ts';
import type { JobInput } from './job-input.ts';
import type { RunSink } from './pool/pool.ts';
import { type BiasDestination, saveBias } from './saved-bias.ts';

export interface ResultPaths {
  listing: string;
  wave: string;
}

/** Where a netlist's results go: `NAME.out` and `NAME.wave`, beside it unless a folder is given. */
export function resultPaths(netlist: string, folder: string = dirname(netlist)): ResultPaths {
  const stem = enginePath(join(folder, parse(netlist).name));
  return { listing: `${stem}.out`, wave: `${stem}.wave` };
}

/** Throws a `Fault` when writing `path` would destroy one of the inputs. */
export function protectInputs(path: string, inputs: string[]): void {
  const identity = fileIdentity(path);
  if (identity && inputs.some((input) => fileIdentity(input) === identity)) {
    throw new Fault(`The results would overwrite ${path}, which is an input.`, undefined, 'Rename one of the two.');
  }
}

/** A job's two result files, as the sink of one circuit after another. */
export class JobOutput implements RunSink {
  readonly paths: ResultPaths;
  private readonly input: JobInput;
  private readonly onDiagnostic: (diagnostic: Diagnostic) => void;
  private readonly biasDestination: BiasDestination;
  private readonly sinks: FileSink[] = [];
  private readonly listing: Listing;
  private wave?: WaveWriter;
  private circuit?: Circuit;
  private sectionIsOpen = false;
  private earlierRuns = 0;
  /** Where a lone transient reached its stop time, and how long the files then were. */
  private lastEnd?: { progress: Progress; lengths: number[] };

  constructor(input: JobInput, paths: ResultPaths, onDiagnostic: (diagnostic: Diagnostic) => void) {
    this.input = input;
    this.paths = paths;
    this.onDiagnostic = onDiagnostic;
    const [netlist] = input.paths;
    const folder = dirname(paths.listing);
    this.biasDestination = {
      folders: [folder, dirname(netlist)],
      reserved: [...input.paths, paths.listing, paths.wave],
    };
    protectInputs(paths.listing, input.paths);
    protectInputs(paths.wave, input.paths);
    makeFolder(folder);
    this.listing = new Listing(this.create(paths.listing), `Sumac ${manifest.version}`, new Date());
  }

  get hasWave(): boolean {
    return this.wave !== undefined;
  }

  get folder(): string {
    return dirname(this.paths.wave);
  }

  /** The end of the transient, if the files can be taken up again there. */
  get markedEnd(): Progress | undefined {
    return this.lastEnd?.progress;
  }

  /** Until this is called, the waveforms of the last run stay on the disk. */
  openWave(part?: JobPart): void {
    const [first, ...others] = this.input.circuits;
    // One circuit's pins would mislead in another's sections.
    const wiring = others.length === 0 ? wiringOf(first) : undefined;
    this.wave = new WaveWriter(this.create(this.paths.wave), first.title, part, wiring);
  }

  /** Echoes a circuit with its diagnostics. Runs are numbered on from the `earlierRuns` of the circuits before. */
  beginCircuit(circuit: Circuit, earlierRuns: number): void {
    this.circuit = circuit;
    this.earlierRuns = earlierRuns;
    this.listing.describe(circuit, this.diagnosticsOf(circuit));
    if (this.input.sound.has(circuit)) this.listing.summarise(circuit);
  }

  begin(section: Section): void {
    this.wave?.begin({ ...section, run: this.renumbered(section.run) });
    this.sectionIsOpen = true;
  }

  append(rows: Float64Array): void {
    this.wave?.append(rows);
  }

  end(ending: Ending): void {
    this.sectionIsOpen = false;
    this.wave?.end(ending);
  }

  report(run: Run, report: Report): void {
    if (report.kind === 'savedBias') {
      const refusal = saveBias(report, this.biasDestination);
      const command = this.circuit?.commands.saveBias.find(({ file }) => file === report.file);
      if (refusal) this.diagnose({ ...refusal, place: command?.place });
      return;
    }
    this.wave?.report(this.renumbered(run), report);
    this.listing.report(run, report);
  }

  diagnose(diagnostic: Diagnostic): void {
    this.onDiagnostic(diagnostic);
    this.listing.diagnose(diagnostic);
  }

  endRun(run: number, ending: Ending): void {
    this.wave?.endRun(this.earlierRuns + run, ending);
  }

  flush(keepsChunksWhole = false): void {
    if (!keepsChunksWhole) this.wave?.flush();
    this.listing.flush();
  }

  markEnd(progress: Progress): void {
    this.flush();
    this.lastEnd = { progress, lengths: this.sinks.map(({ length }) => length) };
  }

  /** After `close`: takes back all that followed the marked end, so that the transient can go on. */
  reopen(): void {
    const { lastEnd, sinks } = this;
    if (!lastEnd || !sinks.every((sink) => sink.isUntouched)) {
      const message = 'The run cannot be extended, since its result files have been replaced.';
      throw new Fault(message, undefined, 'Run it again.');
    }
    for (const [index, sink] of sinks.entries()) sink.reopen(lastEnd.lengths[index]);
    this.lastEnd = undefined;
    this.sectionIsOpen = true;
  }

  /** Ends both files, each as far as its disk allows, and throws the first failure. `cause` is for the listing. */
  close(ending: Ending, seconds: number, cause?: Diagnostic): void {
    const steps = [
      () => cause && this.listing.diagnose(cause),
      () => this.sectionIsOpen && this.end(ending),
      () => this.wave?.finish(ending),
      () => this.listing.conclude(ending, seconds),
      ...this.sinks.map((sink) => () => sink.close()),
    ];
    const failures: unknown[] = [];
    for (const step of steps) {
      try {
        step();
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  private create(path: string): FileSink {
    const sink = FileSink.replacing(path);
    this.sinks.push(sink);
    return sink;
  }

  private renumbered(run: Run): Run {
    const number = this.earlierRuns + run.number;
    const { circuits } = this.input;
    const label = circuits.length > 1 ? [this.circuit?.title, run.label].filter(Boolean).join(': ') : run.label;
    return { ...run, number, label };
  }

  /** A diagnostic belongs to the first circuit that has its line, or else to the first circuit. */
  private diagnosticsOf(circuit: Circuit): Diagnostic[] {
    const { circuits, diagnostics } = this.input;
    if (circuits.length === 1) return diagnostics;
    return diagnostics.filter(({ place }) => {
      const owner = circuits.find(({ echo }) =>
        echo.some((line) => line.place?.line === place?.line && line.place?.file === place?.file),
      );
      return (owner ?? circuits[0]) === circuit;
    });
  }
}
