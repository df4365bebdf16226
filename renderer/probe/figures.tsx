import { Box } from '@mui/material';
import type { ReactNode } from 'react';

/** What a plot sums up: a histogram's statistics, a spectrum's distortion. */
export function Figures({ figures }: { figures: [name: string, value: string][] }): ReactNode {
  if (figures.length === 0) return undefined;
  return (
    <Box
      role="list"
      aria-label="Figures"
      sx={{
        display: 'flex',
        flexWrap: 'wrap',
        gap: '2px 16px',
        px: 1.5,
        pt: 1,
        fontSize: 12,
        maxHeight: 62,
        overflowY: 'auto',
      }}
    >
      {[...figures.entries()].map(([place, [name, value]]) => (
        <Box key={place} role="listitem">
          <span style={{ color: 'var(--sumac-muted)' }}>{name}</span> <data>{value}</data>
        </Box>
      ))}
    </Box>
  );
}
