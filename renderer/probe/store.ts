import { create } from 'zustand';
import type { Analysis, Results } from '../../electron/bridge/bridge.ts';
import { ANALYSIS_NAMES } from '../simulation/analysis-names.ts';
import { keptWithin, type Range, type Scale, widened } from './ranges.ts';
import type { Trace } from './traces.ts';

/** How the user has set up one analysis's plot. What is missing follows the results. */
export interface PlotView {
  traces?: Trace[];
  x?: Range;
  /** By axis. */
  y?: Record<string, Range>;
  cursor?: number;
}

export interface Tab {
  title: string;
  /** Missing for the bias point. */
  analysis?: Analysis;
}

interface Probe {
  /** The chosen tab's title, by netlist. */
  tabs: Record<string, string>;
  /** By `viewKey`. */
  views: Record<string, PlotView>;
}

const TAB_ORDER: Analysis['kind'][] = ['tran', 'ac', 'dc', 'noise'];

export const useProbe = create<Probe>(() => ({ tabs: {}, views: {} }));

export function viewKey(path: string, tab: Tab): string {
  return `${path}\n${tab.title}`;
}

export function changeView(key: string, changes: PlotView): void {
  useProbe.setState(({ views }) => ({ views: { ...views, [key]: { ...views[key], ...changes } } }));
}

export function chooseTab(path: string, title: string): void {
  useProbe.setState(({ tabs }) => ({ tabs: { ...tabs, [path]: title } }));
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

export function chosenTab(tabs: Tab[], title: string | undefined): Tab | undefined {
  return tabs.find((tab) => tab.title === title) ?? tabs[0];
}

export function wholeScale({ sweep: { start, end, logarithmic } }: Analysis): Scale {
  const range = widened([Math.min(start, end), Math.max(start, end)]);
  return { range, logarithmic: logarithmic && range[0] > 0 };
}

/** A zoom from before a re-run is kept only if the new sweep reaches it. */
export function shownScale(analysis: Analysis, zoom: Range | undefined): Scale {
  const whole = wholeScale(analysis);
  const reaches = zoom && zoom[0] < whole.range[1] && zoom[1] > whole.range[0];
  return { ...whole, range: (reaches && keptWithin(whole, zoom)) || whole.range };
}
