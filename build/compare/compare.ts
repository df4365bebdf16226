// Runs seeded random circuits on Sumac and on ngspice, and sorts their disagreements by cause.
//   npm run compare -- [--first SEED] [--count N] [--print SEED]
import { parseArgs } from 'node:util';
import { type RandomCircuit, randomCircuit } from './random-circuit.ts';
import { netlistOf, runNgspice, runSumac, type Trial, type Waveforms } from './simulators.ts';

const AGREEMENT = 0.02;
const SAMPLES = 2000;
/** A node that stays below this is compared as if it reached it. */
const SMALLEST_PEAK = 0.1;
const BATCH = 50;

function resample(times: Float64Array, values: Float64Array, stop: number): number[] {
  let after = 1;
  return Array.from({ length: SAMPLES }, (_, sample) => {
    const time = ((sample + 0.5) / SAMPLES) * stop;
    while (after < times.length - 1 && times[after] < time) after++;
    const share = (time - times[after - 1]) / (times[after] - times[after - 1]);
    return values[after - 1] + share * (values[after] - values[after - 1]);
  });
}

/** The mean distance between two waveforms over the peak of the second, at the node where that is greatest. */
function distance({ nodes, stop }: RandomCircuit, first?: Waveforms, second?: Waveforms): number {
  if (!first || !second) return Infinity;
  const distances = nodes.map((_, node) => {
    const [a, b] = [first, second].map((columns) => resample(columns[0], columns[node + 1], stop));
    const mean = a.reduce((sum, value, sample) => sum + Math.abs(value - b[sample]), 0) / SAMPLES;
    return mean / Math.max(SMALLEST_PEAK, ...b.map(Math.abs));
  });
  return Math.max(...distances);
}

function usualTrial(circuit: RandomCircuit): Trial {
  return { circuit, commands: `.TRAN ${circuit.stop / 1000} ${circuit.stop}` };
}

function carefulTrial(circuit: RandomCircuit, steps: number, more = ''): Trial {
  const { stop } = circuit;
  return { circuit, commands: `.TRAN ${stop / 1000} ${stop} 0 ${stop / steps}\n.OPTIONS RELTOL=1e-5\n${more}` };
}

/** Tries, in turn, the changes to ngspice's run that would clear Sumac of a disagreement. */
function explain(circuit: RandomCircuit, sumac: Waveforms): string | undefined {
  const agrees = (other?: Waveforms): boolean => distance(circuit, sumac, other) <= AGREEMENT;
  const careful = runNgspice(carefulTrial(circuit, 50_000));
  if (agrees(careful)) return 'ngspice agrees at tighter tolerances';
  const gear = runNgspice(carefulTrial(circuit, 50_000, '.OPTIONS METHOD=GEAR'));
  if (agrees(gear)) return "ngspice agrees with Gear's method";
  const bias = circuit.nodes.map((node, index) => `V(${node})=${sumac[index + 1][0]}`).join(' ');
  if (agrees(runNgspice(carefulTrial(circuit, 50_000, `.IC ${bias}`)))) {
    return "several bias points: ngspice agrees when started from Sumac's";
  }
  const finer = runNgspice(carefulTrial(circuit, 200_000));
  if (careful && finer && distance(circuit, careful, finer) > AGREEMENT)
    return 'ngspice does not agree with itself as its step shrinks';
  return undefined;
}

function compare(first: number, count: number): void {
  const seedsByOutcome = new Map<string, number[]>();
  const note = (outcome: string, seed: number): unknown =>
    seedsByOutcome.set(outcome, [...(seedsByOutcome.get(outcome) ?? []), seed]);
  for (let start = first; start < first + count; start += BATCH) {
    const trials = Array.from({ length: Math.min(BATCH, first + count - start) }, (_, at) =>
      usualTrial(randomCircuit(start + at)),
    );
    for (const [index, batched] of runSumac(trials).entries()) {
      const seed = start + index;
      const { circuit } = trials[index];
      // One circuit that runs out of time must not count against the others of its batch.
      const sumac = batched ?? runSumac([trials[index]])[0];
      const ngspice = runNgspice(trials[index]);
      note(sumac ? 'Sumac finishes' : 'Sumac does not finish', seed);
      note(ngspice ? 'ngspice finishes' : 'ngspice does not finish', seed);
      if (!sumac || !ngspice) continue;
      const isClose = distance(circuit, sumac, ngspice) <= AGREEMENT;
      note(isClose ? 'they agree' : `they differ; ${explain(circuit, sumac) ?? 'cause not found'}`, seed);
    }
  }
  for (const [outcome, seeds] of [...seedsByOutcome].sort()) {
    console.log(`${String(seeds.length).padStart(6)}  ${outcome}${seeds.length <= 40 ? `: ${seeds.join(' ')}` : ''}`);
  }
}

const text = { type: 'string' } as const;
const { values } = parseArgs({ options: { first: text, count: text, print: text } });
if (values.print) process.stdout.write(netlistOf(usualTrial(randomCircuit(Number(values.print)))));
else compare(Number(values.first ?? 1), Number(values.count ?? 2000));
