import type Database from 'better-sqlite3';
import { hasWildcards, type PartSummary, rankParts, wordsOf } from '../../../engine/schematic/parts/search.ts';

export const MOST_RESULTS = 300;
/** The full-text index knows runs of three characters. */
const SHORTEST_INDEXED = 3;

function literally(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

function phrase(word: string): string {
  return `"${word.replaceAll('"', '""')}"`;
}

/** Gathers candidates from the likeliest down, a bounded number of each kind, and ranks those. */
export function searchParts(db: Database.Database, text: string, library?: number): PartSummary[] {
  const found = new Map<number, PartSummary & { id: number; position: number }>();
  const within = library === undefined ? '' : `AND +parts.library = ${library}`;

  function gather(tables: string, condition: string, ...values: string[]): void {
    const statement = db.prepare<string[], PartSummary & { id: number; position: number }>(
      `SELECT parts.id, parts.name, description, libraries.name AS library, position
       FROM ${tables} CROSS JOIN libraries ON libraries.id = parts.library
       WHERE ${condition} ${within} LIMIT ${MOST_RESULTS}`,
    );
    for (const row of statement.all(...values)) found.set(row.id, row);
  }

  const NAMED = "parts.name LIKE ? ESCAPE '\\'";
  const INDEXED = 'words CROSS JOIN parts ON parts.id = words.rowid';
  const words = wordsOf(text.replace(/\p{Cc}/gu, ' '));
  const query = words.join(' ');
  const [long, short] = [true, false].map((wanted) =>
    words.filter((word) => [...word].length >= SHORTEST_INDEXED === wanted),
  );
  if (query === '') gather('parts', 'true');
  else if (hasWildcards(query)) {
    const pattern = literally(query).replace(/\*+/g, '%').replaceAll('?', '_');
    gather('parts', `(${NAMED} OR ${NAMED})`, pattern, `_${pattern}`);
  } else {
    for (const letter of ['', ...'DQJMZK']) {
      gather('parts', 'parts.name >= ? AND parts.name < ?', letter + query, `${letter}${query}\u{10ffff}`);
    }
    const holdsShort = short.map(() => " AND parts.name || ' ' || description LIKE ? ESCAPE '\\'").join('');
    const shortPatterns = short.map((word) => `%${literally(word)}%`);
    if (long.length === 0) gather('parts', `true${holdsShort}`, ...shortPatterns);
    else gather(INDEXED, `words MATCH ?${holdsShort}`, long.map(phrase).join(' '), ...shortPatterns);
    if (words.length === 1 && long.length === 1) gather(INDEXED, 'words MATCH ?', `name : ${phrase(query)}`);
  }
  const inOrder = [...found.values()].sort((a, b) => a.position - b.position || a.id - b.id);
  const best = rankParts(inOrder, query).slice(0, MOST_RESULTS);
  return best.map(({ name, library, description }) => ({ name, library, description }));
}
