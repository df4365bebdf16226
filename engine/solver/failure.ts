import type { Element } from '../netlist/elements.ts';
import { type Diagnostic, Fault } from '../text/diagnostics.ts';
import { formatEngineering } from '../text/numbers.ts';
import type { System } from './system.ts';

const MOST_NAMED = 4;
const ABSURD_VALUE = 1e12;

const runawayCure =
  'Look for positive feedback or a negative resistance with nothing to limit it, or a mistyped value.';
const transistorCure = 'Check its connections and values, and give its model series resistances and capacitances.';
const expressionCure =
  'Bound its expression with LIMIT, keep divisors away from 0, and put a small capacitor in any loop that feeds it back.';
const switchCure = 'Widen its transition, and put a small capacitor on its control or across it.';

const cures: Record<string, string> = {
  D: 'Give its model a series resistance RS and a capacitance CJO, and check that no source forces it.',
  ...Object.fromEntries([...'QJBMZ'].map((letter) => [letter, transistorCure])),
  ...Object.fromEntries([...'EFGH'].map((letter) => [letter, expressionCure])),
  ...Object.fromEntries([...'SW'].map((letter) => [letter, switchCure])),
};

/** The parts whose voltages moved in the last iteration, the most restless first. */
function unsettledElements({ checks, workspace, instances }: System): { elements: Element[]; unknown: number } {
  const { solution, update } = workspace.vectors;
  const moving = checks.list.map(({ plus, minus, instances: users }) => {
    const change = Math.abs(update[plus] - update[minus]) / (Math.abs(solution[plus] - solution[minus]) + 1e-3);
    return { plus, users, change: Number.isNaN(change) ? Number.MAX_VALUE : change };
  });
  moving.sort((a, b) => b.change - a.change);
  const worst = moving.filter(({ change }) => change >= 0.01 * moving[0].change);
  const elements = new Set(worst.flatMap(({ users }) => users.map((user) => instances[user].element)));
  return { elements: [...elements], unknown: moving[0]?.plus ?? 0 };
}

/** A nonlinear circuit may pass through a singular matrix by chance, as at the top of a parabola. */
function alwaysUndetermined({ factors, matrixVaries }: System): number {
  return !matrixVaries || factors.singularPlans > 2 ? factors.undetermined : 0;
}

/** Says in the circuit's terms why the last solve failed. `what` starts the sentence: `No bias point was found`. */
export function explainFailure(system: System, what: string, undetermined = alwaysUndetermined(system)): Fault {
  const { unknowns, workspace } = system;
  if (undetermined) {
    const { text, place } = unknowns.describe(undetermined);
    const cure =
      'Look near it for sources that contradict each other, a feedback loop with a gain of exactly 1, ' +
      'or a current source with nowhere to send its current.';
    return new Fault(`${what}: nothing in the circuit determines ${text}.`, place, cure);
  }
  const { elements, unknown } = unsettledElements(system);
  const { text, place } = unknowns.describe(unknown);
  const value = workspace.solution[unknown];
  const isRunaway = !(Math.abs(value) < ABSURD_VALUE);
  const unit = unknowns.declaration(unknown)?.unit ?? 'V';
  const symptom = isRunaway ? 'grows without bound' : `does not settle (last ${formatEngineering(value, unit)})`;
  const names = elements.slice(0, MOST_NAMED).map(({ name }) => name);
  const others = elements.length > MOST_NAMED ? ` and ${elements.length - MOST_NAMED} more` : '';
  const around = names.length > 0 ? `, at ${names.join(', ')}${others}` : '';
  const [first] = elements;
  const cure = isRunaway
    ? runawayCure
    : first && cures[first.letter] && `Start with ${first.name}. ${cures[first.letter]}`;
  return new Fault(
    `${what}: ${text} ${symptom}${around}.`,
    first?.place ?? place,
    cure ?? 'Look for a mistyped value.',
  );
}

/** Names a voltage or a current that has left all reason behind, if there is one. */
export function runawayWarning({ unknowns, workspace }: System, time: number): Diagnostic | undefined {
  // The solution may hold a rejected attempt; the ranges hold accepted points alone.
  const { highest, lowest } = workspace.vectors;
  for (let unknown = 1; unknown < unknowns.count; unknown++) {
    const declaration = unknowns.declaration(unknown);
    // A rate of change, for one, may rightly be that large.
    if (declaration?.unit === 'V' && !declaration.isState) continue;
    const extreme = (declaration?.scale ?? 1) * (highest[unknown] > -lowest[unknown] ? highest : lowest)[unknown];
    if (Math.abs(extreme) < ABSURD_VALUE) continue;
    const { text, place } = unknowns.describe(unknown);
    const message = `By ${formatEngineering(time, 's')}, ${text} has grown to ${extreme.toPrecision(2)}.`;
    return { severity: 'warning', message, cure: runawayCure, place };
  }
  return undefined;
}
