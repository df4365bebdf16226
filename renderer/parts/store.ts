import { create } from 'zustand';
import type { Result } from '../../electron/bridge/bridge.ts';
import type { Library } from '../../electron/bridge/libraries.ts';
import { IMPLEMENTATION } from '../../engine/schematic/components.ts';
import type { PartDefinition } from '../../engine/schematic/part-definition.ts';
import { bundledParts, findBundledPart } from '../../engine/schematic/parts/catalogue.ts';
import { type PartSummary, rankParts } from '../../engine/schematic/parts/search.ts';
import { pathFromProject } from '../../engine/schematic/profiles/paths.ts';
import { host } from '../bridge/host.ts';
import { edit, useProject } from '../projects/store.ts';
import { notify } from '../workbench/dialogs.tsx';

interface PartsState {
  /** The user's, in search order. */
  libraries: Library[];
  /** Why the user's libraries cannot be used. */
  problem?: string;
  query: string;
  /** The one library that the list is narrowed to. */
  library?: string;
}

/** A row of the list. A user's library may have the name of a bundled one. */
export interface Found extends PartSummary {
  isBundled: boolean;
}

export const useParts = create<PartsState>(() => ({ libraries: [], query: '' }));

export const BUNDLED_LIBRARIES = [...new Set(bundledParts.map(({ library }) => library))];

const bundled = bundledParts.map(
  ({ name, library, description }): Found => ({ name, library, description, isBundled: true }),
);

/** Also brings the index of every changed model file up to date. */
export async function refreshLibraries(): Promise<void> {
  const listed = await host.request('listLibraries', {});
  const libraries = listed.ok ? listed.value : [];
  const names = [...BUNDLED_LIBRARIES, ...libraries.map(({ name }) => name)];
  const library = names.find((name) => name.toUpperCase() === useParts.getState().library?.toUpperCase());
  const next = { ...useParts.getState(), libraries, library, problem: listed.ok ? undefined : listed.message };
  // Any new state starts the list at its top again.
  if (JSON.stringify(next) !== JSON.stringify(useParts.getState())) useParts.setState(next);
}

/** Follows a change to the store, or tells why it failed. */
export async function changeLibraries(change: Promise<Result<unknown>>): Promise<void> {
  const changed = await change;
  if (!changed.ok) notify(changed.message);
  await refreshLibraries();
}

/** The user's parts come before bundled ones that match as well, except in the list that no search has narrowed. */
export async function findParts({ query, library, libraries }: PartsState): Promise<Found[]> {
  const isSearched = libraries.some(({ name }) => library === undefined || name === library);
  const searched = isSearched ? await host.request('searchParts', { query: query.slice(0, 200), library }) : undefined;
  const own = (searched?.ok ? searched.value : []).map((part): Found => ({ ...part, isBundled: false }));
  const given = bundled.filter((part) => library === undefined || part.library === library);
  return rankParts(query.trim() ? [...own, ...given] : [...given, ...own], query);
}

export async function definitionFor({ name, library, isBundled }: Found): Promise<PartDefinition | undefined> {
  if (isBundled) return findBundledPart(name);
  const read = await host.request('readPart', { library, name });
  if (!read.ok) notify(read.message);
  return read.ok ? read.value : undefined;
}

/** Puts a model file last among the open project's libraries, unless it is there. */
export function addToDesign(file: string): void {
  const { path: projectPath } = useProject.getState();
  if (!projectPath) return;
  const path = pathFromProject(projectPath, file);
  edit('Add Library', ({ files }) => {
    if (!files.some((each) => each.path === path || each.path === file)) files.push({ kind: 'library', path });
  });
}

/** Sees to it that a run will find the model of a part from one of the user's libraries. */
export async function provideModel({ library, properties }: PartDefinition): Promise<void> {
  const { libraries } = useParts.getState();
  let holder = libraries.find(({ name, path }) => path && name === library);
  const model = properties.find(({ name }) => name === IMPLEMENTATION)?.value.toUpperCase();
  if (!holder && model) {
    // A symbol of the user's own stands for a model in some other library.
    const found = await host.request('searchParts', { query: model.slice(0, 200) });
    const owners = (found.ok ? found.value : []).filter(({ name }) => name.toUpperCase() === model);
    holder = libraries.find(({ name, path }) => path && owners.some((owner) => owner.library === name));
  }
  if (holder?.path && !holder.isGlobal) addToDesign(holder.path);
}
