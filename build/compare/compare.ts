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
const STEPS = 50_000;

function resample(times: Float64Array, values: Float64Array, stop: number): number[] {
  let after = 1;
  return Array.from({ length: SAMPLES }, (_, sample) => {
    const time = ((sample + 0.5) / SAMPLES) * stop;
    while (after < times.length - 1 && times[after] < time) after++;
    const share = (time - times[after - 1]) / (times[after] - times[after - 1]);
    return values[after - 1] + share * (values[after] - values[after - 1]);
  });
}

function rootMeanSquare(values: number[]): number {
  return Math.hypot(...values) / Math.sqrt(values.length);
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

type Measure = (a: number[], b: number[]) => number;

const pointByPoint: Measure = (a, b) => mean(a.map((value, sample) => Math.abs(value - b[sample])));
/** For a circuit that oscillates by itself, where two runs drift out of phase. */
const byLevels: Measure = (a, b) =>
  Math.max(Math.abs(mean(a) - mean(b)), Math.abs(rootMeanSquare(a) - rootMeanSquare(b)));

/** The distance between two waveforms over the peak of the second, at the node where that is greatest. */
function distance(
  { nodes, stop }: RandomCircuit,
  first?: Waveforms,
  second?: Waveforms,
  measure = pointByPoint,
): number {
  if (!first || !second) return Infinity;
  const distances = nodes.map((_, node) => {
    const [a, b] = [first, second].map((columns) => resample(columns[0], columns[node + 1], stop));
    return measure(a, b) / Math.max(SMALLEST_PEAK, ...b.map(Math.abs));
  });
  return Math.max(...distances);
}

/** Whether some node swings through its mean far more often than the source's four periods account for. */
function oscillates({ stop }: RandomCircuit, [times, ...nodes]: Waveforms): boolean {
  return nodes.some((values) => {
    const samples = resample(times, values, stop);
    const level = mean(samples);
    const band = AGREEMENT * Math.max(SMALLEST_PEAK, ...samples.map(Math.abs));
    const sides = samples.filter((value) => Math.abs(value - level) > band).map((value) => value > level);
    return sides.filter((side, index) => index > 0 && side !== sides[index - 1]).length > 24;
  });
}

function usualTrial(circuit: RandomCircuit): Trial {
  return { circuit, commands: `.TRAN ${circuit.stop / 1000} ${circuit.stop}` };
}

/** At a tighter tolerance and a short step. ngspice often stops at the tightest, so it gets a second try. */
function runCarefully(circuit: RandomCircuit, steps: number, more = ''): Waveforms | undefined {
  const { stop } = circuit;
  const run = (tolerance: number): Waveforms | undefined =>
    runNgspice({
      circuit,
      commands: `.TRAN ${stop / 1000} ${stop} 0 ${stop / steps}\n.OPTIONS RELTOL=${tolerance}\n${more}`,
    });
  return run(1e-5) ?? run(1e-3);
}

/** Tries, in turn, the changes to ngspice's run that would clear Sumac of a disagreement. */
function explain(circuit: RandomCircuit, sumac: Waveforms, ngspice: Waveforms): string | undefined {
  const isOscillator = oscillates(circuit, sumac);
  const agrees = (other?: Waveforms): boolean => distance(circuit, sumac, other) <= AGREEMENT;
  const isAlike = (other?: Waveforms): boolean =>
    isOscillator && distance(circuit, sumac, other, byLevels) <= AGREEMENT;
  const outOfPhase = 'it oscillates by itself: the phases drift apart, and mean and RMS values agree';
  if (isAlike(ngspice)) return outOfPhase;
  const careful = runCarefully(circuit, STEPS);
  if (agrees(careful)) return 'ngspice agrees at tighter tolerances';
  if (isAlike(careful)) return outOfPhase;

  function runFromBias(command: string, push: number): Waveforms | undefined {
    const voltages = circuit.nodes.map((node, index) => `V(${node})=${sumac[index + 1][0] + push}`);
    return runCarefully(circuit, STEPS, `${command} ${voltages.join(' ')}`);
  }

  const matches = (other?: Waveforms): boolean => agrees(other) || isAlike(other);
  const hasOtherBias = circuit.nodes.some((_, index) => Math.abs(sumac[index + 1][0] - ngspice[index + 1][0]) > 0.01);
  const guess = circuit.nodes.map((node, index) => `V(${node})=${sumac[index + 1][0]}`).join(' ');
  const guessed = { circuit, commands: `${usualTrial(circuit).commands}\n.NODESET ${guess}` };
  if (hasOtherBias && (matches(runNgspice(guessed)) || matches(runFromBias('.NODESET', 0)))) {
    return "it has several bias points: ngspice agrees when started from Sumac's";
  }
  const [above, below] = [1e-3, -1e-3].map((push) => runFromBias('.IC', push));
  if (above && below && distance(circuit, above, below) > AGREEMENT) {
    return "its bias point is unstable: a millivolt at the start changes ngspice's own result as much";
  }
  const finer = runCarefully(circuit, 4 * STEPS);
  const isErratic = careful && finer && distance(circuit, careful, finer) > AGREEMENT;
  return isErratic ? 'ngspice does not agree with itself as its step shrinks' : undefined;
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
      note(isClose ? 'they agree' : `they differ; ${explain(circuit, sumac, ngspice) ?? 'cause not found'}`, seed);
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
