/** A number found in a text. */
export interface ScannedNumber {
  value: number;
  /** Where the digits, with their exponent, end and the suffix and unit begin. */
  digitsEnd: number;
  /** Where the letters after the digits end. */
  end: number;
}

const MIL = 25.4e-6;
const SUFFIX_EXPONENTS: Record<string, number> = { F: -15, P: -12, N: -9, U: -6, M: -3, K: 3, G: 9, T: 12 };
const DIGITS = /([+-]?(?:\d+\.?\d*|\.\d+))(?:[eEdD]([+-]?\d+))?/y;
/** Both micro signs, and what their UTF-8 turns into when a stray byte has made the file pass for Windows-1252. */
const MICRO = /^(µ|μ|Âµ|Î¼)/;
const LETTERS = /(?:Î¼)?[A-Za-z\u00b0\u00b5\u00c0-\u1fff\u2126]*/y;

function suffixExponent(letters: string): number {
  if (letters === '') return 0;
  if (MICRO.test(letters)) return -6;
  const upper = letters.toUpperCase();
  return upper.startsWith('MEG') ? 6 : (SUFFIX_EXPONENTS[upper[0]] ?? 0);
}

/** Reads the number that starts at `start`, with its suffix and the unit letters after it. */
export function scanNumber(text: string, start: number): ScannedNumber | undefined {
  DIGITS.lastIndex = start;
  const digits = DIGITS.exec(text);
  if (!digits) return undefined;
  const digitsEnd = DIGITS.lastIndex;
  LETTERS.lastIndex = digitsEnd;
  LETTERS.test(text);
  const end = LETTERS.lastIndex;
  const letters = text.slice(digitsEnd, end);
  const exponent = digits[2] ? Math.max(-9999, Math.min(9999, Number(digits[2]))) : 0;
  // The suffix joins the exponent, so that `4.7n` is the same double as `4.7e-9`.
  const value = /^mil/i.test(letters)
    ? Number(`${digits[1]}e${exponent}`) * MIL
    : Number(`${digits[1]}e${exponent + suffixExponent(letters)}`);
  return { value, digitsEnd, end };
}

/** The value of a PSpice number such as `4.7k`, `1MEG` or `10uF`, or nothing when the whole text is not one. */
export function parseNumber(text: string): number | undefined {
  const trimmed = text.trim();
  const scanned = scanNumber(trimmed, 0);
  return scanned?.end === trimmed.length && Number.isFinite(scanned.value) ? scanned.value : undefined;
}

/** From 1e-15 to 1e12. */
const SI_PREFIXES = ['f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];
const SPICE_SUFFIXES = ['f', 'p', 'n', 'u', 'm', '', 'k', 'MEG', 'G', 'T'];

/** Rounds first, so that 999.96 to four digits is 1 k and not 1000. */
function splitPrefix(value: number, digits: number, prefixes: string[]): [mantissa: string, prefix: string] {
  if (value === 0 || !Number.isFinite(value)) return [String(value), ''];
  const [figures, power] = value.toExponential(digits - 1).split('e');
  const group = Math.floor(Number(power) / 3);
  const prefix = prefixes[group + 5];
  if (prefix === undefined) return [`${Number(figures)}e${Number(power)}`, ''];
  return [String(Number(`${figures}e${Number(power) - 3 * group}`)), prefix];
}

/** For people: `2.5 ms`, `4.7 kΩ`. `digits` is the most significant digits shown. Here M is mega. */
export function formatEngineering(value: number, unit = '', digits = 4): string {
  const [mantissa, prefix] = splitPrefix(value, digits, SI_PREFIXES);
  return prefix || unit ? `${mantissa} ${prefix}${unit}` : mantissa;
}

/** For netlists: `4.7k`, `1MEG`, to 12 digits. `parseNumber` reads it back. */
export function formatSpice(value: number): string {
  return splitPrefix(value, 12, SPICE_SUFFIXES).join('');
}

/** What was probably meant by a text that `parseNumber` refuses, such as `4k7`. */
export function cureForNumber(text: string): string | undefined {
  const infix = /^(\d+)(meg|[fpnuµμmkgtrv])(\d+)([a-zΩ]*)$/i.exec(text);
  if (infix) {
    const [, whole, letter, fraction, unit] = infix;
    const suffix = letter === 'M' ? 'MEG' : letter.replace(/[rv]/i, '');
    return `Write ${whole}.${fraction}${suffix}${unit}.`;
  }
  const withZeros = text.replace(/o(?!hm)/gi, '0');
  if (/\d/.test(text) && parseNumber(withZeros) !== undefined)
    return `It has the letter O for a zero: write ${withZeros}.`;
  return /^[\w.+-]+[-+*/^]\w/.test(text) ? `Put an expression in braces: {${text}}.` : undefined;
}
