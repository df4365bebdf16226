import type { Passage } from '../../expressions/syntax.ts';
import type { Place } from '../../text/diagnostics.ts';
import { type Token, tokenize } from './tokens.ts';

const SPELLINGS = new Map([
  ['.INCLUDE', '.INC'],
  ['.PARAMS', '.PARAM'],
  ['.TRANS', '.TRAN'],
  ['.OPTION', '.OPTIONS'],
  ['.OPT', '.OPTIONS'],
  ['.PROBE64', '.PROBE'],
  ['.WC', '.WCASE'],
  ['.STIMLIB', '.STMLIB'],
  ['.FOURIER', '.FOUR'],
]);

/** The keyword of the statement that stands for an encrypted stretch of a file. */
export const ENCRYPTED = '$CDNENCSTART';

/** A line with its continuation lines, without comments. */
export class Statement implements Passage {
  readonly file: string;
  readonly line: number;
  /** The lines one after another, whole, with a blank in place of each `+`. */
  text: string;
  /** `.MODEL` or its like, in its main spelling; empty for a device. */
  readonly keyword: string;
  /** Whether it is part of a maker's model, whose oddities are not the user's to mend. */
  isForeign = false;
  private continuations: { offset: number; line: number }[] | undefined;
  private keptTokens: Token[] | undefined;

  constructor(file: string, line: number, text: string, keyword: string) {
    this.file = file;
    this.line = line;
    this.text = text;
    this.keyword = keyword;
  }

  get lastLine(): number {
    return this.continuations?.at(-1)?.line ?? this.line;
  }

  /** The first word. */
  get place(): Place {
    const word = /[^\s(]+/.exec(this.text);
    return this.placeAt(word?.index ?? 0, word?.[0].length ?? 1);
  }

  /** `keep` is for statements that are read many times. */
  tokens(keep: boolean): Token[] {
    const tokens = this.keptTokens ?? tokenize(this.text);
    if (keep) this.keptTokens = tokens;
    return tokens;
  }

  continueWith(line: number, text: string): void {
    this.continuations ??= [];
    this.continuations.push({ offset: this.text.length, line });
    this.text += text.replace('+', ' ');
  }

  placeAt(start: number, length: number): Place {
    const { file, continuations } = this;
    if (!continuations) return { file, line: this.line, column: start + 1, length };
    let next = 0;
    for (let high = continuations.length; next < high; ) {
      const middle = (next + high) >> 1;
      if (continuations[middle].offset <= start) next = middle + 1;
      else high = middle;
    }
    const { offset, line } = continuations[next - 1] ?? { offset: 0, line: this.line };
    const room = (continuations[next]?.offset ?? Infinity) - start;
    return { file, line, column: start - offset + 1, length: Math.min(length, room) };
  }
}

const NEEDS_CLEANING = /[;\u200b-\u200d\u2013\u201c\u201d\u201e\u2212\ufeff]/;

/** Drops a `;` comment, and undoes what word processors do to quotes and minus signs. Columns stay as they are. */
export function cleanLine(line: string): string {
  if (!NEEDS_CLEANING.test(line)) return line;
  const plain = line
    .replace(/[\u200b-\u200d\ufeff]/g, ' ')
    .replace(/[\u201c-\u201e]/g, '"')
    .replace(/\u2212|\u2013(?=[\d.])/g, '-');
  for (const found of plain.matchAll(/"[^"]*"|;/g)) {
    if (found[0] === ';') return plain.slice(0, found.index);
  }
  return plain;
}

function keywordOf(text: string): string {
  const word = /\.\w*/.exec(text)?.[0].toUpperCase() ?? '';
  return SPELLINGS.get(word) ?? word;
}

export function isBlankOrComment(line: string): boolean {
  return /^\s*([*;#]|$)/.test(line);
}

/** The statements from `lines[first]` on: to the last line, or with `stopAtEnd` up to and with an `.END`. */
export function splitStatements(file: string, lines: string[], first: number, stopAtEnd: boolean): Statement[] {
  const statements: Statement[] = [];
  let current: Statement | undefined;
  for (let index = first; index < lines.length; index++) {
    if (lines[index].startsWith('*')) continue;
    const text = cleanLine(lines[index]);
    const lead = text.trimStart().charAt(0);
    if (lead === '' || lead === '*' || lead === '#') continue;
    if (lead === '+' && current) {
      current.continueWith(index + 1, text);
    } else if (lead === '$' && text.trimStart().startsWith(ENCRYPTED)) {
      statements.push(new Statement(file, index + 1, text, ENCRYPTED));
      while (index < lines.length && !lines[index].includes('$CDNENCFINISH')) index++;
      current = undefined;
    } else {
      current = new Statement(file, index + 1, text, lead === '.' ? keywordOf(text) : '');
      statements.push(current);
      if (stopAtEnd && current.keyword === '.END') break;
    }
  }
  return statements;
}
