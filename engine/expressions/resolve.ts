import { Fault, type Place } from '../text/diagnostics.ts';
import { counted, didYouMean, UnknownName } from '../text/spelling.ts';
import { bounded } from './arithmetic.ts';
import { binary, call, unary } from './build.ts';
import { operandsOf } from './contents.ts';
import type { Expression } from './expression.ts';
import { BUILT_IN_NAMES, BUILT_INS } from './functions.ts';
import { DEEPEST_EXPRESSION, type Formula, type Named, placeOfFormula, type Syntax } from './syntax.ts';

/** How many terms one expression may have with its functions put in, and how many all of a circuit's may. */
export const MOST_TERMS = 200_000;
export const MOST_TERMS_IN_ALL = 10_000_000;

export interface UserFunction {
  /** In upper case. */
  argumentNames: string[];
  body: Formula;
  /** What the names mean where it is defined. */
  names: Names;
}

/** What names mean at one place in a netlist. */
export interface Names {
  parameter(name: string): Expression | undefined;
  userFunction(name: string): UserFunction | undefined;
  /** The index of a node whose voltage is read. */
  probeNode(node: Named, place: Place): number;
  /** The upper-case full name of an element whose current is read. */
  probeElement(element: Named, place: Place): string;
  /** For suggestions. */
  parameterNames(): Iterable<string>;
}

interface Context {
  formula: Formula;
  names: Names;
  /** In a transform, `s` hides a parameter of that name. */
  isTransform: boolean;
  arguments?: Map<string, Expression>;
  /** The bodies of the functions that are being put in. */
  calling: Formula[];
}

function placeOf(named: Named, context: Context): Place {
  return context.formula.passage.placeAt(named.start, named.text.length);
}

/** Turns formulas into expressions, and holds those of one circuit within the limits. */
export class Resolver {
  private depth = 0;
  private terms = 0;
  private lastTerm = 0;
  private outermost: Formula | undefined;
  private readonly heights = new WeakMap<object, number>();

  /** Whether the circuit's expressions have together passed their limit. */
  get exhausted(): boolean {
    return this.terms > MOST_TERMS_IN_ALL;
  }

  resolve(formula: Formula, names: Names, isTransform = false): Expression {
    const { depth } = this;
    if (depth === 0) {
      this.outermost = formula;
      this.lastTerm = this.terms + MOST_TERMS;
    }
    try {
      const expression = this.body({ formula, names, isTransform, calling: [] });
      return typeof expression === 'number' ? bounded(expression) : expression;
    } finally {
      this.depth = depth;
    }
  }

  /** Stands for a top-level parameter. Evaluating it goes as deep as its value does. */
  reference(name: string, value: Expression): Expression {
    const reference: Expression = { kind: 'parameter', name };
    this.heights.set(reference, this.heightOf(value) + 1);
    return reference;
  }

  private body(context: Context): Expression {
    const expression = this.visit(context.formula.syntax, context);
    if (this.heightOf(expression) > DEEPEST_EXPRESSION) this.refuseDepth();
    return expression;
  }

  private heightOf(expression: Expression): number {
    if (typeof expression === 'number') return 0;
    let height = this.heights.get(expression);
    if (height === undefined) {
      height = 1;
      for (const operand of operandsOf(expression)) height = Math.max(height, this.heightOf(operand) + 1);
      this.heights.set(expression, height);
    }
    return height;
  }

  private refuse(problem: string): never {
    const place = this.outermost && placeOfFormula(this.outermost);
    throw new Fault(`with its parameters and functions put in, the expression ${problem}.`, place);
  }

  private refuseDepth(): never {
    this.refuse(`nests deeper than the limit of ${DEEPEST_EXPRESSION} levels`);
  }

  private visit(syntax: Syntax, context: Context): Expression {
    if (++this.terms > this.lastTerm) this.refuse(`passes the limit of ${counted(MOST_TERMS, 'term')}`);
    if (typeof syntax === 'number') return syntax;
    if (++this.depth > DEEPEST_EXPRESSION) this.refuseDepth();
    const expression = this.convert(syntax, context);
    this.depth--;
    return expression;
  }

  private convert(syntax: Exclude<Syntax, number>, context: Context): Expression {
    const { names } = context;
    switch (syntax.kind) {
      case 'unary':
        return unary(syntax.operator, this.visit(syntax.operand, context));
      case 'binary':
        return binary(syntax.operator, this.visit(syntax.left, context), this.visit(syntax.right, context));
      case 'voltage': {
        const plus = names.probeNode(syntax.plus, placeOf(syntax.plus, context));
        const minus = syntax.minus ? names.probeNode(syntax.minus, placeOf(syntax.minus, context)) : 0;
        return { kind: 'voltage', plus, minus };
      }
      case 'current':
        return { kind: 'current', element: names.probeElement(syntax.element, placeOf(syntax.element, context)) };
      case 'name':
        return this.named(syntax, context);
      case 'call': {
        const operands = syntax.operands.map((operand) => this.visit(operand, context));
        return syntax.text === '?' ? call('if', operands) : this.called(syntax, operands, context);
      }
    }
  }

  private named(named: Named, context: Context): Expression {
    const { name, text } = named;
    const argument = context.arguments?.get(name);
    if (argument !== undefined) return argument;
    const parameter = name === 'S' && context.isTransform ? undefined : context.names.parameter(name);
    if (parameter !== undefined) return parameter;
    if (context.names.userFunction(name)?.argumentNames.length === 0) return this.called(named, [], context);
    const builtIn = BUILT_IN_NAMES.get(name);
    if (builtIn !== undefined) return builtIn;
    const cure = didYouMean(text, context.names.parameterNames()) ?? `Define it with .PARAM ${text}=value.`;
    throw new UnknownName(`parameter ${text} is not defined.`, placeOf(named, context), cure);
  }

  private called(named: Named, operands: Expression[], context: Context): Expression {
    const definition = context.names.userFunction(named.name);
    if (!definition) return this.builtIn(named, operands, context);
    const { argumentNames, body, names } = definition;
    if (operands.length !== argumentNames.length) {
      const problem = `${named.text} takes ${counted(argumentNames.length, 'argument')}, not ${operands.length}.`;
      throw new Fault(problem, placeOf(named, context));
    }
    if (context.calling.includes(body)) {
      throw new Fault(`function ${named.text} calls itself.`, placeOf(named, context), 'A .FUNC cannot be recursive.');
    }
    return this.body({
      formula: body,
      names,
      isTransform: context.isTransform,
      arguments: new Map(argumentNames.map((name, at) => [name, operands[at]])),
      calling: [...context.calling, body],
    });
  }

  private builtIn(named: Named, operands: Expression[], context: Context): Expression {
    const builtIn = BUILT_INS.get(named.name);
    if (!builtIn) {
      const cure = didYouMean(named.text, BUILT_INS.keys()) ?? 'Define it with .FUNC, or put * before the bracket.';
      throw new UnknownName(`function ${named.text} is not defined.`, placeOf(named, context), cure);
    }
    if (builtIn.orMore ? operands.length < builtIn.count : operands.length !== builtIn.count) {
      const wanted = `${builtIn.orMore ? 'at least ' : ''}${counted(builtIn.count, 'argument')}`;
      throw new Fault(`${named.text} takes ${wanted}, not ${operands.length}.`, placeOf(named, context));
    }
    return builtIn.build(operands);
  }
}
