import CloseIcon from '@mui/icons-material/CloseRounded';
import FoldIcon from '@mui/icons-material/UnfoldLessRounded';
import UnfoldIcon from '@mui/icons-material/UnfoldMoreRounded';
import { ButtonBase, IconButton } from '@mui/material';
import { type ReactNode, useMemo, useState } from 'react';
import { DASHES } from '../../engine/drawing/palette.ts';
import type { Pen } from '../../engine/drawing/plot-picture.ts';
import type { Content } from './content.ts';
import { CursorField } from './cursor-field.tsx';
import { attachCursor, setCursor } from './cursors.ts';
import { type CursorName, type Display, xOf } from './display.ts';
import { type LegendRow, legendRows } from './legend-rows.ts';
import { toggled } from './lists.ts';
import { axisKeys } from './pictures.ts';
import { formatQuantity } from './quantities.ts';
import { changeDisplay, type Subject } from './store.ts';
import { modifyTrace } from './trace-dialog.tsx';
import type { Reading, Readings } from './use-readings.ts';
import { ValueTable } from './value-table.tsx';

interface LegendProps {
  subject: Subject;
  display: Display;
  contents: Content[];
  readings: Record<'pointer' | CursorName, Readings | undefined>;
  onHighlight(line?: { plot: number; line: number }): void;
}

const DIGITS = 6;
const COLUMN = { width: 94 };
const MUTED = { color: 'var(--sumac-muted)' };
const SMALL_ICON = { fontSize: 14, color: 'text.secondary' };
const SWATCH_STEPS = 8;

/** A family's swatch runs through its colours. */
function Swatch({ pens }: { pens: Pen[] }): ReactNode {
  const steps = Math.min(pens.length, SWATCH_STEPS);
  return (
    <svg width="18" height="8" aria-hidden="true" style={{ marginRight: 8, flex: 'none' }}>
      {[...Array(steps).keys()].map((step) => {
        const { color, dash } = pens[Math.round((step / Math.max(1, steps - 1)) * (pens.length - 1))];
        const path = `M${1.5 + (15 * step) / steps} 4h${15 / steps}`;
        const dashes = dash && DASHES[dash].map((length) => 2 * length).join(' ');
        return (
          <path key={step} d={path} stroke={color} strokeWidth="3" strokeLinecap="round" strokeDasharray={dashes} />
        );
      })}
    </svg>
  );
}

/** A family gives its least and greatest, one above the other. */
function figures(values: number[] | undefined, unit: string): ReactNode {
  if (!values?.length) return undefined;
  if (values.length === 1) return formatQuantity(values[0], unit, DIGITS);
  const known = values.filter((value) => !Number.isNaN(value));
  if (known.length === 0) return '–';
  const ends = [Math.max(...known), Math.min(...known)].map((value) => formatQuantity(value, unit, DIGITS));
  return <div style={{ fontSize: 10.5, lineHeight: '12px', whiteSpace: 'pre' }}>{`≤ ${ends[0]}\n≥ ${ends[1]}`}</div>;
}

