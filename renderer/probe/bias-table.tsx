import { Box, MenuItem, TextField } from '@mui/material';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Run } from '../../engine/results/sink.ts';
import { host } from '../bridge/host.ts';
import { SearchField } from '../workbench/search-field.tsx';
import { formatQuantity } from './quantities.ts';
import { findSignals, inListOrder } from './signal-order.ts';
import { ValueTable } from './value-table.tsx';

const UNITS: Record<string, string> = { V: 'V', I: 'A', W: 'W' };

export function BiasTable({ path, runs }: { path: string; runs: Run[] }): ReactNode {
  const [chosen, setChosen] = useState<number>();
  const [query, setQuery] = useState('');
  const [values, setValues] = useState(new Map<string, number>());
  const run = runs.find(({ number }) => number === chosen) ?? runs[0];
  useEffect(() => {
    void host
      .request('readBiasPoint', { path, run: run.number })
      .then((read) => read.ok && setValues(new Map(read.value)));
  }, [path, run]);
  const found = useMemo(() => findSignals(inListOrder([...values.keys()]), query), [values, query]);

  function renderRow(index: number): ReactNode {
    const name = found[index];
    return (
      <tr key={name}>
        <th scope="row">{name}</th>
        <td>{formatQuantity(values.get(name) ?? Number.NaN, UNITS[name[0].toUpperCase()] ?? '', 6)}</td>
      </tr>
    );
  }

  return (
    <Box sx={{ display: 'flex', flexDirection: 'column', flex: 1, minHeight: 0, maxWidth: 440, px: 0.5 }}>
      <Box sx={{ display: 'flex', gap: 1, p: 1 }}>
        <SearchField label="Find a signal" value={query} onChange={setQuery} sx={{ flex: 1 }} />
        {runs.length > 1 && (
          <TextField
            select
            value={run.number}
            onChange={(event) => setChosen(Number(event.target.value))}
            slotProps={{ htmlInput: { 'aria-label': 'Run' } }}
            sx={{ minWidth: 140 }}
          >
            {runs.map(({ number, label }) => (
              <MenuItem key={number} value={number}>
                {label || `Run ${number}`}
              </MenuItem>
            ))}
          </TextField>
        )}
      </Box>
      <ValueTable
        label="Bias point"
        header={['Signal', 'Value'].map((title) => (
          <th key={title} scope="col">
            {title}
          </th>
        ))}
        count={found.length}
        renderRow={renderRow}
        sx={{ flex: 1 }}
      />
    </Box>
  );
}
