import { largerLane, Pairs, Product, productAt } from './arrays';
import { Plan, pivotAt, ROUNDING, Sweeps } from './plan';

/** Nothing corrects a small-signal solve afterwards, so its pivots must stay close to as good as when chosen. */
const LARGEST_GROWTH: f64 = 1e5;

/** A complex number at two frequencies, one in each lane. */
@unmanaged
class Complex {
  re: v128;
  im: v128;
}

function at(vector: usize, index: i32): Complex {
  return changetype<Complex>(vector + (index << 5));
}

function setProduct(target: Complex, a: Complex, re: v128, im: v128): void {
  const aRe = a.re;
  const aIm = a.im;
  target.re = f64x2.sub(f64x2.mul(aRe, re), f64x2.mul(aIm, im));
  target.im = f64x2.add(f64x2.mul(aRe, im), f64x2.mul(aIm, re));
}

function subtractProduct(target: Complex, a: Complex, re: v128, im: v128): void {
  const aRe = a.re;
  const aIm = a.im;
  target.re = f64x2.sub(target.re, f64x2.sub(f64x2.mul(aRe, re), f64x2.mul(aIm, im)));
  target.im = f64x2.sub(target.im, f64x2.add(f64x2.mul(aRe, im), f64x2.mul(aIm, re)));
}

function assemble(target: Complex, matrix: Pairs, entry: i32, omega: v128): void {
  const address = changetype<usize>(matrix) + (entry << 4);
  target.re = v128.load64_splat(address);
  target.im = f64x2.mul(omega, v128.load64_splat(address, 8));
}

function squaredSize(value: Complex): v128 {
  return f64x2.add(f64x2.mul(value.re, value.re), f64x2.mul(value.im, value.im));
}

/** Factors G + jωC at two frequencies. Returns false if the plan's pivots do not suit both. */
export function factorComplex(plan: Plan, matrix: Pairs, firstOmega: f64, secondOmega: f64): bool {
  const values = plan.values;
  const sources = plan.sources;
  const destinations = plan.destinations;
  const entryCount = plan.entryCount;
  const pivotCount = plan.pivotCount;
  const omega = f64x2(firstOmega, secondOmega);
  const zero = f64x2.splat(0);
  for (let entry = 0; entry < entryCount; entry++) assemble(at(values, entry), matrix, sources[entry], omega);

  let growth = zero;
  let start = 0;
  for (let index = 0; index < pivotCount; index++) {
    const pivot = pivotAt(plan, index);
    const row = start + 1;
    const column = row + pivot.rowLength;
    const end = column + pivot.columnLength;
    const diagonal = at(values, start);
    if (v128.any_true(f64x2.eq(squaredSize(diagonal), zero))) {
      assemble(diagonal, matrix, sources[start], omega);
      setProduct(diagonal, diagonal, f64x2.splat(ROUNDING), zero);
      if (!plan.isSingular || v128.any_true(f64x2.eq(squaredSize(diagonal), zero))) return false;
    }
    const scale = f64x2.div(f64x2.splat(1), squaredSize(diagonal));
    const inverseRe = f64x2.mul(diagonal.re, scale);
    const inverseIm = f64x2.neg(f64x2.mul(diagonal.im, scale));
    diagonal.re = inverseRe;
    diagonal.im = inverseIm;
    for (let entry = row; entry < column; entry++) {
      const value = at(values, entry);
      setProduct(value, value, inverseRe, inverseIm);
      if (column < end) growth = f64x2.pmax(growth, squaredSize(value));
    }
    let table = pivot.table - row;
    for (let below = column; below < end; below++) {
      const multiplier = at(values, below);
      const re = multiplier.re;
      const im = multiplier.im;
      setProduct(multiplier, multiplier, inverseRe, inverseIm);
      for (let entry = row; entry < column; entry++) {
        subtractProduct(at(values, destinations[table + entry]), at(values, entry), re, im);
      }
      table += pivot.stride;
    }
    start = end;
  }
  return plan.isSingular !== 0 || largerLane(growth) <= LARGEST_GROWTH * LARGEST_GROWTH;
}

function subtractComplexProducts(list: Product, count: i32, values: usize, vector: usize): void {
  for (let index = 0; index < count; index++) {
    const product = productAt(list, index);
    const source = at(vector, product.source);
    subtractProduct(at(vector, product.target), at(values, product.entry), source.re, source.im);
  }
}

/** `right` holds one complex number for each equation, and serves both frequencies. */
export function solveComplex(plan: Plan, sweeps: Sweeps, right: Pairs, work: usize, result: usize): void {
  const values = plan.values;
  const diagonal = sweeps.diagonal;
  const count = sweeps.diagonalCount;
  for (let row = 1; row <= count; row++) assemble(at(work, row), right, row, f64x2.splat(1));
  subtractComplexProducts(sweeps.forward, sweeps.forwardCount, values, work);
  for (let index = 0; index < count; index++) {
    const product = productAt(diagonal, index);
    const source = at(work, product.source);
    setProduct(at(result, product.target), at(values, product.entry), source.re, source.im);
  }
  subtractComplexProducts(sweeps.backward, sweeps.backwardCount, values, result);
}
