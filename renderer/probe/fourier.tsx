import { type ReactNode, useState } from 'react';
import type { WindowName } from '../../engine/measure/spectrum/windows.ts';
import { formatSpice } from '../../engine/text/numbers.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { typedRange } from './axis-dialog.tsx';
import { type Display, type XSettings, xOf } from './display.ts';
import { Field, Form } from './form.tsx';
import { formatQuantity } from './quantities.ts';
import { changeDisplay, displayOf, type Subject } from './store.ts';

const WINDOWS: Record<WindowName, string> = {
  rectangular: 'None: for whole periods',
  hann: 'Hann',
  hamming: 'Hamming',
  blackman: 'Blackman',
  'blackman-harris': 'Blackman-Harris: for small lines',
  'flat-top': 'Flat top: for true heights',
};

/** The axis measures something else afterwards, so its zoom and cursors go. */
export function toggleFourier(display: Display): void {
  const x = xOf(display);
  const cleared: XSettings = {
    range: undefined,
    logarithmic: undefined,
    variable: undefined,
    cursor1: undefined,
    cursor2: undefined,
  };
  Object.assign(x, cleared, { processing: x.processing ? undefined : 'fourier' });
  for (const [index, { axes }] of display.plots.entries()) {
    if (xOf(display, index) === x) for (const axis of Object.values(axes)) axis.range = undefined;
  }
}

function UseDataDialog({ subject, close }: { subject: Subject; close(): void }): ReactNode {
  const { start, end, unit } = subject.analysis.sweep;
  const x = xOf(displayOf(subject));
  const [ends, setEnds] = useState(x.useData?.map(formatSpice) ?? ['', '']);
  const [window, setWindow] = useState(x.window ?? 'rectangular');
  const { range, mistakes } = typedRange(ends, [start, end]);

  function accept(): void {
    changeDisplay(subject, (display) => Object.assign(xOf(display), { useData: range, window }));
    close();
  }

  return (
    <Form title="Use Data" canAccept={!mistakes.some(Boolean)} onAccept={accept} onCancel={close}>
      {['From', 'To'].map((label, index) => (
        <Field
          key={label}
          label={label}
          autoFocus={index === 0}
          value={ends[index]}
          placeholder={formatQuantity([start, end][index], unit, 6)}
          mistake={mistakes[index]}
          onChange={(text) => setEnds(ends.with(index, text))}
        />
      ))}
      <Field label="Fourier window" choices={WINDOWS} value={window} onChange={setWindow} />
    </Form>
  );
}

export function chooseData(subject: Subject): Promise<unknown> {
  return showDialog((close) => <UseDataDialog subject={subject} close={() => close()} />);
}
