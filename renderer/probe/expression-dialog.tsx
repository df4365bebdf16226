import { type ReactNode, useState } from 'react';
import type { TraceData } from '../../electron/bridge/traces.ts';
import { counted } from '../../engine/text/spelling.ts';
import { host } from '../bridge/host.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { ExpressionField, useVerdict, type Verdict } from './expression-field.tsx';
import { Form } from './form.tsx';
import { wordsOf } from './trace-data.ts';

export interface ExpressionQuestion {
  title: string;
  label: string;
  data: TraceData;
  text?: string;
  isGoal?: boolean;
  /** An empty box is an answer too. */
  mayBeEmpty?: boolean;
  judge(text: string): Promise<Verdict>;
}

interface ExpressionDialogProps extends ExpressionQuestion {
  /** More rows of the form. */
  children?: ReactNode;
  close(text?: string): void;
}

export function ExpressionDialog(props: ExpressionDialogProps): ReactNode {
  const { title, label, data, isGoal, mayBeEmpty, judge, children, close } = props;
  const [text, setText] = useState(props.text ?? '');
  const verdict = useVerdict(text, judge);
  const isEmpty = text.trim() === '';

  async function accept(): Promise<void> {
    if (isEmpty || (await judge(text)).ok) close(text.trim());
  }

  return (
    <Form
      title={title}
      width="sm"
      canAccept={isEmpty ? mayBeEmpty === true : verdict?.ok !== false}
      onAccept={accept}
      onCancel={() => close()}
    >
      <ExpressionField {...{ label, data, isGoal, verdict }} value={text} onChange={setText} />
      {children}
    </Form>
  );
}

export function askExpression(question: ExpressionQuestion): Promise<string | undefined> {
  return showDialog<string>((close) => <ExpressionDialog {...question} close={close} />);
}

/** Gives each trace's unit and number of curves, or the first mistake. */
export async function judgeTraces(data: TraceData, expressions: string[]): Promise<Verdict> {
  const read = await host.request('resolveTraces', { data, expressions });
  if (!read.ok) return { ok: false, words: read.message };
  const words: string[] = [];
  for (const family of read.value) {
    if (!family.ok) return { ok: false, words: wordsOf(family) };
    const { name, unit, curves } = family.value;
    const size = curves.length > 1 ? counted(curves.length, 'curve') : counted(curves[0].points, 'point');
    words.push(`${name}${unit && ` in ${unit}`}, ${size}`);
  }
  return { ok: true, words: words.join('; ') };
}
