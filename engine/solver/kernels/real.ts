import { Pairs, Product, productAt, Reals } from './arrays';
import { Plan, pivotAt, ROUNDING } from './plan';

/** Newton's method corrects a solve's error, so it can bear pivots far worse than those it chose. */
const LARGEST_GROWTH: f64 = 1e9;

function entryAt(matrix: Pairs, entry: i32, slope: f64): f64 {
  const address = changetype<usize>(matrix) + (entry << 4);
  return load<f64>(address) + slope * load<f64>(address, 8);
}

/** Factors G + slope·C. Returns false if the plan's pivots no longer suit the values. */
export function factor(plan: Plan, matrix: Pairs, slope: f64): bool {
  const values = changetype<Reals>(plan.values);
  const sources = plan.sources;
  const destinations = plan.destinations;
  const entryCount = plan.entryCount;
  const pivotCount = plan.pivotCount;
  for (let entry = 0; entry < entryCount; entry++) values[entry] = entryAt(matrix, sources[entry], slope);

  let start = 0;
  for (let index = 0; index < pivotCount; index++) {
    const pivot = pivotAt(plan, index);
    const row = start + 1;
    const column = row + pivot.rowLength;
    const end = column + pivot.columnLength;
    let diagonal = values[start];
    if (diagonal === 0) {
      diagonal = ROUNDING * entryAt(matrix, sources[start], slope);
      if (diagonal === 0 || !plan.isSingular) return false;
    }
    const inverse = 1 / diagonal;
    values[start] = inverse;
    for (let entry = row; entry < column; entry++) {
      const scaled = values[entry] * inverse;
      values[entry] = scaled;
      if (abs(scaled) > LARGEST_GROWTH && column < end && !plan.isSingular) return false;
    }
    let table = pivot.table - row;
    const stride = pivot.stride;
    for (let below = column; below < end; below++) {
      const multiplier = values[below];
      values[below] = multiplier * inverse;
      for (let entry = row; entry < column; entry++) {
        const destination = destinations[table + entry];
        values[destination] = values[destination] - multiplier * values[entry];
      }
      table += stride;
    }
    start = end;
  }
  return true;
}

function subtractProducts(list: Product, count: i32, values: Reals, vector: Reals): void {
  for (let index = 0; index < count; index++) {
    const product = productAt(list, index);
    const target = product.target;
    vector[target] = vector[target] - values[product.entry] * vector[product.source];
  }
}

/** Overwrites `right`. */
export function solve(plan: Plan, right: Reals, result: Reals): void {
  const values = changetype<Reals>(plan.values);
  const sweeps = plan.sweeps;
  const diagonal = sweeps.diagonal;
  const count = sweeps.diagonalCount;
  subtractProducts(sweeps.forward, sweeps.forwardCount, values, right);
  for (let index = 0; index < count; index++) {
    const product = productAt(diagonal, index);
    result[product.target] = values[product.entry] * right[product.source];
  }
  subtractProducts(sweeps.backward, sweeps.backwardCount, values, result);
}
