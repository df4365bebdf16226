import { BIAS_PROFILE, type CircuitFile, circuitFileOf } from '../../engine/schematic/profiles/circuit-file.ts';
import { circuitPath, projectName } from '../../engine/schematic/profiles/paths.ts';
import type { Profile } from '../../engine/schematic/profiles/profile.ts';
import { activeProfileOf } from '../../engine/schematic/profiles/project.ts';
import { useProject } from './store.ts';

/** A profile's circuit file as the project now stands, and where Run writes it. */
export interface Circuit extends CircuitFile {
  path: string;
}

/** To the panels that show results, this is the project's netlist. */
export function activeCircuitPath(): string | undefined {
  const { path, project } = useProject.getState();
  return path && project && circuitPath(path, (activeProfileOf(project) ?? BIAS_PROFILE).name);
}

/** Of the active profile, unless another is given. */
export function currentCircuit(wanted?: Profile): Circuit | undefined {
  const { path, project } = useProject.getState();
  if (!path || !project) return undefined;
  const profile = wanted ?? activeProfileOf(project) ?? BIAS_PROFILE;
  return {
    ...circuitFileOf(projectName(path), project, profile),
    path: circuitPath(path, profile.name),
  };
}
