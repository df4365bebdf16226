import { decode, encode } from 'cbor2';
import type { WebSocket } from 'ws';
import { z } from 'zod';
import type { Handlers, SocketMessage } from '../bridge/bridge.ts';
import { dispatch } from '../bridge/dispatch.ts';
import type { Method } from '../bridge/requests.ts';
import { messageOf } from '../host/failures.ts';
import type { Host } from '../host/host.ts';

const envelope = z.object({ id: z.int(), method: z.string(), request: z.unknown() });
const UNREADABLE_MESSAGE = 1007;

function readEnvelope(data: Buffer): z.infer<typeof envelope> | undefined {
  try {
    return envelope.parse(decode(data));
  } catch {
    return undefined;
  }
}

/** Carries the bridge over one page's socket. */
export function serveSocket(socket: WebSocket, host: Host, shellHandlers: Partial<Handlers<Method>>): void {
  const handlers = { ...host.handlers, ...shellHandlers };
  const send = (message: SocketMessage): void => socket.send(encode(message));
  const stopListening = host.listen((event) => send({ event }));

  socket.on('close', stopListening);
  socket.on('error', () => socket.terminate());
  socket.on('message', async (data: Buffer) => {
    const message = readEnvelope(data);
    if (!message) return socket.close(UNREADABLE_MESSAGE);
    const { id, method, request } = message;
    try {
      send({ id, reply: await dispatch(handlers, method, request) });
    } catch (error) {
      send({ id, error: messageOf(error) });
    }
  });
}
