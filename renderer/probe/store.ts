import { produce } from 'immer';
import { create } from 'zustand';
import type { Analysis, Results } from '../../electron/bridge/bridge.ts';
import type { PlotLabel } from '../../engine/drawing/plot-picture.ts';
import { ANALYSIS_NAMES } from '../simulation/analysis-names.ts';
import { probePanel } from '../simulation/panels.ts';
import { currentNetlist, simulationOf } from '../simulation/store.ts';
import type { Display, StoredDisplay } from './display.ts';
import { fromStoredText, type Remembered } from './stored.ts';
import { firstPlots } from './traces.ts';

export interface Tab {
  title: string;
  /** Missing for the bias point. */
  analysis?: Analysis;
}

/** One analysis of one result in one window: what a display is of. */
export interface Subject {
  key: string;
  path: string;
  analysis: Analysis;
}

interface Probe extends Remembered {
  /** The window that commands act on. */
  active: string;
  /** The label that the next drag on a plot draws. */
  tool?: PlotLabel['kind'];
}

export const FIRST_WINDOW = probePanel.id;
const TAB_ORDER: Analysis['kind'][] = ['tran', 'ac', 'dc', 'noise'];
const MOST_DISPLAYS = 300;

export const useProbe = create<Probe>(() => ({ ...fromStoredText(), active: FIRST_WINDOW }));

export function keyOf(...parts: string[]): string {
  return parts.join('\n');
}

export function filled(stored: StoredDisplay | undefined, analysis: Analysis): Display {
  const plots = stored?.plots ?? firstPlots(analysis);
  return { ...stored, plots, selected: Math.min(stored?.selected ?? 0, plots.length - 1), x: stored?.x ?? {} };
}

export function displayOf({ key, analysis }: Subject): Display {
  return filled(useProbe.getState().displays[key], analysis);
}

export function setDisplay(key: string, display: StoredDisplay): void {
  const others = Object.entries(useProbe.getState().displays).filter(([each]) => each !== key);
  useProbe.setState({ displays: Object.fromEntries([...others.slice(-MOST_DISPLAYS), [key, display]]) });
}

export function changeDisplay(subject: Subject, change: (display: Display) => unknown): void {
  const before = displayOf(subject);
  const after = produce(before, (draft) => void change(draft));
  if (after !== before) setDisplay(subject.key, after);
}

export function chooseTab(window: string, path: string, title: string): void {
  useProbe.setState(({ tabs }) => ({ tabs: { ...tabs, [keyOf(window, path)]: title } }));
}

export function tabsOf(results: Results | undefined): Tab[] {
  if (!results) return [];
  const plots = TAB_ORDER.flatMap((kind) =>
    results.analyses
      .filter((analysis) => analysis.kind === kind)
      .map((analysis, index) => ({ title: ANALYSIS_NAMES[kind] + (index > 0 ? ` ${index + 1}` : ''), analysis })),
  );
  return results.biasRuns.length > 0 ? [...plots, { title: ANALYSIS_NAMES.bias }] : plots;
}

export function chosenTab(window: string, path: string): Tab | undefined {
  const tabs = tabsOf(simulationOf(path).results);
  const title = useProbe.getState().tabs[keyOf(window, path)];
  return tabs.find((tab) => tab.title === title) ?? tabs[0];
}

export function subjectOf(window: string, path: string, tab: Tab | undefined): Subject | undefined {
  return tab?.analysis && { key: keyOf(window, path, tab.title), path, analysis: tab.analysis };
}

export function pathOf(window: string): string | undefined {
  return useProbe.getState().windows[window]?.path ?? currentNetlist();
}

export function activeSubject(): Subject | undefined {
  const { active } = useProbe.getState();
  const path = pathOf(active);
  return path ? subjectOf(active, path, chosenTab(active, path)) : undefined;
}
