import type { Graph } from './graph.ts';
import { fadingExp, frozen, limited, roughLog } from './intrinsics.ts';
import { Uniform } from './moment.ts';
import type { BinaryOperator, Formula, Pattern, Statement, WithSource } from './syntax.ts';
import { hostFunctions, Level, type Operation, type Term } from './terms.ts';

/** What a name stands for during a trace: a term, or something known already, such as a record or a function. */
export type Traced = unknown;
type Scope = Map<string, Traced>;

const mathFunctions = ['abs', 'sqrt', 'exp', 'log', 'floor', 'min', 'max', ...hostFunctions] as const;
const builtIns = new Map<unknown, Operation>(mathFunctions.map((name) => [Math[name], name]));
builtIns.set(roughLog, 'roughLog').set(fadingExp, 'fadingExp').set(frozen, 'frozen');

const truthOperations = new Set<Operation>(['less', 'lessOrEqual', 'equal', 'and', 'or', 'not']);

function isTerm(value: Traced): value is Term {
  return typeof value === 'object' && value !== null && 'operands' in value;
}

/** Runs equations on terms in place of numbers. A test on structure picks its arm; any other becomes a select. */
export class Tracer {
  readonly graph: Graph;
  readonly limits: Term[] = [];

  constructor(graph: Graph) {
    this.graph = graph;
  }

  call(callee: Traced, operands: Traced[]): Traced {
    if (callee === limited) {
      const [value, start, rule, ...settings] = operands;
      const restrain = (previous: Term): Term => this.term(this.call(rule, [value, previous, ...settings]));
      return this.limit(this.term(value), this.term(start), restrain);
    }
    const operation = builtIns.get(callee);
    if (operation) return this.callBuiltIn(operation, operands);
    const source = (callee as WithSource).source?.();
    if (!source) throw new Error(`Equations call ${(callee as { name: string }).name}, which lacks 'use equations'`);
    const scope: Scope = new Map(Object.entries(source.outer));
    source.syntax.parameters.forEach((pattern, index) => {
      bind(pattern, operands[index], scope);
    });
    return this.run(source.syntax.body, scope);
  }

  /** What `limited` does. `restrain` gives the value to go on with, from that of the previous iteration. */
  limit(value: Term, start: Term, restrain: (previous: Term) => Term): Term {
    const { graph } = this;
    if (value.level < Level.iteration) return value;
    const index = this.limits.length;
    const restrained = restrain(graph.leaf('previous', index));
    const unrestrained = graph.select(this.isSet(Uniform.starting), start, value);
    const result = graph.select(this.isSet(Uniform.limiting), restrained, unrestrained);
    this.limits.push(graph.variable('limit', index, [value, result]));
    return this.limits[index];
  }

  isSet(uniform: number): Term {
    return this.graph.less(this.graph.zero, this.graph.leaf('uniform', uniform));
  }

  /** A field that an arm or a device leaves out counts as 0. */
  term(value: Traced): Term {
    if (isTerm(value)) return value;
    if (typeof value === 'object' || typeof value === 'string') throw new Error(`Not a number: ${String(value)}`);
    return this.graph.constant(Number(value ?? 0));
  }

  private callBuiltIn(operation: Operation, operands: Traced[]): Term {
    const terms = operands.map((operand) => this.term(operand));
    if (operation === 'min' || operation === 'max') return terms.reduce((a, b) => this.graph.apply(operation, a, b));
    return this.graph.apply(operation, ...terms);
  }

  /** Returns what the statements return, if they do. */
  private run(statements: Statement[], scope: Scope): Traced {
    for (const [index, statement] of statements.entries()) {
      if (statement.kind === 'return') return this.evaluate(statement.value, scope);
      if (statement.kind === 'assign') {
        bind(statement.target, this.evaluate(statement.value, scope), scope);
        continue;
      }
      const test = this.term(this.evaluate(statement.test, scope));
      if (statement.returns) {
        const rest = statements.slice(index + 1);
        const finish = (arm: Statement[]) => (): Traced => this.run([...arm, ...rest], new Map(scope));
        return this.choose(test, finish(statement.whenTrue), finish(statement.whenFalse));
      }
      this.branch(test, statement.whenTrue, statement.whenFalse, scope);
    }
    return undefined;
  }

