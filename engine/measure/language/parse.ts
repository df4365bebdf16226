import { quote } from '../../text/spelling.ts';
import { scanTraceNumber } from './numbers.ts';
import { faultAt } from './problem.ts';
import type { Operator, Selection, Syntax } from './syntax.ts';

/** Whether a name, in upper case, takes expressions in its brackets. Any other takes the names of nets or parts. */
export type IsFunction = (name: string) => boolean;

const DEEPEST = 60;
const MOST_OPERATORS = 1000;
const NAME = /[\p{L}_$][\p{L}\d_$#.]*/uy;
const QUOTED = /"([^"]*)"/y;
/** Names of nets hold signs that would be operators anywhere else, and a model parameter's name holds brackets. */
const BRACKETED_NAMES = /\(([^()]*)\)/y;
const SELECTOR = /@\s*(?:(\d+)|f(\d+)|"([^"]*)")/iy;
const STRAY = /[\p{L}\d_.]+|\S/uy;
const CLOSERS: Record<string, string> = { '(': ')', '{': '}' };

class Parser {
  private readonly text: string;
  private readonly isFunction: IsFunction;
  private at = 0;
  private depth = 0;
  private operators = 0;

  constructor(text: string, isFunction: IsFunction) {
    this.text = text.replaceAll('−', '-');
    this.isFunction = isFunction;
  }

  whole(): Syntax {
    const syntax = this.sum();
    if (this.peek() !== '') this.unexpected();
    return syntax;
  }

  private sum(): Syntax {
    let left = this.product();
    while (this.peek() === '+' || this.peek() === '-') left = this.joined(left, () => this.product());
    return left;
  }

  private product(): Syntax {
    let left = this.signed(() => this.power());
    while (this.peek() === '*' || this.peek() === '/') left = this.joined(left, () => this.signed(() => this.power()));
    return left;
  }

  private power(): Syntax {
    let left = this.selected();
    while (this.peek() === '^' || this.text.startsWith('**', this.at)) {
      left = this.joined(left, () => this.signed(() => this.selected()));
    }
    return left;
  }

  private joined(left: Syntax, readRight: () => Syntax): Syntax {
    if (++this.operators > MOST_OPERATORS) this.fail(`The expression has more than ${MOST_OPERATORS} operators.`);
    const isStars = this.text.startsWith('**', this.at);
    const operator = isStars ? '^' : (this.text[this.at] as Operator);
    this.at += isStars ? 2 : 1;
    const right = readRight();
    return { kind: 'binary', operator, left, right, start: left.start, end: right.end };
  }

  private signed(read: () => Syntax): Syntax {
    let isNegative = false;
    this.peek();
    const start = this.at;
    while (this.peek() === '-' || this.peek() === '+') isNegative = isNegative !== (this.text[this.at++] === '-');
    const operand = read();
    return isNegative ? { kind: 'negation', operand, start, end: operand.end } : operand;
  }

  private selected(): Syntax {
    const operand = this.primary();
    if (this.peek() !== '@') return operand;
    const selection: Selection = {};
    while (this.peek() === '@') {
      const found = this.take(SELECTOR);
      if (!found) this.fail('@ needs a section or a file after it.', 'Write @2, @f2 or @"name.dat".');
      if (found[1]) selection.section = Number(found[1]);
      else selection.file = found[3] ?? Number(found[2]);
    }
    return { kind: 'selected', operand, selection, start: operand.start, end: this.at };
  }

  private primary(): Syntax {
    const next = this.peek();
    const start = this.at;
    if (next in CLOSERS) return this.bracketed(false)[0];
    if (/[\d.]/.test(next)) return this.number();
    const quoted = this.take(QUOTED);
    if (quoted) return { kind: 'name', text: quoted[1], start, end: this.at };
    const text = this.take(NAME)?.[0];
    if (!text) this.fail(next ? `A value is missing before ${quote(next)}.` : 'The expression ends too soon.');
    const end = this.at;
    if (this.peek() !== '(') return { kind: 'name', text, start, end };
    const inside = this.isFunction(text.toUpperCase()) ? undefined : this.take(BRACKETED_NAMES);
    if (inside) return { kind: 'variable', head: text, names: inside[1].match(/[^\s,]+/g) ?? [], start, end: this.at };
    const operands = this.bracketed(true);
    return { kind: 'call', text, operands, start, end: this.at };
  }

  private bracketed(isList: boolean): Syntax[] {
    if (++this.depth > DEEPEST) this.fail(`The expression nests deeper than the limit of ${DEEPEST} levels.`);
    const opening = this.at++;
    const closer = CLOSERS[this.text[opening]];
    const items = isList && this.peek() === closer ? [] : [this.sum()];
    while (isList && this.peek() === ',') {
      this.at++;
      items.push(this.sum());
    }
    if (this.peek() === '') {
      this.at = opening;
      this.fail(`This ${quote(this.text[opening])} has no ${quote(closer)}.`);
    }
    if (this.peek() !== closer) this.unexpected();
    this.at++;
    this.depth--;
    return items;
  }

  private number(): Syntax {
    const start = this.at;
    const scanned = scanTraceNumber(this.text, start);
    if (!scanned || !Number.isFinite(scanned.value) || /[\d._]/.test(this.text.charAt(scanned.end))) {
      this.fail(`${quote(this.stray())} is not a number.`, 'Write numbers like 4.7k, 10m or 2M.');
    }
    this.at = scanned.end;
    return { kind: 'number', ...scanned, text: this.text.slice(start, this.at), start };
  }

  private unexpected(): never {
    if (this.peek() === ')') this.fail('This ")" has no "(".');
    if (/^\d,\d/.test(this.text.slice(this.at - 1, this.at + 2))) {
      this.fail('A comma stands inside a number.', 'Write decimals with a point.');
    }
    this.fail(`${quote(this.stray())} is not expected here.`, 'An operator such as * may be missing before it.');
  }

  /** The next character that is not blank, or '' at the end. */
  private peek(): string {
    while (/\s/.test(this.text.charAt(this.at))) this.at++;
    return this.text.charAt(this.at);
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private stray(): string {
    STRAY.lastIndex = this.at;
    return STRAY.exec(this.text)?.[0] ?? '';
  }

  private fail(message: string, cure?: string): never {
    const start = Math.max(0, Math.min(this.at, this.text.trimEnd().length - 1));
    throw faultAt({ start, end: start + this.stray().length }, message, cure);
  }
}

/** Throws a `Fault` that has the column. */
export function parseTrace(text: string, isFunction: IsFunction): Syntax {
  return new Parser(text, isFunction).whole();
}
