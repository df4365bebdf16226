import { isValue } from '../../expressions/evaluate.ts';
import type { BinaryOperator, Expression, FunctionName, Value } from '../../expressions/expression.ts';

/** One operation of an expression. Operands are the positions of earlier steps. */
export type Step =
  | { operation: 'value' | 'voltage' | 'current' | 'number'; index: number }
  | { operation: BinaryOperator | FunctionName | 'time' | 'negate' | 'not'; operands: number[] };

/** An expression's shape, apart from what differs between sources that can share code. */
export interface Program {
  steps: Step[];
  values: Value[];
  voltages: [plus: number, minus: number][];
  currents: string[];
}

type Call = Extract<Expression, { kind: 'call' }>;

function isNodeVoltage(expression: Expression): expression is Extract<Expression, { kind: 'voltage' }> {
  return typeof expression === 'object' && expression.kind === 'voltage' && expression.minus === 0;
}

/** MAX(MIN(x, high), low) and its mirror are LIMIT, which converges better. */
function asLimit({ name, operands }: Call): Expression | undefined {
  if (name !== 'min' && name !== 'max') return undefined;
  const outerBound = operands.find((operand) => typeof operand === 'number');
  const inner = operands.find((operand) => typeof operand === 'object');
  if (outerBound === undefined || inner?.kind !== 'call' || inner.name !== (name === 'min' ? 'max' : 'min')) {
    return undefined;
  }
  const innerBound = inner.operands.find((operand) => typeof operand === 'number');
  const x = inner.operands.find((operand) => typeof operand === 'object');
  if (innerBound === undefined || x === undefined || (name === 'min') !== innerBound < outerBound) return undefined;
  return { kind: 'call', name: 'limit', operands: [x, innerBound, outerBound] };
}

export function toProgram(root: Expression): Program {
  const program: Program = { steps: [], values: [], voltages: [], currents: [] };
  const positions = new Map<Expression | string, number>();

  function once(key: Expression | string, make: () => number): number {
    const position = positions.get(key) ?? make();
    positions.set(key, position);
    return position;
  }

  const add = (step: Step): number => program.steps.push(step) - 1;

  function voltage(plus: number, minus: number): number {
    return once(`${plus} ${minus}`, () =>
      add({ operation: 'voltage', index: program.voltages.push([plus, minus]) - 1 }),
    );
  }

  /** A literal exponent is part of the shape, so that a square is one multiplication. */
  function power(operation: 'pwr' | 'pwrs', base: Expression, exponent: Expression): number {
    const second = typeof exponent === 'number' ? add({ operation: 'number', index: exponent }) : visit(exponent);
    return add({ operation, operands: [visit(base), second] });
  }

  function visit(expression: Expression): number {
    if (typeof expression === 'number' || isValue(expression)) {
      return add({ operation: 'value', index: program.values.push(expression) - 1 });
    }
    return once(expression, () => convert(expression));
  }

  function convert(expression: Exclude<Expression, number>): number {
    switch (expression.kind) {
      case 'voltage':
        return voltage(expression.plus, expression.minus);
      case 'current': {
        const { element } = expression;
        return once(`I ${element}`, () => add({ operation: 'current', index: program.currents.push(element) - 1 }));
      }
      case 'unary':
        return add({
          operation: expression.operator === '-' ? 'negate' : 'not',
          operands: [visit(expression.operand)],
        });
      case 'binary': {
        const { operator, left, right } = expression;
        // Convergence is judged on the difference, which may be far smaller than either voltage.
        if (operator === '-' && isNodeVoltage(left) && isNodeVoltage(right)) return voltage(left.plus, right.plus);
        if (operator === '**') return power('pwr', left, right);
        return add({ operation: operator, operands: [visit(left), visit(right)] });
      }
      case 'call': {
        const { name, operands } = expression;
        const limit = asLimit(expression);
        if (limit) return visit(limit);
        if (name === 'pwr' || name === 'pwrs') return power(name, operands[0], operands[1]);
        return add({ operation: name, operands: operands.map(visit) });
      }
      default:
        return add({ operation: 'time', operands: [] });
    }
  }

  visit(root);
  return program;
}

export function shapeKey({ steps }: Program): string {
  return steps.map((step) => `${step.operation} ${'index' in step ? step.index : step.operands}`).join(';');
}
