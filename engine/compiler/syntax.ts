/**
 * The subset of TypeScript that equations are written in. The build attaches this form to every top-level function
 * that opens with the directive `'use equations'`.
 */
export interface FunctionSource {
  parameters: Pattern[];
  body: Statement[];
}

export interface WithSource {
  /** `outer` holds the functions and constants that the body names. */
  source?: () => { syntax: FunctionSource; outer: Record<string, unknown> };
}

export type Pattern = string | { fields: [key: string, pattern: Pattern][] };

export type Statement =
  | { kind: 'assign'; target: Pattern; value: Formula }
  | { kind: 'if'; test: Formula; whenTrue: Statement[]; whenFalse: Statement[]; returns: boolean }
  | { kind: 'return'; value: Formula };

export const binaryOperators = ['+', '-', '*', '/', '**', '<', '<=', '>', '>=', '===', '!==', '&&', '||'] as const;
export type BinaryOperator = (typeof binaryOperators)[number];

export type Formula =
  | { kind: 'literal'; value: number | boolean | string }
  | { kind: 'name'; name: string }
  | { kind: 'member'; object: Formula; name: string }
  | { kind: 'unary'; operator: '-' | '!'; operand: Formula }
  | { kind: 'binary'; operator: BinaryOperator; left: Formula; right: Formula }
  | { kind: 'conditional'; test: Formula; whenTrue: Formula; whenFalse: Formula }
  | { kind: 'call'; callee: Formula; operands: Formula[] }
  /** An entry without a key is spread. */
  | { kind: 'object'; entries: { key?: string; value: Formula }[] };
