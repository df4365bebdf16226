import CloseIcon from '@mui/icons-material/CloseRounded';
import { ButtonBase, IconButton } from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';
import type { Outcome } from '../../electron/bridge/traces.ts';
import type { Mark, Measurement } from '../../engine/measure/goals/measure.ts';
import { host } from '../bridge/host.ts';
import { latestOnly } from '../bridge/latest-only.ts';
import { useSimulation } from '../simulation/store.ts';
import { type Display, xOf } from './display.ts';
import { askMeasurement } from './goal-dialogs.tsx';
import { runLabelOf } from './lines.ts';
import { sectionsToMeasure } from './performance.ts';
import { formatQuantity } from './quantities.ts';
import { changeDisplay, displayOf, type Subject, useProbe } from './store.ts';
import { dataOf, granted, Refusal, wordsOf } from './trace-data.ts';
import { ValueTable } from './value-table.tsx';

interface Row {
  /** Its place in the display's list. */
  entry: number;
  name: string;
  detail?: string;
  value?: string;
  failure?: string;
  marks?: Mark[];
}

const MOST_RUNS = 8;
const DIGITS = 6;

/** A row for each run; or, for many, one row with their least and greatest. */
function rowsOf({ name, unit, runs }: Measurement, entry: number, subject: Subject, display: Display): Row[] {
  const format = (value: number): string => formatQuantity(value, unit, DIGITS);
  if (runs.length <= MOST_RUNS) {
    return runs.map((run) => ({
      ...run,
      entry,
      name,
      detail: runLabelOf(run, subject, display),
      value: format(run.value),
    }));
  }
  const values = runs.filter(({ failure }) => !failure).map(({ value }) => value);
  if (values.length === 0) return [{ entry, name, failure: runs[0].failure }];
  const detail = values.length < runs.length ? `${values.length} of ${runs.length} runs` : `${runs.length} runs`;
  return [{ entry, name, detail, value: `${format(Math.min(...values))} to ${format(Math.max(...values))}` }];
}

async function measure(subject: Subject): Promise<Row[]> {
  const display = displayOf(subject);
  const { measurements: expressions = [] } = display;
  if (expressions.length === 0) return [];
  const data = dataOf(subject, display, { useData: display.x.useData });
  let outcomes: Outcome<Measurement>[];
  try {
    outcomes = granted(
      await host.request('measureGoals', { data, expressions, sections: await sectionsToMeasure(subject, display) }),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    outcomes = expressions.map(() => ({ ok: false, message: error.message }));
  }
  return outcomes.flatMap((outcome, entry) =>
    outcome.ok
      ? rowsOf(outcome.value, entry, subject, display)
      : { entry, name: expressions[entry], failure: wordsOf(outcome) },
  );
}

/** Puts the cursors on the first and last points that a goal function marked. */
function showMarks(subject: Subject, marks: Mark[] = []): void {
  if (marks.length === 0) return;
  changeDisplay(subject, (display) => {
    const plot = display.plots.findIndex((_, index) => !xOf(display, index).processing);
    if (plot < 0) return;
    display.selected = plot;
    const cursor2 = marks.length > 1 ? { at: marks[marks.length - 1].x } : undefined;
    Object.assign(xOf(display), { cursor1: { at: marks[0].x }, cursor2 });
  });
}

/** The display's goal functions, worked out again after every run. */
export function Measurements({ subject, display }: { subject: Subject; display: Display }): ReactNode {
  const { running } = useSimulation(subject.path);
  const definitions = useProbe((probe) => probe.definitions);
  const [enqueue] = useState(latestOnly);
  const [rows, setRows] = useState<Row[]>([]);
  const asked = JSON.stringify([display.measurements, display.runs, display.appended, display.x.useData, definitions]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `asked` stands for what `measure` reads from the store.
  useEffect(() => {
    if (!running) enqueue(async () => setRows(await measure(subject)));
  }, [subject, running, asked]);
  if (rows.length === 0) return undefined;

  function renderRow(index: number): ReactNode {
    const { entry, name, detail, value, failure, marks } = rows[index];
    const remove = (): void => changeDisplay(subject, ({ measurements }) => measurements?.splice(entry, 1));
    return (
      <tr key={index}>
        <th scope="row">
          <ButtonBase
            title="Click to put the cursors on its points, and double-click to modify it."
            onClick={() => showMarks(subject, marks)}
            onDoubleClick={() => askMeasurement(subject, entry)}
            onKeyDown={({ key }) => key === 'F2' && askMeasurement(subject, entry)}
            sx={{ font: 'inherit', display: 'inline' }}
          >
            {name} <span style={{ marginLeft: 4, color: 'var(--sumac-muted)' }}>{detail}</span>
          </ButtonBase>
        </th>
        <td
          title={failure}
          style={{ textOverflow: 'ellipsis', color: failure && !running ? 'var(--sumac-error)' : undefined }}
        >
          {running ? '…' : (failure ?? value)}
        </td>
        <td style={{ padding: '0 6px 0 0' }}>
          {entry !== rows[index - 1]?.entry && (
            <IconButton aria-label={`Delete ${name}`} onClick={remove} sx={{ p: 0.375 }}>
              <CloseIcon sx={{ fontSize: 14, color: 'text.secondary' }} />
            </IconButton>
          )}
        </td>
      </tr>
    );
  }

  const header = (
    <>
      <th scope="col">Measurement</th>
      <th scope="col" style={{ width: '38%' }}>
        Value
      </th>
      <td style={{ width: 30 }} />
    </>
  );
  return (
    <ValueTable
      label="Measurements"
      header={header}
      count={rows.length}
      renderRow={renderRow}
      sx={{ flex: 'none', maxHeight: 'min(140px, 25%)', pb: 0.5, borderTop: 1, borderColor: 'divider' }}
    />
  );
}
