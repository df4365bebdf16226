// Adding traces, changing one, and choosing the x variable.
import { type ReactNode, useState } from 'react';
import { splitTraces } from '../../engine/measure/language/lists.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { isAddedAxis, type Trace, xOf } from './display.ts';
import { askExpression, ExpressionDialog, type ExpressionQuestion, judgeTraces } from './expression-dialog.tsx';
import { Field } from './form.tsx';
import { goalQuestion } from './goal-dialogs.tsx';
import { changeDisplay, displayOf, type Subject } from './store.ts';
import { dataOf } from './trace-data.ts';
import { addTrace } from './traces.ts';

const COLORS = {
  '': 'Automatic',
  '#d62839': 'Red',
  '#e07b00': 'Orange',
  '#1a9850': 'Green',
  '#12a5b8': 'Cyan',
  '#2f6fde': 'Blue',
  '#c23fb5': 'Magenta',
  '#808791': 'Grey',
};
const DASHES = { '': 'Automatic', solid: 'Solid', dashed: 'Dashed', dotted: 'Dotted' };
const WIDTHS = { '1': 'Thin', '3': 'Thick', '': 'Automatic' };

function questionFor(
  subject: Subject,
  plot: number,
  split: (text: string) => string[],
): Omit<ExpressionQuestion, 'title'> {
  const display = displayOf(subject);
  if (xOf(display, plot).processing === 'performance') return goalQuestion(subject);
  const data = dataOf(subject, display, xOf(display, plot));
  return { label: 'Trace expression', data, judge: (text) => judgeTraces(data, split(text)) };
}

export async function addTraces(subject: Subject): Promise<void> {
  const text = await askExpression({
    title: 'Add Traces',
    ...questionFor(subject, displayOf(subject).selected, splitTraces),
  });
  changeDisplay(subject, (display) => {
    for (const expression of splitTraces(text ?? '')) addTrace(display, expression);
  });
}

interface TraceDialogProps {
  question: Omit<ExpressionQuestion, 'title'>;
  trace: Trace;
  addedAxes: string[];
  close(trace?: Trace): void;
}

function TraceDialog({ question, trace, addedAxes, close }: TraceDialogProps): ReactNode {
  const [looks, setLooks] = useState(trace);
  const axes = Object.fromEntries(addedAxes.map((key) => [key, `Added axis ${key.slice(1)}`]));
  return (
    <ExpressionDialog
      {...question}
      title="Modify Trace"
      text={trace.text}
      close={(text) => close(text ? { ...looks, text } : undefined)}
    >
      <Field
        label="Colour"
        choices={COLORS}
        value={looks.color ?? ''}
        onChange={(color) => setLooks({ ...looks, color: color || undefined })}
      />
      <Field
        label="Pattern"
        choices={DASHES}
        value={looks.dash ?? ''}
        onChange={(dash) => setLooks({ ...looks, dash: (dash || undefined) as Trace['dash'] })}
      />
      <Field
        label="Width"
        choices={WIDTHS}
        value={String(looks.width ?? '')}
        onChange={(width) => setLooks({ ...looks, width: Number(width) || undefined })}
      />
      {addedAxes.length > 0 && (
        <Field
          label="Y axis"
          choices={{ '': "Its unit's", ...axes }}
          value={looks.axis ?? ''}
          onChange={(axis) => setLooks({ ...looks, axis: axis || undefined })}
        />
      )}
    </ExpressionDialog>
  );
}

export async function modifyTrace(subject: Subject, plot: number, index: number): Promise<void> {
  const { traces, axes } = displayOf(subject).plots[plot];
  const props = {
    question: questionFor(subject, plot, (text) => [text]),
    trace: traces[index],
    addedAxes: Object.keys(axes).filter(isAddedAxis),
  };
  const changed = await showDialog<Trace>((close) => <TraceDialog {...props} close={close} />);
  if (changed) changeDisplay(subject, ({ plots }) => plots[plot].traces.splice(index, 1, changed));
}

export async function chooseVariable(subject: Subject): Promise<void> {
  const display = displayOf(subject);
  const question = questionFor(subject, display.selected, (text) => [text]);
  const { name } = subject.analysis.sweep;
  const text = await askExpression({
    ...question,
    title: 'X Axis Variable',
    label: `An expression, or nothing for ${name}`,
    text: xOf(display).variable,
    mayBeEmpty: true,
  });
  if (text === undefined) return;
  const variable = text && text.toUpperCase() !== name.toUpperCase() ? text : undefined;
  changeDisplay(subject, (draft) =>
    Object.assign(xOf(draft), { variable, range: undefined, logarithmic: undefined, title: undefined }),
  );
}
