import { deepStrictEqual, ok } from 'node:assert';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { editsIn, hostOf, projectAfter } from './numbered-edits.ts';

const LONGEST_LIFE_MILLISECONDS = 120;

export interface Tally {
  edits: number;
  /** Kills that left a transaction half done. */
  inTransaction: number;
  /** Kills after which unsaved edits came back. */
  recoveries: number;
}

/** The last edit and the last save that the host had confirmed when it was killed. */
async function killOnce(path: string, settings: string, life: number): Promise<Record<string, number>> {
  const victim = spawn(process.execPath, [join(import.meta.dirname, 'victim.ts'), path, settings], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(victim, 'exit');
  const confirmed: Record<string, number> = { edited: 0, saved: 0 };
  for await (const line of createInterface(victim.stdout)) {
    if (confirmed.edited === 0) setTimeout(() => victim.kill('SIGKILL'), life);
    const [what, number] = line.split(' ');
    confirmed[what] = Number(number);
  }
  await exited;
  ok(victim.killed, 'The host ended before it was killed.');
  return confirmed;
}

/** Makes a project, and throws as soon as a kill has lost or spoilt anything that the host had confirmed. */
export async function killRepeatedly(path: string, settings: string, kills: number, seed: number): Promise<Tally> {
  const host = hostOf(path, settings);
  await host.handlers.createProject({ path });
  const tally: Tally = { edits: 0, inTransaction: 0, recoveries: 0 };
  for (let kill = 1; kill <= kills; kill++) {
    const chance = createHash('sha256').update(`${seed} ${kill}`).digest()[0] / 256;
    const confirmed = await killOnce(path, settings, chance * LONGEST_LIFE_MILLISECONDS);
    if (existsSync(`${path}-journal`)) tally.inTransaction++;
    const opened = await host.handlers.openProject({ path });
    host.close();
    ok(opened.ok, `After kill ${kill}: ${opened.ok || opened.message}`);
    ok(!opened.value.notice, `After kill ${kill}: ${opened.value.notice}`);
    const [saved, latest] = [opened.value.saved, opened.value.recovered ?? opened.value.saved].map((json) =>
      JSON.parse(json),
    );
    ok(editsIn(saved) >= confirmed.saved, `Kill ${kill} lost saved work.`);
    ok(editsIn(latest) >= confirmed.edited, `Kill ${kill} lost unsaved edits.`);
    for (const project of [saved, latest]) deepStrictEqual(project, projectAfter(editsIn(project)));
    tally.edits = editsIn(latest);
    if (opened.value.recovered) tally.recoveries++;
  }
  return tally;
}
