import { create } from 'zustand';
import type { Preferences } from '../../electron/bridge/requests.ts';
import type { Box, Point } from '../../engine/drawing/shapes.ts';
import { type Design, findPage, type Id, type Item, type Marker, type Page } from '../../engine/schematic/design.ts';
import { host } from '../bridge/host.ts';
import { pagePanelId } from '../projects/panels.ts';
import { useRunResults } from '../projects/results.ts';
import { currentDesign, editDesign, useProject } from '../projects/store.ts';
import { focusPanel } from '../workbench/layout.ts';
import { type BiasLabel, IDLE, NOTHING, type Selection, type ToolState } from './tools/tool.ts';

/** A text that is being typed over, on the page. */
export interface InPlace {
  /** A label of a part, an alias, a note, or a wire that is to get an alias at `box`. Absent for a new note. */
  item?: Id;
  key?: string;
  box: Box;
}

/** The tool, the selection and the rest belong to the active page. */
interface EditorState {
  tool: ToolState;
  selection: Selection;
  inPlace?: InPlace;
  /** At a point of the window. */
  menu?: { at: Point; bias?: BiasLabel };
  /** What the user has switched on or off. */
  bias: Partial<Record<Marker['measure'], boolean>>;
  biasDigits: number;
  showsGrid: boolean;
  /** The user's own, by command. */
  keys: Record<string, string>;
}

export const useEditor = create<EditorState>(() => ({
  tool: IDLE,
  selection: NOTHING,
  bias: {},
  biasDigits: 4,
  showsGrid: true,
  keys: {},
}));

/** For the status bar. It changes with every move of the pointer, so it is kept apart. */
export const usePageStatus = create<{ hint: string; isRefusal?: boolean; about: string }>(() => ({
  hint: '',
  about: '',
}));

/** Until the user chooses, voltages show after a run that has nothing else to show. */
export function showsBias(measure: Marker['measure']): boolean {
  return useEditor.getState().bias[measure] ?? (measure === 'voltage' && !useRunResults.getState().hasWaveforms);
}

export function activePage(): Page | undefined {
  const { project, activePage: id } = useProject.getState();
  return project && id !== undefined ? findPage(project.design, id) : undefined;
}

export function selectedItems(): Item[] {
  const items = activePage()?.items ?? {};
  return [...useEditor.getState().selection.items].flatMap((id) => items[id] ?? []);
}

export function select(ids: Iterable<Id>): void {
  useEditor.setState({ selection: { items: new Set(ids) } });
}

export function focusPage(): void {
  const page = activePage();
  if (page) focusPanel(pagePanelId(page.id));
}

export function takeTool(tool: ToolState): void {
  useEditor.setState({ tool, selection: NOTHING });
  focusPage();
}

export function refuse(hint: string): void {
  usePageStatus.setState({ hint, isRefusal: true });
}

/** As `editDesign`, for the active page. */
export function editPage<Made>(label: string, recipe: (design: Design, page: Id) => Made): Made | undefined {
  const page = activePage();
  return page && editDesign(label, (design) => recipe(design, page.id));
}

export function keepPreferences(saved: Preferences['pages']): void {
  useEditor.setState(saved ?? {});
  useEditor.subscribe(({ showsGrid, biasDigits, keys }, before) => {
    if (showsGrid === before.showsGrid && biasDigits === before.biasDigits && keys === before.keys) return;
    void host.request('savePreferences', { pages: { showsGrid, biasDigits, keys } });
  });
}

/** Drops whatever refers to another page, or to items as they were before an undo. */
export function followProject(): void {
  useProject.subscribe((now, before) => {
    const { tool, selection } = useEditor.getState();
    if (now.activePage !== before.activePage || now.path !== before.path) {
      const goesOn = tool.tool === 'place' && now.path === before.path;
      useEditor.setState({ tool: goesOn ? tool : IDLE, selection: NOTHING, inPlace: undefined });
    } else if (currentDesign() !== before.project?.design) {
      if (tool.tool === 'drag' || tool.tool === 'shape') useEditor.setState({ tool: IDLE });
      const left = selectedItems();
      if (left.length < selection.items.size) select(left.map(({ id }) => id));
    }
  });
}
