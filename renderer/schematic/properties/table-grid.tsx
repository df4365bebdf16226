import { Box } from '@mui/material';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { type Changes, type Column, cellId, type Row, valueAt } from './table.ts';
import { remarkOn } from './values.ts';

export interface Cell {
  row: Row;
  column: Column;
}

interface GridProps {
  rows: Row[];
  columns: Column[];
  changes: Changes;
  /** A line for each property, and a column for each part. */
  isPivoted: boolean;
  current?: Cell;
  onEnter(cell: Cell): void;
  onType(cell: Cell, value: string): void;
}

const LINE_HEIGHT = 28;
const STEPS: Record<string, number> = { ArrowDown: 1, Enter: 1, ArrowUp: -1 };

const TABLE_STYLE = {
  borderSpacing: 0,
  minWidth: '100%',
  '& th, & td': { height: LINE_HEIGHT, p: 0, borderRight: 1, borderBottom: 1, borderColor: 'divider' },
  '& th': {
    position: 'sticky',
    px: 1,
    bgcolor: 'background.default',
    fontSize: 12,
    fontWeight: 600,
    textAlign: 'left',
    whiteSpace: 'nowrap',
  },
  '& thead th': { top: 0, zIndex: 2 },
  '& tr > :first-of-type:is(th)': { left: 0, width: '1%' },
  '& input': {
    width: '100%',
    minWidth: 110,
    height: '100%',
    px: 1,
    border: 0,
    font: 'inherit',
    color: 'inherit',
    background: 'none',
  },
  '& input[readonly]': { color: 'text.secondary' },
  '& .absent': { bgcolor: 'action.hover' },
  '& .changed': { bgcolor: 'var(--sumac-selection)' },
  '& .current': { boxShadow: 'inset 0 0 0 1px var(--sumac-accent)' },
  '& [aria-invalid=true]': { color: 'error.main' },
};

function takeFocus(input: HTMLInputElement | null): void {
  input?.focus();
}

function moveUpOrDown(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const cell = (event.target as HTMLElement).closest('td');
  if (!step || !cell) return;
  const line = step > 0 ? cell.parentElement?.nextElementSibling : cell.parentElement?.previousElementSibling;
  const input = line?.children[cell.cellIndex]?.querySelector('input');
  // In the last line, Enter is left to accept the dialog.
  if (input) event.preventDefault();
  input?.focus();
}

export function TableGrid({ rows, columns, changes, isPivoted, current, onEnter, onType }: GridProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [titles, names] = [rows.map(({ title }) => title), columns.map(({ name }) => name)];
  const [down, across] = isPivoted ? [names, titles] : [titles, names];
  const virtual = useVirtualizer({
    count: down.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 10,
  });
  const lines = virtual.getVirtualItems();

  function cellAt(line: number, place: number): ReactNode {
    const cell = isPivoted ? { row: rows[place], column: columns[line] } : { row: rows[line], column: columns[place] };
    const { row, column } = cell;
    const id = cellId(row, column);
    const property = row.properties.get(column.key);
    const value = valueAt(row, column, changes);
    const isCurrent = current && cellId(current.row, current.column) === id;
    return (
      <td key={id} className={changes.has(id) ? 'changed' : property ? undefined : 'absent'}>
        <input
          aria-label={`${column.name} of ${row.title}`}
          aria-invalid={property && remarkOn(property, value)?.severity === 'error'}
          className={isCurrent ? 'current' : undefined}
          ref={!current && line === 0 && place === 0 ? takeFocus : undefined}
          spellCheck={false}
          readOnly={property?.isLocked}
          value={value}
          onFocus={(event) => {
            event.target.select();
            onEnter(cell);
          }}
          onChange={(event) => onType(cell, event.target.value)}
        />
      </td>
    );
  }

  const keys = isPivoted ? rows.map(({ id }) => id) : columns.map(({ key }) => key);
  return (
    <Box
      ref={scroller}
      sx={{
        height: Math.min(12, Math.max(4, down.length) + 1.6) * LINE_HEIGHT,
        overflow: 'auto',
        scrollPadding: '30px 0 0 90px',
        border: 1,
        borderColor: 'divider',
        borderRadius: 1,
      }}
    >
      <Box component="table" aria-label="Properties" onKeyDown={moveUpOrDown} sx={TABLE_STYLE}>
        <thead>
          <tr>
            <th aria-label="Name" style={{ zIndex: 3 }} />
            {across.map((name, place) => (
              <th key={keys[place]}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr style={{ height: lines[0]?.start ?? 0 }} />
          {lines.map(({ index }) => (
            <tr key={index}>
              <th scope="row">{down[index]}</th>
              {across.map((_, place) => cellAt(index, place))}
            </tr>
          ))}
          <tr style={{ height: virtual.getTotalSize() - (lines.at(-1)?.end ?? 0) }} />
        </tbody>
      </Box>
    </Box>
  );
}
