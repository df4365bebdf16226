import type { Moment } from '../../compiler/moment.ts';
import { Level, type Operation, type Term } from '../../compiler/terms.ts';
import type { Traced, Tracer } from '../../compiler/trace.ts';
import {
  acrossSlope,
  bounded,
  clampBetween,
  exponential,
  logarithm,
  power,
  quotient,
  quotientByValue,
  sign,
  signedPower,
  squareRoot,
  within,
} from './functions.ts';
import type { Step } from './program.ts';
import { buildTable } from './table.ts';

export interface Lowered {
  output: Term;
  /** The equations of the unknowns that DDT and SDT bring, by name. */
  balances: Record<string, Traced>;
}

/** The name of the unknown of the DDT or SDT at this position. */
export function stateName(position: number): string {
  return `state${position}`;
}

/** Whether the steps use nothing but sums, and products with values. */
export function isLinear(steps: Step[]): boolean {
  const isFixed = (position: number): boolean => steps[position].operation === 'value';
  return steps.every((step) => {
    if ('index' in step || ['+', '-', 'negate', 'ddt', 'sdt'].includes(step.operation)) return true;
    return step.operation === '*' ? step.operands.some(isFixed) : step.operation === '/' && isFixed(step.operands[1]);
  });
}

/** Turns a netlist's expression into terms, so that it is compiled like any other device's equations. */
export function lowerSteps(
  steps: Step[],
  tracer: Tracer,
  values: Record<number, Term>,
  at: Record<string, Term>,
  now: Record<keyof Moment, Term>,
): Lowered {
  const { graph } = tracer;
  const { zero, one } = graph;
  const terms: Term[] = [];
  const balances: Record<string, Traced> = {};

  const call = (callee: unknown, ...operands: Traced[]): Term => tracer.term(tracer.call(callee, operands));
  const numberOf = (truth: Term): Term => graph.select(truth, one, zero);

  function truthOf(number: Term): Term {
    const [condition, whenTrue, whenFalse] = number.operands;
    if (number.operation === 'select' && whenTrue === one && whenFalse === zero) return condition;
    return graph.apply('not', graph.apply('equal', number, zero));
  }

  function lower(step: Step, position: number): Term {
    if ('index' in step) {
      if (step.operation === 'number') return graph.constant(step.index);
      return step.operation === 'value' ? values[step.index] : at[`${step.operation}${step.index}`];
    }
    const operands = step.operands.map((operand) => terms[operand]);
    const [a, b, c] = operands;
    switch (step.operation) {
      case 'time':
        return now.time;
      case '+':
        return graph.add(a, b);
      case '-':
        return graph.subtract(a, b);
      case '*':
        return graph.multiply(a, b);
      case '/':
        return call(b.level <= Level.setUp ? quotientByValue : quotient, a, b);
      case 'negate':
        return graph.negate(a);
      case '==':
        return numberOf(graph.apply('equal', a, b));
      case '!=':
        return numberOf(graph.apply('not', graph.apply('equal', a, b)));
      case '<':
        return numberOf(graph.less(a, b));
      case '>':
        return numberOf(graph.less(b, a));
      case '<=':
        return numberOf(graph.apply('lessOrEqual', a, b));
      case '>=':
        return numberOf(graph.apply('lessOrEqual', b, a));
      case 'and':
      case 'or':
        return numberOf(graph[step.operation](truthOf(a), truthOf(b)));
      case 'xor':
        return graph.select(truthOf(a), graph.select(truthOf(b), zero, one), numberOf(truthOf(b)));
      case 'not':
        return graph.select(truthOf(a), zero, one);
      case 'if':
        return graph.select(truthOf(a), b, c);
      case 'stp':
        return numberOf(graph.less(zero, a));
      case 'sgn':
        return call(sign, a);
      case 'sqrt':
        return call(squareRoot, a);
      case 'exp':
        return call(exponential, a);
      case 'log':
        return call(logarithm, a);
      case 'log10':
        return graph.multiply(graph.constant(Math.LOG10E), call(logarithm, a));
      case 'pwr':
      case 'pwrs': {
        const result = call(step.operation === 'pwr' ? power : signedPower, a, b);
        // Only a negative power can divide by zero.
        return b.level === Level.constant && b.value > 0 ? result : call(bounded, result);
      }
      case 'limit':
        return call(clampBetween, a, b, c, now.isStruggling);
      case 'table':
        return buildTable(tracer, a, operands.slice(1), now.isStruggling);
      case 'tanh':
      case 'atan':
        return graph.apply(step.operation, call(acrossSlope, a, -1, 1, now.isStruggling));
      case 'asin':
      case 'acos':
        return graph.apply(step.operation, call(within, a, 1));
      case 'sinh':
      case 'cosh':
        return graph.apply(step.operation, call(within, a, 200));
      case 'm':
        return graph.apply('abs', a);
      case 'r':
        return a;
      case 'p':
      case 'img':
        return zero;
      case 'ddt':
      case 'sdt': {
        const state = at[stateName(position)];
        balances[stateName(position)] =
          step.operation === 'ddt'
            ? { residual: state, stored: graph.negate(a) }
            : { residual: graph.select(now.isDynamic, graph.negate(a), state), stored: state };
        return state;
      }
      default:
        return graph.apply(step.operation as Operation, ...operands);
    }
  }

  for (const [position, step] of steps.entries()) terms.push(lower(step, position));
  return { output: terms[terms.length - 1], balances };
}
