import type { Conditions } from '../devices/bind-circuit.ts';
import type { Value } from '../expressions/expression.ts';
import type { Commands, Sweep } from '../netlist/commands.ts';
import { Fault } from '../text/diagnostics.ts';
import { sweepLabel, sweepPoints, withValue } from './sweep.ts';

export interface PlannedRun {
  label: string;
  conditions: Conditions;
  /** The conditions of the DC sweep, which an outer variable adds to. */
  sweepConditions: Conditions;
  /** Set for all but the first value of an outer DC variable: the other analyses would only repeat themselves. */
  isSweepOnly: boolean;
}

/** Every run of a circuit. Any one can be worked out without the others. */
export interface RunPlan {
  count: number;
  /** From 0. */
  at(index: number): PlannedRun;
}

const MOST_RUNS = 1e6;

/** Sweeps that advance together. */
interface Loop {
  sweeps: Sweep[];
  count: number;
  valuesAt(index: number): number[];
}

function loopOf(sweeps: Sweep[], evaluate: (value: Value) => number): Loop {
  const points = sweeps.map((sweep) => sweepPoints(sweep, evaluate));
  const { count } = points[0];
  const odd = points.findIndex((other) => other.count !== count);
  if (odd >= 0) {
    const counts = `${sweeps[0].name} has ${count} values and ${sweeps[odd].name} has ${points[odd].count}`;
    throw new Fault(`${counts}, so they cannot be stepped together.`, sweeps[odd].place);
  }
  return { sweeps, count, valuesAt: (index) => points.map(({ at }) => at(index)) };
}

export function planRuns({ steps, temperatures, dc }: Commands, evaluate: (value: Value) => number): RunPlan {
  const nest = [...steps];
  if (temperatures) {
    const { place, values } = temperatures;
    nest.push([{ name: 'TEMP', place, variable: { kind: 'temperature' }, range: { kind: 'list', values } }]);
  }
  if (dc?.outer) nest.push([dc.outer]);
  const loops = nest.map((sweeps) => loopOf(sweeps, evaluate));
  const count = loops.reduce((product, loop) => product * loop.count, 1);
  if (count > MOST_RUNS) throw new Fault(`The job has ${count} runs; the limit is ${MOST_RUNS}.`, nest[0][0].place);

  function at(index: number): PlannedRun {
    const run: PlannedRun = { label: '', conditions: {}, sweepConditions: {}, isSweepOnly: false };
    const labels: string[] = [];
    let stride = count;
    for (const loop of loops) {
      stride /= loop.count;
      const position = Math.floor(index / stride) % loop.count;
      loop.valuesAt(position).forEach((value, place) => {
        const sweep = loop.sweeps[place];
        run.sweepConditions = withValue(run.sweepConditions, sweep.variable, value);
        if (sweep === dc?.outer) run.isSweepOnly = position > 0;
        else run.conditions = run.sweepConditions;
        if (count > 1) labels.push(sweepLabel(sweep, value));
      });
    }
    return { ...run, label: labels.join(' ') };
  }

  return { count, at };
}
