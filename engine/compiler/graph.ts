import { compute, type Leaf, Level, type Operation, type Term } from './terms.ts';

const leafLevels: Record<Leaf, number> = {
  constant: Level.constant,
  data: Level.setUp,
  uniform: Level.step,
  input: Level.step,
  held: Level.step,
  previous: Level.iteration,
};

/** Builds expressions, folding what is known and sharing equal terms. */
export class Graph {
  private readonly terms = new Map<string, Term>();
  readonly zero: Term = this.constant(0);
  readonly one: Term = this.constant(1);

  constant(value: number): Term {
    return this.leaf('constant', value);
  }

  leaf(operation: Leaf, value: number): Term {
    return this.intern(`${operation} ${value}`, operation, [], value, leafLevels[operation]);
  }

  /** A variable to differentiate by: a control, or a limit that stands for its first operand. */
  variable(operation: 'control' | 'limit', index: number, operands: Term[]): Term {
    return this.intern(`${operation} ${index}`, operation, operands, index, Level.iteration);
  }

  /** An operation with no simplification but the folding of constants. */
  apply(operation: Operation, ...operands: Term[]): Term {
    let level: number = Level.constant;
    let key: string = operation;
    for (const operand of operands) {
      level = Math.max(level, operand.level);
      key += ` ${operand.id}`;
    }
    if (level > Level.constant) return this.intern(key, operation, operands, 0, level);
    return this.constant(compute(operation, operands[0].value, operands[1]?.value, operands[2]?.value));
  }

  add(a: Term, b: Term): Term {
    if (a === this.zero) return b;
    if (b === this.zero) return a;
    if (b.operation === 'negate') return this.subtract(a, b.operands[0]);
    if (a.operation === 'negate') return this.subtract(b, a.operands[0]);
    return this.commute('add', a, b);
  }

  subtract(a: Term, b: Term): Term {
    if (b === this.zero) return a;
    if (a === b) return this.zero;
    if (a === this.zero) return this.negate(b);
    if (b.operation === 'negate') return this.add(a, b.operands[0]);
    return this.apply('subtract', a, b);
  }

  negate(a: Term): Term {
    return a.operation === 'negate' ? a.operands[0] : this.apply('negate', a);
  }

  multiply(a: Term, b: Term): Term {
    if (a.level > b.level) return this.multiply(b, a);
    if (a === this.zero || b === this.zero) return this.zero;
    if (a === this.one) return b;
    if (a.level === Level.constant && a.value === -1) return this.negate(b);
    // Signs move outward, where a sum absorbs them.
    if (a.operation === 'negate') return this.negate(this.multiply(a.operands[0], b));
    if (b.operation === 'negate') return this.negate(this.multiply(a, b.operands[0]));
    if (a.level <= Level.setUp && b.level > Level.setUp && b.operation === 'multiply') {
      // Fixed factors gather, so that their product is made once, at set-up.
      const [fixed, varying] = b.operands;
      if (fixed.level <= Level.setUp) return this.multiply(this.multiply(a, fixed), varying);
    }
    return this.commute('multiply', a, b);
  }

  /** Multiplies by the reciprocal, which the slopes share and set-up can often compute. */
  divide(a: Term, b: Term): Term {
    return this.multiply(a, this.apply('divide', this.one, b));
  }

  power(base: Term, exponent: Term): Term {
    if (exponent.level === Level.constant) {
      const { value } = exponent;
      if (base.level === Level.constant) return this.constant(base.value ** value);
      if (value === 0) return this.one;
      if (value < 0) return this.divide(this.one, this.power(base, this.constant(-value)));
      if (value === 0.5) return this.apply('sqrt', base);
      if (Number.isInteger(2 * value) && value <= 8) {
        return this.multiply(base, this.power(base, this.constant(value - 1)));
      }
    }
    return this.apply('exp', this.multiply(exponent, this.apply('log', base)));
  }

  less(a: Term, b: Term): Term {
    return this.apply('less', a, b);
  }

  and(a: Term, b: Term): Term {
    if (a.level > b.level) return this.and(b, a);
    if (a.level === Level.constant) return a.value ? b : a;
    return this.apply('and', a, b);
  }

  or(a: Term, b: Term): Term {
    if (a.level > b.level) return this.or(b, a);
    if (a.level === Level.constant) return a.value ? a : b;
    return this.apply('or', a, b);
  }

  /** Both arms are computed, and whatever the other one holds, even NaN, is dropped. */
  select(condition: Term, whenTrue: Term, whenFalse: Term): Term {
    if (condition.level === Level.constant) return condition.value ? whenTrue : whenFalse;
    if (whenTrue === whenFalse) return whenTrue;
    if (condition.operation === 'not') return this.select(condition.operands[0], whenFalse, whenTrue);
    return this.apply('select', condition, whenTrue, whenFalse);
  }

  clamp(a: Term, low: Term, high: Term): Term {
    return this.apply('min', this.apply('max', a, low), high);
  }

  /** Orders the operands, the steadier first, so that `a + b` and `b + a` are one term. */
  private commute(operation: Operation, a: Term, b: Term): Term {
    const inOrder = a.level === b.level ? a.id <= b.id : a.level < b.level;
    return inOrder ? this.apply(operation, a, b) : this.apply(operation, b, a);
  }

  private intern(key: string, operation: Operation, operands: Term[], value: number, level: number): Term {
    let term = this.terms.get(key);
    if (!term) {
      term = { id: this.terms.size, operation, operands, value, level };
      this.terms.set(key, term);
    }
    return term;
  }
}
