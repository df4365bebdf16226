import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import 'dockview-react/dist/styles/dockview.css';
import './workbench/workbench.css';
import { createRoot } from 'react-dom/client';
import type { HostEvent } from '../electron/bridge/bridge.ts';
import { App } from './app/app.tsx';
import { installCommands } from './app/commands.ts';
import { hasExited, watchWindow } from './app/session.ts';
import { host } from './bridge/host.ts';
import { loadDocument, openDocuments } from './documents/opening.ts';
import { watchLibraries } from './parts/commands.ts';
import { useSymbolStyle } from './parts/symbol-style.ts';
import { resumeDisplays } from './probe/windows.tsx';
import { checkAsProjectChanges } from './projects/checking.ts';
import { journalEdits } from './projects/journal.ts';
import { installSchematic } from './schematic/commands.ts';
import { checkAsDocumentsChange } from './simulation/checking.ts';
import { onRunEvent } from './simulation/running.ts';
import { useExamples } from './start/start-page.tsx';
import { CODE_FONT, TEXT_FONT } from './workbench/colors.ts';
import { runCommand } from './workbench/commands.ts';
import { notify } from './workbench/dialogs.tsx';
import { usePreferences } from './workbench/preferences.ts';

function onHostEvent(event: HostEvent): void {
  if (event.kind === 'command') runCommand(event.id);
  else if (event.kind === 'openFiles') void openDocuments(event.paths);
  else if (event.kind !== 'disconnected') onRunEvent(event);
  else if (hasExited()) notify('Sumac has ended. You can close this page.');
  else notify('Sumac is no longer running. Copy any unsaved text before you close this window.');
}

window.addEventListener('unhandledrejection', ({ reason }) => notify(reason?.message ?? String(reason)));

// The editor and the plot measure text, and would keep a stand-in font's sizes.
const fonts = [TEXT_FONT, CODE_FONT].map((font) => document.fonts.load(`1em ${font}`));
const [startup] = await Promise.all([host.request('start', {}), ...fonts]);
usePreferences.setState({ theme: startup.preferences.theme });
useSymbolStyle.setState(startup.preferences.symbolStyle ?? 'ansi', true);
useExamples.setState(startup.examples, true);
await resumeDisplays();
installSchematic(startup.preferences.pages);
installCommands();
checkAsDocumentsChange();
checkAsProjectChanges();
journalEdits();
watchWindow();
watchLibraries();
for (const path of startup.preferences.openFiles) await loadDocument(path);
host.listen(onHostEvent);
startup.pauses.forEach(onHostEvent);
createRoot(document.getElementById('root') as HTMLElement).render(<App startup={startup} />);
