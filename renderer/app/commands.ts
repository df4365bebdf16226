import { host } from '../bridge/host.ts';
import { editCommands, fileCommands } from '../documents/commands.ts';
import { startPanel } from '../documents/panels.ts';
import { useDocuments } from '../documents/store.ts';
import { partsCommands } from '../parts/commands.ts';
import { useSymbolStyle } from '../parts/symbol-style.ts';
import { probeCommands, probeStores } from '../probe/commands.ts';
import { profileCommands } from '../profiles/commands.ts';
import { newProjectCommand, projectCommands, servingProjects, undoOnKeys } from '../projects/commands.ts';
import { exportCommands } from '../projects/exports.ts';
import { useRunResults } from '../projects/results.ts';
import { useProject } from '../projects/store.ts';
import { queueCommands } from '../queue/commands.ts';
import { withPageCommands } from '../schematic/commands.ts';
import { useEditor } from '../schematic/store.ts';
import { simulationCommands } from '../simulation/commands.ts';
import { useSimulations } from '../simulation/store.ts';
import {
  type Command,
  inMenus,
  provideCommands,
  runCommandOfKeys,
  toMenuItem,
  useCommands,
} from '../workbench/commands.ts';
import { showPanel } from '../workbench/layout.ts';
import { usePreferences } from '../workbench/preferences.ts';
import { layoutCommands, viewCommands } from '../workbench/window-commands.ts';
import { exit } from './session.ts';

function allCommands(): Command[] {
  return [
    newProjectCommand,
    ...servingProjects(fileCommands()),
    ...projectCommands(),
    ...exportCommands(),
    { menu: 'File', group: 'exit', id: 'file.exit', label: 'Exit', keys: 'Mod+Q', enabled: true, run: exit },
    ...withPageCommands(servingProjects(editCommands())),
    ...profileCommands(),
    ...simulationCommands(),
    ...queueCommands(),
    ...viewCommands(),
    ...probeCommands(),
    ...partsCommands(),
    ...layoutCommands(),
    {
      menu: 'Help',
      group: 'help',
      id: 'help.start',
      label: 'Start Page and Examples',
      enabled: true,
      run: () => showPanel(startPanel),
    },
  ];
}

function showNativeMenus(commands: Command[]): void {
  const menus = inMenus(commands).map(({ label, items }) => ({ label, items: items.map(toMenuItem) }));
  void host.request('setMenus', { menus });
}

export function installCommands(): void {
  if (host.shell === 'desktop') useCommands.subscribe(showNativeMenus);
  provideCommands(allCommands, [
    useDocuments,
    useProject,
    useSimulations,
    ...probeStores,
    usePreferences,
    useSymbolStyle,
    useEditor,
    useRunResults,
  ]);
  window.addEventListener('keydown', runCommandOfKeys, { capture: true });
  window.addEventListener('keydown', undoOnKeys);
}
