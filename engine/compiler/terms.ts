/** Functions that the host's `Math` computes, one lane at a time. Devices do not need them in their inner loops. */
export const hostFunctions = ['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'atan2'] as const;
export type HostFunction = (typeof hostFunctions)[number];

/** Terms with no operands. `Term.value` is the constant, or says which one of its kind the term is. */
export type Leaf =
  | 'constant'
  /** One of an instance's values. */
  | 'data'
  /** The same for all instances, and changed by the solver: see `Moment`. */
  | 'uniform'
  /** Written into the instance before a solve, such as a source's value. */
  | 'input'
  /** Kept from the last accepted point. */
  | 'held'
  /** What a limit gave in the previous iteration. */
  | 'previous';

export type Operation =
  | Leaf
  /** The difference of two unknowns. Its operand is the device's polarity. */
  | 'control'
  /** Has the value of its second operand, and stands for its first when differentiated. */
  | 'limit'
  /** Has the value of its operand, and no slope. */
  | 'frozen'
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'divide'
  | 'negate'
  | 'abs'
  | 'min'
  | 'max'
  | 'floor'
  | 'sqrt'
  | 'exp'
  | 'fadingExp'
  | 'log'
  | 'roughLog'
  | HostFunction
  | 'less'
  | 'lessOrEqual'
  | 'equal'
  | 'and'
  | 'or'
  | 'not'
  | 'select'
  /** On the bits of a double: `exp` and `log` are built from these. */
  | 'addBits'
  | 'intoExponent'
  | 'outOfExponent';

/** How often a term's value can change. Each level is computed no more often than it must be. */
export const Level = { constant: 0, setUp: 1, step: 2, iteration: 3 } as const;

export interface Term {
  /** Operands always have lower ids. */
  readonly id: number;
  readonly operation: Operation;
  readonly operands: readonly Term[];
  readonly value: number;
  readonly level: number;
}

/** `exp` and `log` keep their arguments within these, so that neither gives an infinity. */
export const LARGEST_EXPONENT = 700;
/** Below this an exponential is less than the rounding of 1. */
export const FADED_EXPONENT = -37;
export const SMALLEST_LOG_ARGUMENT = 1e-300;

/** What an operation gives for plain numbers. Truth is 1 and falsehood 0. */
export function compute(operation: Operation, a: number, b: number, c: number): number {
  switch (operation) {
    case 'add':
      return a + b;
    case 'subtract':
      return a - b;
    case 'multiply':
      return a * b;
    case 'divide':
      return a / b;
    case 'frozen':
      return a;
    case 'negate':
      return -a;
    case 'exp':
      return Math.exp(Math.min(a, LARGEST_EXPONENT));
    case 'fadingExp':
      return a > FADED_EXPONENT ? Math.exp(a) : 0;
    case 'log':
    case 'roughLog':
      return Math.log(Math.max(a, SMALLEST_LOG_ARGUMENT));
    case 'less':
      return Number(a < b);
    case 'lessOrEqual':
      return Number(a <= b);
    case 'equal':
      return Number(a === b);
    case 'and':
      return a && b;
    case 'or':
      return a || b;
    case 'not':
      return Number(!a);
    case 'select':
      return a ? b : c;
    case 'min':
    case 'max':
    case 'atan2':
      return Math[operation](a, b);
    default:
      return Math[operation as 'abs'](a);
  }
}

/** Visits each term below the roots once. The visitor returns the operands to go on into. */
export function walk(roots: Iterable<Term>, visit: (term: Term) => readonly Term[]): void {
  const seen = new Set<Term>();
  const pending = [...roots];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (seen.has(term)) continue;
    seen.add(term);
    for (const operand of visit(term)) pending.push(operand);
  }
}
