// Which words fit where the caret is in an expression, and the text once one is put in.
import type { Completion } from '../../engine/measure/completions.ts';

/** What is being typed: a name, or a variable with its bracket open, as in `V(ou`. */
function begunAt(text: string, caret: number): string {
  const before = text.slice(0, caret);
  const variable = /(?<![\p{L}\d_])(?:[VW]|I[A-Z]?|N[A-Z]{2,3})\([^()\s,]*$/iu.exec(before);
  return (variable ?? /[\p{L}_$][\p{L}\d_$#.]*$/u.exec(before))?.[0] ?? '';
}

/** Those that begin so come before those that only hold it. */
export function matchingCompletions(completions: Completion[], text: string, caret: number): Completion[] {
  const begun = begunAt(text, caret).toUpperCase();
  const places = completions.map((completion) => completion.text.toUpperCase().indexOf(begun));
  return [
    ...completions.filter((_, index) => places[index] === 0),
    ...completions.filter((_, index) => places[index] > 0),
  ];
}

/** A function leaves the caret between its brackets. */
export function completed(text: string, caret: number, completion: Completion): { text: string; caret: number } {
  const begun = begunAt(text, caret);
  const before = text.slice(0, caret - begun.length);
  const gap = before.endsWith(')') ? ' ' : '';
  const commas = ','.repeat(Math.max(0, (completion.parameters?.length ?? 0) - 1));
  const [head, tail] = completion.parameters?.length ? [`${completion.text}(`, `${commas})`] : [completion.text, ''];
  const start = before + gap + head;
  return { text: start + tail + text.slice(caret), caret: start.length };
}
