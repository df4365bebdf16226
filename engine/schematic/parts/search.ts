/** One row of the part list. */
export interface PartSummary {
  name: string;
  library: string;
  description: string;
}

export function hasWildcards(query: string): boolean {
  return /[*?]/.test(query);
}

export function wordsOf(query: string): string[] {
  return query.toUpperCase().split(/\s+/).filter(Boolean);
}

/** Whether a whole name fits a pattern of `*` and `?`. It backs up only to the last star, so no pattern is slow. */
function fits(name: string, pattern: string): boolean {
  let [at, next, star, resume] = [0, 0, -1, 0];
  while (at < name.length) {
    if (pattern[next] === '*') [star, resume] = [next++, at];
    else if (pattern[next] === '?' || pattern[next] === name[at]) [at, next] = [at + 1, next + 1];
    else if (star < 0) return false;
    else [at, next] = [++resume, star + 1];
  }
  return /^\**$/.test(pattern.slice(next));
}

/** From 0 for the best match; nothing for a part that does not match. */
function rankOf(part: PartSummary, words: string[]): number | undefined {
  const [name, description] = [part.name.toUpperCase(), part.description.toUpperCase()];
  const query = words.join(' ');
  // A discrete part's name is its device letter and then its type number.
  const spellings = [name, name.replace(/^[DQJMZK](?=.*\d)/, '')];
  if (hasWildcards(query)) return spellings.some((spelling) => fits(spelling, query)) ? 0 : undefined;
  const everything = `${name} ${description} ${part.library.toUpperCase()}`;
  const tests = [
    name === query,
    spellings[1] === query,
    description === query || description.startsWith(`${query},`),
    name.startsWith(query),
    spellings[1].startsWith(query),
    name.includes(query),
    words.every((word) => everything.includes(word)),
  ];
  return tests.includes(true) ? tests.indexOf(true) : undefined;
}

/** The parts that match, the best first; among equals, in the order given. */
export function rankParts<Part extends PartSummary>(parts: readonly Part[], query: string): Part[] {
  const words = wordsOf(query);
  const ranked = parts.flatMap((part) => {
    const rank = rankOf(part, words);
    return rank === undefined ? [] : [{ part, rank }];
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ part }) => part);
}
