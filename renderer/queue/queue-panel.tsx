import DownIcon from '@mui/icons-material/ArrowDownwardRounded';
import UpIcon from '@mui/icons-material/ArrowUpwardRounded';
import DoneIcon from '@mui/icons-material/CheckCircleOutlineRounded';
import RemoveIcon from '@mui/icons-material/CloseRounded';
import FailedIcon from '@mui/icons-material/ErrorOutlineRounded';
import HoldIcon from '@mui/icons-material/PanToolOutlined';
import HeldIcon from '@mui/icons-material/PauseCircleOutlineRounded';
import PauseIcon from '@mui/icons-material/PauseRounded';
import StartIcon from '@mui/icons-material/PlayArrowRounded';
import RunningIcon from '@mui/icons-material/PlayCircleOutlineRounded';
import AgainIcon from '@mui/icons-material/ReplayRounded';
import QueuedIcon from '@mui/icons-material/ScheduleRounded';
import ResultsIcon from '@mui/icons-material/ShowChartRounded';
import StoppedIcon from '@mui/icons-material/StopCircleOutlined';
import StopIcon from '@mui/icons-material/StopRounded';
import { Box, IconButton, LinearProgress, Tooltip, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { host } from '../bridge/host.ts';
import { resume } from '../simulation/steering.ts';
import { useSimulation } from '../simulation/store.ts';
import { EmptyNote } from '../workbench/empty-note.tsx';
import { isPaused, isUnderWay, type Job, moveJob, removeJobs, scheduleJob, useQueue } from './store.ts';

const STATES: Record<Job['state'] | 'paused', [word: string, icon: ReactNode]> = {
  queued: ['Queued', <QueuedIcon key="queued" color="action" />],
  held: ['On hold', <HeldIcon key="held" color="action" />],
  starting: ['Running', <RunningIcon key="starting" color="primary" />],
  running: ['Running', <RunningIcon key="running" color="primary" />],
  paused: ['Paused', <HeldIcon key="paused" color="primary" />],
  complete: ['Done', <DoneIcon key="complete" color="success" />],
  stopped: ['Stopped', <StoppedIcon key="stopped" color="warning" />],
  failed: ['Failed', <FailedIcon key="failed" color="error" />],
};

function tool(label: string, icon: ReactNode, run: () => unknown, enabled = true): ReactNode {
  return (
    <Tooltip title={label} describeChild>
      <span>
        <IconButton aria-label={label} disabled={!enabled} onClick={run} sx={{ p: 0.5, color: 'text.secondary' }}>
          {icon}
        </IconButton>
      </span>
    </Tooltip>
  );
}

function scheduling({ id, state, path }: Job): ReactNode {
  if (state === 'queued') return tool('Hold', <HoldIcon sx={{ p: 0.125 }} />, () => scheduleJob(id, 'held'));
  if (state === 'held') return tool('Release', <StartIcon />, () => scheduleJob(id, 'queued'));
  if (state === 'running' || state === 'starting')
    return tool('Stop', <StopIcon />, () => host.request('stopRun', { path }));
  return tool('Run Again', <AgainIcon />, () => scheduleJob(id, 'queued'));
}

function JobRow({ job, isFirst, isLast }: { job: Job; isFirst: boolean; isLast: boolean }): ReactNode {
  const { id, name, state, cause, path } = job;
  const { progress } = useSimulation(path);
  const [word, icon] = STATES[isPaused(job) ? 'paused' : state];
  const percent = 100 * (progress?.share ?? 0);
  return (
    <Box
      component="li"
      aria-label={name}
      sx={{
        display: 'flex',
        alignItems: 'center',
        gap: 1,
        height: 30,
        pl: 1,
        borderRadius: 1,
        '&:hover': { bgcolor: 'action.hover' },
      }}
    >
      {icon}
      <Typography noWrap title={path} sx={{ flex: '0 1 200px' }}>
        {name}
      </Typography>
      <Typography
        noWrap
        title={cause}
        sx={{ flex: isUnderWay(job) ? '0 0 96px' : '1 1 60px', color: 'text.secondary' }}
      >
        {word}
        {isUnderWay(job) && `, ${Math.floor(percent)}%`}
        {cause && `: ${cause}`}
      </Typography>
      {isUnderWay(job) && (
        <LinearProgress
          aria-label={`Progress of ${name}`}
          variant="determinate"
          value={percent}
          sx={{ flex: 1, borderRadius: 1 }}
        />
      )}
      <Box sx={{ display: 'flex' }}>
        {tool('Simulation Results', <ResultsIcon />, job.showResults, state !== 'queued' && state !== 'held')}
        {isPaused(job)
          ? tool('Resume', <StartIcon />, () => resume(path))
          : tool('Pause', <PauseIcon />, () => host.request('pauseRun', { path }), state === 'running')}
        {scheduling(job)}
        {tool('Move Up', <UpIcon />, () => moveJob(id, -1), !isFirst)}
        {tool('Move Down', <DownIcon />, () => moveJob(id, 1), !isLast)}
        {tool('Remove', <RemoveIcon />, () => removeJobs((other) => other.id === id), !isUnderWay(job))}
      </Box>
    </Box>
  );
}

export function QueuePanel(): ReactNode {
  const jobs = useQueue();
  if (jobs.length === 0) return <EmptyNote>Simulate › Add to Queue lines runs up, to go one after another.</EmptyNote>;
  return (
    <Box component="ul" aria-label="Run queue" sx={{ height: '100%', overflowY: 'auto', m: 0, p: 0.5 }}>
      {jobs.map((job, index) => (
        <JobRow key={job.id} job={job} isFirst={index === 0} isLast={index === jobs.length - 1} />
      ))}
    </Box>
  );
}
