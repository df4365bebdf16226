// Displays kept under a name, to restore on any results with the same signals.
import { askName } from '../workbench/name-dialog.tsx';
import { pick } from '../workbench/picker.tsx';
import { displayOf, type Subject, setDisplay, useProbe } from './store.ts';

export async function saveDisplay(subject: Subject): Promise<void> {
  const name = await askName({
    title: 'Save Display',
    action: 'Save',
    suggestion: '',
    mistakeIn: (typed) => (typed === '' ? 'Type a name.' : undefined),
  });
  // The choice of runs and files belongs to these results alone.
  const display = { ...displayOf(subject), runs: undefined, appended: undefined };
  if (name) useProbe.setState(({ saved }) => ({ saved: { ...saved, [name]: display } }));
}

async function pickDisplay(label: string): Promise<string | undefined> {
  const choices = Object.entries(useProbe.getState().saved).map(([name, { plots = [] }]) => ({
    label: name,
    detail: plots.flatMap(({ traces }) => traces.map(({ text }) => text)).join('  '),
  }));
  return (await pick(label, choices))?.label;
}

export async function restoreDisplay(subject: Subject): Promise<void> {
  const name = await pickDisplay('Restore a display');
  const { runs, appended } = displayOf(subject);
  if (name) setDisplay(subject.key, { ...useProbe.getState().saved[name], runs, appended });
}

export async function deleteDisplay(): Promise<void> {
  const name = await pickDisplay('Delete a display');
  const kept = Object.entries(useProbe.getState().saved).filter(([each]) => each !== name);
  useProbe.setState({ saved: Object.fromEntries(kept) });
}
