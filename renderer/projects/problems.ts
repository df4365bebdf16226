import type { ProjectProblem } from '../../engine/schematic/profiles/circuit-file.ts';
import { runnableNetlist } from '../../engine/schematic/profiles/circuit-file.ts';
import { activeProfile, changeSettings } from '../profiles/commands.ts';
import { openPage, showSpot } from './panels.ts';
import { currentDesign, useProject } from './store.ts';

/** Selects a problem's parts on their page, or opens the profile at the setting that is at fault. */
export function showProblem({ sites = [], setting }: ProjectProblem): void {
  const [design, { activePage, paths }] = [currentDesign(), useProject.getState()];
  if (setting) void changeSettings(activeProfile(), setting);
  else if (design && sites.length > 0) {
    const { page } = sites[0];
    const path = sites[0].path ?? paths[page] ?? runnableNetlist(design).signals.pathsTo(page)[0] ?? [];
    showSpot({ page, path, items: sites.filter((site) => site.page === page).map(({ item }) => item) });
  } else if (activePage !== undefined) openPage(activePage);
}
