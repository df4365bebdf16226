import { Fault } from '../../text/diagnostics.ts';
import { counted, didYouMean } from '../../text/spelling.ts';
import { faultAt } from '../language/problem.ts';
import type { Selection, Syntax, SyntaxOf } from '../language/syntax.ts';
import { TRACE_FUNCTIONS, type TraceFunction } from './functions.ts';
import { restricted } from './grids.ts';
import { combined, negated } from './pointwise.ts';
import type { LoadedSection, Sections } from './sections.ts';
import { type Axis, constantTrace, type Interval, type Trace } from './trace.ts';
import { namedTrace, variableTrace } from './variables.ts';

/** Gives a fault without a place that of the syntax. */
export function placed<Value>(syntax: Syntax, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Fault) || error.diagnostic.place) throw error;
    throw faultAt(syntax, error.message, error.diagnostic.cure);
  }
}

/** The function that a call names, once its arguments are counted. */
export function functionOf(call: SyntaxOf<'call'>, others: string[] = []): TraceFunction {
  const found = TRACE_FUNCTIONS.get(call.text.toUpperCase());
  if (!found) {
    const cure = didYouMean(call.text, [...others, ...TRACE_FUNCTIONS.keys()]);
    throw faultAt(call, `There is no function ${call.text}.`, cure);
  }
  const { parameters } = found;
  if (call.operands.length === parameters.length) return found;
  const message = `${call.text} takes ${counted(parameters.length, 'argument')}.`;
  throw faultAt(call, message, `Write ${call.text}(${parameters.join(', ')}).`);
}

/** Turns expressions into traces, for the curve that belongs to one section. */
export class TraceCompiler {
  /** The sections that were read, in the order of the text. */
  readonly used: LoadedSection[] = [];
  /** False once a trace depends on where its sweep ends, so that it must be made again when that grows. */
  followsGrowth = true;
  private readonly sections: Sections;
  private readonly home: LoadedSection;
  private readonly interval?: Interval;

  constructor(sections: Sections, home: LoadedSection, interval?: Interval) {
    this.sections = sections;
    this.home = home;
    this.interval = interval;
  }

  /** A number becomes a level line. */
  compile(syntax: Syntax, selection: Selection = {}): Trace {
    const trace = this.visit(syntax, selection);
    const { axis } = this.used[0] ?? this.home;
    if (trace.constant !== undefined)
      return { ...constantTrace(trace.constant, trace.unit, axis), constant: undefined };
    if (trace.axis !== axis) this.followsGrowth = false;
    return trace;
  }

  private visit(syntax: Syntax, selection: Selection): Trace {
    return placed(syntax, () => {
      switch (syntax.kind) {
        case 'number':
          return constantTrace(syntax.value, syntax.unit);
        case 'name':
          return namedTrace(this.use(selection), syntax.text, []);
        case 'variable':
          return variableTrace(this.use(selection), syntax.head, syntax.names);
        case 'negation':
          return negated(this.visit(syntax.operand, selection));
        case 'selected':
          return this.visit(syntax.operand, { ...selection, ...syntax.selection });
        case 'binary': {
          const operands = [syntax.left, syntax.right].map((operand) => this.visit(operand, selection));
          requireOneDomain(operands);
          return combined(syntax.operator, operands[0], operands[1]);
        }
        case 'call':
          return this.call(syntax, selection);
      }
    });
  }

  private call(syntax: SyntaxOf<'call'>, selection: Selection): Trace {
    const { sees, apply } = functionOf(syntax);
    const [first, ...rest] = syntax.operands;
    const others = rest.map((operand) => this.visit(operand, selection));
    if (sees === 'point') return apply(this.visit(first, selection), ...others);
    const operand = this.compile(first, selection);
    if (sees === 'all') this.followsGrowth = false;
    const isSweep = operand.axis.name === this.home.axis.name;
    return apply(sees !== 'neighbours' && isSweep ? restricted(operand, this.interval) : operand, ...others);
  }

  private use(selection: Selection): LoadedSection {
    const section = this.sections.selected(selection, this.home);
    this.used.push(section);
    return section;
  }
}

function requireOneDomain(operands: Trace[]): void {
  const [one, other]: (Axis | undefined)[] = operands
    .filter(({ constant }) => constant === undefined)
    .map(({ axis }) => axis);
  if (one && other && one.unit && other.unit && one.unit !== other.unit) {
    throw new Fault(`A trace against ${one.name} cannot be combined with one against ${other.name}.`);
  }
}
