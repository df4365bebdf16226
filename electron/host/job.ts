// The one road from a netlist to its result files, for the command line and the application's workers alike.
import type { Progress } from '../../engine/analyses/progress.ts';
import { countRuns, type RunRange } from '../../engine/analyses/simulate.ts';
import type { Circuit } from '../../engine/netlist/circuit.ts';
import type { Ending } from '../../engine/results/sink.ts';
import { type Diagnostic, Fault, hasErrors } from '../../engine/text/diagnostics.ts';
import { DiskError } from './disk.ts';
import { type JobInput, type ReadOptions, readInput } from './job-input.ts';
import { JobOutput, type ResultPaths, resultPaths } from './job-output.ts';
import { describePart } from './job-part.ts';
import { followRuns, type RunsListener } from './job-runs.ts';
import { Pool, type PoolSettings } from './pool/pool.ts';
import { writeProbeText } from './probe-text.ts';

export interface JobRequest extends ReadOptions, PoolSettings {
  path: string;
  /** Unsaved text, run in place of what the file holds. */
  text?: string;
  /** The netlist's own folder when left out. It is made if need be. */
  outputFolder?: string;
  /** How often points computed so far reach the disk. A live plot wants about 100; the default is 1000. */
  flushMilliseconds?: number;
  /** Only these, counted through all the file's circuits. The waveform file can then be merged with others. */
  runs?: RunRange;
}

export interface JobListener extends RunsListener {
  /** There is a circuit to run, and both files have been made anew and can be opened. */
  onStart?(paths: ResultPaths): void;
  /** This circuit's runs come next. */
  onCircuit?(circuit: Circuit): void;
  onDiagnostic?(diagnostic: Diagnostic): void;
}

export interface JobResult {
  ending: Ending;
  /** The files that this job wrote. A faulty netlist gets a listing alone, and an unreadable one nothing. */
  listing?: string;
  wave?: string;
  /** The netlist and every file that it brought in. */
  inputs: string[];
  /** Set when a lone transient has finished under a `control` that can resume it. */
  extension?: Extension;
}

export interface Extension {
  /** Where the transient ended. */
  progress: Progress;
  /** Carries it on, in the same files, to the control's later TSTOP. Never rejects. */
  run(): Promise<JobResult>;
}

/** What to tell the user of anything thrown. `SUMAC_DEBUG=1` adds the stack of a bug. */
export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof Fault || error instanceof DiskError) return error.diagnostic;
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  return {
    severity: 'error',
    message: `Sumac met an internal error: ${process.env.SUMAC_DEBUG ? stack : message.replace(/\.?$/, '.')}`,
    cure: 'Please report it, with the netlist.',
  };
}

/** Every fault of a netlist that shows without solving it, and the files that it reads. Nothing is written. */
export function checkNetlist(path: string, text?: string): { diagnostics: Diagnostic[]; inputs: string[] } {
  try {
    const { diagnostics, paths } = readInput(path, text, {});
    return { diagnostics, inputs: paths };
  } catch (error) {
    return { diagnostics: [diagnosticOf(error)], inputs: [path] };
  }
}

/** A netlist that has been read, on its way into its result files. */
class Job {
  readonly #input: JobInput;
  readonly #request: JobRequest;
  readonly #listener: JobListener;
  readonly #output: JobOutput;
  #pool?: Pool;

  constructor(input: JobInput, request: JobRequest, listener: JobListener) {
    this.#input = input;
    this.#request = request;
    this.#listener = listener;
    const paths = resultPaths(request.path, request.outputFolder);
    this.#output = new JobOutput(input, paths, (diagnostic) => listener.onDiagnostic?.(diagnostic));
  }

  run(started: number): Promise<JobResult> {
    return this.#conclude(started, () => this.#runCircuits());
  }

  async #runCircuits(): Promise<Ending> {
    const { circuits, sound, diagnostics } = this.#input;
    const { runs, seed } = this.#request;
    if (sound.size > 0) {
      this.#output.openWave(runs && describePart(this.#input, runs, seed));
      this.#listener.onStart?.(this.#output.paths);
    }
    let ending: Ending = hasErrors(diagnostics) ? 'failed' : 'complete';
    let earlierRuns = 0;
    for (const circuit of circuits) {
      this.#output.beginCircuit(circuit, earlierRuns);
      const count = sound.has(circuit) ? countRuns(circuit) : 0;
      const first = Math.max((runs?.first ?? 1) - earlierRuns, 1);
      const last = Math.min((runs?.last ?? Infinity) - earlierRuns, count);
      earlierRuns += count;
      if (first > last) continue;
      this.#listener.onCircuit?.(circuit);
      this.#pool = new Pool(circuit, { first, last }, this.#output, this.#request);
      const circuitEnding = await this.#follow(this.#pool);
      if (circuitEnding === 'stopped') return 'stopped';
      if (circuitEnding === 'failed') ending = 'failed';
    }
    return ending;
  }

  #follow(pool: Pool): Promise<Ending> {
    return followRuns(pool, this.#output, this.#listener, this.#request.flushMilliseconds);
  }

  async #extend(pool: Pool): Promise<JobResult> {
    try {
      this.#output.reopen();
    } catch (error) {
      this.#listener.onDiagnostic?.(diagnosticOf(error));
      return { ending: 'failed', inputs: this.#input.paths };
    }
    pool.extend();
    this.#listener.onStart?.(this.#output.paths);
    return this.#conclude(performance.now(), () => this.#follow(pool));
  }

  /** Does the work, and ends the files however that goes. */
  async #conclude(started: number, work: () => Promise<Ending>): Promise<JobResult> {
    const [input, output] = [this.#input, this.#output];
    let ending: Ending = 'failed';
    let failure: unknown;
    try {
      ending = await work();
    } catch (error) {
      failure = error;
      this.#listener.onDiagnostic?.(diagnosticOf(error));
    }
    try {
      const seconds = (performance.now() - started) / 1000;
      output.close(ending, seconds, failure === undefined ? undefined : diagnosticOf(failure));
      if (output.hasWave) writeProbeText(input, output.paths.wave);
    } catch (error) {
      if (error !== failure) this.#listener.onDiagnostic?.(diagnosticOf(error));
      ending = 'failed';
    }
    const { listing, wave } = output.paths;
    const result: JobResult = { ending, inputs: input.paths, listing, wave: output.hasWave ? wave : undefined };
    const [pool, progress] = [this.#pool, output.markedEnd];
    if (ending === 'complete' && input.circuits.length === 1 && pool && progress) {
      result.extension = { progress, run: () => this.#extend(pool) };
    }
    return result;
  }
}

/** Simulates a netlist into `NAME.out` and `NAME.wave`. Never rejects: every failure is a diagnostic. */
export async function runJob(request: JobRequest, listener: JobListener = {}): Promise<JobResult> {
  const started = performance.now();
  let inputs: string[] = [];
  try {
    const input = readInput(request.path, request.text, request);
    inputs = input.paths;
    for (const diagnostic of input.diagnostics) listener.onDiagnostic?.(diagnostic);
    if (input.circuits.length > 0) return await new Job(input, request, listener).run(started);
  } catch (error) {
    listener.onDiagnostic?.(diagnosticOf(error));
  }
  return { ending: 'failed', inputs };
}
