import { Fault } from '../text/diagnostics.ts';
import { cureForNumber, scanNumber } from '../text/numbers.ts';
import { quote } from '../text/spelling.ts';
import { balanced } from './build.ts';
import type { BinaryOperator } from './expression.ts';
import { DEEPEST_EXPRESSION, type Formula, type Named, type Passage, type Syntax } from './syntax.ts';

const OR = 1;
const XOR = 2;
const AND = 3;
const COMPARISON = 4;
const SUM = 5;
const PRODUCT = 6;

const OPERATORS: Record<string, [operator: BinaryOperator, precedence: number]> = {
  '|': ['or', OR],
  '||': ['or', OR],
  '^': ['xor', XOR],
  '&': ['and', AND],
  '&&': ['and', AND],
  '==': ['==', COMPARISON],
  '=': ['==', COMPARISON],
  '!=': ['!=', COMPARISON],
  '<>': ['!=', COMPARISON],
  '<': ['<', COMPARISON],
  '<=': ['<=', COMPARISON],
  '>': ['>', COMPARISON],
  '>=': ['>=', COMPARISON],
  '+': ['+', SUM],
  '-': ['-', SUM],
  '*': ['*', PRODUCT],
  '/': ['/', PRODUCT],
};
const ARITHMETIC = new Set(['+', '-', '*', '/', '**']);
const CLOSERS: Record<string, string> = { '(': ')', '{': '}', "'": "'" };

