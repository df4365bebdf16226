// The one road from a netlist to its result files, for the command line and the application's workers alike.
import { setImmediate } from 'node:timers/promises';
import type { Progress } from '../../engine/analyses/progress.ts';
import { simulate } from '../../engine/analyses/simulate.ts';
import type { Circuit } from '../../engine/netlist/circuit.ts';
import type { Ending } from '../../engine/results/sink.ts';
import { type Diagnostic, Fault, hasErrors } from '../../engine/text/diagnostics.ts';
import { DiskError } from './disk.ts';
import { type JobInput, type ReadOptions, readInput } from './job-input.ts';
import { JobOutput, type ResultPaths, resultPaths } from './job-output.ts';

export interface JobRequest extends ReadOptions {
  path: string;
  /** Unsaved text, run in place of what the file holds. */
  text?: string;
  /** The netlist's own folder when left out. It is made if need be. */
  outputFolder?: string;
  /** How often points computed so far reach the disk. A live plot wants about 100; the default is 1000. */
  flushMilliseconds?: number;
}

export interface JobListener {
  /** There is a circuit to run, and both files have been made anew and can be opened. */
  onStart?(paths: ResultPaths): void;
  onProgress?(progress: Progress): void;
  /** The files have been brought up to date: a reader's `refresh()` may find more. */
  onFlush?(): void;
  onDiagnostic?(diagnostic: Diagnostic): void;
  /** Asked every few tens of milliseconds. */
  shouldStop?(): boolean;
}

export interface JobResult {
  ending: Ending;
  /** The files that this job wrote. A faulty netlist gets a listing alone, and an unreadable one nothing. */
  listing?: string;
  wave?: string;
  /** The netlist and every file that it brought in. */
  inputs: string[];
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

async function runCircuit(
  circuit: Circuit,
  output: JobOutput,
  request: JobRequest,
  listener: JobListener,
): Promise<Ending> {
  const { flushMilliseconds = 1000 } = request;
  const simulation = simulate(circuit, output);
  let flushed = performance.now();
  for (;;) {
    const slice = simulation.next();
    if (slice.done) return slice.value;
    listener.onProgress?.(slice.value);
    if (performance.now() - flushed >= flushMilliseconds) {
      output.flush();
      listener.onFlush?.();
      flushed = performance.now();
    }
    // Signals and messages are heard only here.
    await setImmediate();
    if (listener.shouldStop?.()) {
      simulation.return('complete');
      return 'stopped';
    }
  }
}

async function runCircuits(
  { circuits, sound, diagnostics }: JobInput,
  output: JobOutput,
  request: JobRequest,
  listener: JobListener,
): Promise<Ending> {
  if (sound.size > 0) {
    output.openWave();
    listener.onStart?.(output.paths);
  }
  let ending: Ending = hasErrors(diagnostics) ? 'failed' : 'complete';
  for (const circuit of circuits) {
    output.beginCircuit(circuit);
    if (!sound.has(circuit)) continue;
    const circuitEnding = await runCircuit(circuit, output, request, listener);
    if (circuitEnding === 'stopped') return 'stopped';
    if (circuitEnding === 'failed') ending = 'failed';
  }
  return ending;
}

/** Simulates a netlist into `NAME.out` and `NAME.wave`. Never rejects: every failure is a diagnostic. */
export async function runJob(request: JobRequest, listener: JobListener = {}): Promise<JobResult> {
  const started = performance.now();
  const tell = (diagnostic: Diagnostic): void => listener.onDiagnostic?.(diagnostic);
  const result: JobResult = { ending: 'failed', inputs: [] };
  let output: JobOutput | undefined;
  let failure: unknown;
  try {
    const input = readInput(request.path, request.text, request);
    result.inputs = input.paths;
    input.diagnostics.forEach(tell);
    if (input.circuits.length === 0) return result;
    output = new JobOutput(input, resultPaths(request.path, request.outputFolder), tell);
    result.ending = await runCircuits(input, output, request, listener);
  } catch (error) {
    failure = error;
    tell(diagnosticOf(error));
  }
  if (!output) return result;

  try {
    const seconds = (performance.now() - started) / 1000;
    output.close(result.ending, seconds, failure === undefined ? undefined : diagnosticOf(failure));
  } catch (error) {
    if (error !== failure) tell(diagnosticOf(error));
    result.ending = 'failed';
  }
  return { ...result, listing: output.paths.listing, wave: output.hasWave ? output.paths.wave : undefined };
}
