// The options that share a job's runs out among threads and machines.
import { type Command, InvalidArgumentError } from 'commander';
import type { RunRange } from '../../engine/analyses/simulate.ts';

export interface SharingOptions {
  jobs?: number;
  seed?: number;
  runs?: RunRange;
}

const MOST_JOBS = 1024;
const LARGEST_SEED = 2 ** 32 - 1;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function runRange(text: string): RunRange {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? [];
  if (Number(first) >= 1 && Number(last) >= Number(first)) return { first: Number(first), last: Number(last) };
  throw new InvalidArgumentError('Give the first and last run, such as 1-250, or one run. Runs count from 1.');
}

export function addSharingOptions(command: Command): Command {
  return command
    .option('--jobs <count>', 'use at most this many threads (default: every core)', wholeNumber(1, MOST_JOBS))
    .option('--seed <number>', 'the seed of the random numbers, in place of that of .MC', wholeNumber(0, LARGEST_SEED))
    .option('--runs <first-last>', 'do only these runs, for sumac merge to join with the others', runRange);
}
