/** The solver's inner loops, in AssemblyScript. The build compiles them to WebAssembly. */
export { factorComplex, solveComplex } from './complex';
export { advance, evaluate, iterate } from './newton';
export { accept, filteredMiss, judge, predict } from './stepping';
