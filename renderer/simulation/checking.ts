import { host } from '../bridge/host.ts';
import { editors } from '../documents/editors.ts';
import { documentAt, type OpenDocument, useDocuments } from '../documents/store.ts';
import { markProblems } from '../netlist/marks.ts';
import { refreshResults } from './results.ts';
import { changeSimulation, netlistOf, problemsOf, simulationOf } from './store.ts';

const TYPING_PAUSE_MILLISECONDS = 300;

const timers = new Map<string, number>();
const underWay = new Set<string>();

/** Marks each problem in the editor of its file. */
export function markEditors(): void {
  const open = Object.values(useDocuments.getState().open);
  const netlists = open.filter(({ path }) => netlistOf(path) === path);
  const problems = netlists.flatMap(({ path }) => problemsOf(simulationOf(path)));
  for (const { path, unsaved } of open) {
    const view = editors.get(path)?.view;
    // Places in text that has changed since it was checked would be wrong. The old marks have moved with the edits.
    const hasMoved = timers.has(path) || (unsaved && netlistOf(path) !== path);
    if (!view || hasMoved) continue;
    markProblems(
      view,
      problems.filter(({ place }) => place?.file === path),
    );
  }
}

async function check(path: string): Promise<void> {
  const [document, editor] = [documentAt(path), editors.get(path)];
  if (!document || !editor) return;
  const reply = await host.request('check', { path: document.untitled ? undefined : path, text: editor.text });
  if (!reply.ok || timers.has(path)) return;
  const { diagnostics, included, path: checkedAs } = reply.value;
  const checked = diagnostics.map((diagnostic) => {
    const { place } = diagnostic;
    return place?.file === checkedAs ? { ...diagnostic, place: { ...place, file: path } } : diagnostic;
  });
  changeSimulation(path, { checked, included });
  markEditors();
  if (!document.untitled && !document.unsaved) refreshResults(path);
}

export function checkSoon(path: string, delay = 0): void {
  clearTimeout(timers.get(path));
  const start = (): void => {
    if (underWay.has(path)) {
      checkSoon(path, TYPING_PAUSE_MILLISECONDS);
      return;
    }
    timers.delete(path);
    underWay.add(path);
    void check(path).finally(() => underWay.delete(path));
  };
  timers.set(path, window.setTimeout(start, delay));
}

function onDocumentChange(document: OpenDocument, before: OpenDocument | undefined): void {
  const netlist = netlistOf(document.path);
  if (!netlist) return;
  // What was found before the file was closed may no longer hold.
  if (!before) changeSimulation(document.path, { checked: undefined, reported: [], lastRun: undefined });
  if (before && document.revision !== before.revision) {
    if (simulationOf(netlist).reported.length > 0) changeSimulation(netlist, { reported: [] });
    // An included file counts as it is on disk.
    if (netlist === document.path) checkSoon(netlist, TYPING_PAUSE_MILLISECONDS);
  } else if (document.stamp !== before?.stamp || !before) checkSoon(netlist);
}

/** Checks each netlist when it is opened, edited or saved, and when a file that it includes is saved. */
export function checkAsDocumentsChange(): void {
  useDocuments.subscribe(({ open, active }, before) => {
    for (const document of Object.values(open)) onDocumentChange(document, before.open[document.path]);
    const netlist = active === before.active ? undefined : active && netlistOf(active);
    if (netlist && !timers.has(netlist)) checkSoon(netlist);
  });
}
