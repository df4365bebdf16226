// Loaded only for a project, since it brings SQLite and the schemas with it.
import { basename } from 'node:path';
import { netlistOf, textOfLines } from '../../engine/schematic/netlister/netlist.ts';
import {
  BIAS_PROFILE,
  circuitFileOf,
  designProblems,
  type ProjectProblem,
  traceBack,
} from '../../engine/schematic/profiles/circuit-file.ts';
import { projectName } from '../../engine/schematic/profiles/paths.ts';
import type { Profile } from '../../engine/schematic/profiles/profile.ts';
import { activeProfileOf, type Project } from '../../engine/schematic/profiles/project.ts';
import { readProjectText } from '../../engine/schematic/profiles/project-text.ts';
import { type Diagnostic, Fault } from '../../engine/text/diagnostics.ts';
import { projectFailure, readProjectFile } from '../host/projects/project-file.ts';

export interface ProjectOptions {
  profile?: string;
  hierarchical?: boolean;
  subcircuit?: boolean;
}

export interface ProjectInput {
  /** Not fit to run while any of `problems` is an error. */
  text: string;
  problems: ProjectProblem[];
  /** `path` is the name that the text was read under. */
  traceBack(diagnostic: Diagnostic, path: string): ProjectProblem;
}

const UNSAVED: ProjectProblem = { severity: 'note', message: 'It has edits that are not saved, which are left out.' };

function read(path: string): { project: Project; notes: ProjectProblem[] } {
  try {
    const { text, journal } = readProjectFile(path);
    return { project: readProjectText(text, basename(path)), notes: journal.length > 0 ? [UNSAVED] : [] };
  } catch (error) {
    throw new Fault(projectFailure('read', path, error).message);
  }
}

function profileNamed(name: string | undefined, project: Project, path: string): Profile {
  if (name === undefined) return activeProfileOf(project) ?? BIAS_PROFILE;
  const profile = project.profiles.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (profile) return profile;
  const names = project.profiles.map((each) => each.name).join(', ');
  throw new Fault(`${basename(path)} has no profile called ${name}.`, undefined, `It has ${names || 'none'}.`);
}

/** The project as it was last saved. Throws a `Fault` when it cannot be read. */
export function readProjectInput(path: string, options: ProjectOptions): ProjectInput {
  const { project, notes } = read(path);
  const profile = profileNamed(options.profile, project, path);
  const form = options.hierarchical ? 'hierarchical' : 'flat';
  const netlist = netlistOf(project.design, { form, asSubcircuit: options.subcircuit });
  const file = circuitFileOf(projectName(path), project, profile, netlist);
  return {
    text: options.subcircuit ? textOfLines(netlist.lines) : file.text,
    problems: [...notes, ...(options.subcircuit ? designProblems(project.design, netlist) : file.problems)],
    traceBack: (diagnostic, readAs) => traceBack(diagnostic, file, readAs),
  };
}
