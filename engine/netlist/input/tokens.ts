import type { Formula } from '../../expressions/syntax.ts';

/** A field of a statement. Blanks, commas and parentheses only separate fields. */
export interface Token {
  /** A label is `PARAMS:` or its like; a formula stands in braces; a text is `"quoted"` or `|an expression|`. */
  kind: 'word' | 'equals' | 'label' | 'formula' | 'text';
  text: string;
  upper: string;
  start: number;
  end: number;
  /** Kept so that each call of a subcircuit need not parse it again. */
  formula: Formula | undefined;
}

const TOKEN = /([+-]?\{|'[^']*')|("[^"]*"?|\|[^|]*\|)|(=)|(PARAMS?|OPTIONAL|TEXT|AKO)\s*:|\}|[^\s,()={}"]+/gi;
const BRACE = /[{}]/g;

function endOfBraces(text: string, inside: number): number {
  BRACE.lastIndex = inside;
  for (let depth = 1; depth > 0; ) {
    const brace = BRACE.exec(text);
    if (!brace) return text.trimEnd().length;
    depth += brace[0] === '{' ? 1 : -1;
  }
  return BRACE.lastIndex;
}

function kindOf(found: RegExpExecArray): Token['kind'] {
  if (found[1]) return 'formula';
  if (found[2]) return 'text';
  if (found[3]) return 'equals';
  return found[4] ? 'label' : 'word';
}

export function tokenize(line: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(line); found; found = TOKEN.exec(line)) {
    const kind = kindOf(found);
    let text = found[0];
    if (kind === 'formula' && text.endsWith('{')) {
      TOKEN.lastIndex = endOfBraces(line, TOKEN.lastIndex);
      text = line.slice(found.index, TOKEN.lastIndex);
    }
    const upper = kind === 'label' ? `${found[4].toUpperCase().replace(/^PARAM$/, 'PARAMS')}:` : text.toUpperCase();
    tokens.push({ kind, text, upper, start: found.index, end: TOKEN.lastIndex, formula: undefined });
  }
  return tokens;
}
