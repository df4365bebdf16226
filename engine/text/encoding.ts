export interface DecodeOptions {
  /** The encoding to use when the file has no byte order mark, in place of finding it. */
  encoding?: string;
  /** Names the legacy code page of bytes that are not UTF-8. Without it they are Windows-1252. */
  guess?: (bytes: Uint8Array) => string | undefined;
  /** Decodes the code pages that `TextDecoder` lacks, or gives nothing. */
  decode?: (bytes: Uint8Array, encoding: string) => string | undefined;
}

export interface DecodedText {
  text: string;
  /** In lower case. A byte order mark shows as `-bom` after the name: `utf-8-bom`, `utf-16le-bom`. */
  encoding: string;
}

export interface UndecodedText {
  fault: 'binary' | 'encrypted' | 'encoding';
  /** Follows the file's name: `is a binary file, not text.` */
  message: string;
}

const MARKS: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const DEFAULT_CODE_PAGE = 'windows-1252';
const CONTROL_Z = '\x1a';
const SAMPLE_LENGTH = 4096;
const ENCRYPTION_HEADER = /^\s*(<Binary File>|\* LTspice Encrypted File|\.PROT(ECT)? +FREELIB)/i;

function decodeAs(bytes: Uint8Array, encoding: string, options: DecodeOptions): string | undefined {
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    return options.decode?.(bytes, encoding);
  }
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Mostly ASCII text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length, SAMPLE_LENGTH) >> 1;
  let even = 0;
  let odd = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) even++;
    if (bytes[2 * pair + 1] === 0) odd++;
  }
  if (odd > pairs / 3 && even < odd / 8) return 'utf-16le';
  if (even > pairs / 3 && odd < even / 8) return 'utf-16be';
  return undefined;
}

/** The micro sign after a digit, as bytes, and the code pages that write it so. */
const MICRO_SIGNS: [sign: RegExp, encoding: string][] = [
  [/\d\xb5/, DEFAULT_CODE_PAGE],
  [/\d\x83\xca/, 'shift_jis'],
  [/\d\xa6\xcc/, 'gbk'],
  [/\d\xa5\xec/, 'euc-kr'],
  [/\d\xa3g/, 'big5'],
  [/\d\xe6(?![a-z\x80-\xff]{2})/, 'cp437'],
  [/\d\xec[FHAVs]?(?![a-z\x80-\xff])/, 'windows-1253'],
];

/** A wrong guess would silently turn `1µF` into one farad, so a code page must keep the micro signs. */
function decodeLegacy(bytes: Uint8Array, options: DecodeOptions): DecodedText {
  const western = new TextDecoder(DEFAULT_CODE_PAGE).decode(bytes);
  // Of the bytes in the signs, Windows-1252 moves only this one.
  const asBytes = western.replaceAll('ƒ', '\x83');
  // UTF-8 with a stray byte. This reading keeps every byte, and numbers know its micro signs.
  if (/\d(Âµ|Î¼)/.test(western)) return { text: western, encoding: DEFAULT_CODE_PAGE };
  const withMicro = MICRO_SIGNS.find(([sign]) => sign.test(asBytes))?.[1];
  for (const encoding of [options.guess?.(bytes)?.toLowerCase(), withMicro]) {
    if (!encoding || encoding.startsWith('utf')) continue;
    const text = decodeAs(bytes, encoding, options);
    if (text !== undefined && !text.includes('\ufffd') && (!withMicro || /\d[µμ]/.test(text)))
      return { text, encoding };
  }
  return { text: western, encoding: DEFAULT_CODE_PAGE };
}

function decodeBytes(bytes: Uint8Array, options: DecodeOptions): DecodedText | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  if (marked) return { text: new TextDecoder(marked).decode(bytes), encoding: `${marked}-bom` };
  const known = options.encoding?.toLowerCase().replace(/-bom$/, '') ?? unmarkedUtf16(bytes);
  if (known) {
    const text = decodeAs(bytes, known, options);
    return text === undefined ? undefined : { text, encoding: known };
  }
  const text = decodeUtf8(bytes);
  return text === undefined ? decodeLegacy(bytes, options) : { text, encoding: 'utf-8' };
}

function looksBinary(text: string): boolean {
  const length = Math.min(text.length, SAMPLE_LENGTH);
  let controls = 0;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0) return true;
    if (code < 9 || (code > 13 && code < 26)) controls++;
  }
  return controls > 2 + length / 50;
}

/** Leaves out DOS's end-of-file byte, and the padding that old tools put after the last line. */
function withoutPadding(text: string): string {
  let end = text.length;
  for (let at = end - 1; at >= 0 && '\x1a\0\r\n '.includes(text[at]); at--) {
    if (text[at] === CONTROL_Z || text[at] === '\0') end = at;
  }
  // Libraries are often joined from several files, each with its own end-of-file byte.
  return text.slice(0, end).replaceAll(CONTROL_Z, '');
}

/** A file's text, in the encoding that its mark names, or else UTF-16, UTF-8 or a legacy code page, as fits. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): DecodedText | UndecodedText {
  const decoded = decodeBytes(bytes, options);
  if (!decoded) return { fault: 'encoding', message: `cannot be read as ${options.encoding}, an unknown encoding.` };
  const text = withoutPadding(decoded.text);
  if (ENCRYPTION_HEADER.test(text.slice(0, SAMPLE_LENGTH))) {
    return { fault: 'encrypted', message: 'is encrypted for another simulator.' };
  }
  if (looksBinary(text) || (text === '' && bytes.includes(0) && !decoded.encoding.startsWith('utf-16'))) {
    return { fault: 'binary', message: 'is a binary file, not text.' };
  }
  return { text, encoding: decoded.encoding };
}
