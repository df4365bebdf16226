import { withoutExtension } from '../../engine/schematic/profiles/paths.ts';
import { host } from '../bridge/host.ts';
import { nameOf } from '../bridge/paths.ts';
import { ask, notify } from '../workbench/dialogs.tsx';
import { chooseFiles } from '../workbench/file-dialog.tsx';
import { inTurn, resumeJournal, unrecorded } from './journal.ts';
import { edit, markSaved, useProject } from './store.ts';

/** Says whether it was saved. */
export async function saveProject(overwrite = false): Promise<boolean> {
  const { path, project, done } = useProject.getState();
  if (!path) return false;
  const saved = await inTurn(async (stamp) => {
    const json = JSON.stringify(project);
    const reply = await host.request('saveProject', { path, json, stamp: overwrite ? undefined : stamp });
    if (reply.ok) resumeJournal(reply.value);
    return reply;
  });
  if (saved.ok) {
    markSaved(done.at(-1));
    return true;
  }
  if (saved.reason !== 'changed') {
    notify(`${saved.message} Use Save As to save it elsewhere.`);
    return false;
  }
  const answer = await ask(`Overwrite ${nameOf(path)}?`, saved.message, ['Save As…', 'Overwrite']);
  if (answer === 'Overwrite') return saveProject(true);
  return answer !== undefined && saveProjectAs();
}

function followFiles(moved: Record<string, string>): void {
  edit('Follow Moved Files', (project) => {
    for (const file of [project, ...project.profiles].flatMap(({ files }) => files)) {
      if (Object.hasOwn(moved, file.path)) file.path = moved[file.path];
    }
  });
}

/** The name chooses the form: one that ends in `.sumac.json` gives the text form. */
export async function saveProjectAs(extension?: string): Promise<boolean> {
  const { path } = useProject.getState();
  if (!path) return false;
  const [target] = await chooseFiles('save', extension ? withoutExtension(path) + extension : path);
  if (!target) return false;
  const { project, done } = useProject.getState();
  return inTurn(async () => {
    const saved = await host.request('saveProjectAs', { path, target, json: JSON.stringify(project) });
    if (!saved.ok) {
      notify(saved.message);
      return false;
    }
    resumeJournal(saved.value.stamp);
    useProject.setState({ path: saved.value.path });
    const isAsSaved = useProject.getState().project === project;
    unrecorded(() => followFiles(saved.value.moved));
    markSaved((isAsSaved ? useProject.getState().done : done).at(-1));
    return true;
  });
}

/** Offers to save the project's changes. Says whether it may now be left. */
export async function settleProject(): Promise<boolean> {
  const { path, unsaved } = useProject.getState();
  if (!path || !unsaved) return true;
  const answer = await ask(`Save ${nameOf(path)}?`, 'It has changes that would be lost.', ['Save', "Don't Save"]);
  return answer === 'Save' ? saveProject() : answer !== undefined;
}

/** Lets the host forget the project and its unsaved edits. */
export async function releaseProject(): Promise<void> {
  const { path } = useProject.getState();
  if (path) await inTurn(() => host.request('closeProject', { path }));
}
