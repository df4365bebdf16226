import type { Stretch } from './problem.ts';

export type Operator = '+' | '-' | '*' | '/' | '^';

/** What `@` asks for. Numbers count from 1. */
export interface Selection {
  section?: number;
  file?: number | string;
}

/** A trace expression or a measurement, as written. */
export type Syntax = Stretch &
  (
    | { kind: 'number'; value: number; unit: string; text: string }
    | { kind: 'name'; text: string }
    /** Such as `VDB(a,b)`: what stands in the brackets are names, not expressions. */
    | { kind: 'variable'; head: string; names: string[] }
    | { kind: 'call'; text: string; operands: Syntax[] }
    | { kind: 'negation'; operand: Syntax }
    | { kind: 'binary'; operator: Operator; left: Syntax; right: Syntax }
    | { kind: 'selected'; operand: Syntax; selection: Selection }
  );

export type SyntaxOf<Kind extends Syntax['kind']> = Extract<Syntax, { kind: Kind }>;

export function operandsOf(syntax: Syntax): Syntax[] {
  if (syntax.kind === 'call') return syntax.operands;
  if (syntax.kind === 'binary') return [syntax.left, syntax.right];
  return 'operand' in syntax ? [syntax.operand] : [];
}

export function withOperands(syntax: Syntax, operands: Syntax[]): Syntax {
  if (syntax.kind === 'call') return { ...syntax, operands };
  if (syntax.kind === 'binary') return { ...syntax, left: operands[0], right: operands[1] };
  return 'operand' in syntax ? { ...syntax, operand: operands[0] } : syntax;
}

/** The expression and all its parts. */
export function partsOf(syntax: Syntax): Syntax[] {
  return [syntax, ...operandsOf(syntax).flatMap(partsOf)];
}