  private branch(test: Term, whenTrue: Statement[], whenFalse: Statement[], scope: Scope): void {
    const trueScope = new Map(scope);
    const falseScope = new Map(scope);
    if (test !== this.graph.zero) this.run(whenTrue, trueScope);
    if (test !== this.graph.one) this.run(whenFalse, falseScope);
    for (const name of scope.keys()) scope.set(name, this.merge(test, trueScope.get(name), falseScope.get(name)));
  }

  private choose(test: Term, whenTrue: () => Traced, whenFalse: () => Traced): Traced {
    if (test.level === Level.constant) return test.value ? whenTrue() : whenFalse();
    return this.merge(test, whenTrue(), whenFalse());
  }

  private merge(test: Term, whenTrue: Traced, whenFalse: Traced): Traced {
    const { graph } = this;
    if (test.level === Level.constant) return test.value ? whenTrue : whenFalse;
    if (Object.is(whenTrue, whenFalse)) return whenTrue;
    const arms = [whenTrue, whenFalse];
    if (arms.some((arm) => typeof arm === 'object' && !isTerm(arm))) {
      const [first, second] = arms.map((arm) => (arm ?? {}) as Record<string, Traced>);
      const keys = Object.keys({ ...first, ...second });
      return Object.fromEntries(keys.map((key) => [key, this.merge(test, first[key], second[key])]));
    }
    const [a, b] = arms.map((arm) => this.term(arm));
    const isTruth = arms.some((arm) => typeof arm === 'boolean' || (isTerm(arm) && truthOperations.has(arm.operation)));
    if (isTruth) return graph.or(graph.and(test, a), graph.and(graph.apply('not', test), b));
    return graph.select(test, a, b);
  }

  private evaluate(formula: Formula, scope: Scope): Traced {
    switch (formula.kind) {
      case 'literal':
        return formula.value;
      case 'name':
        return scope.get(formula.name);
      case 'member':
        return (this.evaluate(formula.object, scope) as Record<string, Traced>)[formula.name];
      case 'unary': {
        const operand = this.term(this.evaluate(formula.operand, scope));
        return formula.operator === '-' ? this.graph.negate(operand) : this.graph.apply('not', operand);
      }
      case 'binary':
        return this.binary(formula.operator, this.evaluate(formula.left, scope), this.evaluate(formula.right, scope));
      case 'conditional':
        return this.choose(
          this.term(this.evaluate(formula.test, scope)),
          () => this.evaluate(formula.whenTrue, scope),
          () => this.evaluate(formula.whenFalse, scope),
        );
      case 'call': {
        const operands = formula.operands.map((operand) => this.evaluate(operand, scope));
        return this.call(this.evaluate(formula.callee, scope), operands);
      }
      case 'object': {
        const record: Record<string, Traced> = {};
        for (const { key, value } of formula.entries) {
          if (key === undefined) Object.assign(record, this.evaluate(value, scope));
          else record[key] = this.evaluate(value, scope);
        }
        return record;
      }
    }
  }

  private binary(operator: BinaryOperator, left: Traced, right: Traced): Term {
    const { graph } = this;
    if (operator === '===') return this.equal(left, right);
    if (operator === '!==') return graph.apply('not', this.equal(left, right));
    const a = this.term(left);
    const b = this.term(right);
    switch (operator) {
      case '+':
        return graph.add(a, b);
      case '-':
        return graph.subtract(a, b);
      case '*':
        return graph.multiply(a, b);
      case '/':
        return graph.divide(a, b);
      case '**':
        return graph.power(a, b);
      case '<':
        return graph.less(a, b);
      case '>':
        return graph.less(b, a);
      case '<=':
        return graph.apply('lessOrEqual', a, b);
      case '>=':
        return graph.apply('lessOrEqual', b, a);
      case '&&':
        return graph.and(a, b);
      case '||':
        return graph.or(a, b);
    }
  }

  private equal(left: Traced, right: Traced): Term {
    const { graph } = this;
    if (typeof left === 'string' || typeof right === 'string') return this.term(left === right);
    const a = this.term(left);
    const b = this.term(right);
    // A value of 0 is structure and arrives as a constant, so what arrives as data is not 0.
    if (a.operation === 'data' && b === graph.zero) return graph.zero;
    return graph.apply('equal', a, b);
  }
}

function bind(pattern: Pattern, value: Traced, scope: Scope): void {
  if (typeof pattern === 'string') {
    scope.set(pattern, value);
    return;
  }
  for (const [key, inner] of pattern.fields) bind(inner, (value as Record<string, Traced>)[key], scope);
}
