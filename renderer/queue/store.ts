// Runs that wait their turn, and go one at a time while the user works on.
import { create } from 'zustand';
import type { Ending } from '../../engine/results/sink.ts';
import { simulationOf, useSimulations } from '../simulation/store.ts';

export interface NewJob {
  name: string;
  /** The netlist whose results it writes. */
  path: string;
  /** The project that it is a profile of. */
  project?: string;
  /** Resolves once the run has begun, or with the reason why it cannot. */
  start(): Promise<string | undefined>;
  showResults(): unknown;
}

export interface Job extends NewJob {
  id: number;
  state: 'queued' | 'held' | 'starting' | 'running' | Ending;
  /** Why it failed. */
  cause?: string;
}

export const useQueue = create<Job[]>(() => []);
let lastId = 0;

function changeJob(id: number, changes: Partial<Job>): void {
  useQueue.setState((jobs) => jobs.map((job) => (job.id === id ? { ...job, ...changes } : job)), true);
}

export function isUnderWay({ state }: Job): boolean {
  return state === 'starting' || state === 'running';
}

async function start(job: Job): Promise<void> {
  changeJob(job.id, { state: 'starting', cause: undefined });
  const cause = await job.start().catch((error: Error) => error.message);
  changeJob(job.id, { state: cause ? 'failed' : 'running', cause });
  advance();
}

/** A job that pauses by itself is resumed at once, so only the user's pause counts. */
export function isPaused({ state, path }: Job): boolean {
  const { running, halt } = simulationOf(path);
  const reason = halt?.progress.waiting?.reason;
  return state === 'running' && running && halt !== undefined && reason !== 'failure' && reason !== 'watch';
}

/** Notes the jobs that have ended, and starts the next. One that fails, stops or pauses does not hold up the rest. */
function advance(): void {
  for (const { id, state, path } of useQueue.getState()) {
    const { running, lastRun, reported } = simulationOf(path);
    if (state !== 'running' || running) continue;
    const cause = reported.find(({ severity }) => severity === 'error')?.message;
    changeJob(id, { state: lastRun?.ending ?? 'failed', cause });
  }
  if (useQueue.getState().some((job) => isUnderWay(job) && !isPaused(job))) return;
  // The user may be running the same netlist by hand.
  const next = useQueue.getState().find(({ state, path }) => state === 'queued' && !simulationOf(path).running);
  if (next) void start(next);
}

useSimulations.subscribe(advance);

/** It takes the place of an earlier job for the same netlist, whose results it would overwrite. */
export function addJob(job: NewJob): void {
  const others = useQueue.getState().filter((other) => other.path !== job.path || isUnderWay(other));
  useQueue.setState([...others, { ...job, id: ++lastId, state: 'queued' }], true);
  advance();
}

export function scheduleJob(id: number, state: 'queued' | 'held'): void {
  changeJob(id, { state, cause: undefined });
  advance();
}

export function moveJob(id: number, step: 1 | -1): void {
  const jobs = useQueue.getState();
  const from = jobs.findIndex((job) => job.id === id);
  const other = jobs[from + step];
  if (other) useQueue.setState(jobs.with(from, other).with(from + step, jobs[from]), true);
}

/** One that is under way stays. */
export function removeJobs(isUnwanted: (job: Job) => boolean): void {
  useQueue.setState((jobs) => jobs.filter((job) => isUnderWay(job) || !isUnwanted(job)), true);
}