const BLANKS = /\s*/y;
const OPERATOR = /\|\|?|&&?|==?|!=|<[>=]?|>=?|[-+*/^]/y;
const NAME = /[\p{L}_$@][\p{L}\d_$#%.]*/uy;
const PROBED_NAMES = /\(\s*([^\s,(){}]+)(?:[\s,]+([^\s,(){}]+))?\s*\)/dy;
const STRAY = /[\p{L}\d_.]+|\S/uy;

/** Sums longer than this are regrouped, so that their length does not count as depth. */
const LONGEST_CHAIN = 32;

function isLogical(syntax: Syntax): boolean {
  if (typeof syntax === 'number') return false;
  if (syntax.kind === 'unary') return syntax.operator === 'not';
  return syntax.kind === 'binary' && !ARITHMETIC.has(syntax.operator);
}

class Parser {
  private readonly passage: Passage;
  private readonly text: string;
  at: number;
  private depth = 0;
  private brackets = 0;
  /** Whether the right side of a comparison is being read. */
  private comparing = false;

  constructor(passage: Passage, start: number) {
    this.passage = passage;
    this.text = passage.text;
    this.at = start;
  }

  expression(): Syntax {
    const test = this.binary(OR);
    if (this.peek() !== '?') return test;
    const start = this.at++;
    this.descend();
    const yes = this.expression();
    this.close(':', start);
    const no = this.expression();
    this.depth--;
    return { kind: 'call', name: 'IF', text: '?', start, operands: [test, yes, no] };
  }

  primary(): Syntax {
    const next = this.peek();
    const start = this.at;
    if (next in CLOSERS) return this.bracketed(CLOSERS[next], false)[0];
    if (/[\d.]/.test(next)) return this.number();
    const text = this.match(NAME);
    if (!text) this.fail(next ? `a value is missing before ${quote(next)}.` : 'the expression ends too soon.');
    this.at += text.length;
    const name = text.toUpperCase();
    if (this.peek() !== '(') return { kind: 'name', name, text, start };
    if (name === 'V' || name === 'I') return this.probe(name);
    return { kind: 'call', name, text, start, operands: this.bracketed(')', true) };
  }

  private binary(least: number): Syntax {
    let left = this.unary();
    let chain = 0;
    for (;;) {
      const sign = this.match(OPERATOR);
      // Outside brackets, `=` belongs to the statement.
      if (!sign || (sign === '=' && this.brackets === 0)) return left;
      const [operator, precedence] = OPERATORS[sign];
      if (precedence < least) return left;
      if (precedence === SUM && ++chain > LONGEST_CHAIN) {
        left = this.restOfSum(left);
        continue;
      }
      this.at += sign.length;
      const { comparing } = this;
      this.comparing ||= precedence === COMPARISON;
      left = { kind: 'binary', operator, left, right: this.binary(precedence + 1) };
      this.comparing = comparing;
    }
  }

  private restOfSum(first: Syntax): Syntax {
    const terms = [first];
    // Each sign is read as the term's own.
    while (this.peek() === '+' || this.peek() === '-') terms.push(this.binary(PRODUCT));
    return balanced(terms, (left, right) => ({ kind: 'binary', operator: '+', left, right }));
  }

  /** An exponent takes signs, but leaves further powers to its caller: they group from the left. */
  private unary(isExponent = false): Syntax {
    const sign = this.peek();
    if (!/[-+~!]/.test(sign)) return isExponent ? this.primary() : this.power();
    this.at++;
    this.descend();
    const operand = this.unary(isExponent);
    this.depth--;
    return sign === '+' ? operand : { kind: 'unary', operator: sign === '-' ? '-' : 'not', operand };
  }

  private power(): Syntax {
    let left = this.primary();
    for (;;) {
      const next = this.peek();
      if (this.text.startsWith('**', this.at)) this.at += 2;
      else if (next === '^' && !isLogical(left) && !(this.comparing && this.logicFollows())) this.at++;
      else return left;
      left = { kind: 'binary', operator: '**', left, right: this.unary(true) };
    }
  }

  /** Tells `a>b ^ c>d`, an exclusive or, from `a > b^2`. */
  private logicFollows(): boolean {
    const inGroup = /^\s*[({]/.test(this.text.slice(this.at + 1, this.at + 80));
    let depth = 0;
    for (let at = this.at + 1; at < this.text.length && depth >= 0; at++) {
      const character = this.text[at];
      if ('({'.includes(character)) depth++;
      else if (')}'.includes(character)) depth--;
      else if (depth === 0 && '&|^,?:'.includes(character)) return false;
      else if (depth <= Number(inGroup) && '<>=~!'.includes(character)) return true;
    }
    return false;
  }

  private bracketed(closer: string, isList: boolean): Syntax[] {
    const opening = this.at++;
    const { comparing } = this;
    this.comparing = false;
    this.descend();
    this.brackets++;
    const items = isList && this.peek() === closer ? [] : [this.expression()];
    while (isList && this.peek() === ',') {
      this.at++;
      items.push(this.expression());
    }
    this.close(closer, opening);
    this.brackets--;
    this.depth--;
    this.comparing = comparing;
    return items;
  }

  private close(closer: string, opening: number): void {
    const next = this.peek();
    if (next === closer) {
      this.at++;
    } else if (next === '' || next === '}') {
      this.at = opening;
      this.fail(`this ${quote(this.text[opening])} has no ${quote(closer)}.`, `Add the ${closer} where it belongs.`);
    } else if (next === ')') {
      this.fail('this ")" has no "(".', 'Remove it, or add the ( where it belongs.');
    } else if (/^\d,\d/.test(this.text.slice(this.at - 1, this.at + 2))) {
      this.fail('a comma stands inside a number.', 'Write decimals with a point.');
    } else {
      this.fail(`${quote(this.match(STRAY))} is not expected here.`, 'An operator such as * may be missing before it.');
    }
  }

  private number(): number {
    const scanned = scanNumber(this.text, this.at);
    if (!scanned || !Number.isFinite(scanned.value) || /[\d._]/.test(this.text.charAt(scanned.end))) {
      const word = this.match(STRAY);
      this.fail(`${quote(word)} is not a number.`, cureForNumber(word));
    }
    this.at = scanned.end;
    return scanned.value;
  }

  /** Node and device names hold signs that would be operators anywhere else. */
  private probe(letter: 'V' | 'I'): Syntax {
    PROBED_NAMES.lastIndex = this.at;
    const found = PROBED_NAMES.exec(this.text);
    if (!found || (letter === 'I' && found[2])) {
      this.fail(letter === 'V' ? 'V() takes one or two node names.' : 'I() takes the name of one voltage source.');
    }
    this.at = PROBED_NAMES.lastIndex;
    const named = (group: number): Named => {
      const text = found[group].replace(/^\[(.+)\]$/, '$1');
      return { name: text.toUpperCase(), text, start: found.indices?.[group]?.[0] ?? found.index };
    };
    if (letter === 'I') return { kind: 'current', element: named(1) };
    return { kind: 'voltage', plus: named(1), minus: found[2] ? named(2) : undefined };
  }

  private descend(): void {
    if (++this.depth <= DEEPEST_EXPRESSION) return;
    this.fail(`the expression nests deeper than the limit of ${DEEPEST_EXPRESSION} levels.`);
  }

  /** The next character that is not blank, or '' at the end. */
  private peek(): string {
    if (this.text.charCodeAt(this.at) <= 32 || this.text.charCodeAt(this.at) > 127) {
      BLANKS.lastIndex = this.at;
      BLANKS.test(this.text);
      this.at = BLANKS.lastIndex;
    }
    return this.text.charAt(this.at);
  }

  private match(pattern: RegExp): string {
    this.peek();
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0] ?? '';
  }

  private fail(message: string, cure?: string): never {
    const length = this.match(STRAY).length;
    throw new Fault(
      message,
      this.passage.placeAt(Math.min(this.at, this.text.trimEnd().length - 1), length || 1),
      cure,
    );
  }
}

/** Reads the longest expression that starts at `start`. */
export function parseExpression(passage: Passage, start: number): Formula {
  const parser = new Parser(passage, start);
  const syntax = parser.expression();
  return { syntax, passage, start, end: start + passage.text.slice(start, parser.at).trimEnd().length };
}

/** Reads the expression in the brackets that open at `start`, and nothing after them. */
export function parseBracketed(passage: Passage, start: number): Formula {
  const parser = new Parser(passage, start);
  const syntax = parser.primary();
  return { syntax, passage, start, end: parser.at };
}
