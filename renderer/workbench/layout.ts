import type { AddPanelOptions, DockviewApi, IDockviewPanel } from 'dockview-react';

/** Where a panel goes when the user has not put its like elsewhere. */
export type Area = 'documents' | 'results' | 'messages' | 'outline' | 'palette' | 'details';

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
const SIDE_WIDTH = 240;
const OUTLINE_SHARE = 0.36;
const STACKED_HEIGHT = 130;
const STACKED_RESULTS_SHARE = 0.5;
const AREA_ORDER: Area[] = ['documents', 'results', 'messages', 'outline', 'palette', 'details'];

let dock: DockviewApi;
let standardPanels: Panel[] = [];

function describe(panel: IDockviewPanel): Panel {
  return panel.params as Panel;
}

function inArea(wanted: Area): IDockviewPanel | undefined {
  return [dock.activePanel, ...dock.panels].find((panel) => panel && describe(panel).area === wanted);
}

/** With panels at the sides there is no room for results beside the documents, so they go under them. */
function isStacked(): boolean {
  return standardPanels.some(({ area }) => area === 'outline');
}

function placeFor(area: Area): Partial<AddPanelOptions> {
  const isUnder = isStacked() && (area === 'results' || area === 'messages');
  const neighbour = inArea(area) ?? (isUnder ? (inArea('results') ?? inArea('messages')) : undefined);
  if (neighbour) return { position: { referencePanel: neighbour } };
  if (area === 'documents') return { position: { direction: 'left' } };
  if (area === 'details') return { position: { direction: 'right' }, initialWidth: SIDE_WIDTH };
  if (area === 'outline' || area === 'palette') {
    const other = inArea('outline') ?? inArea('palette');
    if (!other) return { position: { direction: 'left' }, initialWidth: SIDE_WIDTH };
    const [direction, share] =
      area === 'outline' ? (['above', OUTLINE_SHARE] as const) : (['below', 1 - OUTLINE_SHARE] as const);
    return { position: { referencePanel: other, direction }, initialHeight: dock.height * share };
  }
  if (area === 'results' && !isUnder)
    return { position: { direction: 'right' }, initialWidth: dock.width * RESULTS_SHARE };
  const above = inArea('documents');
  const position = above ? { referencePanel: above, direction: 'below' as const } : { direction: 'below' as const };
  return { position, initialHeight: isUnder ? STACKED_HEIGHT : MESSAGES_HEIGHT };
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
    const ofArea = panels.filter((panel) => panel.area === area);
    for (const panel of ofArea) showPanel(panel);
    if (ofArea[0]) showPanel(ofArea[0]);
  }
  // Until there are results, the strip that they share with the messages is of more use to those.
  inArea('messages')?.api.setActive();
  for (const side of [inArea('outline'), inArea('details')]) side?.api.setSize({ width: SIDE_WIDTH });
}

export function resetLayout(): void {
  const documents = openPanels().filter(({ area }) => area === 'documents');
  const front = documents.find(({ id }) => dock.getPanel(id)?.api.isVisible);
  const isOwnWindow = ({ id, kind }: Panel): boolean => kind === 'probe' && id !== kind;
  arrange([...documents, ...standardPanels, ...openPanels().filter(isOwnWindow)]);
  if (front) showPanel(front);
}

/** Lays the window out anew if it now has other standard panels. */
export function setStandardPanels(panels: Panel[]): void {
  if (panels.length === standardPanels.length) return;
  standardPanels = panels;
  resetLayout();
}

/** Gives a panel that lies in a low strip the height that a plot needs. */
export function makeRoomFor(id: string): void {
  const api = dock.getPanel(id)?.group.api;
  if (api && api.height < 1.5 * STACKED_HEIGHT) api.setSize({ height: dock.height * STACKED_RESULTS_SHARE });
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
