import type { DockviewApi } from 'dockview-react';
import type { Startup } from '../../electron/bridge/bridge.ts';
import { host } from '../bridge/host.ts';
import { nameOf } from '../bridge/paths.ts';
import { followDisk, openDocuments } from '../documents/opening.ts';
import { startPanel, tidyDocumentPanels } from '../documents/panels.ts';
import { settleChanges } from '../documents/saving.ts';
import { activeDocument, documentAt, unsavedDocuments, useDocuments } from '../documents/store.ts';
import { checkSoon } from '../simulation/checking.ts';
import { simulationPanels } from '../simulation/panels.ts';
import { currentNetlist } from '../simulation/store.ts';
import { type Panel, restoreLayout } from '../workbench/layout.ts';

const SAVE_DELAY_MILLISECONDS = 250;

let dock: DockviewApi | undefined;
let isLeaving = false;

/** The last state that was remembered is the one that the next start gets. */
async function remember(): Promise<void> {
  if (!dock || isLeaving) return;
  const saved = Object.values(useDocuments.getState().open).filter(({ untitled }) => !untitled);
  await host.request('savePreferences', {
    layout: JSON.stringify(dock.toJSON()),
    openFiles: saved.map(({ path }) => path),
  });
}

export async function exit(): Promise<void> {
  for (const { path } of unsavedDocuments()) {
    if (!(await settleChanges(path))) return;
  }
  await remember();
  isLeaving = true;
  await host.request('closeWindow', {});
}

export function hasExited(): boolean {
  return isLeaving;
}

/** The active document is the one last chosen, or else one that can be seen. */
function followActivePanel(api: DockviewApi): void {
  const inView = api.panels.filter((panel) => panel.api.isVisible);
  const paths = [api.activePanel, ...inView].map((panel) => (panel?.params as Panel | undefined)?.path);
  const { active } = useDocuments.getState();
  const candidates = [paths[0], paths.includes(active) ? active : undefined, ...paths, active];
  const chosen = candidates.find(documentAt) ?? Object.keys(useDocuments.getState().open)[0];
  if (chosen !== active) useDocuments.setState({ active: chosen });
}

/** Lays the window out as it was left, and keeps that remembered. Its documents have already been loaded. */
export function resumeSession(api: DockviewApi, { preferences, files }: Startup): void {
  dock = api;
  restoreLayout(api, preferences.layout, startPanel, simulationPanels);
  tidyDocumentPanels();
  followActivePanel(api);
  api.onDidActivePanelChange(() => followActivePanel(api));
  let timer: number | undefined;
  api.onDidLayoutChange(() => {
    followActivePanel(api);
    clearTimeout(timer);
    timer = window.setTimeout(remember, SAVE_DELAY_MILLISECONDS);
  });
  void openDocuments(files);
}

function refuseFiles(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.dataTransfer.dropEffect = 'none';
  event.preventDefault();
  event.stopPropagation();
}

/** The browser shell asks for a size without knowing the screen's. */
function fitScreen(): void {
  const { availWidth, availHeight } = screen;
  if (outerWidth < availWidth && outerHeight < availHeight) return;
  resizeTo(Math.min(outerWidth, availWidth), Math.min(outerHeight, availHeight));
  moveTo(0, 0);
}

export function watchWindow(): void {
  if (host.shell === 'browser') fitScreen();
  useDocuments.subscribe(() => {
    const active = activeDocument();
    document.title = active ? `${active.unsaved ? '• ' : ''}${nameOf(active.path)} – Sumac` : 'Sumac';
  });
  window.addEventListener('beforeunload', (event) => {
    if (!isLeaving && unsavedDocuments().length > 0) event.preventDefault();
  });
  // The browser would show a dropped file in place of the workbench, and a page is not told the file's path.
  for (const kind of ['dragover', 'drop'] as const) window.addEventListener(kind, refuseFiles, { capture: true });
  // The user may be back from another editor, or from a run on the command line.
  window.addEventListener('focus', async () => {
    await followDisk();
    const netlist = currentNetlist();
    if (netlist) checkSoon(netlist);
  });
}
