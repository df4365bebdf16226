import { createRequire } from 'node:module';
import type { DecodeOptions } from '../../engine/text/encoding.ts';

// Both packages are slow to load, and files in ASCII or UTF-8 need neither.
const load = createRequire(import.meta.url);
const iconv = (): typeof import('iconv-lite') => load('iconv-lite');
const detector = (): typeof import('jschardet') => load('jschardet');

const SAMPLE_LENGTH = 16_384;

/** The lines that hold bytes outside ASCII: the rest says nothing of the code page. */
function linesOutsideAscii(bytes: Uint8Array): string {
  const lines = Buffer.from(bytes)
    .toString('latin1')
    .split(/[\r\n]+/);
  return lines
    .filter((line) => /[\x80-\xff]/.test(line))
    .join('\n')
    .slice(0, SAMPLE_LENGTH);
}

function guess(bytes: Uint8Array): string | undefined {
  const sample = linesOutsideAscii(bytes);
  // Lone signs and accents (µ, °, ©, é) are too little to guess from. Other scripts come in runs.
  if (!/[\x80-\xff]{3}|(?:[\x81-\x9f][\x40-\xfc]){2}/.test(sample)) return undefined;
  return detector().detect(Buffer.from(sample, 'latin1')).encoding ?? undefined;
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  return iconv().encodingExists(encoding) ? iconv().decode(Buffer.from(bytes), encoding) : undefined;
}

/** Lets `decodeText` and `readNetlist` find and read legacy code pages. */
export const legacyEncodings: Pick<DecodeOptions, 'guess' | 'decode'> = { guess, decode };

/** The bytes of a text in an encoding as `decodeText` names it, or nothing when that encoding cannot hold the text. */
export function encodeText(text: string, encoding: string): Uint8Array | undefined {
  const name = encoding.toLowerCase().replace(/-bom$/, '');
  const marked = name.length < encoding.length ? `\ufeff${text}` : text;
  if (name === 'utf-8') return Buffer.from(marked, 'utf8');
  if (name === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (name === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  if (!iconv().encodingExists(name)) return undefined;
  const bytes = iconv().encode(text, name);
  return iconv().decode(bytes, name) === text ? bytes : undefined;
}
