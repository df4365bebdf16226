import type { AcCommand, Commands } from '../netlist/commands.ts';
import type { NamedValue, NoiseReport } from '../results/reports.ts';
import { COMPLEX_STRIDE } from '../solver/small-signal.ts';
import { forEachFrequency, frequencyAxis } from './ac.ts';
import { type NoisyPart, noisyParts } from './noise-sources.ts';
import { Recording } from './recording.ts';
import type { RunContext, Work } from './run-context.ts';
import { drivenRows } from './sensitivity.ts';
import type { NamedSignal } from './signals.ts';
import { frequencyPoints } from './sweep.ts';

/** The places of the totals among the columns. */
const OUTPUT = 0;
const INPUT = 1;
const TOTAL = 2;
/** Keeps the input noise a number where nothing of the input reaches the output. */
const LEAST_GAIN = 1e-20;

/** A part, and where its shares lie among the columns. TOT is the last. */
interface PartColumns extends NoisyPart {
  columns: Map<string, number>;
  /** For each generator. */
  targets: number[];
  total: number;
}

/** The output's noise at one frequency, and each generator's share of it. */
class NoiseBudget {
  readonly parts: PartColumns[];
  readonly values: Float64Array;
  gain = 0;
  private readonly input: [number, number];

  constructor(parts: NoisyPart[], input: [number, number]) {
    let count = TOTAL + 1;
    this.parts = parts.map((part) => {
      const names = new Set([...part.generators.map(({ name }) => name), 'TOT']);
      const columns = new Map([...names].map((name) => [name, count++]));
      return { ...part, columns, targets: part.generators.map(({ name }) => columns.get(name) ?? 0), total: count - 1 };
    });
    this.values = new Float64Array(count);
    this.input = input;
  }

  /** `response` is the output's to a unit current into each equation. */
  compute(response: Float64Array, lane: number, frequency: number): void {
    const { values } = this;
    const squaredGain = (plus: number, minus: number): number => {
      const first = COMPLEX_STRIDE * plus + lane;
      const second = COMPLEX_STRIDE * minus + lane;
      return (response[first] - response[second]) ** 2 + (response[first + 2] - response[second + 2]) ** 2;
    };
    values.fill(0);
    for (const { generators, targets, total } of this.parts) {
      generators.forEach(({ plus, minus, density, flicker }, index) => {
        const share = (squaredGain(plus, minus) * density) / (flicker ? frequency ** flicker : 1);
        if (targets[index] !== total) values[targets[index]] += share;
        values[total] += share;
      });
      values[TOTAL] += values[total];
    }
    this.gain = Math.sqrt(squaredGain(...this.input));
    values[OUTPUT] = Math.sqrt(values[TOTAL]);
    values[INPUT] = values[OUTPUT] / Math.max(this.gain, LEAST_GAIN);
  }

  devices(): NoiseReport['devices'] {
    return this.parts.map(({ element: { name, letter }, columns }) => ({
      name,
      letter,
      shares: [...columns].map(([kind, column]): NamedValue => [kind, this.values[column]]),
    }));
  }
}

/** The totals, and the shares that `.PROBE` keeps, each with its place among the budget's columns. */
function keptColumns({ probe }: Commands, budget: NoiseBudget, inputUnit: string): (NamedSignal & { at: number })[] {
  const wildcards = probe?.wildcards.filter(({ kind }) => kind === 'noise');
  const isKept = ({ element }: PartColumns): boolean =>
    wildcards?.some(({ topLevel }) => !topLevel || !element.name.includes('.')) ?? true;
  const shares = budget.parts
    .filter(isKept)
    .flatMap(({ element, columns }) => [...columns].map(([kind, at]) => ({ name: `N${kind}(${element.name})`, at })));
  const quantity = { kind: 'outputNoise' } as const;
  return [
    { name: 'V(ONOISE)', unit: 'V/√Hz', at: OUTPUT, quantity },
    { name: 'V(INOISE)', unit: `${inputUnit}/√Hz`, at: INPUT, quantity: { kind: 'inputNoise' } },
    ...[{ name: 'NTOT(ONOISE)', at: TOTAL }, ...shares].map((share) => ({ ...share, unit: 'V²/Hz', quantity })),
  ];
}

/** The noise about the present solution, at the frequencies of the AC sweep. One transposed solve serves every part. */
export function sweepNoise(context: RunContext, command: NonNullable<Commands['noise']>, ac: AcCommand): Work {
  const { testbed, sink, run, taps } = context;
  const { system, smallSignal, circuit } = testbed;
  const points = frequencyPoints(ac, (value) => testbed.evaluate(value));
  const interval = context.isListed ? Math.round(testbed.evaluate(command.interval ?? 0)) : 0;
  const input = system.unknowns.instanceOf(command.source);
  const { element: source } = system.instances[input];
  const inputUnit = source.letter === 'V' ? 'V' : 'A';
  const { quantity, text } = command.output;

  smallSignal.linearise(testbed.newton);
  smallSignal.drive.fill(0);
  if (quantity.kind === 'voltage') {
    smallSignal.drive[2 * quantity.plus] += 1;
    smallSignal.drive[2 * quantity.minus] -= 1;
  }
  const budget = new NoiseBudget(noisyParts(system), drivenRows(testbed, input));
  const kept = keptColumns(circuit.commands, budget, inputUnit);
  const section = { run, kind: 'noise', sweep: frequencyAxis(points), complex: false } as const;
  const recording = new Recording(sink, section, kept, taps);
  const columns = recording.quantities.map(
    ({ kind }, index) => kept[index]?.at ?? (kind === 'inputNoise' ? INPUT : OUTPUT),
  );
  const row = new Float64Array(columns.length);
  let count = 0;

  function read(lane: number, frequency: number): void {
    budget.compute(smallSignal.solution, lane, frequency);
    const { values, gain } = budget;
    for (let index = 0; index < row.length; index++) row[index] = values[columns[index]];
    recording.add(frequency, row);
    if (interval < 1 || count++ % interval !== 0) return;
    const totals = { outputNoise: values[OUTPUT], inputNoise: values[INPUT], inputUnit, gain };
    sink.report(run, {
      kind: 'noise',
      frequency,
      output: text,
      source: source.name,
      ...totals,
      devices: budget.devices(),
    });
  }

  return recording.during(forEachFrequency(context, 'noise', points, () => smallSignal.solveTransposed(), read));
}
