import { syntaxTree } from '@codemirror/language';
import { hoverTooltip } from '@codemirror/view';
import { scanNumber } from '../../engine/text/numbers.ts';

/** What Sumac takes a number to mean, with a word on the two suffixes that catch people out. */
export function explainNumber(text: string): string | undefined {
  const number = scanNumber(text, 0);
  if (!number) return undefined;
  const { value, digitsEnd } = number;
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(12));
  const figures =
    size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential().replace('+', '') : String(rounded);
  const meaning = `${text} = ${figures}`;
  const letters = text.slice(digitsEnd);
  if (/^M(?!eg|il)/i.test(letters) && letters[0] === 'M') return `${meaning}. M is milli: write MEG for mega.`;
  if (letters === 'F') return `${meaning}. F is femto, not farad.`;
  return figures === text ? undefined : meaning;
}

export const numberHover = hoverTooltip(({ state }, position, side) => {
  const { name, from, to } = syntaxTree(state).resolveInner(position, side);
  const meaning = name === 'number' && explainNumber(state.sliceDoc(from, to));
  if (!meaning) return null;
  const dom = Object.assign(document.createElement('div'), { className: 'cm-number-hint', textContent: meaning });
  return { pos: from, end: to, above: true, create: () => ({ dom }) };
});
