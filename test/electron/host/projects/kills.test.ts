import { join } from 'node:path';
import { expect, test } from 'vitest';
import { killRepeatedly } from '../../../../build/kills/kill-repeatedly.ts';
import { scratchFolder } from '../../scratch-folder.ts';

test.each(['a.sumac', 'a.sumac.json'])(
  'killing the host while it edits and saves %s loses nothing that it had confirmed',
  async (name) => {
    const folder = scratchFolder();
    const { edits } = await killRepeatedly(join(folder, name), folder, 4, 7);
    expect(edits).toBeGreaterThanOrEqual(4);
  },
  120_000,
);
