// Asking for goal functions: for the table of measurements, and for a plot of them.
import { type ReactNode, useState } from 'react';
import { splitTraces } from '../../engine/measure/language/lists.ts';
import { host } from '../bridge/host.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { newPlot, xOf } from './display.ts';
import { askExpression, ExpressionDialog, type ExpressionQuestion } from './expression-dialog.tsx';
import type { Verdict } from './expression-field.tsx';
import { Field } from './form.tsx';
import { chosenSections } from './lines.ts';
import { formatQuantity } from './quantities.ts';
import { changeDisplay, displayOf, type Subject } from './store.ts';
import { dataOf, wordsOf } from './trace-data.ts';
import { addTrace } from './traces.ts';

const USUAL_BARS = 10;
const MOST_BARS = 1000;

/** Tries what is typed on the first run. A search that finds nothing there is no mistake. */
export function goalQuestion(subject: Subject): Omit<ExpressionQuestion, 'title'> {
  const display = displayOf(subject);
  const data = dataOf(subject, display, { useData: xOf(display).useData });
  const [section] = chosenSections(subject, display);
  const where = subject.analysis.runs.length > 1 ? 'In the first run, ' : '';

  async function judge(text: string): Promise<Verdict> {
    const sections = data.paths.length > 1 ? undefined : [{ file: 0, section }];
    const read = await host.request('measureGoals', { data, expressions: splitTraces(text), sections });
    if (!read.ok) return { ok: false, words: read.message };
    const words: string[] = [];
    for (const outcome of read.value) {
      if (!outcome.ok) return { ok: false, words: wordsOf(outcome) };
      const { name, unit, runs } = outcome.value;
      const { value, failure } = runs.find((run) => !run.failure) ?? runs[0];
      words.push(failure ?? `${name} = ${formatQuantity(value, unit, 6)}`);
    }
    return { ok: true, words: where + words.join('; ') };
  }

  return { label: 'Goal function', data, isGoal: true, judge };
}

/** Adds to the table, or changes the entry at `index`. */
export async function askMeasurement(subject: Subject, index?: number): Promise<void> {
  const before = index === undefined ? undefined : displayOf(subject).measurements?.[index];
  const text = await askExpression({ ...goalQuestion(subject), title: 'Evaluate Measurement', text: before });
  if (!text) return;
  changeDisplay(subject, (display) => {
    display.measurements ??= [];
    display.measurements.splice(index ?? display.measurements.length, 1, ...splitTraces(text));
  });
}

interface Choice {
  text: string;
  /** For a histogram. */
  bars?: number;
}

function PerformanceDialog({
  question,
  first,
  close,
}: {
  question: Omit<ExpressionQuestion, 'title'>;
  first: Choice;
  close(choice?: Choice): void;
}): ReactNode {
  const [isHistogram, setIsHistogram] = useState(first.bars !== undefined);
  const [bars, setBars] = useState(String(first.bars ?? USUAL_BARS));
  const isCount = /^\d+$/.test(bars.trim()) && Number(bars) >= 1 && Number(bars) <= MOST_BARS;

  function answer(text?: string): void {
    if (!text) close();
    else if (isCount || !isHistogram) close({ text, bars: isHistogram ? Number(bars) : undefined });
  }

  return (
    <ExpressionDialog {...question} title="Performance Analysis" text={first.text} close={answer}>
      <Field
        label="Show"
        choices={{ step: 'Against the stepped value', histogram: 'As a histogram of the runs' }}
        value={isHistogram ? 'histogram' : 'step'}
        onChange={(chosen) => setIsHistogram(chosen === 'histogram')}
      />
      {isHistogram && (
        <Field
          label="Bars"
          value={bars}
          mistake={isCount ? undefined : `Type a whole number from 1 to ${MOST_BARS}.`}
          onChange={setBars}
        />
      )}
    </ExpressionDialog>
  );
}

/** Changes the selected plot if that is of goal functions, and otherwise adds one on top. */
export async function analysePerformance(subject: Subject): Promise<void> {
  const { plots, selected, measurements = [] } = displayOf(subject);
  const { x, traces } = plots[selected];
  const isChanging = x?.processing === 'performance';
  const isStepped = subject.analysis.runs.some(({ run }) => run.label.includes('='));
  const first = isChanging
    ? { text: traces.map(({ text }) => text).join(', '), bars: x.bars }
    : { text: measurements.join(', '), bars: isStepped ? undefined : USUAL_BARS };
  const question = goalQuestion(subject);
  const choice = await showDialog<Choice>((close) => <PerformanceDialog {...{ question, first, close }} />);
  if (!choice) return;
  changeDisplay(subject, (display) => {
    const { useData } = xOf(display);
    display.selected = isChanging ? selected : 0;
    const expressions = splitTraces(choice.text);
    // Histograms of different things cannot share an x axis.
    const groups = choice.bars ? expressions.map((text) => [text]) : [expressions];
    const added = groups.map(() => ({
      ...newPlot(),
      x: { processing: 'performance' as const, bars: choice.bars, useData },
    }));
    display.plots.splice(display.selected, isChanging ? 1 : 0, ...added);
    for (const [place, group] of groups.entries()) {
      for (const text of group) addTrace(display, text, display.selected + place);
    }
  });
}
