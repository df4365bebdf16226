import { Box, LinearProgress } from '@mui/material';
import type { ReactNode } from 'react';
import type { Progress } from '../../engine/analyses/progress.ts';
import { formatEngineering } from '../../engine/text/numbers.ts';
import { nameOf } from '../bridge/paths.ts';
import { ANALYSIS_NAMES } from './analysis-names.ts';
import { runningNetlist } from './commands.ts';
import { useCurrentNetlist, useSimulation, useSimulations } from './store.ts';

const UNITS = { tran: 's', ac: 'Hz', noise: 'Hz', dc: '' };
const ENDINGS = {
  complete: { words: 'Finished in', color: 'success.main' },
  stopped: { words: 'Stopped after', color: 'warning.main' },
  failed: { words: 'Failed after', color: 'error.main' },
};

function describe({ run, runs, analysis, at }: Progress): string {
  if (runs > 1 && analysis === 'bias') return `Run ${run} of ${runs}`;
  const reached = analysis === 'bias' ? '' : ` at ${formatEngineering(at, UNITS[analysis], 3)}`;
  return `${runs > 1 ? `Run ${run} of ${runs}: ` : ''}${ANALYSIS_NAMES[analysis]}${reached}`;
}

/** For the status bar. */
export function RunStatus(): ReactNode {
  const current = useCurrentNetlist();
  const path = useSimulations(runningNetlist) ?? current;
  const { running, progress, lastRun, halt } = useSimulation(path);
  const { watched, waiting } = progress ?? halt?.progress ?? {};
  const percent = 100 * (progress?.share ?? 0);
  return (
    <Box
      sx={{
        display: 'flex',
        alignItems: 'center',
        gap: 1,
        flex: 1,
        minWidth: 0,
        overflow: 'hidden',
        whiteSpace: 'nowrap',
      }}
    >
      {lastRun && <Box sx={{ width: 7, height: 7, borderRadius: '50%', bgcolor: ENDINGS[lastRun.ending].color }} />}
      <span role="status">
        {running && path && `${halt ? 'Paused' : 'Running'} ${nameOf(path)}`}
        {lastRun && lastRun.seconds === undefined && 'Not run: Problems says why'}
        {lastRun?.seconds !== undefined &&
          `${ENDINGS[lastRun.ending].words} ${formatEngineering(lastRun.seconds, 's', 3)}`}
      </span>
      {running && (
        <LinearProgress
          aria-label="Progress of the run"
          variant={progress ? 'determinate' : 'indeterminate'}
          value={percent}
          sx={{ flex: '0 0 160px', borderRadius: 1 }}
        />
      )}
      {progress && describe(progress)}
      {watched && (
        <Box role="group" aria-label="Watched values" sx={{ ml: 1, color: 'text.primary' }}>
          {watched.map(([name, value]) => `${name} = ${formatEngineering(value, '')}`).join('\u2003')}
        </Box>
      )}
      {running && halt && waiting && waiting.reason !== 'pauseAt' && (
        <Box
          title={waiting.message}
          sx={{ ml: 1, overflow: 'hidden', textOverflow: 'ellipsis', color: 'warning.main' }}
        >
          {waiting.message}
        </Box>
      )}
    </Box>
  );
}
