import { add, real, scale } from '../../expressions/complex.ts';
import type { LineConstants, Loss } from './model.ts';
import { applied, dot, eigenpairs, type Matrix, matrixOf, powerOf } from './symmetric.ts';

/** A pattern of voltages and currents that travels along a set of lines unchanged, as if on a line of its own. */
export interface Mode extends LineConstants {
  /** What each conductor has for one unit of the mode. Either also picks the mode's other quantity out of theirs. */
  voltages: number[];
  currents: number[];
}

/** In a uniform medium all modes have one speed. So much of the capacitance then picks those that the losses keep apart. */
const TIE_BREAK = 1e-8;

function weightedLoss(losses: Loss[], pattern: number[]): Loss {
  return (s) => losses.reduce((sum, loss, index) => add(sum, scale(loss(s), pattern[index] ** 2)), real(0));
}

/** The matrices hold the totals over the length. That of the capacitances must be positive definite. */
export function modesOf(lines: LineConstants[], inductances: Matrix, capacitances: Matrix): Mode[] {
  const [root, inverseRoot] = [powerOf(capacitances, 0.5), powerOf(capacitances, -0.5)];
  const squaredDelays = matrixOf(lines.length, (row, column) => dot(root[row], applied(inductances, root[column])));
  const tieBreak = (TIE_BREAK * (squaredDelays[0][0] || 1)) / capacitances[0][0];
  const distinct = matrixOf(
    lines.length,
    (row, column) => squaredDelays[row][column] + tieBreak * capacitances[row][column],
  );
  const resistances = lines.map(({ resistance }) => resistance);
  const conductances = lines.map(({ conductance }) => conductance);

  return eigenpairs(distinct).map(({ vector }) => {
    const unscaled = applied(inverseRoot, vector);
    const size = Math.hypot(...unscaled);
    const voltages = unscaled.map((value) => value / size);
    const currents = applied(root, vector).map((value) => value * size);
    return {
      voltages,
      currents,
      inductance: dot(currents, applied(inductances, currents)),
      capacitance: dot(voltages, applied(capacitances, voltages)),
      resistance: weightedLoss(resistances, currents),
      conductance: weightedLoss(conductances, voltages),
    };
  });
}

/**
 * Unlike lines have losses that join their modes. These are lumped, half at each end: for a mode, the voltage that each
 * conductor's current takes from it there, and the current that each conductor's voltage does.
 */
export function crossLosses(mode: Mode, modes: Mode[], lines: LineConstants[]): { series: number[]; shunt: number[] } {
  const series = lines.map(() => 0);
  const shunt = lines.map(() => 0);
  for (const other of modes.filter((each) => each !== mode)) {
    const resistance = dot(
      mode.currents,
      lines.map((line, index) => line.resistance(real(0)).re * other.currents[index]),
    );
    const conductance = dot(
      mode.voltages,
      lines.map((line, index) => line.conductance(real(0)).re * other.voltages[index]),
    );
    for (const index of lines.keys()) {
      series[index] += (resistance / 2) * other.voltages[index];
      shunt[index] += (conductance / 2) * other.currents[index];
    }
  }
  return { series, shunt };
}
