// `npm run bench:jobs [-- JOBS]`: how much faster 1,000 Monte Carlo runs go on several cores than on one.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './targets.ts';

const ROUNDS = 7;
const LEAST_SPEED_UP = 1.7;
const netlist = join(root, 'build/bench-jobs.cir');
const jobs = Number(process.argv[2] ?? 2);

/** Of the whole command, from its start to its files. */
function secondsWith(threads: number, folder: string): number {
  const started = performance.now();
  const words = ['run', netlist, '--jobs', String(threads), '--out-dir', join(folder, String(threads))];
  // Unless it is pinned, one thread still has the other cores compile its code and collect its garbage.
  const pinning = process.platform === 'linux' ? ['taskset', '--cpu-list', `0-${threads - 1}`] : [];
  const [program, ...rest] = [...pinning, process.execPath, join(root, 'bin/sumac.cjs'), ...words];
  execFileSync(program, rest, { stdio: 'inherit' });
  return (performance.now() - started) / 1000;
}

function median(values: number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1];
}

function compare(folder: string): boolean {
  const rounds = Array.from({ length: ROUNDS }, () => [secondsWith(1, folder), secondsWith(jobs, folder)]);
  const [alone, together] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
  const [first, second] = [1, jobs].map((threads) => readFileSync(join(folder, `${threads}/bench-jobs.wave`)));
  console.log(`1 core: ${alone.toFixed(2)} s. ${jobs} cores: ${together.toFixed(2)} s. Medians of ${ROUNDS}.`);
  console.log(`${(alone / together).toFixed(2)} times as fast; at least ${LEAST_SPEED_UP} is wanted.`);
  console.log(`The waveform files ${first.equals(second) ? 'are the same' : 'differ'}.`);
  return alone / together >= LEAST_SPEED_UP && first.equals(second);
}

if (!(Number.isInteger(jobs) && jobs >= 2 && jobs <= availableParallelism())) {
  console.error(`error: Give from 2 threads to as many as this machine has cores, which is ${availableParallelism()}.`);
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), 'sumac-bench-'));
try {
  if (!compare(folder)) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
