import { expect, test } from 'vitest';
import { completed, matchingCompletions } from '../../../renderer/probe/completing.ts';

const words = [
  { text: 'V(in)' },
  { text: 'V(out)' },
  { text: 'I(R1)' },
  { text: 'DB', parameters: ['x'] },
  { text: 'YatX', parameters: ['1', 'x'] },
];

// The bar is the caret.
test.each([
  ['v(o|', 'V(out)|'],
  ['DB(ou|)', 'DB(V(out)|)'],
  ['V(out)/i|', 'V(out)/I(R1)|'],
  ['2*d|', '2*DB(|)'],
  ['ya|', 'YatX(|,)'],
  ['V(out)|', 'V(out) V(in)|'],
])('%s is completed as %s', (typed, expected) => {
  const [text, caret] = [typed.replace('|', ''), typed.indexOf('|')];
  const next = completed(text, caret, matchingCompletions(words, text, caret)[0]);
  expect(`${next.text.slice(0, next.caret)}|${next.text.slice(next.caret)}`).toBe(expected);
});
