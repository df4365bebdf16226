import RunIcon from '@mui/icons-material/PlayArrowRounded';
import StopIcon from '@mui/icons-material/StopRounded';
import { host } from '../bridge/host.ts';
import { activeCircuitPath } from '../projects/circuit.ts';
import { runProject } from '../projects/running.ts';
import type { Command } from '../workbench/commands.ts';
import { focusPanel, showPanel } from '../workbench/layout.ts';
import { simulationPanels } from './panels.ts';
import { run } from './running.ts';
import { steeringCommands } from './steering-commands.ts';
import { currentNetlist, simulationOf, useSimulations } from './store.ts';

function runCurrent(): void {
  const netlist = currentNetlist();
  if (netlist) void (netlist === activeCircuitPath() ? runProject() : run(netlist));
}

/** The current netlist if it is running; otherwise any other, whose tab may have been closed. */
export function runningNetlist(): string | undefined {
  return [currentNetlist(), ...Object.keys(useSimulations.getState())].find((path) => simulationOf(path).running);
}

function stop(): void {
  const path = runningNetlist();
  if (path) void host.request('stopRun', { path });
}

export function simulationCommands(): Command[] {
  const netlist = currentNetlist();
  const canRun = netlist !== undefined && !simulationOf(netlist).running;
  const shared = { menu: 'Simulate', group: 'run' } as const;
  return [
    { ...shared, id: 'simulate.run', label: 'Run', keys: 'F11', icon: RunIcon, enabled: canRun, run: runCurrent },
    {
      ...shared,
      id: 'simulate.stop',
      label: 'Stop',
      keys: 'Shift+F11',
      icon: StopIcon,
      enabled: runningNetlist() !== undefined,
      run: stop,
    },
    ...steeringCommands(runningNetlist()),
    ...simulationPanels.map(
      (panel, index): Command => ({
        menu: 'View',
        group: 'panels',
        id: `view.${panel.id}`,
        label: panel.title,
        keys: `Mod+${index + 1}`,
        enabled: true,
        run() {
          showPanel(panel);
          focusPanel(panel.id);
        },
      }),
    ),
  ];
}
