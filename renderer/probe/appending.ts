// Other results laid over a window's own: files, and its own from before the next run.
import { host } from '../bridge/host.ts';
import { folderOf, nameOf } from '../bridge/paths.ts';
import { ANALYSIS_NAMES } from '../simulation/analysis-names.ts';
import { notify } from '../workbench/dialogs.tsx';
import { chooseFiles } from '../workbench/file-dialog.tsx';
import { changeDisplay, displayOf, type Subject } from './store.ts';
import { granted } from './trace-data.ts';
import { addTrace, plotForSignals } from './traces.ts';

const MOST_NEW_TRACES = 4;

function append(subject: Subject, path: string): void {
  changeDisplay(subject, (display) =>
    Object.assign(display, { appended: [...new Set([...(display.appended ?? []), path])] }),
  );
}

/** A file that has none of the window's signals, as an oscilloscope's has none, brings its first few as traces. */
export async function appendWaveforms(subject: Subject): Promise<void> {
  const { kind, signals } = subject.analysis;
  const known = new Set(signals.map(({ name }) => name.toUpperCase()));
  for (const path of await chooseFiles('open', folderOf(subject.path), 'Append Waveform')) {
    const analysis = granted(await host.request('readResults', { path }))?.analyses.find((each) => each.kind === kind);
    if (!analysis) return notify(`${nameOf(path)} has no results of the kind ${ANALYSIS_NAMES[kind]}.`);
    const words = granted(await host.request('listCompletions', { data: { paths: [path], kind } }));
    const variables = words.filter((word) => word.kind !== 'sweep' && !word.parameters && !word.isAlias);
    append(subject, path);
    if (analysis.signals.some(({ name }) => known.has(name.toUpperCase()))) continue;
    changeDisplay(subject, (display) => {
      for (const { text } of variables.slice(0, MOST_NEW_TRACES)) addTrace(display, text, plotForSignals(display));
    });
  }
}

export async function keepForComparison(subject: Subject): Promise<void> {
  append(subject, granted(await host.request('keepResults', { path: subject.path })));
}

/** A file that is gone, or results kept in an earlier session, must not take the window's own traces with them. */
export async function dropLostFiles(subject: Subject): Promise<void> {
  for (const path of displayOf(subject).appended ?? []) {
    const read = await host.request('readResults', { path });
    if (read.ok && read.value) continue;
    changeDisplay(subject, (display) =>
      Object.assign(display, { appended: display.appended?.filter((each) => each !== path) }),
    );
  }
}
