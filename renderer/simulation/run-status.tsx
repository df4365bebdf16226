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
  const reached = analysis === 'bias' ? '' : ` at ${formatEngineering(at, UNITS[analysis], 3)}`;
  return `${runs > 1 ? `Run ${run} of ${runs}: ` : ''}${ANALYSIS_NAMES[analysis]}${reached}`;
}

/** For the status bar. */
export function RunStatus(): ReactNode {
  const current = useCurrentNetlist();
  const path = useSimulations(runningNetlist) ?? current;
  const { running, progress, lastRun } = useSimulation(path);
  const percent = progress && (100 * (progress.run - 1 + progress.fraction)) / progress.runs;
  return (
    <Box sx={{ display: 'flex', alignItems: 'center', gap: 1, flex: 1, whiteSpace: 'nowrap' }}>
      {lastRun && <Box sx={{ width: 7, height: 7, borderRadius: '50%', bgcolor: ENDINGS[lastRun.ending].color }} />}
      <span role="status">
        {running && path && `Running ${nameOf(path)}`}
        {lastRun && lastRun.seconds === undefined && 'Not run: Problems says why'}
        {lastRun?.seconds !== undefined &&
          `${ENDINGS[lastRun.ending].words} ${formatEngineering(lastRun.seconds, 's', 3)}`}
      </span>
      {running && (
        <LinearProgress
          aria-label="Progress of the run"
          variant={progress ? 'determinate' : 'indeterminate'}
          value={percent}
          sx={{ width: 160, borderRadius: 1 }}
        />
      )}
      {progress && describe(progress)}
    </Box>
  );
}
