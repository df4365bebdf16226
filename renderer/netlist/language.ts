import { StreamLanguage, type StringStream } from '@codemirror/language';
import { scanNumber } from '../../engine/text/numbers.ts';

interface State {
  awaitsTitle: boolean;
  /** Words seen so far in this statement. */
  words: number;
  /** How many words after a part's name are surely nodes, so that node `1` is not taken for a value. */
  nodes: number;
  braces: number;
}

const NODE_COUNTS: Record<string, number> = {
  B: 3,
  J: 3,
  Q: 3,
  Z: 3,
  E: 4,
  G: 4,
  M: 4,
  S: 4,
  T: 4,
  X: Number.POSITIVE_INFINITY,
};
const KEYWORDS = new Set(
  `AC DC PULSE SIN EXP PWL SFFM POLY VALUE TABLE LAPLACE FREQ PARAMS: OPTIONAL: LIN DEC OCT LIST PARAM UIC SKIPBP
  NPN PNP NMOS PMOS NJF PJF RES CAP IND VSWITCH ISWITCH TRAN`.split(/\s+/),
);
const SOURCE_FORM = /^(POLY|VALUE|TABLE|LAPLACE|FREQ)$/;
const WORD = /^[^\s(){}=,;"]+/;
const NAME_IN_EXPRESSION = /^[A-Za-z_][\w.]*/;
const NODE_IN_OUTPUT = /\bV(?:DB|[MPRIG])?\([^()]*$/i;

function startStatement(stream: StringStream, state: State): string {
  const word = (stream.match(WORD) as RegExpMatchArray | null)?.[0] ?? stream.next() ?? '';
  const isCommand = word.startsWith('.');
  state.words = 1;
  state.braces = 0;
  state.nodes = isCommand ? 0 : (NODE_COUNTS[word[0].toUpperCase()] ?? 2);
  if (word.toUpperCase() === '.SUBCKT') state.nodes = Number.POSITIVE_INFINITY;
  return isCommand ? 'keyword' : 'typeName';
}

function readWord(stream: StringStream, state: State): string | null {
  const { string: line, pos: start } = stream;
  const number = scanNumber(line, start);
  const isNode = NODE_IN_OUTPUT.test(line.slice(Math.max(0, start - 80), start));
  if (state.braces > 0) {
    if (number) stream.pos = number.end;
    else if (!stream.match(NAME_IN_EXPRESSION)) stream.next();
    return number && !isNode ? 'number' : null;
  }
  stream.match(WORD);
  const word = stream.current().toUpperCase();
  if (word.endsWith(':') || SOURCE_FORM.test(word) || /^\s*=/.test(line.slice(stream.pos))) state.nodes = 0;
  if (state.words++ <= state.nodes || isNode) return null;
  if (number && number.end === stream.pos) return 'number';
  return KEYWORDS.has(word) ? 'atom' : null;
}

function token(stream: StringStream, state: State): string | null {
  const isFirst = stream.sol() || stream.string.slice(0, stream.pos).trim() === '';
  if (state.awaitsTitle) {
    state.awaitsTitle = false;
    stream.skipToEnd();
    return 'heading';
  }
  if (stream.eatSpace()) return null;
  if (stream.peek() === ';' || (isFirst && stream.peek() === '*')) {
    stream.skipToEnd();
    return 'comment';
  }
  if (isFirst) return stream.eat('+') ? 'punctuation' : startStatement(stream, state);
  if (stream.match(/^"[^"]*"?/)) return 'string';
  const mark = stream.eat(/[(){}=,]/);
  if (mark === '{') state.braces++;
  if (mark === '}' && state.braces > 0) state.braces--;
  return mark ? 'punctuation' : readWord(stream, state);
}

/** For colouring only: the engine decides what a netlist means. A library has no title line. */
export function netlistLanguage(hasTitle: boolean): StreamLanguage<State> {
  return StreamLanguage.define<State>({
    startState: () => ({ awaitsTitle: hasTitle, words: 0, nodes: 0, braces: 0 }),
    token,
    blankLine(state) {
      state.awaitsTitle = false;
    },
    mergeTokens: false,
    languageData: { commentTokens: { line: '*' } },
  });
}
