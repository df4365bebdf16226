// From a plot's traces to its lines: one for each run and file that is shown.
import type { Outcome } from '../../electron/bridge/traces.ts';
import { splitName } from '../../engine/measure/language/lists.ts';
import { DECIBELS } from '../../engine/measure/traces/units.ts';
import type { TraceFamily } from '../../engine/measure/workspace.ts';
import { nameOf } from '../bridge/paths.ts';
import type { Mode } from '../workbench/colors.ts';
import type { Content, Line } from './content.ts';
import type { Display, Plot } from './display.ts';
import type { Subject } from './store.ts';
import { ownPen, runPen, tracePen } from './trace-colors.ts';
import { wordsOf } from './trace-data.ts';

/** More than these are drawn thin, to be told apart and to be quick. */
const MANY_RUNS = 20;

type Member = Pick<TraceFamily['curves'][number], 'file' | 'section' | 'run'>;

/** The sections of the subject's own file that the user wants to see. */
export function chosenSections({ analysis }: Subject, { runs }: Display): Set<number> {
  const chosen = analysis.runs.filter(({ run }) => runs?.includes(run.number));
  return new Set((chosen.length > 0 ? chosen : analysis.runs).map(({ section }) => section));
}

export function runLabelOf({ file, run }: Member, { analysis }: Subject, { appended = [] }: Display): string {
  if (file > 0) return `${nameOf(appended[file - 1])} ${run.label}`.trim();
  return run.label || (analysis.runs.length > 1 ? `Run ${run.number}` : '');
}

export function linesOf(
  subject: Subject,
  display: Display,
  plot: Plot,
  families: Outcome<TraceFamily>[],
  mode: Mode,
): Pick<Content, 'traces' | 'lines'> {
  const sections = chosenSections(subject, display);
  const traces = plot.traces.map(({ text }, index) => {
    const family = families[index];
    return { name: splitName(text).name, mistake: family.ok ? undefined : wordsOf(family) };
  });
  const lines = plot.traces.flatMap((trace, index): Line[] => {
    const family = families[index];
    if (!family.ok) return [];
    const { name, unit, curves } = family.value;
    const picksSection = trace.text.includes('@') && curves.length === 1;
    const shown = curves.filter(({ file, section }) => file > 0 || picksSection || sections.has(section));
    // The decibels of a current do not belong beside those of a voltage.
    const ownAxis = unit === DECIBELS && /^(DB\()?I\w*\(/i.test(trace.text) ? `${unit} A` : unit;
    return shown.map((member, place) => {
      const { expression, file, section, run } = member;
      const isLoneFamily = shown.length > 1 && plot.traces.length === 1;
      const usual = isLoneFamily ? runPen(place, shown.length, mode) : tracePen(trace.slot, mode);
      const pen = shown.length > MANY_RUNS ? { ...usual, width: 1 } : usual;
      return {
        id: `${trace.text}\n${file}:${run.number}`,
        trace: index,
        name,
        runLabel: picksSection && file === 0 ? '' : runLabelOf(member, subject, display),
        unit,
        axis: trace.axis ?? ownAxis,
        pen: ownPen(file > 0 && file !== shown[0].file ? { ...pen, dash: 'dashed' } : pen, trace),
        curve: { expression, file, section },
      };
    });
  });
  return { traces, lines };
}
