import { Fault } from '../text/diagnostics.ts';
import { applyBinary, applyFunction, applyUnary, bounded } from './arithmetic.ts';
import type { Value } from './expression.ts';

export { type Complex, evaluateComplex } from './complex.ts';
export { isValue } from './contents.ts';

export interface Conditions {
  /** In °C. */
  temperature: number;
  /** Swept or stepped parameters, by upper-case name. */
  overrides?: Map<string, number>;
}

/**
 * Gives the numbers of one run. It remembers its results, so other conditions need another evaluator.
 * The time, `s`, voltages and currents count as 0.
 */
export function createEvaluator(parameters: Map<string, Value>, conditions: Conditions): (value: Value) => number {
  const results = new Map<object, number>();

  function parameter(name: string): number {
    const value = conditions.overrides?.get(name) ?? parameters.get(name);
    if (value === undefined) throw new Fault(`Parameter ${name} is not defined.`);
    return bounded(evaluate(value));
  }

  function compute(value: Exclude<Value, number>): number {
    switch (value.kind) {
      case 'parameter':
        return parameter(value.name);
      case 'temperature':
        return conditions.temperature;
      case 'unary':
        return applyUnary(value.operator, evaluate(value.operand));
      case 'binary':
        return applyBinary(value.operator, evaluate(value.left), evaluate(value.right));
      case 'call':
        return applyFunction(value.name, value.operands.map(evaluate));
      default:
        return 0;
    }
  }

  function evaluate(value: Value): number {
    if (typeof value === 'number') return value;
    let result = results.get(value);
    if (result === undefined) {
      result = compute(value);
      results.set(value, result);
    }
    return result;
  }

  return (value) => bounded(typeof value === 'number' ? value : evaluate(value));
}
