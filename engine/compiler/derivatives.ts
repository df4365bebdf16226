import type { Graph } from './graph.ts';
import { Level, SMALLEST_LOG_ARGUMENT, type Term } from './terms.ts';

/** A term's derivatives, by the variable (a control or a limit). Those that are 0 are left out. */
export type Slopes = ReadonlyMap<Term, Term>;

/** A quantity as Newton's method sees it. */
export interface Linearised {
  /** Taken at the limited voltages, and carried along its slopes to the actual ones. */
  value: Term;
  /** By control. */
  slopes: Slopes;
}

const none: Slopes = new Map();

/** Keeps the slope of a root finite at 0. */
const SMALLEST_ROOT = 1e-30;

/** Forward differentiation of a graph's terms. */
export class Differentiator {
  private readonly graph: Graph;
  private readonly known = new Map<Term, Slopes>();

  constructor(graph: Graph) {
    this.graph = graph;
  }

  linearise(term: Term): Linearised {
    const { graph } = this;
    const slopes = new Map(this.slopes(term));
    let value = term;
    for (let limit = latestLimit(slopes); limit; limit = latestLimit(slopes)) {
      const slope = slopes.get(limit) as Term;
      const [actual] = limit.operands;
      slopes.delete(limit);
      value = graph.add(value, graph.multiply(slope, graph.subtract(actual, limit)));
      for (const [variable, inner] of this.slopes(actual)) {
        slopes.set(variable, graph.add(slopes.get(variable) ?? graph.zero, graph.multiply(slope, inner)));
      }
    }
    return { value, slopes };
  }

  private slopes(term: Term): Slopes {
    if (term.level < Level.iteration) return none;
    let slopes = this.known.get(term);
    if (!slopes) {
      slopes = this.differentiate(term);
      this.known.set(term, slopes);
    }
    return slopes;
  }

  private differentiate(term: Term): Slopes {
    const { graph } = this;
    const [a, b, c] = term.operands;
    switch (term.operation) {
      case 'control':
      case 'limit':
        return new Map([[term, graph.one]]);
      case 'add':
        return this.combine(a, b, (da, db) => graph.add(da, db));
      case 'subtract':
        return this.combine(a, b, (da, db) => graph.subtract(da, db));
      case 'multiply':
        return this.combine(a, b, (da, db) => graph.add(graph.multiply(da, b), graph.multiply(a, db)));
      case 'divide':
        return this.combine(a, b, (da, db) =>
          graph.subtract(graph.divide(da, b), graph.multiply(graph.divide(term, b), db)),
        );
      case 'select':
        return this.combine(b, c, (db, dc) => graph.select(a, db, dc));
      case 'min':
        return this.combine(a, b, (da, db) => graph.select(graph.less(b, a), db, da));
      case 'max':
        return this.combine(a, b, (da, db) => graph.select(graph.less(a, b), db, da));
      case 'atan2': {
        const radiusSquared = this.positive(graph.add(graph.multiply(a, a), graph.multiply(b, b)));
        return this.combine(a, b, (da, db) =>
          graph.divide(graph.subtract(graph.multiply(b, da), graph.multiply(a, db)), radiusSquared),
        );
      }
      default: {
        const factor = this.slopeOfFunction(term);
        return factor ? this.combine(a, graph.zero, (da) => graph.multiply(factor, da)) : none;
      }
    }
  }

  /** The derivative of a function of one argument; nothing for steps and comparisons. */
  private slopeOfFunction(term: Term): Term | undefined {
    const { graph } = this;
    const { one, zero } = graph;
    const [a] = term.operands;
    switch (term.operation) {
      case 'negate':
        return graph.constant(-1);
      case 'abs':
        return graph.select(graph.less(a, zero), graph.constant(-1), one);
      case 'sqrt':
        return graph.divide(graph.constant(0.5), this.positive(term));
      case 'exp':
      case 'fadingExp':
        return term;
      case 'log':
        return graph.select(graph.less(graph.constant(SMALLEST_LOG_ARGUMENT), a), graph.divide(one, a), zero);
      case 'sin':
        return graph.apply('cos', a);
      case 'cos':
        return graph.negate(graph.apply('sin', a));
      case 'tan':
        return graph.add(one, graph.multiply(term, term));
      case 'asin':
      case 'acos': {
        const root = graph.apply('sqrt', graph.apply('max', graph.subtract(one, graph.multiply(a, a)), zero));
        return graph.divide(graph.constant(term.operation === 'asin' ? 1 : -1), this.positive(root));
      }
      case 'atan':
        return graph.divide(one, graph.add(one, graph.multiply(a, a)));
      case 'sinh':
        return graph.apply('cosh', a);
      case 'cosh':
        return graph.apply('sinh', a);
      case 'tanh':
        return graph.subtract(one, graph.multiply(term, term));
      default:
        return undefined;
    }
  }

  private positive(term: Term): Term {
    return this.graph.apply('max', term, this.graph.constant(SMALLEST_ROOT));
  }

  private combine(a: Term, b: Term, rule: (da: Term, db: Term) => Term): Slopes {
    const { zero } = this.graph;
    const first = this.slopes(a);
    const second = this.slopes(b);
    const slopes = new Map<Term, Term>();
    for (const variable of new Set([...first.keys(), ...second.keys()])) {
      const slope = rule(first.get(variable) ?? zero, second.get(variable) ?? zero);
      if (slope !== zero) slopes.set(variable, slope);
    }
    return slopes;
  }
}

/** A limit may depend on earlier ones, so the chain rule takes the latest first. */
function latestLimit(slopes: Slopes): Term | undefined {
  let latest: Term | undefined;
  for (const variable of slopes.keys()) {
    if (variable.operation === 'limit' && (!latest || variable.id > latest.id)) latest = variable;
  }
  return latest;
}
