/** Cuts a text at each separator that stands outside brackets and quotes. */
export function splitOutside(text: string, isSeparator: (index: number) => boolean): string[] {
  const pieces: string[] = [];
  let depth = 0;
  let isQuoted = false;
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if ('({'.includes(character)) depth++;
    else if (')}'.includes(character)) depth--;
    else if (depth <= 0 && isSeparator(index)) {
      pieces.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...pieces, text.slice(start)];
}

/** The expressions in Add Trace's box, which commas or blanks separate. Blanks beside an operator separate nothing. */
export function splitTraces(text: string): string[] {
  function separates(index: number): boolean {
    if (text[index] === ',') return true;
    if (!/\s/.test(text[index])) return false;
    const before = text.slice(0, index).trimEnd();
    const after = text.slice(index).trimStart();
    if (/[-+*/^@;]$/.test(before) || /^(?:[*/^@;+]|-\s)/.test(after)) return false;
    return !after.startsWith('(') || before.endsWith(')');
  }
  return splitOutside(text, separates)
    .map((piece) => piece.trim())
    .filter(Boolean);
}

/** `V(out)/V(in);Gain` is shown as Gain. */
export function splitName(text: string): { formula: string; name: string } {
  const [formula, name] = splitOutside(text, (index) => text[index] === ';');
  return { formula, name: name?.trim() || formula.trim() };
}
