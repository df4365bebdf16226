import type { AcCommand } from '../netlist/commands.ts';
import type { Section } from '../results/sink.ts';
import { PhasorProbes } from './phasor-probes.ts';
import { Recording } from './recording.ts';
import type { RunContext, Work } from './run-context.ts';
import { keptSignals } from './signals.ts';
import { frequencyPoints, type Points } from './sweep.ts';

export function frequencyAxis(points: Points): Section['sweep'] {
  const range = { start: points.at(0), end: points.at(points.count - 1), logarithmic: points.isLogarithmic };
  return { name: 'Frequency', unit: 'Hz', ...range };
}

/** Factors the linearised circuit at each frequency, calls `solve`, and then `read` for each lane that is in use. */
export function* forEachFrequency(
  context: RunContext,
  analysis: 'ac' | 'noise',
  points: Points,
  solve: () => void,
  read: (lane: number, frequency: number) => void,
): Work {
  const { smallSignal } = context.testbed;
  for (let index = 0; index < points.count; ) {
    const frequencies = [points.at(index), points.at(Math.min(index + 1, points.count - 1))];
    const lanes = Math.min(smallSignal.factor(frequencies[0], frequencies[1]), points.count - index);
    solve();
    for (let lane = 0; lane < lanes; lane++) read(lane, frequencies[lane]);
    index += lanes;
    if (context.isSliceOver()) yield* context.pause(analysis, index / points.count, frequencies[0]);
  }
}

/** The small-signal response about the present solution. */
export function sweepAc(context: RunContext, command: AcCommand): Work {
  const { testbed, sink, run, taps } = context;
  const { system, smallSignal } = testbed;
  const points = frequencyPoints(command, (value) => testbed.evaluate(value));
  smallSignal.linearise(testbed.newton);
  smallSignal.drive.fill(0);
  testbed.stimuli.exciteAll(smallSignal.drive);

  // Power is not linear, so it has no small-signal value.
  const signals = keptSignals(testbed.circuit, system).filter(({ quantity }) => quantity.kind !== 'power');
  const recording = new Recording(
    sink,
    { run, kind: 'ac', sweep: frequencyAxis(points), complex: true },
    signals,
    taps,
  );
  const probes = new PhasorProbes(system, recording.quantities);

  function read(lane: number, frequency: number): void {
    probes.read(smallSignal.solution, lane, frequency);
    recording.add(frequency, probes.values);
  }

  return recording.during(forEachFrequency(context, 'ac', points, () => smallSignal.solve(), read));
}
