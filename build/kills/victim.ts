// Edits and saves a project through the host until it is killed, and says what the host has confirmed.
import { writeSync } from 'node:fs';
import type { Result } from '../../electron/bridge/bridge.ts';
import { editsIn, hostOf, nextEdit } from './numbered-edits.ts';

const EDITS_PER_SAVE = 3;

function confirmed<Value>(reply: Result<Value, string>): Value {
  if (!reply.ok) throw new Error(reply.message);
  return reply.value;
}

const [path, settings] = process.argv.slice(2);
const { handlers } = hostOf(path, settings);
const opened = confirmed(await handlers.openProject({ path }));
let project = JSON.parse(opened.recovered ?? opened.saved);
let { stamp, edits } = opened;
for (;;) {
  const [edited, patches] = nextEdit(project);
  project = edited;
  confirmed(await handlers.recordEdit({ path, stamp, number: ++edits, patches: JSON.stringify(patches) }));
  writeSync(1, `edited ${editsIn(project)}\n`);
  if (edits < EDITS_PER_SAVE) continue;
  stamp = confirmed(await handlers.saveProject({ path, json: JSON.stringify(project), stamp }));
  edits = 0;
  writeSync(1, `saved ${editsIn(project)}\n`);
}
