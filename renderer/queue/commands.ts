import QueueIcon from '@mui/icons-material/PlaylistAddRounded';
import { projectName } from '../../engine/schematic/profiles/paths.ts';
import type { Profile } from '../../engine/schematic/profiles/profile.ts';
import { nameOf } from '../bridge/paths.ts';
import { editors } from '../documents/editors.ts';
import { openDocuments } from '../documents/opening.ts';
import { activeProfile } from '../profiles/commands.ts';
import { activateProfile } from '../profiles/editing.tsx';
import { activeCircuitPath, currentCircuit } from '../projects/circuit.ts';
import { openPage } from '../projects/panels.ts';
import { startCircuit } from '../projects/running.ts';
import { useProject } from '../projects/store.ts';
import { probePanel, problemsPanel } from '../simulation/panels.ts';
import { saveIncluded, saveInputs, startRun } from '../simulation/running.ts';
import { currentNetlist, simulationOf } from '../simulation/store.ts';
import type { Command } from '../workbench/commands.ts';
import { focusPanel, makeRoomFor, type Panel, revealPanel, showPanel } from '../workbench/layout.ts';
import { addJob, removeJobs } from './store.ts';

const queuePanel: Panel = { id: 'queue', kind: 'queue', title: 'Run Queue', area: 'messages' };

function showOutcome(path: string): void {
  const panel = simulationOf(path).lastRun?.ending === 'failed' ? problemsPanel : probePanel;
  revealPanel(panel);
  makeRoomFor(panel.id);
}

/** The job runs the project as it stands now, whatever is edited while it waits. */
function queueProfile(profile: Profile): void {
  const { path: project } = useProject.getState();
  const circuit = currentCircuit(profile);
  if (!project || !circuit) return;
  const error = circuit.problems.find(({ severity }) => severity === 'error');
  addJob({
    name: `${projectName(project)}: ${profile.name}`,
    path: circuit.path,
    project,
    start: async () => error?.message ?? startCircuit(circuit),
    showResults() {
      const { activePage } = useProject.getState();
      if (activePage !== undefined) openPage(activePage);
      activateProfile(profile.id);
      showOutcome(circuit.path);
    },
  });
}

async function queueProfiles(profiles: Profile[]): Promise<void> {
  if (!(await saveIncluded(activeCircuitPath() ?? ''))) return;
  profiles.forEach(queueProfile);
  showQueue();
}

async function queueNetlist(netlist: string): Promise<void> {
  const path = await saveInputs(netlist);
  const text = editors.get(path ?? '')?.text;
  if (!path || text === undefined) return;
  addJob({
    name: nameOf(path),
    path,
    start: () => startRun(path, text),
    async showResults() {
      await openDocuments([path]);
      showOutcome(path);
    },
  });
  showQueue();
}

function showQueue(): void {
  revealPanel(queuePanel);
}

function queueCurrent(): unknown {
  const [netlist, profile] = [currentNetlist(), activeProfile()];
  if (netlist !== activeCircuitPath()) return netlist && queueNetlist(netlist);
  return profile && queueProfiles([profile]);
}

// A project's jobs can neither start nor be shown once it is closed.
useProject.subscribe(({ path }, before) => {
  if (before.path && path !== before.path) removeJobs(({ project }) => project === before.path);
});

export function queueCommands(): Command[] {
  const netlist = currentNetlist();
  const shared = { menu: 'Simulate', group: 'queue' } as const;
  return [
    {
      ...shared,
      id: 'queue.add',
      label: 'Add to Queue',
      icon: QueueIcon,
      enabled: netlist !== undefined && (netlist !== activeCircuitPath() || activeProfile() !== undefined),
      run: queueCurrent,
    },
    {
      ...shared,
      id: 'queue.allProfiles',
      label: 'Run All Profiles',
      enabled: activeProfile() !== undefined,
      run: () => queueProfiles(useProject.getState().project?.profiles ?? []),
    },
    {
      menu: 'View',
      group: 'panels',
      id: 'view.queue',
      label: queuePanel.title,
      enabled: true,
      run() {
        showPanel(queuePanel);
        focusPanel(queuePanel.id);
      },
    },
  ];
}
