import { z } from 'zod';
import type { Result } from './bridge.ts';

const path = z.string().min(1).max(4096);

/** A project crosses the bridge as JSON text, which is quicker than a tree of objects. */
export const projectRequests = {
  createProject: z.object({ path }),
  openProject: z.object({ path }),
  /** `number` counts the edits since the save that gave `stamp`. */
  recordEdit: z.object({ path, stamp: z.string(), number: z.int().positive(), patches: z.string() }),
  /** Without `stamp`, whatever is on disk is replaced. */
  saveProject: z.object({ path, json: z.string(), stamp: z.string().optional() }),
  saveProjectAs: z.object({ path, target: path, json: z.string() }),
  /** Drops the unsaved edits. */
  closeProject: z.object({ path }),
  /** A profile's circuit file, in its open project's folder of runs. */
  writeCircuit: z.object({ path, text: z.string() }),
  readCircuit: z.object({ path }),
  /** Something made from a project, as UTF-8. */
  exportText: z.object({ path, text: z.string() }),
};

export interface OpenedProject {
  saved: string;
  /** The project with the edits that were never saved, when those make a difference. */
  recovered?: string;
  stamp: string;
  /** How many the journal holds. */
  edits: number;
  notice?: string;
}

export interface ProjectReplies {
  /** The path, with its extension. */
  createProject: Result<string>;
  openProject: Result<OpenedProject>;
  recordEdit: Result<undefined>;
  /** The new stamp. */
  saveProject: Result<string, 'changed'>;
  /** The project is then open under the new path alone. `moved` has the new names of its configured files. */
  saveProjectAs: Result<{ path: string; stamp: string; moved: Record<string, string> }>;
  closeProject: undefined;
  writeCircuit: Result<undefined>;
  /** Nothing when the profile has never been run. */
  readCircuit: string | undefined;
  exportText: Result<undefined>;
}
