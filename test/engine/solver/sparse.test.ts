import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simulateText } from '../simulation.ts';

/** Gaussian elimination with partial pivoting on a dense complex matrix whose last column is the right-hand side. */
function solveDense(rows) {
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  const over = (x, [c, d]) => times(x, [c, -d]).map((part) => part / (c * c + d * d));
  for (let pivot = 0; pivot < rows.length; pivot++) {
    const size = (row) => Math.hypot(...row[pivot]);
    rows.push(...rows.splice(pivot).sort((a, b) => size(b) - size(a)));
    for (const row of rows.filter((other) => other !== rows[pivot])) {
      const factor = over(row[pivot], rows[pivot][pivot]);
      for (const [column, entry] of rows[pivot].entries()) {
        const [re, im] = times(factor, entry);
        row[column] = [row[column][0] - re, row[column][1] - im];
      }
    }
  }
  return rows.map((row, index) => over(row.at(-1), row[index]));
}

const NODES = 9;
const node = fc.integer({ min: 0, max: NODES });
const part = fc.record({
  letter: fc.constantFrom('R', 'C', 'G'),
  ends: fc.uniqueArray(node, { minLength: 2, maxLength: 2 }),
  control: fc.uniqueArray(node, { minLength: 2, maxLength: 2 }),
  size: fc.integer({ min: -200, max: 200 }).map((exponent) => 10 ** (exponent / 100)),
});

function nodalSolution(parts, omega) {
  const rows = Array.from({ length: NODES + 1 }, () => Array.from({ length: NODES + 2 }, () => [0, 0]));
  for (const { letter, ends, control, size } of parts) {
    const admittance = letter === 'C' ? omega * size : size;
    for (const [rowSide, row] of ends.entries()) {
      for (const [side, column] of (letter === 'G' ? control : ends).entries()) {
        rows[row][column][letter === 'C' ? 1 : 0] += rowSide === side ? admittance : -admittance;
      }
    }
  }
  rows[1][NODES + 1] = [1, 0];
  return solveDense(rows.slice(1).map((row) => row.slice(1)));
}

test('random unsymmetric networks solve as a dense elimination does, at DC and over six decades', () => {
  const grounding = Array.from({ length: NODES }, (_, at) => ({ letter: 'R', ends: [at + 1, 0], size: 0.37 + at }));
  const property = fc.property(fc.array(part, { minLength: 5, maxLength: 30 }), (random) => {
    const parts = [...grounding, ...random];
    const lines = parts.map(({ letter, ends, control, size }, index) => {
      const value = letter === 'R' ? 1 / size : size;
      return [letter + index, ...ends, ...(letter === 'G' ? control : []), value].join(' ');
    });
    const results = simulateText(`I1 0 1 DC 1 AC 1\n${lines.join('\n')}\n.OP\n.AC DEC 1 1m 1k`);
    const ac = results.section('ac');
    for (const frequency of [0, ...ac.sweep]) {
      const expected = nodalSolution(parts, 2 * Math.PI * frequency);
      const scale = Math.max(...expected.flat().map(Math.abs));
      for (const [index, [re, im]] of expected.entries()) {
        const name = `V(${index + 1})`;
        const got = frequency ? ac.phasor(name, frequency) : { re: results.op(name), im: 0 };
        expect(Math.hypot(got.re - re, got.im - im) / scale).toBeLessThan(1e-7);
      }
    }
  });
  fc.assert(property, { seed: 17533, numRuns: 60 });
});

test('a mesh, whose factors have dense blocks, has the resistance of its closed form', () => {
  const side = 12;
  const name = (x, y) => (x % side || y % side ? `n${x % side}_${y % side}` : '0');
  const cells = Array.from({ length: side * side }, (_, cell) => [cell % side, Math.floor(cell / side)]);
  const lines = cells.map(
    ([x, y], cell) => `RX${cell} ${name(x, y)} ${name(x + 1, y)} 1\nRY${cell} ${name(x, y)} ${name(x, y + 1)} 1`,
  );
  // Foster's theorem: on a torus all edges are alike, so each has (nodes − 1) / edges.
  const expected = (side * side - 1) / (2 * side * side);
  expect(simulateText(`I1 0 n1_0 1\n${lines.join('\n')}\n.OP`).op('V(n1_0)')).toBeCloseTo(expected, 12);
});

test('a frequency at which a pivot cancels exactly gets other pivots', () => {
  const resonance = 1 / (2 * Math.PI);
  const ac = simulateText(
    `V1 a 0 AC 1\nL1 a b 1\nC1 b c 1\nR1 c 0 2\n.AC LIN 3 ${resonance / 2} ${1.5 * resonance}`,
  ).section('ac');
  expect(ac.phasor('I(R1)', ac.sweep[1]).re).toBeCloseTo(0.5, 9);
});

test('a picoohm beside a gigaohm keeps both currents', () => {
  const results = simulateText('V1 a 0 5\nR1 a b 1p\nR2 b 0 1G\n.OP');
  expect(results.op('I(R1)') / 5e-9).toBeCloseTo(1, 9);
});
