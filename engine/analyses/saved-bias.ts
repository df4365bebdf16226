import type { Value } from '../expressions/expression.ts';
import type { Circuit } from '../netlist/circuit.ts';
import type { Output, SaveBiasCommand } from '../netlist/commands.ts';
import type { Diagnostic } from '../text/diagnostics.ts';
import { formatSpice } from '../text/numbers.ts';
import { AT_REST, Probes } from './probes.ts';
import type { Tap } from './recording.ts';
import type { RunContext } from './run-context.ts';
import type { PlannedRun, RunPlan } from './run-plan.ts';

type Evaluator = (value: Value) => number;

/** Lets a value that is written with a few digits pick a step. */
const MATCH = 1e-6;
/** A time point that rounding has put this share before its time counts. */
const TIME_SLACK = 1e-9;

function wanted({ moment }: SaveBiasCommand, key: string, evaluate: Evaluator): number | undefined {
  const value = moment.get(key);
  return value === undefined ? undefined : evaluate(value);
}

/** Whether the keywords pick this run. Without MCRUN they pick a nominal one. */
function picksRun(command: SaveBiasCommand, planned: PlannedRun, temperature: number, evaluate: Evaluator): boolean {
  const matches = (key: string, values: number[]): boolean => {
    const value = wanted(command, key, evaluate);
    return value === undefined || values.some((actual) => Math.abs(actual - value) <= MATCH * Math.abs(value));
  };
  const { stepValues, outerValue, pass } = planned;
  return (
    matches('TEMP', [planned.sweepConditions.temperature ?? temperature]) &&
    matches('STEP', stepValues) &&
    (command.analysis !== 'dc' || matches('DC2', outerValue === undefined ? [] : [outerValue])) &&
    (pass?.number ?? 1) === (wanted(command, 'MCRUN', evaluate) ?? 1)
  );
}

/** The node voltages and the inductors' currents, which together are the circuit's state. */
function stateOutputs({ nodes, elements }: Circuit, { place, skipSubcircuits }: SaveBiasCommand): Output[] {
  const voltages = nodes.flatMap(({ name, insideSubcircuit }, plus): Output[] =>
    plus === 0 || (skipSubcircuits && insideSubcircuit)
      ? []
      : [{ text: `V([${name}])`, place, quantity: { kind: 'voltage', plus, minus: 0 } }],
  );
  const currents = elements
    .filter(({ letter, name }) => letter === 'L' && !(skipSubcircuits && /^X.*\./i.test(name)))
    .map(
      ({ name }): Output => ({
        text: `I(${name})`,
        place,
        quantity: { kind: 'current', element: name.toUpperCase(), pin: 0 },
      }),
    );
  return [...voltages, ...currents];
}

function save(
  context: RunContext,
  { file }: SaveBiasCommand,
  moment: string,
  outputs: Output[],
  values: Float64Array,
): void {
  const { testbed, sink, run } = context;
  const notes = [testbed.circuit.title, moment, run.label, `Temperature: ${run.temperature} C`].filter(Boolean);
  const lines = [
    ...notes.map((note) => `* ${note}`),
    '.NODESET',
    ...outputs.map(({ text }, index) => `+ ${text} = ${values[index].toExponential(10)}`),
  ];
  sink.report(run, { kind: 'savedBias', file, text: `${lines.join('\n')}\n` });
}

/** The `.SAVEBIAS` lines that apply to this run. */
export function biasToSave({ testbed, run }: RunContext, planned: PlannedRun): SaveBiasCommand[] {
  const evaluate: Evaluator = (value) => testbed.evaluate(value);
  return testbed.circuit.commands.saveBias.filter((command) => picksRun(command, planned, run.temperature, evaluate));
}

/** Saves the present solution. */
export function saveOperatingPoint(context: RunContext, command: SaveBiasCommand): void {
  const { circuit, system } = context.testbed;
  const outputs = stateOutputs(circuit, command);
  const probes = new Probes(
    system,
    outputs.map(({ quantity }) => quantity),
  );
  probes.read(AT_REST);
  save(context, command, 'Small-signal bias point', outputs, probes.values);
}

/** Keeps the point of a DC sweep or a transient that the command picks, and saves it however the analysis ends. */
export function savedBiasTap(context: RunContext, command: SaveBiasCommand, analysis: 'dc' | 'tran'): Tap {
  const { circuit } = context.testbed;
  const evaluate: Evaluator = (value) => context.testbed.evaluate(value);
  const outputs = stateOutputs(circuit, command);
  const kept = new Float64Array(outputs.length);
  const time = wanted(command, 'TIME', evaluate) ?? 0;
  const swept = wanted(command, 'DC', evaluate) ?? wanted(command, 'DC1', evaluate);
  let keptAt: number | undefined;
  let nextTime = time;

  function isDue(at: number): boolean {
    if (analysis === 'tran') return at >= nextTime * (1 - TIME_SLACK);
    return keptAt === undefined || (swept !== undefined && Math.abs(at - swept) < Math.abs(keptAt - swept));
  }

  function point(at: number, values: Float64Array): void {
    if (!isDue(at)) return;
    kept.set(values);
    keptAt = at;
    if (!command.repeat) nextTime = Infinity;
    else if (time > 0) nextTime = time * (Math.floor(at / time + TIME_SLACK) + 1);
  }

  function finish(): void {
    if (keptAt === undefined) return;
    const variable = analysis === 'tran' ? 'Transient at TIME' : `DC sweep at ${circuit.commands.dc?.inner.name}`;
    save(context, command, `${variable} = ${formatSpice(keptAt)}`, outputs, kept);
  }

  return { analysis, outputs, seesWithheld: true, landmark: analysis === 'tran' ? time : undefined, point, finish };
}

function isReached(
  command: SaveBiasCommand,
  circuit: Circuit,
  plan: RunPlan,
  temperature: number,
  evaluate: Evaluator,
): boolean {
  const { transient } = circuit.commands;
  const time = wanted(command, 'TIME', evaluate) ?? 0;
  if (command.analysis === 'tran' && transient && time * (1 - TIME_SLACK) > evaluate(transient.stop)) return false;
  const repeats = plan.study?.command.analysis === (command.analysis === 'op' ? 'ac' : command.analysis);
  if (!repeats && (wanted(command, 'MCRUN', evaluate) ?? 1) !== 1) return false;
  for (let index = 0; index < plan.count; index++)
    if (picksRun(command, plan.at(index), temperature, evaluate)) return true;
  return false;
}

/** Warns of the `.SAVEBIAS` lines whose keywords pick nothing. `temperature` is that of a run that sets none. */
export function checkSavedBias(
  circuit: Circuit,
  plan: RunPlan,
  temperature: number,
  evaluate: Evaluator,
): Diagnostic[] {
  return circuit.commands.saveBias
    .filter((command) => !isReached(command, circuit, plan, temperature, evaluate))
    .map(({ place, moment }) => ({
      severity: 'warning',
      message: `No run has the ${[...moment.keys()].join(' and ')} that this line asks for, so it saves nothing.`,
      place,
    }));
}
