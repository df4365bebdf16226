import type { Place } from '../text/diagnostics.ts';
import type { BinaryOperator, UnaryOperator } from './expression.ts';

/** How deep an expression may nest, with its parameters and functions put in. */
export const DEEPEST_EXPRESSION = 500;

export interface Named {
  /** In upper case. */
  name: string;
  /** As spelled. */
  text: string;
  start: number;
}

/** An expression as written. */
export type Syntax =
  | number
  | ({ kind: 'name' } & Named)
  | ({ kind: 'call'; operands: Syntax[] } & Named)
  | { kind: 'voltage'; plus: Named; minus?: Named }
  | { kind: 'current'; element: Named }
  | { kind: 'unary'; operator: UnaryOperator; operand: Syntax }
  | { kind: 'binary'; operator: BinaryOperator; left: Syntax; right: Syntax };

/** A text that holds expressions, and knows where in which file each of its characters is. */
export interface Passage {
  text: string;
  placeAt(start: number, length: number): Place;
}

/** An expression and the stretch of text that it was read from. */
export interface Formula {
  syntax: Syntax;
  passage: Passage;
  start: number;
  end: number;
}

export function placeOfFormula({ passage, start, end }: Formula): Place {
  return passage.placeAt(start, end - start);
}
