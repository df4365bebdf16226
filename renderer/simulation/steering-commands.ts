import RunForIcon from '@mui/icons-material/MoreTimeRounded';
import PauseIcon from '@mui/icons-material/PauseRounded';
import ResumeIcon from '@mui/icons-material/PlayCircleOutlineRounded';
import SettingsIcon from '@mui/icons-material/TuneRounded';
import { host } from '../bridge/host.ts';
import type { Command } from '../workbench/commands.ts';
import { askRunFor } from './run-for-dialog.tsx';
import { editRuntimeSettings } from './runtime-dialog.tsx';
import { canRunFor, isPaused, resume } from './steering.ts';
import { currentNetlist, simulationOf } from './store.ts';

function pauseOrResume(path: string): Promise<unknown> {
  const { halt } = simulationOf(path);
  if (!halt) return host.request('pauseRun', { path });
  // With the same settings it would only fail again.
  return halt.progress.waiting?.reason === 'failure' ? editRuntimeSettings(path) : resume(path);
}

/** They act on the run that the status bar shows: the `running` netlist's, or else the current one's. */
export function steeringCommands(running: string | undefined): Command[] {
  const path = running ?? currentNetlist() ?? '';
  const simulation = simulationOf(path);
  const shared = { menu: 'Simulate', group: 'run' } as const;
  return [
    {
      ...shared,
      ...(isPaused(simulation) ? { label: 'Resume', icon: ResumeIcon } : { label: 'Pause', icon: PauseIcon }),
      id: 'simulate.pause',
      keys: 'Mod+F11',
      enabled: simulation.running,
      run: () => void pauseOrResume(path),
    },
    {
      ...shared,
      id: 'simulate.runFor',
      label: 'Run For…',
      icon: RunForIcon,
      enabled: canRunFor(simulation.halt),
      run: () => void askRunFor(path),
    },
    {
      ...shared,
      id: 'simulate.runtimeSettings',
      label: 'Runtime Settings…',
      icon: SettingsIcon,
      enabled: simulation.halt !== undefined,
      run: () => void editRuntimeSettings(path),
    },
  ];
}
