import type { DockviewApi } from 'dockview-react';
import type { Startup } from '../../electron/bridge/bridge.ts';
import { host } from '../bridge/host.ts';
import { nameOf } from '../bridge/paths.ts';
import { followDisk, openDocuments } from '../documents/opening.ts';
import { startPanel, tidyDocumentPanels } from '../documents/panels.ts';
import { settleChanges } from '../documents/saving.ts';
import { activeDocument, documentAt, unsavedDocuments, useDocuments } from '../documents/store.ts';
import { dockPoppedWindows, saveDisplays } from '../probe/windows.tsx';
import { standardPanels, tidyPagePanels } from '../projects/panels.ts';
import { releaseProject, settleProject } from '../projects/saving.ts';
import { useProject } from '../projects/store.ts';
import { checkSoon } from '../simulation/checking.ts';
import { currentNetlist } from '../simulation/store.ts';
import { openPanels, type Panel, resetLayout, restoreLayout } from '../workbench/layout.ts';

const SAVE_DELAY_MILLISECONDS = 250;

let dock: DockviewApi | undefined;
let isLeaving = false;

/** The last state that was remembered is the one that the next start gets. */
async function remember(): Promise<void> {
  if (!dock || isLeaving) return;
  const saved = Object.values(useDocuments.getState().open).filter(({ untitled }) => !untitled);
  await host.request('savePreferences', {
    layout: JSON.stringify(dock.toJSON()),
    openFiles: [...saved, useProject.getState()].flatMap(({ path }) => path ?? []),
  });
}

export async function exit(): Promise<void> {
  for (const { path } of unsavedDocuments()) {
    if (!(await settleChanges(path))) return;
  }
  if (!(await settleProject())) return;
  await releaseProject();
  await remember();
  await saveDisplays();
  isLeaving = true;
  await host.request('closeWindow', {});
}

export function hasExited(): boolean {
  return isLeaving;
}

/** The active document or page is the one last chosen, or else one that can be seen. */
function followActivePanel(api: DockviewApi): void {
  const inView = api.panels.filter((panel) => panel.api.isVisible);
  const [chosen, ...seen] = [api.activePanel, ...inView].map((panel) => panel?.params as Panel | undefined);
  const { active, open } = useDocuments.getState();
  const { project, isActive, activePage } = useProject.getState();
  const last = seen.find((panel) => (isActive ? panel?.page === activePage : panel?.path === active));
  const work = [chosen, last, ...seen].find((panel) => panel?.page !== undefined || documentAt(panel?.path));
  const path = work ? work.path : isActive ? undefined : (documentAt(active)?.path ?? Object.keys(open)[0]);
  const inProject = project !== undefined && path === undefined;
  const page = work?.page ?? activePage;
  if (inProject !== isActive || page !== activePage) useProject.setState({ isActive: inProject, activePage: page });
  if (path !== active) useDocuments.setState({ active: path });
}

/** Keeps the panels, and what the next start opens, in step with the project. */
function followProject(): void {
  useProject.subscribe(({ path, project }, before) => {
    if (path !== before.path) void remember();
    else if (project !== before.project) tidyPagePanels();
  });
}

/** Lays the window out as it was left, and keeps that remembered. Its documents have already been loaded. */
export function resumeSession(api: DockviewApi, { preferences, files }: Startup): void {
  dock = api;
  restoreLayout(api, preferences.layout, startPanel, standardPanels());
  const hadProject = openPanels().some(({ page }) => page !== undefined);
  tidyPagePanels();
  if (hadProject !== (useProject.getState().project !== undefined)) resetLayout();
  dockPoppedWindows();
  followProject();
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

/** The browser shell asks for a size without knowing the screen's. */
function fitScreen(): void {
  const { availWidth, availHeight } = screen;
  if (outerWidth < availWidth && outerHeight < availHeight) return;
  resizeTo(Math.min(outerWidth, availWidth), Math.min(outerHeight, availHeight));
  moveTo(0, 0);
}

function showTitle(): void {
  const { path, unsaved } = activeDocument() ?? useProject.getState();
  document.title = path ? `${unsaved ? '• ' : ''}${nameOf(path)} – Sumac` : 'Sumac';
}

export function watchWindow(): void {
  if (host.shell === 'browser') fitScreen();
  for (const store of [useDocuments, useProject]) store.subscribe(showTitle);
  window.addEventListener('beforeunload', (event) => {
    if (!isLeaving && (unsavedDocuments().length > 0 || useProject.getState().unsaved)) event.preventDefault();
  });
  // The user may be back from another editor, or from a run on the command line.
  window.addEventListener('focus', async () => {
    await followDisk();
    const netlist = currentNetlist();
    if (netlist) checkSoon(netlist);
  });
}
