import { decode, encode } from 'cbor2';
import type { Bridge, HostEvent, Replies, SocketMessage, SocketRequest } from '../../electron/bridge/bridge.ts';
import type { Method, RequestOf } from '../../electron/bridge/requests.ts';

const DISCONNECTED = 'Sumac is no longer running.';

/** The browser shell's bridge: a socket to the address that the page came from. */
export function socketBridge(): Bridge {
  const socket = new WebSocket(`ws://${location.host}${location.pathname}`);
  socket.binaryType = 'arraybuffer';
  const settled = new Promise((resolve) => {
    socket.addEventListener('open', resolve);
    socket.addEventListener('close', resolve);
  });
  const waiting = new Map<number, PromiseWithResolvers<unknown>>();
  const listeners = new Set<(event: HostEvent) => void>();
  let lastId = 0;

  function announce(event: HostEvent): void {
    for (const listener of listeners) listener(event);
  }

  socket.addEventListener('message', ({ data }) => {
    const message = decode<SocketMessage>(new Uint8Array(data));
    if ('event' in message) return announce(message.event);
    if ('error' in message) waiting.get(message.id)?.reject(new Error(message.error));
    else waiting.get(message.id)?.resolve(message.reply);
    waiting.delete(message.id);
  });
  socket.addEventListener('close', () => {
    for (const { reject } of waiting.values()) reject(new Error(DISCONNECTED));
    announce({ kind: 'disconnected' });
  });

  return {
    shell: 'browser',
    async request<M extends Method>(method: M, request: RequestOf<M>): Promise<Replies[M]> {
      await settled;
      if (socket.readyState !== WebSocket.OPEN) throw new Error(DISCONNECTED);
      const message: SocketRequest = { id: ++lastId, method, request };
      const reply = Promise.withResolvers<unknown>();
      waiting.set(message.id, reply);
      socket.send(encode(message) as Uint8Array<ArrayBuffer>);
      return reply.promise as Promise<Replies[M]>;
    },
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
