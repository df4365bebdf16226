import { existsSync, globSync } from 'node:fs';

function matchesOf(pattern: string): string[] {
  if (!/[*?]/.test(pattern) || existsSync(pattern)) return [pattern];
  // Brackets are common in file names, so they stand for themselves.
  const matches = globSync(pattern.replace(/[[(]/g, '[$&]')).sort();
  return matches.length > 0 ? matches : [pattern];
}

/** Expands `*` and `?`, which Windows leaves to programs. A pattern without a match stays, to be reported as missing. */
export function expandWildcards(patterns: string[]): string[] {
  return [...new Set(patterns.flatMap(matchesOf))];
}