/** Names each line, and gives its exact value under the pointer and at each cursor. */
export function Legend({ subject, display, contents, readings, onHighlight }: LegendProps): ReactNode {
  const [unfolded, setUnfolded] = useState<string[]>([]);
  const rows = useMemo(() => legendRows(contents, unfolded), [contents, unfolded]);
  const { cursor1, cursor2 } = xOf(display);
  const { sweep, x } = contents[display.selected];
  const hasSecond = cursor1 !== undefined || cursor2 !== undefined;
  const hasBoth = cursor1 !== undefined && cursor2 !== undefined;

  function field(name: CursorName, label: string, placeholder: string): ReactNode {
    const onChange = (at?: number): void => setCursor(subject, name, at);
    return (
      <th scope="col" style={COLUMN}>
        <CursorField {...{ label, placeholder, onChange }} at={xOf(display)[name]?.at} unit={sweep.unit} />
      </th>
    );
  }

  const header = (
    <>
      <th scope="col">{sweep.name}</th>
      {!hasBoth && (
        <th scope="col" aria-label="Under the pointer" style={COLUMN}>
          {readings.pointer && formatQuantity(readings.pointer.at, sweep.unit, DIGITS)}
        </th>
      )}
      {field('cursor1', 'Cursor position', 'Cursor 1')}
      {hasSecond && field('cursor2', 'Second cursor', 'Cursor 2')}
      {hasBoth && (
        <th scope="col" title="Cursor 2 less cursor 1" style={COLUMN}>
          Δ {formatQuantity(cursor2.at - cursor1.at, sweep.unit, 5)}
        </th>
      )}
      <td style={{ width: 30 }} />
    </>
  );

  function nameCell(row: LegendRow): ReactNode {
    const { plot, trace, name, detail, mistake } = row;
    const line = row.lines.length === 1 ? contents[plot].lines[row.lines[0]] : undefined;
    const axes = axisKeys(display.plots[plot], contents[plot]);
    const axis = 1 + axes.indexOf(contents[plot].lines[row.lines[0]]?.axis);
    const isAttached = line !== undefined && [cursor1?.line, cursor2?.line].includes(line.id);
    return (
      <ButtonBase
        title={mistake ?? `${name} ${detail}\nClick to put the cursor on it, and double-click to modify it.`}
        onClick={() => attachCursor(subject, plot, 'cursor1', line)}
        onContextMenu={(event) => {
          event.preventDefault();
          attachCursor(subject, plot, 'cursor2', line);
        }}
        onDoubleClick={() => modifyTrace(subject, plot, trace)}
        onKeyDown={({ key }) => key === 'F2' && modifyTrace(subject, plot, trace)}
        sx={{
          display: 'block',
          font: 'inherit',
          minWidth: 0,
          overflow: 'hidden',
          textOverflow: 'ellipsis',
          fontWeight: isAttached ? 600 : 400,
        }}
      >
        <Swatch pens={row.pens} />
        {name}{' '}
        {axes.length > 1 && axis > 0 && (
          <span className="plot-axis-number" data-axis={axis} title={`On y axis ${axis}`} />
        )}
        <span style={{ marginLeft: 4, color: `var(--sumac-${mistake ? 'error' : 'muted'})` }}>{mistake ?? detail}</span>
      </ButtonBase>
    );
  }

  /** `pick` takes a row's values from its plot's reading. */
  function valueCells(plot: number, unit: string, pick: (reading: Reading) => number[]): ReactNode {
    const [pointer, first, second] = [readings.pointer, readings.cursor1, readings.cursor2].map((each) => {
      const reading = each?.plots[plot];
      return reading && pick(reading);
    });
    const differences = first && second?.map((value, place) => value - first[place]);
    return (
      <>
        {!hasBoth && (
          <td data-column="pointer" style={MUTED}>
            {figures(pointer, unit)}
          </td>
        )}
        <td data-column="cursor">{figures(first, unit)}</td>
        {hasSecond && <td data-column="second">{figures(second, unit)}</td>}
        {hasBoth && <td data-column="difference">{figures(differences, unit)}</td>}
      </>
    );
  }

  function variableRow(): ReactNode {
    return (
      <tr key="x">
        <th scope="row">
          <span style={{ ...MUTED, display: 'inline-block', width: 26 }}>x</span>
          {x.name}
        </th>
        {valueCells(display.selected, x.unit, ({ across }) => [across])}
        <td />
      </tr>
    );
  }

  function renderRow(index: number): ReactNode {
    if (index === rows.length) return variableRow();
    const row = rows[index];
    const { plot, trace, name, lines } = row;
    const unit = contents[plot].lines[lines[0]]?.unit ?? '';
    const isUnfolded = unfolded.includes(name);

    function remove(): void {
      onHighlight();
      changeDisplay(subject, ({ plots }) => plots[plot].traces.splice(trace, 1));
    }

    return (
      <tr
        key={index}
        onPointerEnter={() => onHighlight(lines.length === 1 ? { plot, line: lines[0] } : undefined)}
        onPointerLeave={() => onHighlight()}
      >
        <th scope="row" colSpan={row.mistake ? 3 + Number(hasSecond) : 1}>
          <div style={{ display: 'flex', alignItems: 'center', gap: 4 }}>
            {nameCell(row)}
            {row.folds && (
              <IconButton
                aria-label={`Runs of ${name}`}
                aria-expanded={isUnfolded}
                onClick={() => setUnfolded(toggled(unfolded, name))}
                sx={{ p: 0.375 }}
              >
                {isUnfolded ? <FoldIcon sx={SMALL_ICON} /> : <UnfoldIcon sx={SMALL_ICON} />}
              </IconButton>
            )}
          </div>
        </th>
        {!row.mistake && valueCells(plot, unit, ({ values }) => lines.map((line) => values[line]))}
        <td style={{ padding: '0 6px 0 0' }}>
          {row.isFirst && (
            <IconButton aria-label={`Delete ${name}`} onClick={remove} sx={{ p: 0.375 }}>
              <CloseIcon sx={SMALL_ICON} />
            </IconButton>
          )}
        </td>
      </tr>
    );
  }

  return (
    <ValueTable
      label="Legend"
      header={header}
      count={rows.length + (x.variable ? 1 : 0)}
      renderRow={renderRow}
      sx={{ flex: 'none', maxHeight: 'min(176px, 35%)', pb: 0.5, borderTop: 1, borderColor: 'divider' }}
    />
  );
}
