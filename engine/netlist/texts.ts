import { isValue } from '../expressions/contents.ts';
import { createEvaluator } from '../expressions/evaluate.ts';
import { parseBracketed } from '../expressions/parse.ts';
import { Fault } from '../text/diagnostics.ts';
import { counted, quote, UnknownName } from '../text/spelling.ts';
import type { TextContent } from './assignments.ts';
import type { Scope } from './scope.ts';

const LONGEST_TEXT = 4096;
const MOST_PIECES = 500;
const PIECE = /[\s+]*(?:"([^"]*)"|(TEXTINT\s*)(?=\()|([\w$]+))/iy;

class TextReader {
  private pieces = 0;

  read(content: TextContent, scope: Scope): string {
    const { statement, token } = content;
    if (token.text.startsWith('"')) return token.text.replace(/^"|"$/g, '');
    if (token.kind === 'word') return this.named(token.text, content, scope);
    const place = statement.placeAt(token.start, token.text.length);
    let text = '';
    let at = token.start + 1;
    while (statement.text.slice(at, token.end - 1).trim() !== '') {
      PIECE.lastIndex = at;
      const piece = PIECE.exec(statement.text);
      if (!piece)
        throw new Fault(
          `${quote(token.text)} is not a text expression.`,
          place,
          'Join quoted texts, text parameters and TEXTINT(x) with +.',
        );
      at = PIECE.lastIndex;
      if (piece[2]) {
        const formula = parseBracketed(statement, at);
        at = formula.end;
        const value = scope.draft.resolver.resolve(formula, scope);
        if (!isValue(value)) throw new Fault('TEXTINT takes numbers and parameters alone.', place);
        text += Math.round(createEvaluator(scope.draft.circuit.parameters, { temperature: 27 })(value));
      } else {
        text += piece[1] ?? this.named(piece[3], content, scope);
      }
      if (text.length > LONGEST_TEXT)
        throw new Fault(`the text passes the limit of ${counted(LONGEST_TEXT, 'character')}.`, place);
    }
    return text;
  }

  private named(name: string, { statement, token }: TextContent, from: Scope): string {
    const place = statement.placeAt(token.start, token.text.length);
    if (++this.pieces > MOST_PIECES) {
      throw new Fault(`text parameter ${name} is circular, or passes the limit of ${MOST_PIECES} pieces.`, place);
    }
    for (let scope: Scope | undefined = from; scope; scope = scope.call?.caller) {
      const assignment = scope.assignment('texts', name.toUpperCase());
      if (!assignment) continue;
      if (assignment.content instanceof Fault) throw assignment.content;
      return this.read(assignment.content, scope.call?.given.texts.has(assignment.name) ? scope.call.caller : scope);
    }
    throw new UnknownName(`text parameter ${name} is not defined.`, place, `Define it with .TEXT ${name}="text".`);
  }
}

/** The value of a quoted text or of a `|text expression|`. */
export function textOf(content: TextContent, scope: Scope): string {
  return new TextReader().read(content, scope);
}
