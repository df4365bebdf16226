import type { Conditions } from '../devices/bind-circuit.ts';
import { createEvaluator } from '../expressions/evaluate.ts';
import type { Circuit } from '../netlist/circuit.ts';
import type { Sweep } from '../netlist/commands.ts';
import { Fault } from '../text/diagnostics.ts';
import { monteCarloStudy } from './statistics/monte-carlo.ts';
import type { Pass, Study } from './statistics/study.ts';
import type { Evaluator } from './statistics/tolerances.ts';
import { worstCaseStudy } from './statistics/worst-case.ts';
import { sweepLabel, sweepPoints, withValue } from './sweep.ts';

export interface PlannedPass extends Pass {
  /** Counts the combinations of steps and temperatures, from 0. Each has a whole study. */
  batch: number;
  /** That combination's label. */
  steps: string;
  /** The run that this one is compared with. */
  nominalIndex: number;
  /** False while an outer DC sweep has further values for this pass. */
  isLastRun: boolean;
}

export interface PlannedRun {
  label: string;
  conditions: Conditions;
  /** The conditions of the DC sweep, which an outer variable adds to. */
  sweepConditions: Conditions;
  /** Set for all but the first value of an outer DC variable: the other analyses would only repeat themselves. */
  isSweepOnly: boolean;
  /** The values of the `.STEP` variables, and of the outer DC variable. */
  stepValues: number[];
  outerValue?: number;
  pass?: PlannedPass;
}

/** Every run of a circuit. Any one can be worked out without the others. */
export interface RunPlan {
  count: number;
  study?: Study;
  /** From 0. */
  at(index: number): PlannedRun;
  /** The indices of the runs of any pass but the nominal one. */
  runsOfPass(batch: number, pass: number): number[];
}

const MOST_RUNS = 1e6;

/** Sweeps that advance together. */
interface Loop {
  sweeps: Sweep[];
  count: number;
  valuesAt(index: number): number[];
}

function loopOf(sweeps: Sweep[], evaluate: Evaluator): Loop {
  const points = sweeps.map((sweep) => sweepPoints(sweep, evaluate));
  const { count } = points[0];
  const odd = points.findIndex((other) => other.count !== count);
  if (odd >= 0) {
    const counts = `${sweeps[0].name} has ${count} values and ${sweeps[odd].name} has ${points[odd].count}`;
    throw new Fault(`${counts}, so they cannot be stepped together.`, sweeps[odd].place);
  }
  return { sweeps, count, valuesAt: (index) => points.map(({ at }) => at(index)) };
}

/** The steps, outermost first, and within them the temperatures. */
function loopsOf({ commands: { steps, temperatures } }: Circuit, evaluate: Evaluator): Loop[] {
  const nest = [...steps];
  if (temperatures) {
    const { place, values } = temperatures;
    nest.push([{ name: 'TEMP', place, variable: { kind: 'temperature' }, range: { kind: 'list', values } }]);
  }
  return nest.map((sweeps) => loopOf(sweeps, evaluate));
}

function studyOf(circuit: Circuit, evaluate: Evaluator): Study | undefined {
  const { monteCarlo, worstCase } = circuit.commands;
  if (monteCarlo) return monteCarloStudy(circuit, monteCarlo, evaluate);
  return worstCase && worstCaseStudy(circuit, worstCase, evaluate);
}

/** From the outside in: the steps, the temperatures, the passes of a study, and the outer variable of `.DC`. */
export function planRuns(circuit: Circuit): RunPlan {
  const { dc, steps, monteCarlo, worstCase } = circuit.commands;
  const evaluate = createEvaluator(circuit.parameters, { temperature: 27 });
  const loops = loopsOf(circuit, evaluate);
  const outer = dc?.outer && loopOf([dc.outer], evaluate);
  const study = studyOf(circuit, evaluate);
  const batches = loops.reduce((product, loop) => product * loop.count, 1);
  const nominalRuns = outer?.count ?? 1;
  const passRuns = study?.command.analysis === 'dc' ? nominalRuns : 1;
  const batchRuns = nominalRuns + ((study?.count ?? 1) - 1) * passRuns;
  const count = batches * batchRuns;
  if (count > MOST_RUNS) {
    const { place } = monteCarlo ?? worstCase ?? loops[0]?.sweeps[0] ?? dc ?? circuit;
    throw new Fault(`The job has ${count} runs; the limit is ${MOST_RUNS}.`, place);
  }

  function settingsOf(batch: number): [Sweep, number][] {
    let stride = batches;
    return loops.flatMap(({ sweeps, count: length, valuesAt }) => {
      stride /= length;
      const values = valuesAt(Math.floor(batch / stride) % length);
      return sweeps.map((sweep, place): [Sweep, number] => [sweep, values[place]]);
    });
  }

  function at(index: number): PlannedRun {
    const batch = Math.floor(index / batchRuns);
    const afterNominal = (index % batchRuns) - nominalRuns;
    const number = afterNominal < 0 ? 1 : 2 + Math.floor(afterNominal / passRuns);
    const position = afterNominal < 0 ? index % batchRuns : afterNominal % passRuns;
    const settings = settingsOf(batch);
    const conditions = settings.reduce(
      (made: Conditions, [{ variable }, value]) => withValue(made, variable, value),
      {},
    );
    const labels = count > 1 ? settings.map(([sweep, value]) => sweepLabel(sweep, value)) : [];
    const stepValues = settings.slice(0, steps.flat().length).map(([, value]) => value);
    const run: PlannedRun = {
      label: '',
      conditions,
      sweepConditions: conditions,
      isSweepOnly: position > 0,
      stepValues,
    };
    if (study) {
      const isLastRun = position + 1 >= passRuns;
      run.pass = {
        ...study.pass(number),
        batch,
        steps: labels.join(' '),
        nominalIndex: batch * batchRuns + position,
        isLastRun,
      };
      labels.push(run.pass.label);
    }
    if (outer && (number === 1 || study?.command.analysis === 'dc')) {
      [run.outerValue] = outer.valuesAt(position);
      run.sweepConditions = withValue(conditions, outer.sweeps[0].variable, run.outerValue);
      if (count > 1) labels.push(sweepLabel(outer.sweeps[0], run.outerValue));
    }
    return { ...run, label: labels.join(' ') };
  }

  function runsOfPass(batch: number, pass: number): number[] {
    const first = batch * batchRuns + nominalRuns + (pass - 2) * passRuns;
    return Array.from({ length: passRuns }, (_, position) => first + position);
  }

  return { count, study, at, runsOfPass };
}
