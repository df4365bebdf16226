import { type ReactNode, useState } from 'react';
import type { Axis } from '../../engine/drawing/plot-picture.ts';
import type { Range } from '../../engine/drawing/plot-ranges.ts';
import { formatSpice } from '../../engine/text/numbers.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { sceneOf } from './content.ts';
import { type AxisSettings, xOf } from './display.ts';
import { Check, Field, Form } from './form.tsx';
import type { AxisName } from './pane.tsx';
import { formatQuantity, parseQuantity } from './quantities.ts';
import { changeDisplay, displayOf, type Subject } from './store.ts';

interface AxisDialogProps {
  title: string;
  settings: AxisSettings;
  drawn: Axis;
  close(settings?: AxisSettings): void;
}

/** An end that is left empty is the one shown in grey. With both empty, there is no range. */
export function typedRange(ends: string[], shown: Range): { range?: Range; mistakes: (string | undefined)[] } {
  const [from, to] = ends.map((text, end) => (text.trim() === '' ? shown[end] : parseQuantity(text)));
  const mistakes = [from, to].map((value) => (value === undefined ? 'Type a number, such as 2.5m or 1k.' : undefined));
  if (from === undefined || to === undefined || ends.join('').trim() === '') return { mistakes };
  return from === to ? { mistakes: [undefined, 'The two ends must differ.'] } : { range: [from, to], mistakes };
}

function AxisDialog({ title, settings, drawn, close }: AxisDialogProps): ReactNode {
  const [ends, setEnds] = useState(settings.range?.map(formatSpice) ?? ['', '']);
  const [chosen, setChosen] = useState({ ...settings, logarithmic: drawn.logarithmic });
  const { range, mistakes } = typedRange(ends, drawn.range);
  const refusal =
    chosen.logarithmic && range && Math.min(...range) <= 0 ? 'A log scale cannot reach zero or less.' : undefined;
  return (
    <Form
      title={title}
      canAccept={!refusal && !mistakes.some(Boolean)}
      onAccept={() => close({ ...chosen, range })}
      onCancel={() => close()}
    >
      {['From', 'To'].map((label, end) => (
        <Field
          key={label}
          label={label}
          autoFocus={end === 0}
          value={ends[end]}
          placeholder={`Automatic (${formatQuantity(drawn.range[end], drawn.unit, 4)})`}
          mistake={mistakes[end]}
          onChange={(text) => setEnds(ends.with(end, text))}
        />
      ))}
      <Field
        label="Scale"
        value={chosen.logarithmic ? 'log' : 'linear'}
        choices={{ linear: 'Linear', log: 'Log' }}
        mistake={refusal}
        onChange={(scale) => setChosen({ ...chosen, logarithmic: scale === 'log' })}
      />
      <Field
        label="Title"
        value={chosen.title ?? ''}
        onChange={(text) => setChosen({ ...chosen, title: text || undefined })}
      />
      <Check
        label="Grid lines"
        value={!chosen.hidesGrid}
        onChange={(shows) => setChosen({ ...chosen, hidesGrid: !shows })}
      />
    </Form>
  );
}

export async function editAxis(subject: Subject, plot: number, axis: AxisName): Promise<void> {
  const display = displayOf(subject);
  const picture = sceneOf(subject)?.pictures[plot];
  const drawn = axis === 'x' ? picture?.x : picture?.axes.find(({ key }) => key === axis.y);
  if (!drawn) return;
  const settings = axis === 'x' ? xOf(display, plot) : (display.plots[plot].axes[axis.y] ?? {});
  const title = `${axis === 'x' ? 'X' : 'Y'} Axis Settings`;
  const chosen = await showDialog<AxisSettings>((close) => <AxisDialog {...{ title, settings, drawn, close }} />);
  if (!chosen) return;
  changeDisplay(subject, (draft) => {
    if (axis === 'x') Object.assign(xOf(draft, plot), chosen);
    else Object.assign(draft.plots[plot].axes, { [axis.y]: chosen });
  });
}
