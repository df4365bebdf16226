// What checking and running the active profile say of the drawing.
import { create } from 'zustand';
import type { Id } from '../../engine/schematic/design.ts';
import type { ProjectProblem } from '../../engine/schematic/profiles/circuit-file.ts';

interface RunResults {
  /** There are waveforms, so a marker shows its trace at once. */
  hasWaveforms: boolean;
  /** The circuit or the profile has changed since the run. */
  outdated: boolean;
  /**
   * The bias point's voltages and currents, by signal name in capitals: `V(OUT)`, `I(R_R1)`, `IC(Q_Q1)`. They are the
   * values for the readings of `runnableNetlist(design).signals`.
   */
  bias: ReadonlyMap<string, number>;
  /** By marker. One that has no trace in the plot is missing. */
  markerColors: ReadonlyMap<Id, string>;
  /** As Problems lists them: the design's, the profile's and the simulator's. They follow an edit after a pause. */
  problems: ProjectProblem[];
}

export const NO_RESULTS: RunResults = {
  hasWaveforms: false,
  outdated: false,
  bias: new Map(),
  markerColors: new Map(),
  problems: [],
};

export const useRunResults = create<RunResults>(() => NO_RESULTS);
