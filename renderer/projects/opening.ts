import type { OpenedProject } from '../../electron/bridge/projects.ts';
import { findSchematic } from '../../engine/schematic/design.ts';
import { host } from '../bridge/host.ts';
import { nameOf } from '../bridge/paths.ts';
import { notify } from '../workbench/dialogs.tsx';
import { chooseFiles } from '../workbench/file-dialog.tsx';
import { resumeJournal, unrecorded } from './journal.ts';
import { closePages, openPage, tidyProjectPanels } from './panels.ts';
import { releaseProject, settleProject } from './saving.ts';
import { currentDesign, edit, putProject, useProject } from './store.ts';

function take(path: string, { saved, recovered, stamp, edits, notice }: OpenedProject): void {
  resumeJournal(stamp, edits);
  putProject(path, JSON.parse(saved));
  if (recovered) {
    const { design, profiles, activeProfile, files } = JSON.parse(recovered);
    unrecorded(() =>
      edit('Recovery', (project) => void Object.assign(project, { design, profiles, activeProfile, files })),
    );
    notify(`Edits to ${nameOf(path)} that were never saved have been brought back. Undo drops them.`, 'info');
  }
  if (notice) notify(notice);
}

/** Reads a project in place of the open one, without showing it, and says whether it could. */
export async function loadProject(path: string): Promise<boolean> {
  if (useProject.getState().path === path) return true;
  if (!(await settleProject())) return false;
  const opened = await host.request('openProject', { path });
  if (!opened.ok) {
    notify(opened.message);
    return false;
  }
  await releaseProject();
  take(path, opened.value);
  return true;
}

export async function openProject(path: string): Promise<void> {
  const isAnother = useProject.getState().path !== path;
  if (!(await loadProject(path))) return;
  if (isAnother) closePages();
  const design = currentDesign();
  const page =
    (isAnother ? undefined : useProject.getState().activePage) ??
    (design && findSchematic(design, design.root)?.pages[0].id);
  if (page === undefined) return;
  openPage(page);
  tidyProjectPanels();
}

/** Asks for a name and a folder. Gives the path of the empty project that it has made there. */
export async function createProject(folder: string): Promise<string | undefined> {
  const [path] = await chooseFiles('save', `${folder}Untitled.sumac`, 'New Project');
  const created = path ? await host.request('createProject', { path }) : undefined;
  if (created?.ok === false) notify(created.message);
  return created?.ok ? created.value : undefined;
}

export async function closeProject(): Promise<void> {
  if (!(await settleProject())) return;
  await releaseProject();
  putProject();
  tidyProjectPanels();
}
