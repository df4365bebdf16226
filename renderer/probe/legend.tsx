import CloseIcon from '@mui/icons-material/CloseRounded';
import { IconButton } from '@mui/material';
import type { ReactNode } from 'react';
import type { Signal } from '../../engine/results/sink.ts';
import { CursorField } from './cursor-field.tsx';
import { formatQuantity } from './quantities.ts';
import type { Pen } from './trace-colors.ts';
import type { Line } from './traces.ts';
import type { Reading } from './use-host-data.ts';
import { ValueTable } from './value-table.tsx';

interface LegendProps {
  lines: Line[];
  sweep: Signal;
  pointer?: Reading;
  cursor?: Reading;
  cursorAt?: number;
  onCursorChange(at?: number): void;
  onHighlight(line?: number): void;
  onRemove(name: string): void;
}

const DIGITS = 6;
const PHASE_WIDTH = 72;

function Swatch({ pen }: { pen: Pen }): ReactNode {
  return (
    <svg width="18" height="8" aria-hidden="true" style={{ marginRight: 8 }}>
      <path
        d="M1.5 4h15"
        strokeWidth="3"
        strokeLinecap={pen.dash.length > 0 ? 'butt' : 'round'}
        strokeDasharray={pen.dash.join(' ')}
        style={{ stroke: pen.color }}
      />
    </svg>
  );
}

function valuesOf({ parts }: Line, index: number, reading: Reading | undefined): ReactNode {
  if (!reading) return undefined;
  return parts.map(({ unit }, part) => (
    <span key={unit} style={{ display: 'inline-block', minWidth: part > 0 ? PHASE_WIDTH : 0 }}>
      {part > 0 && '\u00a0'}
      {formatQuantity(reading.values[index * parts.length + part], unit, DIGITS)}
    </span>
  ));
}

/** Names each line, and gives its exact value under the pointer and at the cursor. */
export function Legend(props: LegendProps): ReactNode {
  const { lines, sweep, pointer, cursor, cursorAt, onCursorChange, onHighlight, onRemove } = props;
  const width = lines[0]?.parts.length === 2 ? 172 : 120;
  const header = (
    <>
      <th scope="col">{sweep.name}</th>
      <th scope="col" aria-label="Under the pointer" style={{ width }}>
        {pointer && formatQuantity(pointer.at, sweep.unit, DIGITS)}
      </th>
      <th scope="col" aria-label="At the cursor" style={{ width }}>
        <CursorField at={cursorAt} unit={sweep.unit} onChange={onCursorChange} />
      </th>
      <td style={{ width: 32 }} />
    </>
  );

  function renderRow(index: number): ReactNode {
    const line = lines[index];
    return (
      <tr key={index} onPointerEnter={() => onHighlight(index)} onPointerLeave={() => onHighlight()}>
        <th scope="row" title={`${line.name} ${line.runLabel}`}>
          <Swatch pen={line.pen} />
          {line.name} <span style={{ color: 'var(--sumac-muted)', marginLeft: 4 }}>{line.runLabel}</span>
        </th>
        <td style={{ color: 'var(--sumac-muted)' }}>{valuesOf(line, index, pointer)}</td>
        <td>{valuesOf(line, index, cursor)}</td>
        <td style={{ padding: '0 6px 0 0' }}>
          {line.name !== lines[index - 1]?.name && (
            <IconButton aria-label={`Delete ${line.name}`} onClick={() => onRemove(line.name)} sx={{ p: 0.375 }}>
              <CloseIcon sx={{ fontSize: 14, color: 'text.secondary' }} />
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
      count={lines.length}
      renderRow={renderRow}
      sx={{ flex: 'none', maxHeight: 'min(176px, 35%)', pb: 0.5, borderTop: 1, borderColor: 'divider' }}
    />
  );
}
