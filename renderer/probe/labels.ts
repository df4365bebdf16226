import type { PlotLabel } from '../../engine/drawing/plot-picture.ts';
import { askName } from '../workbench/name-dialog.tsx';
import { changeDisplay, displayOf, type Subject, useProbe } from './store.ts';

function askText(suggestion: string): Promise<string | undefined> {
  const mistakeIn = (text: string): string | undefined => (text === '' ? 'Type the text.' : undefined);
  return askName({ title: 'Text Label', label: 'Text', action: 'OK', suggestion, mistakeIn });
}

export async function addLabel(subject: Subject, plot: number, label: PlotLabel): Promise<void> {
  useProbe.setState({ tool: undefined });
  const text = label.kind === 'text' ? await askText('') : label.text;
  if (label.kind !== 'text' || text) changeDisplay(subject, ({ plots }) => plots[plot].labels.push({ ...label, text }));
}

/** With no label, deletes it. */
export function changeLabel(subject: Subject, plot: number, index: number, label?: PlotLabel): void {
  changeDisplay(subject, ({ plots }) => plots[plot].labels.splice(index, 1, ...(label ? [label] : [])));
}

export async function editLabel(subject: Subject, plot: number, index: number): Promise<void> {
  const label = displayOf(subject).plots[plot].labels[index];
  const text = label.text === undefined ? undefined : await askText(label.text);
  if (text) changeLabel(subject, plot, index, { ...label, text });
}
