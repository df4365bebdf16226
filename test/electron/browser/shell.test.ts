import { once } from 'node:events';
import { get, type OutgoingHttpHeaders } from 'node:http';
import { decode, encode } from 'cbor2';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { startServer } from '../../../electron/browser/server.ts';
import { charging } from '../../journeys/circuits.ts';
import { makeHome, startSumac } from '../../journeys/sumac-process.ts';

async function fetchPage(address: string, headers: OutgoingHttpHeaders = {}, path = new URL(address).pathname) {
  const [response] = await once(get(address, { headers, path, agent: false }), 'response');
  response.resume();
  return response;
}

async function connect(address: string, headers: Record<string, string> = { Origin: new URL(address).origin }) {
  const socket = new WebSocket(address.replace('http', 'ws'), { headers });
  await once(socket, 'open');
  onTestFinished(() => socket.terminate());
  return socket;
}

function nextMessage(socket: WebSocket, isWanted: (message) => boolean) {
  const { promise, resolve } = Promise.withResolvers();
  socket.on('message', (data) => {
    const message = decode(new Uint8Array(data));
    if (isWanted(message)) resolve(message);
  });
  return promise;
}

function ask(socket: WebSocket, method: string, request: unknown) {
  socket.send(encode({ id: 1, method, request }));
  return nextMessage(socket, ({ id }) => id === 1);
}

test('pages are served only with the token, to our own host and origin', async () => {
  const { address } = await startSumac(makeHome());
  const { origin, hostname, port, pathname } = new URL(address);
  expect(hostname).toBe('127.0.0.1');
  const page = await fetchPage(address);
  expect(page.statusCode).toBe(200);
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self'; /);
  expect(page.headers['content-security-policy']).not.toContain('unsafe');

  expect((await fetchPage(`${origin}/`)).statusCode).toBe(403);
  expect((await fetchPage(`${origin}/${'A'.repeat(32)}/`)).statusCode).toBe(403);
  expect((await fetchPage(address, { Host: `elsewhere.example:${port}` })).statusCode).toBe(403);
  expect((await fetchPage(address, { Origin: 'http://elsewhere.example' })).statusCode).toBe(403);
  expect((await fetchPage(address, {}, `${pathname}../launch.js`)).statusCode).toBe(404);
  expect((await fetchPage(address, {}, `${pathname}%2e%2e%2flaunch.js`)).statusCode).toBe(404);
});

test('the socket opens only with the token, to our own host and origin', async () => {
  const { address } = await startSumac(makeHome());
  const { origin, port } = new URL(address);
  await expect(connect(`${origin}/${'A'.repeat(32)}/`)).rejects.toThrow('403');
  await expect(connect(address, {})).rejects.toThrow('403');
  await expect(connect(address, { Origin: 'http://elsewhere.example' })).rejects.toThrow('403');
  await expect(connect(address, { Origin: origin, Host: `elsewhere.example:${port}` })).rejects.toThrow('403');
  expect((await connect(address)).readyState).toBe(WebSocket.OPEN);
});

test("the address on a window's command line works once", async () => {
  const server = await startServer(makeHome({ 'index.html': 'page' }), () => {});
  onTestFinished(server.close);
  expect((await fetchPage(server.oneTimeAddress)).headers.location).toBe(new URL(server.address).pathname);
  expect((await fetchPage(server.oneTimeAddress)).statusCode).toBe(403);
});

test('requests are checked on arrival, and a bad one harms nothing', async () => {
  const { address } = await startSumac(makeHome());
  const socket = await connect(address);
  expect((await ask(socket, 'readText', { path: 7 })).error).toContain('A bad readText request');
  expect((await ask(socket, 'constructor', {})).error).toContain('no request called constructor');
  expect((await ask(socket, 'setMenus', { menus: [] })).error).toContain('no request called setMenus');
  socket.send('not CBOR');
  await once(socket, 'close');
  expect((await ask(await connect(address), 'listRecent', {})).reply).toEqual([]);
});

test('a page reaches the opened file and what it includes, and no other', async () => {
  const text = 'Title\n.INC parts.inc\n.END\n';
  const home = makeHome({ 'main.cir': text, 'parts.inc': 'V1 a 0 1\nR1 a 0 1\n', 'diary.txt': 'Private' });
  const socket = await connect((await startSumac(home, ['main.cir'])).address);
  const read = async (name: string) => (await ask(socket, 'readText', { path: `${home}/${name}` })).reply;

  expect((await read('main.cir')).value.text).toBe(text);
  expect((await read('parts.inc')).reason).toBe('denied');
  await ask(socket, 'check', { path: `${home}/main.cir`, text });
  expect((await read('parts.inc')).ok).toBe(true);
  await ask(socket, 'check', { text: `Never saved\n.INC "${home}/diary.txt"\n` });
  expect((await read('diary.txt')).reason).toBe('denied');
});

test('spans cross the socket as typed arrays, no larger than their width needs', async () => {
  const home = makeHome({ 'rc.cir': charging });
  const path = `${home}/rc.cir`;
  const socket = await connect((await startSumac(home, ['rc.cir'])).address);
  const ended = nextMessage(socket, ({ event }) => event?.kind === 'runEnded');
  await ask(socket, 'startRun', { path, text: charging });
  expect((await ended).event.ending).toBe('complete');

  const curves = [{ expression: 'V(out)', file: 0, section: 0 }];
  const data = { paths: [path], kind: 'tran' };
  const [{ x, y }] = (await ask(socket, 'readTraceSpans', { data, curves, from: 0, to: 5e-3, width: 10 })).reply.value;
  expect(y).toBeInstanceOf(Float64Array);
  expect(x.length).toBeLessThanOrEqual(4 * 10 + 2);
  expect(x.at(-1)).toBeCloseTo(5e-3, 12);
  expect(y.at(-1)).toBeCloseTo(1 - Math.exp(-5), 3);
});
