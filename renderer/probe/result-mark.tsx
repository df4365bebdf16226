import { Box, Tooltip } from '@mui/material';
import type { ReactNode } from 'react';
import { type Simulation, useIsOutdated, useSimulation } from '../simulation/store.ts';

interface Mark {
  word: string;
  about: string;
  color: 'accent' | 'warning' | 'error';
}

function marksOf({ running, halt, results, lastRun }: Simulation, isOutdated: boolean): Mark[] {
  if (running && halt) return [{ word: 'Paused', about: 'Resume carries the run on.', color: 'warning' }];
  if (running) return [{ word: 'Running', about: 'The plot grows as the run goes on.', color: 'accent' }];
  const marks: Mark[] = [];
  // A worker that died or was ended by force could not write its ending into the file.
  const ending = lastRun?.ending === 'failed' ? 'failed' : (results?.ending ?? lastRun?.ending);
  if (ending === 'failed')
    marks.push({ word: 'Failed', about: 'The last run failed. Problems says why.', color: 'error' });
  if (ending === 'stopped')
    marks.push({ word: 'Stopped', about: 'The run was stopped before its end.', color: 'warning' });
  if (!ending || results?.damage) {
    marks.push({ word: 'Incomplete', about: results?.damage ?? 'The run did not reach its end.', color: 'warning' });
  }
  if (isOutdated)
    marks.push({ word: 'Outdated', about: 'The netlist has changed since these results.', color: 'warning' });
  return marks;
}

/** Says when the results shown are not a finished run of the netlist as it stands. */
export function ResultMark({ path }: { path: string }): ReactNode {
  const marks = marksOf(useSimulation(path), useIsOutdated(path));
  return (
    <Box role="status" aria-label="State of the results" sx={{ display: 'flex', gap: 0.5, mx: 1 }}>
      {marks.map(({ word, about, color }) => (
        <Tooltip key={word} title={about} describeChild>
          <Box
            sx={{
              px: 1,
              py: 0.125,
              borderRadius: 3,
              fontSize: 11.5,
              fontWeight: 600,
              color: `var(--sumac-${color})`,
              background: 'color-mix(in srgb, currentColor 13%, transparent)',
            }}
          >
            {word}
          </Box>
        </Tooltip>
      ))}
    </Box>
  );
}
