// Probe's windows: each is a docked panel, or popped out as a window of the system's own.
import { host } from '../bridge/host.ts';
import { nameOf } from '../bridge/paths.ts';
import { probePanel } from '../simulation/panels.ts';
import { refreshResults } from '../simulation/results.ts';
import { notify } from '../workbench/dialogs.tsx';
import { makeRoomFor, openPanels, type Panel, removePanel, showPanel } from '../workbench/layout.ts';
import { openPopOut } from './pop-out.tsx';
import { ProbeWindow } from './probe-window.tsx';
import { FIRST_WINDOW, keyOf, pathOf, useProbe } from './store.ts';
import { fromStoredText, toStoredText, type ProbeWindow as WindowState } from './stored.ts';

const SAVE_DELAY_MILLISECONDS = 400;

const popOuts = new Map<string, Window>();

function panelOf(id: string): Panel {
  const path = useProbe.getState().windows[id]?.path;
  return path ? { ...probePanel, id, title: `Probe ${id.split(':')[1]}: ${nameOf(path)}` } : probePanel;
}

function changeWindow(id: string, changes: WindowState): void {
  useProbe.setState(({ windows }) => ({ windows: { ...windows, [id]: { ...windows[id], ...changes } } }));
}

function isOpen(id: string): boolean {
  return popOuts.has(id) || openPanels().some((panel) => panel.id === id);
}

export function showWindow(id: string): void {
  useProbe.setState({ active: id });
  if (popOuts.has(id)) popOuts.get(id)?.focus();
  else {
    showPanel(panelOf(id));
    makeRoomFor(id);
  }
}

/** Opens another window on a result. It starts with the displays that the active window has of `like`. */
export function openWindow(path: string, like?: string): void {
  let number = 2;
  while (isOpen(`${FIRST_WINDOW}:${number}`)) number++;
  const id = `${FIRST_WINDOW}:${number}`;
  const { active, tabs, displays } = useProbe.getState();

  function renewed<Value>(record: Record<string, Value>): Record<string, Value> {
    const entries = Object.entries(record).flatMap(([key, value]): [string, Value][] => {
      const [window, of, ...tab] = key.split('\n');
      if (window === id) return [];
      const copy: [string, Value][] = window === active && of === like ? [[keyOf(id, path, ...tab), value]] : [];
      return [[key, value], ...copy];
    });
    return Object.fromEntries(entries);
  }

  useProbe.setState({ tabs: renewed(tabs), displays: renewed(displays) });
  changeWindow(id, { path, poppedOut: false });
  showWindow(id);
}

/** Shows a file of results, in the window that already has it or in a new one. */
export function showResultFile(path: string): void {
  const id = Object.keys(useProbe.getState().windows).find(
    (each) => each !== FIRST_WINDOW && isOpen(each) && pathOf(each) === path,
  );
  if (!id) openWindow(path);
  else {
    refreshResults(path);
    showWindow(id);
  }
}

export function dockWindow(id: string): void {
  const popOut = popOuts.get(id);
  popOuts.delete(id);
  popOut?.close();
  changeWindow(id, { poppedOut: false });
  showWindow(id);
}

/** The first window stays for the next run's results, so its copy goes out in its place. */
export function popOutWindow(from: string): void {
  const path = pathOf(from);
  if (from === FIRST_WINDOW && path) openWindow(path, path);
  const id = useProbe.getState().active;
  const popOut = openPopOut(panelOf(id).title, <ProbeWindow id={id} />, () => {
    if (popOuts.get(id) !== popOut) return;
    popOuts.delete(id);
    changeWindow(id, { poppedOut: false });
    if (useProbe.getState().active === id) useProbe.setState({ active: FIRST_WINDOW });
  });
  if (!popOut) {
    notify('The browser did not allow a new window. Allow pop-ups for this page, and try again.');
    return;
  }
  popOuts.set(id, popOut);
  changeWindow(id, { poppedOut: true });
  removePanel(id);
  if (from === FIRST_WINDOW) showPanel(probePanel);
  useProbe.setState({ active: id });
}

export async function saveDisplays(): Promise<void> {
  const probe = useProbe.getState();
  const appended = Object.values(probe.displays).flatMap((display) => display.appended ?? []);
  const files = [...Object.values(probe.windows).flatMap(({ path }) => path ?? []), ...appended];
  await host.request('saveDisplays', { displays: toStoredText(probe), files });
}

/** Takes up what the last session left, and keeps it saved from now on. */
export async function resumeDisplays(): Promise<void> {
  useProbe.setState(fromStoredText(await host.request('readDisplays', {})));
  let timer: number | undefined;
  useProbe.subscribe(() => {
    clearTimeout(timer);
    timer = window.setTimeout(saveDisplays, SAVE_DELAY_MILLISECONDS);
  });
}

/** A page may not open windows unasked, so those that were popped out come back docked. */
export function dockPoppedWindows(): void {
  for (const [id, { poppedOut }] of Object.entries(useProbe.getState().windows)) if (poppedOut) dockWindow(id);
}
