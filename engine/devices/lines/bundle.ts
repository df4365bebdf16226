import type { Coupling, Line } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';
import type { Binding } from '../binding.ts';
import { type LineValues, lineValues } from './model.ts';
import { type Mode, modesOf } from './modes.ts';
import { eigenpairs, type Matrix, matrixOf } from './symmetric.ts';

/** Lines that are coupled, directly or through others; or one line alone. */
export interface Bundle {
  lines: Line[];
  values: LineValues[];
  modes: Mode[];
}

type LineCoupling = Coupling & { coupled: { kind: 'lines' } };

const MOST_LINES = 32;

export function loneLine(line: Line, binding: Binding): Bundle {
  const values = lineValues(line, binding);
  return { lines: [line], values: [values], modes: [{ ...values, voltages: [1], currents: [1] }] };
}

function linesOf({ coupled }: LineCoupling, binding: Binding): Line[] {
  return coupled.lines.map((name) => binding.element(name) as Line);
}

/** Every K element that this one is joined to through its lines. */
export function joinedCouplings(first: Coupling, binding: Binding): LineCoupling[] {
  const couplings = new Set([first as LineCoupling]);
  for (const coupling of couplings) {
    for (const line of linesOf(coupling, binding)) {
      for (const other of binding.couplingsOf(line)) couplings.add(other as LineCoupling);
    }
  }
  return [...couplings];
}

function commonLength({ name, place }: Coupling, lines: Line[], values: LineValues[]): number {
  const [first] = values;
  for (const [index, { length }] of values.entries()) {
    if (length === undefined) {
      const cure = 'Give it LEN, L and C in place of Z0 and TD.';
      throw new Fault(`${name} cannot couple the ideal line ${lines[index].name}.`, place, cure);
    }
    if (Math.abs(length / (first.length as number) - 1) > 1e-9) {
      const which = `${lines[0].name} has LEN=${first.length} and ${lines[index].name} has LEN=${length}`;
      throw new Fault(`${name} couples lines of different lengths: ${which}.`, place, 'Split the longer one in two.');
    }
  }
  return first.length as number;
}

function leastEigenvalue(matrix: Matrix): number {
  const values = eigenpairs(matrix).map(({ value }) => value);
  return Math.min(...values) / (Math.max(...values) || 1);
}

export function coupledLines(couplings: LineCoupling[], binding: Binding): Bundle {
  const [{ name, place }] = couplings;
  const lines = [...new Set(couplings.flatMap((coupling) => linesOf(coupling, binding)))];
  if (lines.length > MOST_LINES) {
    const cure = 'Leave out the weakest couplings, so that the lines fall into smaller sets.';
    throw new Fault(
      `${name} is one of a set of ${lines.length} coupled lines; the limit is ${MOST_LINES}.`,
      place,
      cure,
    );
  }
  const values = lines.map((line) => lineValues(line, binding));
  const length = commonLength(couplings[0], lines, values);
  const inductances = matrixOf(lines.length, (row, column) => (row === column ? values[row].inductance : 0));
  const capacitances = matrixOf(lines.length, (row, column) => (row === column ? values[row].capacitance : 0));
  for (const coupling of couplings) {
    const [first, second] = linesOf(coupling, binding).map((line) => lines.indexOf(line));
    inductances[first][second] += length * binding.evaluate(coupling.coupled.inductance);
    // Field solvers print the entry itself, which is negative.
    capacitances[first][second] -= length * Math.abs(binding.evaluate(coupling.coupled.capacitance));
    inductances[second][first] = inductances[first][second];
    capacitances[second][first] = capacitances[first][second];
  }
  const names = lines.map((line) => line.name).join(', ');
  if (leastEigenvalue(capacitances) <= 1e-12) {
    const cure = "Each line's C is its total, which must be more than its CM to all the others.";
    throw new Fault(`${name} gives the lines ${names} more mutual capacitance than they can have.`, place, cure);
  }
  if (leastEigenvalue(inductances) < -1e-12) {
    const cure = "LM must be less than the lines' own L.";
    throw new Fault(`${name} gives the lines ${names} more mutual inductance than they can have.`, place, cure);
  }
  return { lines, values, modes: modesOf(values, inductances, capacitances) };
}
