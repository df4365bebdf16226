import type { AddPanelOptions, DockviewApi, IDockviewPanel } from 'dockview-react';

/** Where a panel goes when the user has not put its like elsewhere. */
export type Area = 'documents' | 'results' | 'messages';

export interface Panel {
  id: string;
  /** Which component draws it. */
  kind: string;
  title: string;
  area: Area;
  path?: string;
  /** The id of a project's page. */
  page?: number;
}

const RESULTS_SHARE = 0.6;
const MESSAGES_HEIGHT = 170;
const AREA_ORDER: Area[] = ['documents', 'results', 'messages'];

let dock: DockviewApi;
let standardPanels: Panel[] = [];

function describe(panel: IDockviewPanel): Panel {
  return panel.params as Panel;
}

function placeFor(area: Area): Partial<AddPanelOptions> {
  const inArea = (wanted: Area): IDockviewPanel | undefined =>
    [dock.activePanel, ...dock.panels].find((panel) => panel && describe(panel).area === wanted);
  const neighbour = inArea(area);
  if (neighbour) return { position: { referencePanel: neighbour } };
  if (area === 'documents') return { position: { direction: 'left' } };
  if (area === 'results') return { position: { direction: 'right' }, initialWidth: dock.width * RESULTS_SHARE };
  const above = inArea('documents');
  const position = above ? { referencePanel: above, direction: 'below' as const } : { direction: 'below' as const };
  return { position, initialHeight: MESSAGES_HEIGHT };
}

/** Brings a panel to the front, adding it if need be. */
export function showPanel(panel: Panel): void {
  const shown = dock.getPanel(panel.id);
  if (!shown?.api.isMaximized()) dock.exitMaximizedGroup();
  if (shown) shown.api.setActive();
  else {
    const { id, kind, title } = panel;
    dock.addPanel({ id, component: kind, title, params: panel, ...placeFor(panel.area) } as AddPanelOptions);
  }
}

/** Shows a panel without taking the user away from the one in which they are working. */
export function revealPanel(panel: Panel): void {
  const working = dock.activePanel;
  const focused = document.activeElement;
  showPanel(panel);
  if (!working?.api.isVisible) return;
  working.api.setActive();
  if (focused instanceof HTMLElement) focused.focus();
}

export function removePanel(id: string): void {
  dock.getPanel(id)?.api.close();
}

export function openPanels(): Panel[] {
  return dock.panels.map(describe);
}

export function maximizePanel(id: string): void {
  dock.getPanel(id)?.api.maximize();
}

export function toggleMaximized(): void {
  if (dock.hasMaximizedGroup()) dock.exitMaximizedGroup();
  else dock.activePanel?.api.maximize();
}

/** Each panel marks with `data-focus` the control that the keys should reach first. */
export function focusPanel(id = dock.activePanel?.id ?? ''): void {
  const content = dock.getPanel(id)?.view.content.element;
  const control =
    content?.querySelector<HTMLElement>('[data-focus]') ??
    content?.querySelector<HTMLElement>('button, input, [tabindex="0"]') ??
    content?.closest<HTMLElement>('[tabindex]');
  control?.focus();
}

function cycle<Item>(items: Item[], current: Item | undefined, step: number): Item | undefined {
  return items.at((items.indexOf(current as Item) + step) % items.length);
}

export function showNextTab(step: 1 | -1): void {
  cycle(dock.activeGroup?.panels ?? [], dock.activePanel, step)?.api.setActive();
  focusPanel();
}

export function focusNextGroup(): void {
  cycle(dock.groups, dock.activeGroup, 1)?.api.setActive();
  focusPanel();
}

function arrange(panels: Panel[]): void {
  dock.clear();
  for (const area of AREA_ORDER) {
    const inArea = panels.filter((panel) => panel.area === area);
    for (const panel of inArea) showPanel(panel);
    if (inArea[0]) showPanel(inArea[0]);
  }
}

export function resetLayout(): void {
  const documents = openPanels().filter(({ area }) => area === 'documents');
  const front = documents.find(({ id }) => dock.getPanel(id)?.api.isVisible);
  arrange([...documents, ...standardPanels]);
  if (front) showPanel(front);
}

/** Takes over the dock. `placeholder` keeps the documents' place in a layout that was never saved, or is damaged. */
export function restoreLayout(api: DockviewApi, saved: string | undefined, placeholder: Panel, panels: Panel[]): void {
  dock = api;
  standardPanels = panels;
  try {
    dock.fromJSON(JSON.parse(saved ?? ''));
  } catch {
    arrange([placeholder, ...panels]);
  }
}
