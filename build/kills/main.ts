// `npm run kills [-- KILLS [SEED]]`: kills the host while it edits and saves a project, in each of the two forms.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { killRepeatedly } from './kill-repeatedly.ts';

const [kills = 100, seed = 1] = process.argv.slice(2).map(Number);
if (!(kills >= 1) || Number.isNaN(seed)) {
  console.error('usage: npm run kills [-- KILLS [SEED]]');
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'sumac-kills-'));
for (const name of ['killed.sumac', 'killed.sumac.json']) {
  const { edits, inTransaction, recoveries } = await killRepeatedly(join(folder, name), folder, kills, seed);
  const caught = inTransaction > 0 ? `, ${inTransaction} of them inside a transaction` : '';
  console.log(`${name}: nothing lost in ${kills} kills${caught}. ${edits} edits; ${recoveries} recoveries.`);
}
// After a failure the files stay, to be looked at.
rmSync(folder, { recursive: true });
