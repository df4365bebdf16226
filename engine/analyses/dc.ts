import type { Sweep } from '../netlist/commands.ts';
import type { BiasMethod } from '../solver/bias.ts';
import { AT_REST, Probes } from './probes.ts';
import { Recording } from './recording.ts';
import type { RunContext, Work } from './run-context.ts';
import { keptSignals } from './signals.ts';
import { type Points, sweepLabel, sweepPoints, withValue } from './sweep.ts';
import type { Testbed } from './testbed.ts';

function unitOf({ variable }: Sweep, { system }: Testbed): string {
  if (variable.kind === 'source') return system.bound.binding.element(variable.element).letter === 'V' ? 'V' : 'A';
  return variable.kind === 'temperature' ? '°C' : '';
}

function* sweepThrough(context: RunContext, sweep: Sweep, points: Points, recording: Recording): Work {
  const { testbed } = context;
  const { variable } = sweep;
  let probes: Probes | undefined;
  for (let index = 0; index < points.count; index++) {
    const value = points.at(index);
    const fraction = index / points.count;
    if (variable.kind === 'source') testbed.stimuli.setDc(testbed.system.unknowns.instanceOf(variable.element), value);
    else testbed.setConditions(withValue(testbed.conditions, variable, value));
    const search = (): Generator<void, BiasMethod> =>
      testbed.solveBias('sweep', index > 0, () => ` at ${sweepLabel(sweep, value)}`);
    const method = yield* context.persist(search, 'dc', fraction, value);
    if (index === 0) context.noteMethod(method);
    if (probes?.system !== testbed.system) probes = new Probes(testbed.system, recording.quantities);
    probes.read(AT_REST);
    recording.add(value, probes.values);
    if (context.isSliceOver()) yield* context.pause('dc', fraction, value);
  }
}

/** Sweeps the inner variable of `.DC`, and leaves the testbed with that variable changed. */
export function sweepDc(context: RunContext, sweep: Sweep): Work {
  const { testbed, sink, run, taps } = context;
  const points = sweepPoints(sweep, (value) => testbed.evaluate(value));
  const range = { start: points.at(0), end: points.at(points.count - 1), logarithmic: points.isLogarithmic };
  const axis = { name: sweep.name, unit: unitOf(sweep, testbed), ...range };
  const signals = keptSignals(testbed.circuit, testbed.system);
  const recording = new Recording(sink, { run, kind: 'dc', sweep: axis, complex: false }, signals, taps);
  return recording.during(sweepThrough(context, sweep, points, recording));
}
