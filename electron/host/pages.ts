import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { join } from 'node:path/posix';

export interface PageResponse {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | string;
}

/** Stands in the built page wherever a nonce belongs. */
export const NONCE_PLACEHOLDER = 'SUMAC_STYLE_NONCE';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};
/** Plain names only, none starting with a dot, so that no address leads out of the folder. */
const PAGE_NAME = /^(?:[\w-]+\/)*[\w-][\w.-]*$/;
const NOT_FOUND: PageResponse = { status: 404, headers: { 'Content-Type': 'text/plain' }, body: 'Not found.' };

function contentSecurityPolicy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** One file of the built pages, with the headers that both shells send. */
export async function servePage(folder: string, name: string): Promise<PageResponse> {
  const file = name || 'index.html';
  const type = CONTENT_TYPES[extname(file)];
  if (!type || !PAGE_NAME.test(file)) return NOT_FOUND;
  const bytes = await readFile(join(folder, file)).catch(() => undefined);
  if (!bytes) return NOT_FOUND;
  const nonce = randomBytes(16).toString('base64');
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': contentSecurityPolicy(nonce),
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store',
  };
  const body = file.endsWith('.html') ? bytes.toString().replaceAll(NONCE_PLACEHOLDER, nonce) : bytes;
  return { status: 200, headers, body };
}
