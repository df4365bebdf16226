import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { servePage } from '../host/pages.ts';

export interface PageServer {
  /** Holds the secret token. */
  address: string;
  /** Leads to `address` once. It is the one to put on a command line, which other users of a machine can read. */
  oneTimeAddress: string;
  close(): void;
}

const LARGEST_MESSAGE = 512 * 2 ** 20;

function newSecret(): string {
  return randomBytes(24).toString('base64url');
}

function isSecret(given: string, secret: string | undefined): boolean {
  if (secret === undefined) return false;
  const [givenBytes, secretBytes] = [Buffer.from(given), Buffer.from(secret)];
  return givenBytes.length === secretBytes.length && timingSafeEqual(givenBytes, secretBytes);
}

/** Every address is `/SECRET/NAME`. */
function splitAddress(request: IncomingMessage): { secret: string; name: string } {
  const [, secret = '', ...rest] = (request.url ?? '').split('?')[0].split('/');
  return { secret, name: rest.join('/') };
}

/** Serves the pages, and their socket, on this machine only and to whoever knows the token. */
export async function startServer(pagesFolder: string, onSocket: (socket: WebSocket) => void): Promise<PageServer> {
  const token = newSecret();
  let ticket: string | undefined = newSecret();
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const origin = `http://${host}`;
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE });

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { secret, name } = splitAddress(request);
    // Host gives away a web site whose name was pointed at this machine; Origin, one that asks from its own page.
    const isOurs = request.headers.host === host && (request.headers.origin ?? origin) === origin;
    if (isOurs && isSecret(secret, token)) {
      const page = await servePage(pagesFolder, name);
      response.writeHead(page.status, page.headers).end(page.body);
    } else if (isOurs && isSecret(secret, ticket)) {
      ticket = undefined;
      response.writeHead(302, { Location: `/${token}/` }).end();
    } else {
      response.writeHead(403, { 'Content-Type': 'text/plain' }).end('Open the whole address that Sumac printed.');
    }
  }

  server.on('request', answer);
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    const isOurs = request.headers.host === host && request.headers.origin === origin;
    if (isOurs && isSecret(splitAddress(request).secret, token)) sockets.handleUpgrade(request, stream, head, onSocket);
    else stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
  });

  return {
    address: `${origin}/${token}/`,
    oneTimeAddress: `${origin}/${ticket}/`,
    close(): void {
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}
