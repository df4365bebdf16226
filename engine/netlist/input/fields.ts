import { parseBracketed, parseExpression } from '../../expressions/parse.ts';
import type { Formula } from '../../expressions/syntax.ts';
import { Fault, type Place } from '../../text/diagnostics.ts';
import { parseNumber } from '../../text/numbers.ts';
import { quote } from '../../text/spelling.ts';
import type { Statement } from './statements.ts';
import type { Token } from './tokens.ts';

const UNIT = /^(meg|[fpnuµμmkgt])?(v|a|ohms?|Ω|f|h|s|hz|volts?|amps?|sec)?$/i;

/** Steps through the fields of a statement, from the one after its name. */
export class Fields {
  readonly statement: Statement;
  readonly tokens: Token[];
  index = 1;

  constructor(statement: Statement, keepTokens = false) {
    this.statement = statement;
    this.tokens = statement.tokens(keepTokens);
  }

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  /** Where the statement's name is. */
  get place(): Place {
    return this.tokens.length > 0 ? this.placeOf(this.tokens[0]) : this.statement.place;
  }

  placeOf(token: Token): Place {
    return this.statement.placeAt(token.start, token.end - token.start);
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** `what` reads as in "the model's name is missing". */
  next(what: string): Token {
    if (this.done) this.fail(`${what} is missing.`, this.tokens.at(-1));
    return this.tokens[this.index++];
  }

  word(what: string): Token {
    const token = this.next(what);
    if (token.kind !== 'word') this.fail(`${quote(token.text)} stands where ${what} should be.`, token);
    return token;
  }

  /** Steps over the next field, and an `=` after it, if it is one of these upper-case words. */
  accept<Word extends string>(...words: Word[]): Word | undefined {
    const upper = this.peek()?.upper as Word;
    if (!words.includes(upper)) return undefined;
    this.index++;
    this.skipEquals();
    return upper;
  }

  expect<Word extends string>(...words: Word[]): Word {
    const choices = words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words[0];
    const word = this.accept(...words);
    if (word) return word;
    const token = this.next(choices);
    this.fail(`${quote(token.text)} stands where ${choices} should be.`, token);
  }

  skipEquals(): void {
    if (this.peek()?.kind === 'equals') this.index++;
  }

  /** Whether `name =` comes next. */
  atAssignment(ahead = 0): boolean {
    return this.peek(ahead + 1)?.kind === 'equals' && this.peek(ahead)?.kind === 'word';
  }

  /** How many fields come before the first `name =` or label. */
  positionalCount(): number {
    let count = 0;
    while (this.peek(count) && this.peek(count)?.kind !== 'label' && !this.atAssignment(count)) count++;
    return count;
  }

  /** The separators before the next field. */
  gap(): string {
    return this.statement.text.slice(this.tokens[this.index - 1].end, this.peek()?.start);
  }

  /** Steps over the fields that start before `offset`. */
  seek(offset: number): void {
    while (!this.done && this.tokens[this.index].start < offset) this.index++;
  }

  /** The expression of a field in braces. */
  bracedFormula(token: Token): Formula {
    if (token.formula) return token.formula;
    const isSigned = token.text[0] === '+' || token.text[0] === '-';
    const formula = parseBracketed(this.statement, token.start + Number(isSigned));
    if (token.text[0] === '-') formula.syntax = { kind: 'unary', operator: '-', operand: formula.syntax };
    token.formula = formula;
    return formula;
  }

  /** An expression with or without braces, as far as it goes. */
  formula(what: string): Formula {
    const gap = this.gap();
    const token = this.next(what);
    const bracket = gap.indexOf('(');
    token.formula ??= parseExpression(this.statement, bracket < 0 ? token.start : token.start - gap.length + bracket);
    this.seek(token.formula.end);
    const last = this.tokens[this.index - 1];
    if (last.end > token.formula.end) this.fail(`${quote(last.text)} is not a number or an expression.`, last);
    return token.formula;
  }

  /** Refuses whatever is left. */
  end(): void {
    if (!this.done) this.refuse(this.tokens[this.index]);
  }

  refuse(token: Token, cure?: string): never {
    this.fail(`${quote(token.text)} is not expected here.`, token, this.cureForStray(token) ?? cure);
  }

  fail(message: string, token?: Token, cure?: string): never {
    throw new Fault(message, token ? this.placeOf(token) : this.place, cure);
  }

  /** The number that the field at `index` and the next would be if the comma between them were a point. */
  withDecimalPoint(index: number): string | undefined {
    const [whole, fraction] = [this.tokens[index], this.tokens[index + 1]];
    if (!whole || !fraction || this.statement.text.slice(whole.end, fraction.start) !== ',') return undefined;
    const joined = `${whole.text}.${fraction.text}`;
    return /^[+-]?\d+\.\d/.test(joined) && parseNumber(joined) !== undefined ? joined : undefined;
  }

  private cureForStray(token: Token): string | undefined {
    const index = this.tokens.indexOf(token);
    const previous = this.tokens[index - 1]?.text ?? '';
    if (/\d\.?$/.test(previous) && parseNumber(previous) !== undefined && UNIT.test(token.text)) {
      return `Join the unit to its number: ${previous}${token.text}.`;
    }
    if (/^(\*|\$|\/\/|!)/.test(token.text)) return 'A comment at the end of a line starts with a semicolon.';
    for (let at = index - 1; at > 0 && parseNumber(this.tokens[at + 1].text) !== undefined; at--) {
      const joined = this.withDecimalPoint(at);
      if (joined) return `A comma separates values. If it is a decimal comma, write ${joined}.`;
    }
    return undefined;
  }
}
