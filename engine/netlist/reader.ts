import { contentsOf, HOLDS_CIRCUIT, HOLDS_S, HOLDS_TIME } from '../expressions/contents.ts';
import type { Expression, Value } from '../expressions/expression.ts';
import { MOST_TERMS_IN_ALL } from '../expressions/resolve.ts';
import { type Formula, placeOfFormula } from '../expressions/syntax.ts';
import { Fault } from '../text/diagnostics.ts';
import { cureForNumber, parseNumber } from '../text/numbers.ts';
import { counted, quote } from '../text/spelling.ts';
import type { Draft } from './draft.ts';
import { Fields } from './input/fields.ts';
import type { Statement } from './input/statements.ts';
import type { Token } from './input/tokens.ts';
import { Abandoned } from './log.ts';
import type { Scope } from './scope.ts';
import { textOf } from './texts.ts';
import { doubtAbout } from './unlikely-numbers.ts';

/** What an expression may hold: parameters alone, also voltages, currents and the time, or also `s`. */
export type Allowed = 'value' | 'behavior' | 'transform';

const NUMBER_START = /^[+-]?\.?\d/;

/** Reads the fields of a statement as nodes and values of one scope. */
export class Reader extends Fields {
  readonly scope: Scope;
  readonly draft: Draft;
  /** What messages call the statement. */
  subject: string;

  constructor(statement: Statement, scope: Scope) {
    super(statement, scope.call !== undefined);
    this.scope = scope;
    this.draft = scope.draft;
    this.subject = statement.keyword || scope.prefix + (this.tokens[0]?.text ?? '');
  }

  /** The pins of a part. `form` shows how its line goes on after the name. */
  nodes(count: number, form: string): number[] {
    const nodes: number[] = [];
    while (nodes.length < count) {
      const token = this.peek();
      if (token?.kind !== 'word' || this.atAssignment()) this.failForm(`a node is missing.`, form, token);
      nodes.push(this.connect(token));
      this.index++;
    }
    return nodes;
  }

  failForm(message: string, form: string, token?: Token): never {
    this.fail(message, token, `The form is: ${this.tokens[0].text} ${form}`);
  }

  /** Whether a number or an expression comes next. */
  atValue(ahead = 0): boolean {
    const token = this.peek(ahead);
    return token !== undefined && (token.kind === 'formula' || NUMBER_START.test(token.text));
  }

  /** A number, or an expression in braces. `what` reads as in "the resistance is missing". */
  value(what: string, allowed: Allowed = 'value'): Expression {
    const token = this.next(what);
    if (token.kind === 'formula') return this.resolve(this.bracedFormula(token), allowed);
    return this.draft.numbers.get(token.text) ?? this.number(token, what);
  }

  optionalValue(): Value | undefined {
    return this.atValue() ? this.value('a value') : undefined;
  }

  /** The values that come next, up to a closing parenthesis if they follow an opening one. */
  values(): Value[] {
    const first = this.index;
    const isEnclosed = this.gap().includes('(');
    const values: Value[] = [];
    while (this.atValue() && !(isEnclosed && values.length > 0 && this.gap().includes(')'))) {
      values.push(this.value('a value'));
    }
    this.doubtCommas(first);
    return values;
  }

  /** A whole number that is needed while the netlist is read. */
  count(what: string, least = 1): number {
    const token = this.next(what);
    const count = parseNumber(token.text) ?? Number.NaN;
    if (Number.isInteger(count) && count >= least) return count;
    this.fail(`${what} must be a whole number from ${least} up, not ${quote(token.text)}.`, token);
  }

  /** A file's name, in quotes or without. */
  fileName(): string {
    const token = this.next("the file's name");
    if (token.kind === 'text') return textOf({ statement: this.statement, token }, this.scope);
    return token.text.replace(/^'(.*)'$/, '$1');
  }

  resolve(formula: Formula, allowed: Allowed): Expression {
    const { resolver } = this.draft;
    if (resolver.exhausted) {
      throw new Abandoned(
        `The circuit's expressions pass the limit of ${counted(MOST_TERMS_IN_ALL, 'term')}.`,
        this.place,
      );
    }
    const expression = resolver.resolve(formula, this.scope, allowed === 'transform');
    const contents = contentsOf(expression);
    if (allowed !== 'transform' && contents & HOLDS_S) {
      const cure =
        "As the Laplace variable, s may stand only in the transform of a LAPLACE source and in a line's R and G.";
      throw new Fault('parameter s is not defined.', placeOfFormula(formula), cure);
    }
    if (allowed !== 'behavior' && contents & (HOLDS_CIRCUIT | HOLDS_TIME)) {
      const what = allowed === 'transform' ? 'a transform' : 'this value';
      const cure =
        allowed === 'transform'
          ? 'Put them in the input: LAPLACE {input} = {transform in s}.'
          : 'Use an E or G source with VALUE={...}, or a resistor or capacitor, whose values may.';
      throw new Fault(`${what} cannot depend on voltages, currents or TIME.`, placeOfFormula(formula), cure);
    }
    return expression;
  }

  /** Warns of input that is legal but unlikely, unless it is a maker's. */
  doubt(message: string, token?: Token, cure?: string): void {
    if (!this.statement.isForeign) this.warn(message, token, cure);
  }

  warn(message: string, token?: Token, cure?: string): void {
    const place = token ? this.placeOf(token) : this.place;
    this.draft.log.add({ severity: 'warning', message, place, cure }, this.subject);
  }

  /** Among the values from `first` on, a bare comma is suspect when blanks alone separate others. */
  doubtCommas(first: number): void {
    let suspect: number | undefined;
    let hasBlanks = false;
    for (let at = first; at < this.index - 1; at++) {
      if (this.withDecimalPoint(at)) suspect ??= at;
      hasBlanks ||= this.statement.text.slice(this.tokens[at].end, this.tokens[at + 1].start).trim() === '';
    }
    if (suspect === undefined || !hasBlanks) return;
    const [whole, fraction] = this.tokens.slice(suspect);
    const cure = `If it is a decimal comma, write ${this.withDecimalPoint(suspect)}.`;
    this.doubt(`${whole.text},${fraction.text} is read as two values.`, whole, cure);
  }

  private connect(token: Token): number {
    const { scope, draft } = this;
    const index = scope.knownNode(token.upper) ?? this.newNode(token);
    draft.connections[index]++;
    return index;
  }

  private newNode(token: Token): number {
    if (token.upper.startsWith('$D_')) {
      this.fail(`${token.text} is a digital node, which an analog part cannot use.`, token, 'Use a voltage source.');
    }
    const isBracketed = token.text.startsWith('[') && token.text.endsWith(']') && token.text.length > 2;
    if (!isBracketed) return this.scope.node(token.text, token.upper, this.placeOf(token));
    return this.scope.node(token.text.slice(1, -1), token.upper.slice(1, -1), this.placeOf(token));
  }

  private number(token: Token, what: string): number {
    const value = parseNumber(token.text);
    if (value === undefined) {
      const isName = [...this.scope.parameterNames()].some((name) => name.toUpperCase() === token.upper);
      const cure = isName ? `A parameter stands in braces: {${token.text}}.` : cureForNumber(token.text);
      this.fail(
        `${what}, ${quote(token.text)}, is not a number.`,
        token,
        cure ?? 'Write a number such as 4.7k, or an {expression}.',
      );
    }
    const doubt = doubtAbout(token.text, value);
    if (doubt) this.doubt(doubt.message, token, doubt.cure);
    else this.draft.numbers.set(token.text, value);
    return value;
  }
}
