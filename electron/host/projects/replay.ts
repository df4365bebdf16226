import { applyPatches, enablePatches } from 'immer';
import type { Project } from '../../../engine/schematic/profiles/project.ts';
import { checkedProject } from '../../../engine/schematic/profiles/project-text.ts';

enablePatches();

/** The project after a journal's edits. Of a damaged journal, as many count as lead to a sound project. */
export function replay(saved: Project, journal: string[]): { project: Project; edits: number } {
  const states = [saved];
  for (const patches of journal) {
    try {
      states.push(applyPatches(states[states.length - 1], JSON.parse(patches)));
    } catch {
      break;
    }
  }
  for (let edits = states.length - 1; edits > 0; edits--) {
    try {
      return { project: checkedProject(states[edits], 'The journal'), edits };
    } catch {
      // The state before it is tried next.
    }
  }
  return { project: saved, edits: 0 };
}
