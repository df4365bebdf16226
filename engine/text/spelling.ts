import { Fault } from './diagnostics.ts';

/** A name that nothing defines. It is not worth reporting when a file that may define it is missing. */
export class UnknownName extends Fault {}

const LONGEST_NAME = 64;

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(first: string, second: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: second.length + 1 }, (_, column) => column);
  for (let row = 1; row <= first.length; row++) {
    const current = [row];
    for (let column = 1; column <= second.length; column++) {
      const change = first[row - 1] === second[column - 1] ? 0 : 1;
      current[column] = Math.min(previous[column] + 1, current[column - 1] + 1, previous[column - 1] + change);
      const swapped = row > 1 && first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      if (swapped) current[column] = Math.min(current[column], older[column - 2] + 1);
    }
    older = previous;
    previous = current;
  }
  return previous[second.length];
}

const MOST_CANDIDATES = 2000;

/** `Did you mean X?` for the candidate that a slip of the hand most likely turned into `name`, if there is one. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length < 3 || name.length > LONGEST_NAME) return undefined;
  const upper = name.toUpperCase();
  let best: string | undefined;
  let least = name.length < 6 ? 2 : 3;
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MOST_CANDIDATES) break;
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(upper, candidate.toUpperCase());
    if (distance > 0 && distance < least) [best, least] = [candidate, distance];
  }
  return best && `Did you mean ${best}?`;
}

/** Input quoted in a message, cut short when it is long. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;
}

/** `a, b and c`, naming at most `most` of them. */
export function listNames(names: string[], most = 12): string {
  if (names.length > most) return `${names.slice(0, most).join(', ')} and ${names.length - most} more`;
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

/** `1 node`, `3 nodes`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
