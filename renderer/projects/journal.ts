// Keeps the host's journal in step with the edits. Requests go one at a time, so that a save falls between two edits.
import { host } from '../bridge/host.ts';
import { notify } from '../workbench/dialogs.tsx';
import { onChange, useProject } from './store.ts';

let stamp = '';
/** How many edits the journal holds. Missing once one could not be written, since those after it would not apply. */
let edits: number | undefined;
let last: Promise<unknown> = Promise.resolve();
let isMuted = false;

/** Runs `work` when every edit so far has reached the host, with the stamp of the file as it was read or saved. */
export function inTurn<Value>(work: (stamp: string) => Promise<Value>): Promise<Value> {
  const done = last.then(() => work(stamp));
  last = done.catch(() => undefined);
  return done;
}

/** For work that is in turn, when it has read or saved the file. */
export function resumeJournal(newStamp: string, editsHeld = 0): void {
  stamp = newStamp;
  edits = editsHeld;
}

/** For edits that the host already has. */
export function unrecorded(change: () => void): void {
  isMuted = true;
  change();
  isMuted = false;
}

async function record(patches: string): Promise<void> {
  const { path } = useProject.getState();
  if (!path || edits === undefined) return;
  const recorded = await host.request('recordEdit', { path, stamp, number: edits + 1, patches });
  edits = recorded.ok ? edits + 1 : undefined;
  if (!recorded.ok) notify(`${recorded.message} Until you save, your edits would not survive a crash.`);
}

export function journalEdits(): void {
  onChange((patches) => {
    if (!isMuted) void inTurn(() => record(JSON.stringify(patches)));
  });
}
