import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runJob } from '../../../electron/host/job.ts';
import { divider } from '../netlists.ts';
import { scratchFolder } from '../scratch-folder.ts';

test('.PROBE/CSDF writes a block of text for each sweep', async () => {
  const commands = 'I1 0 out AC 1m 90\n.DC V1 0 8 8\n.AC LIN 1 1k 1k\n.PROBE/CSDF V(in) V(out)';
  const folder = scratchFolder({ 'a.cir': divider(commands).replace('Divider', "Ohm's divider") });
  await runJob({ path: join(folder, 'a.cir') });
  const [dc, ac, rest] = readFileSync(join(folder, 'a.csd'), 'utf8').split('#;\n');
  const numbersOf = (block: string) =>
    block
      .slice(block.indexOf('#C'))
      .match(/[-\d][-+.\dE]*/g)
      ?.map(Number);
  const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 6));

  expect(rest).toBe('');
  expect(dc).toMatch(/^#H\n.*TITLE='Ohm"s divider'.*ANALYSIS='DC Sweep'.*COMPLEXVALUES='NO' NODES='2'/s);
  expect(dc).toContain("#N\n'V(in)' 'V(out)'\n#C ");
  expect(numbersOf(dc)).toEqual(near(0, 2, 0, 1, 0, 2, 8, 2, 8, 1, 2, 2));
  expect(ac).toMatch(/COMPLEXVALUES='YES'.*\n\S+\/\S+:1 \S+\/\S+:2\n$/s);
  // 1 mA at 90° into 3 kΩ beside 1 kΩ.
  expect(numbersOf(ac)).toEqual(near(1000, 2, 0, 0, 1, 0, 0.75, 2));
});
