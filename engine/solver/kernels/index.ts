/** The solver's inner loops, in AssemblyScript. The build compiles them to WebAssembly. */
export { factorComplex, solveComplex } from './complex';
export { advance, evaluate, firstUnsettled, iterate } from './newton';
export { factor, solve } from './real';
export { accept, filteredMiss, judge, predict } from './stepping';
