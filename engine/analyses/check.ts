import { type BoundCircuit, bindCircuit } from '../devices/bind-circuit.ts';
import type { Binding } from '../devices/binding.ts';
import { parameterName } from '../devices/models.ts';
import type { Circuit } from '../netlist/circuit.ts';
import type { Sweep } from '../netlist/commands.ts';
import type { Model } from '../netlist/elements.ts';
import { shapeOf } from '../solver/stimuli.ts';
import { type Diagnostic, Fault } from '../text/diagnostics.ts';
import { planRuns } from './run-plan.ts';
import { checkSavedBias } from './saved-bias.ts';
import { checkStudy } from './statistics/check.ts';
import { frequencyPoints, sweepPoints } from './sweep.ts';
import { waveformDefaults } from './transient-span.ts';

const POSITIVE_OPTIONS = ['RELTOL', 'VNTOL', 'ABSTOL', 'TRTOL', 'PIVREL', 'ITL1', 'ITL2', 'ITL4'] as const;

function unknownParameters(model: Model, binding: Binding): Diagnostic[] {
  const kind = binding.kindOf(model);
  return [...model.parameters].flatMap(([name, { place }]): Diagnostic[] => {
    if (name === 'LEVEL' || parameterName(kind, name)) return [];
    return [
      { severity: 'warning', message: `A model of type ${model.type} has no parameter ${name}; it is ignored.`, place },
    ];
  });
}

function checkSweptParameter({ variable, place }: Sweep, { models }: Circuit, binding: Binding): void {
  if (variable.kind !== 'model') return;
  const model = models.find(({ name }) => name.toUpperCase() === variable.model);
  if (model && !parameterName(binding.kindOf(model), variable.parameter)) {
    throw new Fault(`A model of type ${model.type} has no parameter ${variable.parameter} to sweep.`, place);
  }
}

function unlikelyCommands(
  { commands: { ac, noise, transient, tables } }: Circuit,
  { instances, binding }: BoundCircuit,
): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (ac && !noise && !instances.some(({ source }) => source?.ac?.magnitude)) {
    const message = 'No source has an AC value, so every result of the AC analysis is 0.';
    warnings.push({ severity: 'warning', message, cure: 'Add AC 1 to the input source.', place: ac.place });
  }
  const acOutputs = tables.flatMap(({ analysis, outputs }) => (analysis === 'ac' ? outputs : []));
  for (const { quantity, text, place } of acOutputs) {
    if (noise || !quantity.kind.endsWith('Noise')) continue;
    warnings.push({ severity: 'warning', message: `There is no .NOISE line, so ${text} gives nothing.`, place });
  }
  if (transient && binding.evaluate(transient.printStep) > binding.evaluate(transient.stop)) {
    const cure = 'The print step comes first, then the stop time.';
    warnings.push({
      severity: 'warning',
      message: 'The print step is longer than the run.',
      cure,
      place: transient.place,
    });
  }
  return warnings;
}

/** The faults that show once a circuit's values are numbers. Reading it has found the others. */
export function checkCircuit(circuit: Circuit): Diagnostic[] {
  const { commands } = circuit;
  const bound = bindCircuit(circuit);
  const { binding } = bound;
  const { evaluate } = binding;
  const diagnostics = [...bound.diagnostics, ...unlikelyCommands(circuit, bound)];

  function attempt(check: () => unknown): void {
    try {
      check();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      diagnostics.push(error.diagnostic);
    }
  }

  for (const model of circuit.models) attempt(() => diagnostics.push(...unknownParameters(model, binding)));
  for (const instance of bound.instances) {
    if (instance.source?.waveform) attempt(() => shapeOf(instance, waveformDefaults(commands, evaluate)));
  }
  for (const sweep of [commands.dc?.inner, commands.dc?.outer, ...commands.steps.flat()]) {
    if (!sweep) continue;
    attempt(() => sweepPoints(sweep, evaluate));
    attempt(() => checkSweptParameter(sweep, circuit, binding));
  }
  attempt(() => waveformDefaults(commands, evaluate));
  attempt(() => commands.ac && frequencyPoints(commands.ac, evaluate));
  attempt(() => diagnostics.push(...checkSavedBias(circuit, planRuns(circuit), bound.temperature, evaluate)));
  attempt(() => diagnostics.push(...checkStudy(circuit, binding)));
  for (const name of POSITIVE_OPTIONS.filter((option) => !(binding.option(option) > 0))) {
    diagnostics.push({ severity: 'error', message: `The option ${name} must be above 0.`, place: circuit.place });
  }
  // A faulty model is met once for each part that uses it, and a subcircuit's once for each call.
  return [...new Map(diagnostics.map((found) => [JSON.stringify([found.message, found.place]), found])).values()];
}
