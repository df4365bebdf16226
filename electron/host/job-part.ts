import { countRuns, type RunRange } from '../../engine/analyses/simulate.ts';
import type { JobPart } from '../../engine/results/wave/format.ts';
import { Fault } from '../../engine/text/diagnostics.ts';
import manifest from '../../package.json' with { type: 'json' };
import { diskFiles } from './disk.ts';
import type { JobInput } from './job-input.ts';

/** Of the circuits' text and their libraries, wherever those lie. */
function fingerprintOf({ circuits, paths }: JobInput): string {
  // Loaded here, so that an ordinary run does not wait for it.
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
  for (const { text } of circuits.flatMap(({ echo }) => echo)) hash.update(`${text}\n`);
  for (const path of paths.slice(1)) hash.update(diskFiles.read(path) ?? '');
  return hash.digest('hex');
}

/** What the waveform file of some of a job's runs says of the whole. Throws a `Fault` if the job has none of them. */
export function describePart(input: JobInput, { first }: RunRange, seed: number | undefined): JobPart {
  const runs = [...input.sound].reduce((sum, circuit) => sum + countRuns(circuit), 0);
  if (runs > 0 && first > runs) {
    throw new Fault(`There is no run ${first}: the job has ${runs}.`, input.circuits[0].place);
  }
  return { fingerprint: fingerprintOf(input), program: manifest.version, seed, runs };
}
