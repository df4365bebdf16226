import type { Stats } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { decodeText } from '../../engine/text/encoding.ts';
import type { LineEnd, Replies } from '../bridge/bridge.ts';
import type { RequestOf } from '../bridge/requests.ts';
import { encodeText, legacyEncodings } from './encodings.ts';
import { failure, fileFailure } from './failures.ts';
import { writeAtomically } from './write-atomically.ts';

const LARGEST_MEGABYTES = 64;

function stampFrom(stats: Stats): string {
  return `${stats.mtimeMs}/${stats.size}`;
}

export function readStamp(path: string): Promise<string | undefined> {
  return stat(path).then(stampFrom, () => undefined);
}

function commonestLineEnd(text: string): LineEnd {
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [end] of text.matchAll(/\r\n?|\n/g)) counts[end as LineEnd]++;
  return (['\n', '\r\n', '\r'] as const).reduce((best, end) => (counts[end] > counts[best] ? end : best));
}

export async function readText({ path, encoding }: RequestOf<'readText'>): Promise<Replies['readText']> {
  const name = basename(path);
  try {
    const stats = await stat(path);
    if (!stats.isFile()) return failure(`${name} is not a file.`);
    if (stats.size > LARGEST_MEGABYTES * 2 ** 20) {
      return failure(`${name} is larger than the ${LARGEST_MEGABYTES} MB that the editor opens.`);
    }
    const decoded = decodeText(await readFile(path), { ...legacyEncodings, encoding });
    if ('fault' in decoded) return failure(`${name} ${decoded.message}`);
    const text = decoded.text.replace(/\r\n?/g, '\n');
    const lineEnd = commonestLineEnd(decoded.text);
    return { ok: true, value: { text, encoding: decoded.encoding, lineEnd, stamp: stampFrom(stats) } };
  } catch (error) {
    return fileFailure('open', path, error);
  }
}

function describeUnencodable(text: string, encoding: string): string {
  const character = [...new Set(text)].find((each) => !encodeText(each, encoding)) ?? '';
  const line = text.slice(0, text.indexOf(character)).split('\n').length;
  return `Line ${line} has "${character}", which the file's encoding, ${encoding}, cannot hold.`;
}

export async function saveText(request: RequestOf<'saveText'>): Promise<Replies['saveText']> {
  const { path, text, encoding, lineEnd, stamp } = request;
  const bytes = encodeText(text.replaceAll('\n', lineEnd), encoding);
  if (!bytes) return { ok: false, reason: 'unencodable', message: describeUnencodable(text, encoding) };
  const stampNow = await readStamp(path);
  if (stamp && stampNow && stamp !== stampNow) {
    return {
      ok: false,
      reason: 'changed',
      message: `Another program has changed ${basename(path)} since it was read.`,
    };
  }
  try {
    await writeAtomically(path, bytes);
    return { ok: true, value: stampFrom(await stat(path)) };
  } catch (error) {
    return fileFailure('save', path, error);
  }
}
