import encoded from 'virtual:solver-kernels';

/** The functions of `kernels/`. Records and arrays are passed by address, and truth as 1 or 0. */
export interface Kernels {
  evaluate(circuit: number, resetsMatrix: number): number;
  advance(circuit: number, slope: number, refactors: number, checkCount: number): number;
  iterate(circuit: number, slope: number, refactors: number, checkCount: number): number;
  factorComplex(plan: number, matrix: number, firstOmega: number, secondOmega: number): number;
  solveComplex(plan: number, sweeps: number, right: number, work: number, result: number): void;
  predict(circuit: number, weight2: number, weight3: number, rateWeight: number, chargeWeight: number): void;
  judge(circuit: number, stepRatio: number, missRatio: number): number;
  filteredMiss(circuit: number, slope: number, weight2: number, weight3: number, rateWeight: number): number;
  accept(circuit: number, slope: number, fading: number): void;
}

export const Outcome = { converged: 0, moving: 1, diverged: 2, needsPivots: 3 } as const;

/** The module keeps the table's first place for itself. */
export const FIRST_DEVICE_FUNCTION = 1;

let compiled: WebAssembly.Module | undefined;

export function instantiateKernels(memory: WebAssembly.Memory, deviceFunctions: unknown[]): Kernels {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0)));
  const table = new WebAssembly.Table({ element: 'anyfunc', initial: FIRST_DEVICE_FUNCTION + deviceFunctions.length });
  for (const [index, evaluate] of deviceFunctions.entries()) table.set(FIRST_DEVICE_FUNCTION + index, evaluate);
  return new WebAssembly.Instance(compiled, { env: { memory, table } }).exports as unknown as Kernels;
}
