import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { FileSource } from '../../../../electron/host/disk.ts';
import { runJob } from '../../../../electron/host/job.ts';
import { Backlog } from '../../../../electron/host/pool/backlog.ts';
import { WaveReader } from '../../../../engine/results/wave/reader.ts';
import { scratchFolder } from '../../scratch-folder.ts';

const root = join(import.meta.dirname, '../../../..');

beforeAll(() => {
  execFileSync(process.execPath, [join(root, 'build/build.ts'), 'cli']);
}, 120_000);

const amplifier = (commands: string) => `Amplifier
.PARAM LOAD=10k
VCC vcc 0 12
VIN in 0 SIN(0 10m 1k) AC 1
C1 in b 1u
R1 vcc b RMOD 47k
R2 b 0 RMOD 10k
RC vcc c RMOD 4.7k
RE e 0 RMOD 1k
C2 c out 1u
RL out 0 {LOAD}
Q1 c b e QN
.MODEL RMOD RES(R=1 DEV=5%)
.MODEL QN NPN(BF=150 DEV=20% CJC=4p TF=0.3n)
${commands}
.END
`;

/** The real thread, which leaves a file when it has sent results, and then does `deed`. */
const tellTale = (deed: string) => `const { parentPort } = require('node:worker_threads');
const post = parentPort.postMessage.bind(parentPort);
parentPort.postMessage = (pieces) => {
  post(pieces);
  if (pieces.length === 0) return;
  require('node:fs').writeFileSync(__dirname + '/helped', '');
  ${deed}
};
require(${JSON.stringify(join(root, 'dist/thread.cjs'))});`;

/** Dawdles until another thread has helped, so that the test does not depend on the machine's speed. */
async function run(netlist: string, jobs: number, { deed = '', stops = false, dawdles = jobs > 1 } = {}) {
  const folder = scratchFolder({ 'a.cir': netlist, 'thread.cjs': tellTale(deed) });
  const wasHelped = () => existsSync(join(folder, 'helped'));
  const messages: string[] = [];
  const { ending } = await runJob(
    { path: join(folder, 'a.cir'), jobs, threadScript: join(folder, 'thread.cjs') },
    {
      onProgress() {
        if (dawdles && !wasHelped()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
      },
      onDiagnostic: ({ message }) => messages.push(message),
      shouldStop: () => stops && wasHelped(),
    },
  );
  const listing = readFileSync(join(folder, 'a.out'), 'utf8').replace(/^.*(\d\d:\d\d:\d\d|JOB TIME).*$/gm, '');
  const wave = new WaveReader(new FileSource(join(folder, 'a.wave')), 'a.wave');
  return { ending, messages, listing, wave, bytes: readFileSync(join(folder, 'a.wave')), wasHelped };
}

test.each([
  '.TRAN 1m 20m 0 4u\n.MC 60 TRAN V(out) YMAX LIST OUTPUT EVERY 7\n.PRINT TRAN V(out)\n.FOUR 1k V(out)\n.PROBE V(out)',
  '.TRAN 1m 20m 0 4u\n.WCASE TRAN V(c) MAX\n.TEMP 0 10 20 30 40 50 60 70\n.PROBE V(c)',
  '.AC DEC 50 1 1G\n.NOISE V(out) VIN 200\n.DC VCC 0 12 0.05\n.OP\n.TF V(c) VCC\n.STEP PARAM LOAD 1k 90k 1k\n.OPTIONS ACCT',
])('three threads write what one does: %s', { timeout: 120_000 }, async (commands) => {
  const [alone, together] = [await run(amplifier(commands), 1), await run(amplifier(commands), 3)];
  expect([alone.wasHelped(), together.wasHelped()]).toEqual([false, true]);
  expect([alone.ending, together.ending]).toEqual(['complete', 'complete']);
  expect(together.listing).toBe(alone.listing);
  expect(together.bytes.equals(alone.bytes)).toBe(true);
});

test('a lone run starts no thread, however long it takes', async () => {
  const { ending, wasHelped } = await run(amplifier('.TRAN 1m 20m 0 1u\n.PROBE V(out)'), 4);
  await setTimeout(200);
  expect([ending, wasHelped()]).toEqual(['complete', false]);
});

const endless = amplifier('.TRAN 1m 1k 0 1u\n.STEP PARAM LOAD 1k 9k 1k\n.PROBE V(out)');

test("Stop keeps every thread's points, in the order of the runs", { timeout: 60_000 }, async () => {
  const { ending, wave } = await run(endless, 2, { stops: true });
  expect([ending, wave.ending]).toEqual(['stopped', 'stopped']);
  expect(wave.sections).toMatchObject([1, 2].map((number) => ({ header: { run: { number } }, ending: 'stopped' })));
  expect(wave.sections[0].points).toBeGreaterThan(0);
});

test.each([
  { deed: 'process.exit(3);', message: 'A thread of the simulation ended unexpectedly.' },
  { deed: "throw new Error('It broke.');", message: 'A thread of the simulation ended unexpectedly: It broke.' },
])('a thread that dies by $deed fails the job with a message', { timeout: 60_000 }, async ({ deed, message }) => {
  const { ending, messages, wave, listing } = await run(endless, 2, { deed });
  expect({ ending, messages }).toEqual({ ending: 'failed', messages: [message] });
  expect(wave.sections[0].points).toBeGreaterThan(0);
  expect(listing).toContain(message);
});

test('results that are ahead of their turn overflow to a nameless file, and come back whole', () => {
  const folder = scratchFolder({});
  const backlog = new Backlog(folder, 250);
  const piece = (run: number, slice: number) => ({
    run,
    recording: new Uint8Array(100 + slice).fill(10 * run + slice),
  });
  const slices = [0, 1, 2, 3];
  for (const runs of [
    [3, 2],
    [4, 5],
  ]) {
    for (const slice of slices) for (const run of runs) backlog.add(piece(run, slice));
    expect(backlog.bytesInMemory).toBe(200);
    expect(readdirSync(folder)).toEqual([]);
    for (const run of runs.toSorted()) expect([...backlog.take(run)]).toEqual(slices.map((slice) => piece(run, slice)));
  }
  backlog.close();
});
