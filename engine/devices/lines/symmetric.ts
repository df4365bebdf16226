/** A square matrix, by rows. */
export type Matrix = number[][];

const MOST_SWEEPS = 50;

export function matrixOf(size: number, entry: (row: number, column: number) => number): Matrix {
  return Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => entry(row, column)));
}

export function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, index) => sum + value * b[index], 0);
}

export function applied(matrix: Matrix, vector: number[]): number[] {
  return matrix.map((row) => dot(row, vector));
}

/** The eigenvalues and unit eigenvectors of a small symmetric matrix, by Jacobi's rotations. */
export function eigenpairs(symmetric: Matrix): { value: number; vector: number[] }[] {
  const matrix = symmetric.map((row) => [...row]);
  const vectors = matrixOf(matrix.length, (row, column) => Number(row === column));

  function rotate(p: number, q: number): void {
    const angle = Math.atan((2 * matrix[p][q]) / (matrix[p][p] - matrix[q][q])) / 2;
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    for (const rows of [matrix, vectors]) {
      const [first, second] = [rows[p], rows[q]];
      rows[p] = first.map((value, index) => cosine * value + sine * second[index]);
      rows[q] = second.map((value, index) => cosine * value - sine * first[index]);
    }
    for (const row of matrix) [row[p], row[q]] = [cosine * row[p] + sine * row[q], cosine * row[q] - sine * row[p]];
  }

  for (let sweep = 0, isDiagonal = false; sweep < MOST_SWEEPS && !isDiagonal; sweep++) {
    isDiagonal = true;
    for (let p = 0; p < matrix.length; p++) {
      for (let q = p + 1; q < matrix.length; q++) {
        if (Math.abs(matrix[p][q]) <= Number.EPSILON * (Math.abs(matrix[p][p]) + Math.abs(matrix[q][q]))) continue;
        isDiagonal = false;
        rotate(p, q);
      }
    }
  }
  return vectors.map((vector, index) => ({ value: matrix[index][index], vector }));
}

/** A power of a positive definite matrix. */
export function powerOf(matrix: Matrix, exponent: number): Matrix {
  const pairs = eigenpairs(matrix);
  return matrixOf(matrix.length, (row, column) =>
    pairs.reduce((sum, { value, vector }) => sum + value ** exponent * vector[row] * vector[column], 0),
  );
}
