import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';

const root = join(import.meta.dirname, '../../..');
const NETLIST = `Low pass
.PARAM R=1k
V1 in 0 AC 1 PULSE(0 1 0 1n 1n 1 2)
R1 in out {R}
C1 out 0 1u
.STEP PARAM R LIST 1k 2k
.AC DEC 100 0.1 100k
.TRAN 10u 40m 0 20u
.END
`;

beforeAll(() => {
  execFileSync(process.execPath, [join(root, 'build/build.ts'), 'cli']);
}, 120_000);

function sumac(folder: string, ...words: string[]) {
  return spawnSync(process.execPath, [join(root, 'bin/sumac.cjs'), ...words], { cwd: folder, encoding: 'utf8' });
}

test('each run gets a line, and each expression its own analysis', () => {
  const folder = scratchFolder({ 'a.cir': NETLIST, 'a.prb': '[MACROS]\nheat = S(V(R1)*I(R1))' });
  expect(sumac(folder, 'run', 'a.cir').status).toBe(0);
  const { stdout, status } = sumac(
    folder,
    'measure',
    'a.wave',
    'Risetime(V2(R1))',
    'LPBW(V(out),3)',
    'YatX(heat,40ms)',
  );
  const expected = [1e-3, 2e-3].map((tau) => [
    tau * Math.log(9),
    Math.sqrt(10 ** 0.3 - 1) / (2 * Math.PI * tau),
    0.5e-6,
  ]);
  const ratios = stdout
    .trimEnd()
    .split('\n')
    .map((line, run) => line.split('\t').map((text, k) => Number(text) / expected[run][k]));
  expect(ratios).toEqual(expected.map((row) => row.map(() => expect.closeTo(1, 2))));
  expect(status).toBe(0);
}, 60_000);

test.each([
  { words: ['a.csv', 'Max(CH1)', 'XatNthY(V(CH1),1,1)'], status: 0, stdout: '4\t0.25\n', stderr: /^$/ },
  {
    words: ['a.csv', 'Max(CH1)', 'Period(CH1)'],
    status: 1,
    stdout: '4\tNaN\n',
    stderr: /run 1: In Period.*found nothing/,
  },
  {
    words: ['a.csv', 'Max(CH2)'],
    status: 1,
    stdout: '',
    stderr: /column 5: The results have no CH2. Did you mean CH1/,
  },
  { words: ['none.wave', 'Max(CH1)'], status: 1, stdout: '', stderr: /^error: Cannot read none.wave/ },
  { words: ['a.csv'], status: 2, stdout: '', stderr: /missing required argument/ },
])(
  'measure $words ends with $status',
  ({ words, status, stdout, stderr }) => {
    const outcome = sumac(scratchFolder({ 'a.csv': 'Time;CH1\n0;0\n1,0;4\n' }), 'measure', ...words);
    expect(outcome).toMatchObject({ status, stdout, stderr: expect.stringMatching(stderr) });
  },
  30_000,
);
