export type UnaryOperator = '-' | 'not';
export type BinaryOperator =
  '+' | '-' | '*' | '/' | '**' | '==' | '!=' | '<' | '<=' | '>' | '>=' | 'and' | 'or' | 'xor';

/** The built-in functions. Other spellings and derived functions are rewritten to these when names are resolved. */
export type FunctionName =
  | 'abs'
  | 'sqrt'
  | 'exp'
  | 'log'
  | 'log10'
  | 'pwr'
  | 'pwrs'
  | 'sin'
  | 'cos'
  | 'tan'
  | 'asin'
  | 'acos'
  | 'atan'
  | 'atan2'
  | 'sinh'
  | 'cosh'
  | 'tanh'
  | 'min'
  | 'max'
  | 'limit'
  | 'sgn'
  | 'stp'
  | 'floor'
  | 'if'
  | 'table'
  | 'ddt'
  | 'sdt'
  | 'm'
  | 'p'
  | 'r'
  | 'img';

/**
 * An expression whose names are resolved. Subcircuit parameters and user functions have been substituted, so equal
 * parts may be one shared object: walk it with a memo. A part that nothing can change is a plain number.
 */
export type Expression =
  | number
  /** A top-level `.PARAM`, by its upper-case name. It stays a name so that it can be swept. */
  | { kind: 'parameter'; name: string }
  /** The circuit's temperature in °C, the time in seconds, and the Laplace variable. */
  | { kind: 'temperature' | 'time' | 's' }
  /** Between two indices into the circuit's nodes. */
  | { kind: 'voltage'; plus: number; minus: number }
  /** Through a V, E, H or L element, by its upper-case full name. */
  | { kind: 'current'; element: string }
  | { kind: 'unary'; operator: UnaryOperator; operand: Expression }
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: 'call'; name: FunctionName; operands: Expression[] };

/** An expression of parameters and temperature alone: any number that a netlist states. */
export type Value = Expression;
