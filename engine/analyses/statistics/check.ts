import type { Binding } from '../../devices/binding.ts';
import { parameterName } from '../../devices/models.ts';
import type { Circuit } from '../../netlist/circuit.ts';
import type { Diagnostic } from '../../text/diagnostics.ts';
import { collatedAnalysis } from './collator.ts';
import { findToleranced, type Toleranced } from './tolerances.ts';
import { findVariables } from './worst-case.ts';

const TEMPERATURE_COEFFICIENT = /^TC[12E]$/;

function conflictsOf({ model, parameter, given }: Toleranced, { commands }: Circuit, binding: Binding): Diagnostic[] {
  const subject = `${parameter} of the model ${model.name}`;
  if (TEMPERATURE_COEFFICIENT.test(parameter)) {
    const message = `${subject} is a temperature coefficient, which cannot have a tolerance.`;
    return [
      { severity: 'error', message, cure: 'Remove its DEV or LOT, and try its limits with .STEP.', place: given.place },
    ];
  }
  const sweep = [commands.dc?.inner, commands.dc?.outer, ...commands.steps.flat()].find(
    (candidate) =>
      candidate?.variable.kind === 'model' &&
      candidate.variable.model === model.name.toUpperCase() &&
      parameterName(binding.kindOf(model), candidate.variable.parameter) === parameter,
  );
  if (!sweep) return [];
  const message = `${subject} is swept here, and its tolerance varies it too.`;
  return [{ severity: 'error', message, cure: 'Remove the sweep, or the DEV or LOT.', place: sweep.place }];
}

/** The faults of `.MC` and `.WCASE`, and of the tolerances that they use. */
export function checkStudy(circuit: Circuit, binding: Binding): Diagnostic[] {
  const { monteCarlo, worstCase, noise } = circuit.commands;
  const command = monteCarlo ?? worstCase;
  if (!command) return [];
  const { place, output } = command;
  const toleranced = findToleranced(circuit, binding.evaluate);
  const diagnostics = toleranced.flatMap((target) => conflictsOf(target, circuit, binding));
  if (collatedAnalysis(command) === 'noise' && !(noise && command.analysis === 'ac')) {
    const cure = 'Name the analysis AC, and give a .NOISE line.';
    diagnostics.push({ severity: 'error', message: `${output.text} is a result of .NOISE.`, cure, place });
  }
  if (toleranced.length === 0) {
    const cure = 'Give a model one, as in .MODEL RMOD RES(R=1 DEV=5%), and name that model on the parts.';
    diagnostics.push({
      severity: 'warning',
      message: 'No part has a tolerance, so every run is the same.',
      cure,
      place,
    });
  } else if (worstCase && findVariables(toleranced, worstCase).length === 0) {
    const message = 'VARY and DEVICES leave out every tolerance, so the worst case is the nominal one.';
    diagnostics.push({ severity: 'warning', message, place });
  }
  return diagnostics;
}
