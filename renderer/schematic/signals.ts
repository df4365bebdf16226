import { create } from 'zustand';
import type { Signals } from '../../engine/schematic/netlister/signals.ts';
import { runnableNetlist } from '../../engine/schematic/profiles/circuit-file.ts';
import { currentDesign, useProject } from '../projects/store.ts';

const EDITING_PAUSE_MILLISECONDS = 150;

/** What there is to read at each wire, pin and part. It takes a netlist, so it follows an edit after a pause. */
export const useSignals = create<{ signals?: Signals }>(() => ({}));

export function followSignals(): void {
  let timer: number | undefined;
  useProject.subscribe(({ project }, before) => {
    if (project?.design === before.project?.design) return;
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      const design = currentDesign();
      useSignals.setState({ signals: design && runnableNetlist(design).signals });
    }, EDITING_PAUSE_MILLISECONDS);
  });
}
