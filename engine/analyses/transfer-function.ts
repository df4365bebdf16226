import type { Commands, Output } from '../netlist/commands.ts';
import type { TransferFunctionReport } from '../results/reports.ts';
import { Inspection } from '../solver/inspection.ts';
import { COMPLEX_STRIDE } from '../solver/small-signal.ts';
import { Fault } from '../text/diagnostics.ts';
import { linearForm } from './phasor-probes.ts';
import type { Testbed } from './testbed.ts';

/** The real difference between two unknowns in the last small-signal solution. */
export function solvedAcross({ smallSignal: { solution } }: Testbed, plus: number, minus: number): number {
  return solution[COMPLEX_STRIDE * plus] - solution[COMPLEX_STRIDE * minus];
}

/** How much of a source's value is in the output by itself: the current of a current source is no unknown. */
export function directShare({ system }: Testbed, { quantity }: Output, source: number): number {
  if (quantity.kind !== 'current' || system.instances[source].element.letter !== 'I') return 0;
  if (system.unknowns.instanceOf(quantity.element) !== source) return 0;
  return quantity.pin === 0 ? 1 : -1;
}

function resistanceBetween(testbed: Testbed, plus: number, minus: number): number {
  const { smallSignal } = testbed;
  smallSignal.drive.fill(0);
  smallSignal.drive[2 * plus] += 1;
  smallSignal.drive[2 * minus] -= 1;
  smallSignal.solve();
  return solvedAcross(testbed, plus, minus);
}

/** Solves for a unit of the source, and gives the resistance that it sees. */
function resistanceAt(testbed: Testbed, source: number): number {
  const { smallSignal, stimuli, system } = testbed;
  const flow = system.unknowns.ofInstance(source, 'flow');
  smallSignal.drive.fill(0);
  stimuli.excite(smallSignal.drive, source, 1, 0);
  smallSignal.solve();
  if (!flow) return -solvedAcross(testbed, ...system.unknowns.ends(source, 'across'));
  const current = solvedAcross(testbed, 0, flow);
  return current === 0 ? Infinity : 1 / current;
}

/** For a current, the resistance of the loop that it flows in. */
function outputResistance(testbed: Testbed, { quantity, text, place }: Output): number {
  const { system } = testbed;
  if (quantity.kind === 'voltage') return resistanceBetween(testbed, quantity.plus, quantity.minus);
  const instance = 'element' in quantity ? system.unknowns.instanceOf(quantity.element) : -1;
  const { element, nodes } = system.instances[instance];
  if (element.letter === 'I') return Infinity;
  if (nodes.length === 2 && system.unknowns.ofInstance(instance, 'flow')) return resistanceAt(testbed, instance);
  if (element.letter !== 'R') {
    const cure = `Put a 0 V source in series with ${element.name}, and name its current.`;
    throw new Fault(`${text} has no output resistance that .TF can find.`, place, cure);
  }
  const conductance = new Inspection(system, instance).slope('across', 'across');
  return 1 / (conductance * (1 - conductance * resistanceBetween(testbed, nodes[0], nodes[1])));
}

/** The gain and the resistances for small, slow changes about the present solution. */
export function transferFunction(
  testbed: Testbed,
  { output, source }: NonNullable<Commands['transferFunction']>,
): TransferFunctionReport {
  const { smallSignal, system } = testbed;
  const input = system.unknowns.instanceOf(source);
  smallSignal.linearise(testbed.newton, false);
  smallSignal.factor(0, 0);
  const rin = resistanceAt(testbed, input);
  let gain = directShare(testbed, output, input);
  for (const { plus, minus, conductance } of linearForm(system, output.quantity).terms) {
    gain += conductance * solvedAcross(testbed, plus, minus);
  }
  const rout = outputResistance(testbed, output);
  return { kind: 'tf', output: output.text, source: system.instances[input].element.name, gain, rin, rout };
}
