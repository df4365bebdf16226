import { create } from 'zustand';
import type { Results } from '../../electron/bridge/bridge.ts';
import type { Halt } from '../../electron/bridge/steering.ts';
import type { Progress } from '../../engine/analyses/progress.ts';
import type { Ending } from '../../engine/results/sink.ts';
import type { ProjectProblem } from '../../engine/schematic/profiles/circuit-file.ts';
import { isLibrary } from '../documents/editors.ts';
import { documentAt, useDocuments } from '../documents/store.ts';
import { activeCircuitPath } from '../projects/circuit.ts';
import { useProject } from '../projects/store.ts';

/** What is known of one netlist, from checking and running it. */
export interface Simulation {
  included: string[];
  /** Found as the user types. Missing until the first check. */
  checked?: ProjectProblem[];
  /** The last run's, until the next edit. */
  reported: ProjectProblem[];
  running: boolean;
  progress?: Progress;
  /** While it is running, it is paused here; afterwards, its transient can be carried on from here. */
  halt?: Halt;
  /** One that a design's errors kept from starting took no time. */
  lastRun?: { ending: Ending; seconds?: number };
  /** For a project's circuit file: the project no longer gives the text that was run. */
  isStale?: boolean;
  results?: Results;
  /** Why the waveform file could not be read. */
  unreadable?: string;
}

const UNKNOWN: Simulation = { included: [], reported: [], running: false };

/** By the netlist's path. */
export const useSimulations = create<Record<string, Simulation>>(() => ({}));

export function simulationOf(path: string | undefined): Simulation {
  return useSimulations.getState()[path ?? ''] ?? UNKNOWN;
}

export function useSimulation(path: string | undefined): Simulation {
  return useSimulations(() => simulationOf(path));
}

export function changeSimulation(path: string, changes: Partial<Simulation>): void {
  useSimulations.setState({ [path]: { ...simulationOf(path), ...changes } });
}

/** The netlist that a document belongs to: an open one that includes it, or else itself unless it is a library. */
export function netlistOf(path: string): string | undefined {
  const netlists = [...Object.keys(useDocuments.getState().open), activeCircuitPath()];
  const includer = netlists.find((netlist) => simulationOf(netlist).included.includes(path));
  return includer ?? (isLibrary(path) ? undefined : path);
}

/** The one that Run, Problems, the output file and Probe are about. */
export function currentNetlist(): string | undefined {
  const { active } = useDocuments.getState();
  return active ? netlistOf(active) : activeCircuitPath();
}

export function useCurrentNetlist(): string | undefined {
  useDocuments(currentNetlist);
  useProject(currentNetlist);
  return useSimulations(currentNetlist);
}

export function useIsOutdated(path: string): boolean {
  const { results, included, isStale } = useSimulation(path);
  const hasEdits = useDocuments(() => [path, ...included].some((file) => documentAt(file)?.unsaved));
  return hasEdits || (results !== undefined && isStale) || results?.outdated === true;
}

const SEVERITY_ORDER = ['error', 'warning', 'note'];

/** The worst first. A run repeats what the check found, so each is given once. */
export function problemsOf({ checked = [], reported }: Simulation): ProjectProblem[] {
  const keyOf = ({ message, place, sites }: ProjectProblem): string =>
    `${place?.file}:${place?.line}:${place?.column}:${sites?.[0]?.item}:${message}`;
  const unique = new Map([...checked, ...reported].map((diagnostic) => [keyOf(diagnostic), diagnostic]));
  const rank = ({ severity }: ProjectProblem): number => SEVERITY_ORDER.indexOf(severity);
  return [...unique.values()].sort((one, other) => rank(one) - rank(other));
}
