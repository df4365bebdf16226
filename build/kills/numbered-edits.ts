// Edits whose result is known from their number alone, so that what survives a kill can be checked whole.
import { enablePatches, type Patch, produceWithPatches } from 'immer';
import type { Handlers } from '../../electron/bridge/bridge.ts';
import type { projectRequests } from '../../electron/bridge/projects.ts';
import { Projects } from '../../electron/host/projects/projects.ts';
import type { Item } from '../../engine/schematic/design.ts';
import { emptyProject, type Project } from '../../engine/schematic/profiles/project.ts';

enablePatches();

const FIRST_ID = emptyProject().design.nextId;
const MOST_ITEMS = 100;

/** Long, so that a save spans many of the file's pages. */
function itemOf(id: number): Item {
  return { kind: 'alias', id, at: { x: 10 * (id % 100), y: 0 }, name: `N${id}_`.repeat(300) };
}

export function editsIn({ design }: Project): number {
  return design.nextId - FIRST_ID;
}

/** Adds an item, and deletes the oldest once there are enough. */
export function nextEdit(project: Project): [edited: Project, patches: Patch[]] {
  const [edited, patches] = produceWithPatches(project, ({ design }) => {
    const { items } = design.schematics[0].pages[0];
    const id = design.nextId++;
    items[id] = itemOf(id);
    delete items[id - MOST_ITEMS];
  });
  return [edited, patches];
}

export function projectAfter(edits: number): Project {
  const project = emptyProject();
  const { design } = project;
  design.nextId += edits;
  for (let id = Math.max(FIRST_ID, design.nextId - MOST_ITEMS); id < design.nextId; id++) {
    design.schematics[0].pages[0].items[id] = itemOf(id);
  }
  return project;
}

export function hostOf(
  path: string,
  settings: string,
): { handlers: Handlers<keyof typeof projectRequests>; close(): void } {
  return new Projects(settings, { has: (file) => file === path, remember: () => undefined });
}
