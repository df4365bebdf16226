// Moving the cursor last used by a search along its line.
import { ascending } from '../../engine/drawing/plot-ranges.ts';
import { host } from '../bridge/host.ts';
import { notify } from '../workbench/dialogs.tsx';
import { askName } from '../workbench/name-dialog.tsx';
import { sceneOf } from './content.ts';
import { lastCursor, lineOf, setCursor } from './cursors.ts';
import { xOf } from './display.ts';
import { displayOf, type Subject } from './store.ts';

export const CONDITIONS = ['Peak', 'Trough', 'Slope', 'Min', 'Max', 'Point'] as const;

let lastCommand = 'search forward level(50%)';

/** A search that fails leaves the cursor where it was. */
async function search(subject: Subject, command: string): Promise<void> {
  const { name } = lastCursor;
  const display = displayOf(subject);
  const on = lineOf(subject, name);
  const picture = sceneOf(subject)?.pictures[display.selected];
  if (!on?.line.curve || !picture) return notify('The selected plot has no trace to search.', 'info');
  const from = xOf(display)[name]?.at;
  const view = on.content.x.variable ? undefined : ascending(picture.x.range);
  const found = await host.request('searchTrace', {
    data: on.content.data,
    curve: on.line.curve,
    command,
    from,
    view: view && [...view],
  });
  if (found.ok) setCursor(subject, name, found.value.x, on.line.id);
  else notify(found.message, 'info');
}

/** Min and Max look through all that is in view; the others go on in the direction that the cursor last moved. */
export function searchFor(subject: Subject, condition: (typeof CONDITIONS)[number]): Promise<void> {
  if (condition === 'Min' || condition === 'Max') return search(subject, `search forward /begin/ ${condition}`);
  const isSet = xOf(displayOf(subject))[lastCursor.name] !== undefined;
  return search(subject, `search ${lastCursor.isForward || !isSet ? 'forward' : 'backward'} ${condition}`);
}

export async function askSearch(subject: Subject): Promise<void> {
  const command = await askName({
    title: `Search with Cursor ${lastCursor.name.slice(-1)}`,
    label: 'Command',
    action: 'Search',
    suggestion: lastCommand,
    mistakeIn: (typed) => (typed === '' ? 'Type a search.' : undefined),
  });
  if (!command) return;
  lastCommand = command;
  await search(subject, command);
}
