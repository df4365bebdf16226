// Standard displays of one trace, each opened in a new window.
import { splitName } from '../../engine/measure/language/lists.ts';
import { pick } from '../workbench/picker.tsx';
import { newPlot, type XSettings } from './display.ts';
import { askExpression, judgeTraces } from './expression-dialog.tsx';
import { activeSubject, displayOf, type Subject, setDisplay } from './store.ts';
import { dataOf } from './trace-data.ts';
import { openWindow } from './windows.tsx';

interface Template {
  label: string;
  detail: string;
  isComplex: boolean;
  /** The function that each plot applies to the trace, top to bottom; none for the trace itself. */
  plots: string[];
  /** The function of the trace that is the x variable. */
  across?: string;
  x?: XSettings;
}

const TEMPLATES: Template[] = [
  { label: 'Bode', detail: 'Decibels above phase', isComplex: true, plots: ['DB', 'P'] },
  { label: 'Nyquist', detail: 'The imaginary part against the real', isComplex: true, plots: ['IMG'], across: 'R' },
  { label: 'Nichols', detail: 'Decibels against phase', isComplex: true, plots: ['DB'], across: 'P' },
  { label: 'Group Delay', detail: 'Decibels above delay', isComplex: true, plots: ['DB', 'G'] },
  { label: 'Derivative', detail: 'Above its trace', isComplex: false, plots: ['D', ''] },
  { label: 'Integral', detail: 'Above its trace', isComplex: false, plots: ['S', ''] },
  { label: 'Fourier', detail: 'The spectrum', isComplex: false, plots: [''], x: { processing: 'fourier' } },
];

export async function openTemplate(subject: Subject): Promise<void> {
  const template = await pick(
    'Plot window templates',
    TEMPLATES.filter(({ isComplex }) => isComplex === subject.analysis.complex),
  );
  if (!template) return;
  const { runs, appended } = displayOf(subject);
  const data = dataOf(subject, displayOf(subject));
  const text = await askExpression({
    title: template.label,
    label: 'Trace expression',
    data,
    judge: (typed) => judgeTraces(data, [typed]),
  });
  if (!text) return;
  const applied = (name: string): string => (name ? `${name}(${splitName(text).formula})` : text);
  const plots = template.plots.map((name) => newPlot([{ text: applied(name), slot: 0 }]));
  openWindow(subject.path, subject.path);
  const opened = activeSubject();
  const x = { ...template.x, variable: template.across && applied(template.across) };
  if (opened) setDisplay(opened.key, { plots, x, runs, appended });
}
