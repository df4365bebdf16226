// The one open project. Every change goes through `edit`, which makes it a step of undo and a line of the journal.
import { applyPatches, enablePatches, freeze, type Patch, produceWithPatches } from 'immer';
import { create } from 'zustand';
import type { Design, Id, Path } from '../../engine/schematic/design.ts';
import type { Project } from '../../engine/schematic/profiles/project.ts';

export interface Step {
  /** As the Edit menu says it: `Move`, `Place R1`. */
  label: string;
  forward: Patch[];
  back: Patch[];
  /** The page that was in front. */
  page?: Id;
}

/** Things on one page, in one use of its schematic. */
export interface Spot {
  page: Id;
  path: Path;
  items: Id[];
}

interface ProjectState {
  /** The project's file. With `project`, it is missing while none is open. */
  path?: string;
  project?: Project;
  unsaved: boolean;
  done: Step[];
  undone: Step[];
  /** The last of `done` when the project was saved. */
  savedAt?: Step;
  /** The project, and not a text file, is what the user last worked in. */
  isActive: boolean;
  /** The page last worked in, even while another panel has the focus. */
  activePage?: Id;
  /** By page: the use of its schematic that it was last opened in. */
  paths: Record<Id, Path>;
  /** What the user has asked to be shown. The page's editor selects it, brings it into view and clears this. */
  sought?: Spot;
}

const CLOSED: ProjectState = { unsaved: false, done: [], undone: [], isActive: false, paths: {} };

enablePatches();

export const useProject = create<ProjectState>(() => CLOSED);

const changeListeners = new Set<(patches: Patch[]) => void>();

/** Hears of every edit, undo and redo. */
export function onChange(listener: (patches: Patch[]) => void): () => void {
  changeListeners.add(listener);
  return () => void changeListeners.delete(listener);
}

/** Starts a history afresh. Without arguments, leaves no project open. */
export function putProject(path?: string, project?: Project): void {
  useProject.setState({ ...CLOSED, path, project: project && freeze(project, true) }, true);
}

export function currentDesign(): Design | undefined {
  return useProject.getState().project?.design;
}

export function useDesign(): Design | undefined {
  return useProject(({ project }) => project?.design);
}

function change(project: Project, patches: Patch[], done: Step[], undone: Step[]): void {
  for (const listener of changeListeners) listener(patches);
  useProject.setState(({ savedAt }) => ({ project, done, undone, unsaved: done.at(-1) !== savedAt }));
}

/** One step of undo, unless the recipe changes nothing. Gives what the recipe returns, which must not be a draft. */
export function edit<Made>(label: string, recipe: (project: Project) => Made): Made | undefined {
  const { project, done, activePage: page } = useProject.getState();
  if (!project) return undefined;
  let made: Made | undefined;
  const [edited, forward, back] = produceWithPatches(project, (draft) => {
    made = recipe(draft);
  });
  if (forward.length > 0) change(edited, forward, [...done, { label, forward, back, page }], []);
  return made;
}

/** As `edit`, for a recipe that needs only the design. */
export function editDesign<Made>(label: string, recipe: (design: Design) => Made): Made | undefined {
  return edit(label, ({ design }) => recipe(design));
}

/** Gives the step that was undone. */
export function undo(): Step | undefined {
  const { project, done, undone } = useProject.getState();
  const step = done.at(-1);
  if (project && step) change(applyPatches(project, step.back), step.back, done.slice(0, -1), [...undone, step]);
  return step;
}

export function redo(): Step | undefined {
  const { project, done, undone } = useProject.getState();
  const step = undone.at(-1);
  if (project && step) change(applyPatches(project, step.forward), step.forward, [...done, step], undone.slice(0, -1));
  return step;
}

/** `step` is the last that had been done when the save began. The user may have gone on meanwhile. */
export function markSaved(step: Step | undefined): void {
  useProject.setState(({ done }) => ({ savedAt: step, unsaved: done.at(-1) !== step }));
}
