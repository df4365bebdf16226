import type { Commands, InitialValue } from '../netlist/commands.ts';
import { Inspection } from '../solver/inspection.ts';
import type { Newton, Pull } from '../solver/newton.ts';
import type { System } from '../solver/system.ts';

/** PSpice's: a source behind 0.2 mΩ for `.IC`, behind 2 mΩ for the rest, and 1 GΩ across an inductor's current source. */
const CONDITION_STRENGTH = 1 / 0.0002;
const VOLTAGE_STRENGTH = 1 / 0.002;
const CURRENT_STRENGTH = -1e9;

/** The pairs of nodes that initial values join, for which the matrix needs entries. */
export function linksOf({ initialConditions, nodeSets }: Commands): [number, number][] {
  return [...initialConditions, ...nodeSets].flatMap(({ quantity }): [number, number][] =>
    quantity.kind === 'voltage' ? [[quantity.plus, quantity.minus]] : [],
  );
}

function pull(system: System, ends: [number, number], value: number, strength: number): Pull {
  const isCurrent = system.unknowns.declaration(ends[0])?.unit === 'A';
  return { rows: ends, columns: ends, value, strength: isCurrent ? CURRENT_STRENGTH : strength };
}

/** Where one quantity is given twice, the last value counts. */
function pullsOf(system: System, initials: InitialValue[], strength: number): Pull[] {
  const pulls = new Map<string, Pull>();
  for (const { quantity, value } of initials) {
    let ends: [number, number] = [0, 0];
    if (quantity.kind === 'voltage') ends = [quantity.plus, quantity.minus];
    if (quantity.kind === 'current') ends = [system.unknowns.ofElement(quantity.element, 'flow') ?? 0, 0];
    pulls.set(ends.join(), pull(system, ends, system.bound.binding.evaluate(value), strength));
  }
  return [...pulls.values()];
}

/** `.IC`, and `IC=` on capacitors and inductors. */
export function holdsOf(system: System, commands: Commands): Pull[] {
  const ofParts = system.instances.flatMap(({ initial }, index) =>
    initial ? [pull(system, system.unknowns.ends(index, initial.reading), initial.value, VOLTAGE_STRENGTH)] : [],
  );
  return [...pullsOf(system, commands.initialConditions, CONDITION_STRENGTH), ...ofParts];
}

/** The `.NODESET`s that no hold overrules. */
export function guessesOf(system: System, commands: Commands, holds: Pull[]): Pull[] {
  const held = new Set(holds.map(({ rows }) => rows.join()));
  return pullsOf(system, commands.nodeSets, VOLTAGE_STRENGTH).filter(({ rows }) => !held.has(rows.join()));
}

/** Each equation's charge at the solution as it stands. */
export function chargesAtSolution(newton: Newton): Float64Array {
  const { rows, solution } = newton.system.workspace;
  newton.evaluate();
  return Float64Array.from(solution, (_, unknown) => rows[2 * unknown + 1]);
}

/** For a transient without a bias point: sets the solution to 0 but for the initial values, and returns its charges. */
export function chargesWithoutBias(newton: Newton, commands: Commands): Float64Array {
  const { system } = newton;
  const { solution } = system.workspace;
  const conditions = pullsOf(system, commands.initialConditions, 0);
  const parts = system.instances.flatMap(({ initial }, index) =>
    initial ? [{ ...initial, index, ends: system.unknowns.ends(index, initial.reading) }] : [],
  );
  const isOfUnknown = ({ ends }: { ends: number[] }): boolean => system.unknowns.declaration(ends[0]) !== undefined;

  function impose(target: Float64Array, [plus, minus]: number[], value: number): void {
    if (plus) target[plus] = target[minus] + value;
    else if (minus) target[minus] = -value;
  }

  solution.fill(0);
  // Voltages to ground first, so that differences count from them.
  for (const { rows, value } of conditions.toSorted((a, b) => a.rows[1] - b.rows[1])) impose(solution, rows, value);
  for (const { ends, value } of parts.filter(isOfUnknown)) impose(solution, ends, value);
  const charges = chargesAtSolution(newton);

  // Capacitors in a loop may be given voltages that no node voltages fit, so each one's charge is set by itself.
  const scratch = new Float64Array(solution.length);
  for (const { index, ends, value } of parts.filter((part) => !isOfUnknown(part))) {
    impose(scratch, ends, value);
    const [given, found] = [scratch, solution].map((voltages) => new Inspection(system, index, voltages));
    for (const { name, plus, minus } of given.branches) {
      const change = given.charge(name) - found.charge(name);
      charges[plus] += change;
      charges[minus] -= change;
    }
  }
  return charges;
}
