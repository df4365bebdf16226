// Search [Forward|Backward] [/start/] [#points#] [(x range[,y range])] [FOR] [repeat:] condition [!mark]
import { Fault } from '../../text/diagnostics.ts';
import { quote } from '../../text/spelling.ts';
import { splitOutside } from '../language/lists.ts';

const CONDITIONS = ['level', 'xvalue', 'peak', 'trough', 'max', 'min', 'point', 'slope'] as const;
const SLOPES = { p: 1, n: -1, b: 0 } as const;

/** A search as written. Its numbers are still text, as they may depend on points that earlier searches find. */
export interface Search {
  text: string;
  direction: 1 | -1;
  start?: string;
  consecutive?: string;
  /** Low and high x, then low and high y. An empty one is open. */
  range: string[];
  repeat?: string;
  condition: (typeof CONDITIONS)[number];
  /** The level or the x value. */
  target: string;
  /** 0 for either. */
  slope: 1 | -1 | 0;
  mark?: number;
}

/** The word, or its first `least` letters or more. */
function shortened(word: string, least: number): string {
  const optional = [...word.slice(least)].reduceRight((rest, letter) => `(?:${letter}${rest})?`, '');
  return word.slice(0, least) + optional;
}

const INSIDE_BRACKETS = Array.from({ length: 4 }).reduce<string>((inner) => `(?:[^()]|\\(${inner}\\))*`, '[^()]*');
const CONDITION = ['maximum', 'minimum', ...CONDITIONS]
  .map((word) => shortened(word, 2).replace(/^x/, 'x ?'))
  .join('|');
const SEARCH = new RegExp(
  [
    `(?:${shortened('search', 1)})?`,
    `(?<direction>${shortened('forward', 1)}|${shortened('backward', 1)})?`,
    '(?:/(?<start>[^/]*)/)?',
    '(?:#(?<consecutive>[^#]*)#)?',
    `(?:\\((?<range>${INSIDE_BRACKETS})\\))?`,
    '(?:for)?',
    '(?:(?<repeat>\\d+|(?<![a-z])[a-z_]\\w*) ?:)?',
    `(?<condition>${CONDITION})`,
    `(?:\\((?<operands>${INSIDE_BRACKETS})\\))?`,
    '(?:! ?(?<mark>\\d+))?',
    ';? ?',
  ].join(' ?'),
  'iy',
);

function listOf(text = ''): string[] {
  return splitOutside(text, (index) => text[index] === ',').map((item) => item.trim());
}

function searchOf(text: string, groups: Partial<Record<string, string>>): Search {
  const letters = (groups.condition ?? '').replace(' ', '').slice(0, 2).toLowerCase();
  const condition = CONDITIONS.find((word) => word.startsWith(letters)) ?? 'point';
  const operands = listOf(groups.operands);
  const needsTarget = condition === 'level' || condition === 'xvalue';
  const target = needsTarget ? (operands.shift() ?? '') : '';
  if (needsTarget && !target) throw new Fault(`${quote(text)} needs a value in brackets.`);
  const letter = operands[0]?.[0]?.toLowerCase() ?? (condition === 'slope' ? 'p' : 'b');
  if (!(letter in SLOPES) || operands.length > 1) {
    throw new Fault(`In ${quote(text)}, the slope must be P, N or B.`, undefined, 'Write decimals with a point.');
  }
  return {
    text,
    direction: /^b/i.test(groups.direction ?? '') ? -1 : 1,
    start: groups.start?.trim(),
    consecutive: groups.consecutive,
    range: listOf(groups.range),
    repeat: groups.repeat,
    condition,
    target,
    slope: SLOPES[letter as keyof typeof SLOPES],
    mark: groups.mark === undefined ? undefined : Number(groups.mark),
  };
}

/** One search or several in a row. Throws a `Fault`. */
export function parseSearches(written: string): Search[] {
  const text = written.trim().replace(/\s+/g, ' ');
  const searches: Search[] = [];
  for (let at = 0; at < text.length || searches.length === 0; at = SEARCH.lastIndex) {
    SEARCH.lastIndex = at;
    const found = SEARCH.exec(text);
    if (!found?.groups) {
      const cure = 'Write one like "search forward level(2.5,p)", "sfxv(10k)" or "search backward peak".';
      throw new Fault(`${quote(text.slice(at))} is not a search.`, undefined, cure);
    }
    searches.push(searchOf(found[0].replace(/ ?(! ?\d+)?[ ;]*$/, ''), found.groups));
  }
  return searches;
}
