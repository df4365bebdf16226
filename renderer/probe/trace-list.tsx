import CheckIcon from '@mui/icons-material/CheckRounded';
import { Box, Typography } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { expressionFor } from '../../engine/measure/completions.ts';
import { useMode } from '../workbench/preferences.ts';
import { SearchField } from '../workbench/search-field.tsx';
import { indexAfterKey, VirtualList } from '../workbench/virtual-list.tsx';
import type { Display } from './display.ts';
import { findSignals, inListOrder } from './signal-order.ts';
import { changeDisplay, type Subject } from './store.ts';
import { ownPen, tracePen } from './trace-colors.ts';
import { findSignal, toggleSignal } from './traces.ts';

interface TraceListProps {
  subject: Subject;
  display: Display;
}

function Check({ color }: { color?: string }): ReactNode {
  return (
    <Box
      sx={{
        display: 'flex',
        flex: 'none',
        width: 14,
        height: 14,
        border: 1,
        borderRadius: 0.5,
        opacity: color ? 1 : 0.6,
      }}
      style={{ background: color, borderColor: color ?? 'var(--sumac-muted)' }}
    >
      {color && <CheckIcon sx={{ fontSize: 12, color: 'background.paper' }} />}
    </Box>
  );
}

/** Every signal of an analysis, to put on the plot or take off it. */
export function TraceList({ subject, display }: TraceListProps): ReactNode {
  const { signals } = subject.analysis;
  const mode = useMode();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  // The same names come anew with each refresh of a run, and need not be sorted again.
  const joined = useMemo(() => signals.map(({ name }) => expressionFor(name)).join('\n'), [signals]);
  const names = useMemo(() => inListOrder(joined.split('\n').filter(Boolean)), [joined]);
  const found = useMemo(() => findSignals(names, query), [names, query]);

  function onToggle(name: string): void {
    changeDisplay(subject, (draft) => toggleSignal(draft, subject.analysis, name));
  }

  function search(text: string): void {
    setQuery(text);
    setActive(0);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = indexAfterKey(event.key, active, found.length);
    if (next !== undefined) setActive(next);
    else if (event.key === 'Enter' && found[active]) onToggle(found[active]);
    else if (event.key === 'Escape') search('');
    else return;
    event.preventDefault();
  }

  function render(name: string): ReactNode {
    const trace = findSignal(display, name);
    return (
      <>
        <Check color={trace && ownPen(tracePen(trace.slot, mode), trace).color} />
        <Typography variant="body2" noWrap title={name}>
          {name}
        </Typography>
      </>
    );
  }

  return (
    <Box
      sx={{
        display: 'flex',
        flexDirection: 'column',
        width: 'clamp(130px, 18%, 220px)',
        borderLeft: 1,
        borderColor: 'divider',
      }}
    >
      <SearchField
        label="Find a signal"
        value={query}
        onChange={search}
        onFocus={(event) => event.target.select()}
        onKeyDown={onKeyDown}
        sx={{ m: 1 }}
      />
      {found.length === 0 && (
        <Typography variant="body2" sx={{ px: 1.5, color: 'text.secondary' }}>
          No signal matches.
        </Typography>
      )}
      <VirtualList
        label="Signals"
        items={found}
        render={render}
        active={active}
        showsActive={query !== ''}
        onActiveChange={setActive}
        onChoose={onToggle}
        isSelected={(name) => findSignal(display, name) !== undefined}
        sx={{ flex: 1 }}
      />
    </Box>
  );
}
