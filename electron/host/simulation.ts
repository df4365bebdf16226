import { createReadStream, statSync } from 'node:fs';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { ResultFile } from '../../engine/measure/traces/sections.ts';
import { isResultFile } from '../../engine/results/imports/extensions.ts';
import type { HostEvent, Replies, Result } from '../bridge/bridge.ts';
import type { Resumption } from '../bridge/steering.ts';
import { failure, fileFailure, messageOf } from './failures.ts';
import { type ResultPaths, resultPaths } from './job-output.ts';
import { WaveFile } from './wave-file.ts';
import { type FinishedTransient, startWorkerRun, type WorkerRun } from './worker-run.ts';

const LARGEST_OUTPUT = 8 * 2 ** 20;
const MOST_KEPT = 8;

function modifiedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** One netlist's runs, one at a time, and the files that they leave beside it. */
export class Simulation {
  /** While a run is paused, the event that said so. */
  pauseEvent?: HostEvent;
  /** The netlist and the files that it brought in when last checked or run. */
  inputs: string[];
  readonly #path: string;
  readonly #results: ResultPaths;
  #run?: WorkerRun;
  #finished?: FinishedTransient;
  #wave?: WaveFile;
  /** The inputs' last change when the run began that made the present results, if this process ran it. */
  #ranWith?: number;
  /** How often its results have been kept. */
  #keptCount = 0;
  /** Set when it only holds an earlier run's results open. */
  #isKept = false;

  constructor(path: string) {
    this.#path = path;
    this.inputs = [path];
    this.#results = isResultFile(path) ? { ...resultPaths(path), wave: path } : resultPaths(path);
  }

  start(workerScript: string, text: string, emit: (event: HostEvent) => void): Result<undefined> {
    const path = this.#path;
    if (this.#run) return failure(`${basename(path)} is already running.`);
    this.#finished?.discard();
    const lastChange = Math.max(Date.now(), this.#lastChange());
    const run = startWorkerRun(workerScript, path, text, {
      onStart: () => {
        this.#closeWave();
        this.#ranWith = lastChange;
      },
      onProgress: (progress, halt) => {
        const event: HostEvent = { kind: 'runProgress', path, progress, halt };
        this.pauseEvent = halt && event;
        emit(event);
      },
    });
    return this.#follow(run, emit);
  }

  pause(): undefined {
    this.#run?.pause();
  }

  /** A paused run, or a finished transient. */
  resume(resumption: Resumption, emit: (event: HostEvent) => void): Result<undefined> {
    if (this.#run) {
      this.pauseEvent = undefined;
      this.#run.resume(resumption);
      return { ok: true, value: undefined };
    }
    const run = this.#finished?.extend(resumption);
    if (run) return this.#follow(run, emit);
    return failure(`The state in which ${basename(this.#path)} ended is no longer kept. Run it again.`);
  }

  async stop(): Promise<undefined> {
    this.#run?.stop();
    await this.#run?.outcome;
  }

  async close(): Promise<void> {
    await this.stop();
    this.#finished?.discard();
    this.#closeWave();
  }

  async readOutput(): Promise<Replies['readOutput']> {
    const { listing } = this.#results;
    try {
      const bytes = await buffer(createReadStream(listing, { end: LARGEST_OUTPUT }));
      return { ok: true, value: { text: bytes.toString(), cutShort: bytes.length > LARGEST_OUTPUT } };
    } catch (error) {
      return fileFailure('read', listing, error);
    }
  }

  readResults(): Replies['readResults'] {
    if (this.#isKept) return this.withWave((wave) => ({ ...wave.summary(false), outdated: false }));
    if (this.#wave?.isReplaced()) {
      this.#closeWave();
      if (!this.#run) this.#ranWith = undefined;
    }
    const written = modifiedAt(this.#results.wave);
    if (written === 0) return { ok: true, value: undefined };
    const outdated = this.#lastChange() > (this.#ranWith ?? written);
    return this.withWave((wave) => ({ ...wave.summary(this.#run !== undefined), outdated }));
  }

  /** As far as it has been written. */
  resultFile(): Result<ResultFile> {
    return this.withWave(({ reader }) => {
      reader.refresh();
      return { name: basename(this.#path), reader };
    });
  }

  /** Lists the present results under a name of their own. An open file outlives its replacement by the next run. */
  keepResults(simulations: Map<string, Simulation>): Result<string> {
    const nameOf = (count: number): string => `${this.#path} (earlier ${count})`;
    const opened = this.withWave(() => new WaveFile(this.#results.wave));
    if (!opened.ok) return opened;
    const kept = new Simulation(nameOf(++this.#keptCount));
    kept.#wave = opened.value;
    kept.#isKept = true;
    simulations.set(kept.#path, kept);
    const oldest = nameOf(this.#keptCount - MOST_KEPT);
    void simulations.get(oldest)?.close();
    simulations.delete(oldest);
    return { ok: true, value: kept.#path };
  }

  /** A page may still be asking about the results before a new run's, so even a bad index is only a failure. */
  withWave<Value>(read: (wave: WaveFile) => Value): Result<Value> {
    try {
      this.#wave ??= new WaveFile(this.#results.wave);
      return { ok: true, value: read(this.#wave) };
    } catch (error) {
      return failure(messageOf(error));
    }
  }

  #follow(run: WorkerRun, emit: (event: HostEvent) => void): Result<undefined> {
    this.#run = run;
    this.#finished = undefined;
    void run.outcome.then(({ ending, diagnostics, inputs, seconds, finished }) => {
      this.#run = undefined;
      this.pauseEvent = undefined;
      this.#finished = finished;
      this.inputs = [...new Set([...this.inputs, ...inputs])];
      emit({ kind: 'runEnded', path: this.#path, ending, diagnostics, seconds, halt: finished?.halt });
    });
    return { ok: true, value: undefined };
  }

  #lastChange(): number {
    return Math.max(...this.inputs.map(modifiedAt));
  }

  #closeWave(): void {
    this.#wave?.close();
    this.#wave = undefined;
  }
}
