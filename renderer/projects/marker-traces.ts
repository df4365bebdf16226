// A marker puts its trace into the plots, takes it out again when it goes, and has its colour.
import type { Id } from '../../engine/schematic/design.ts';
import { allMarkers } from '../../engine/schematic/edits/markers.ts';
import { changeView, chosenTab, type Tab, tabsOf, useProbe, viewKey } from '../probe/store.ts';
import { findTrace, linesOf, shownTraces, toggled } from '../probe/traces.ts';
import { simulationOf, useSimulations } from '../simulation/store.ts';
import { currentMode, usePreferences } from '../workbench/preferences.ts';
import type { Circuit } from './circuit.ts';
import { useRunResults } from './results.ts';

let path: string | undefined;
/** The trace of each marker that is not hidden. */
let wanted = new Map<Id, string>();
/** By plot: the traces that markers have put there. One that the user has since taken out stays out. */
const placed = new Map<string, string[]>();

function placeTraces(key: string, { analysis }: Tab): void {
  const recorded = new Set(analysis?.signals.map(({ name }) => name.toUpperCase()));
  const names = [...new Set(wanted.values())].filter((name) => recorded.has(name.toUpperCase()));
  const before = placed.get(key) ?? [];
  const gone = before.filter((name) => !names.includes(name));
  const added = names.filter((name) => !before.includes(name));
  if (gone.length + added.length === 0) return;
  placed.set(key, names);
  let traces = useProbe.getState().views[key]?.traces ?? [];
  for (const name of gone) if (findTrace(traces, name)) traces = toggled(traces, name);
  for (const name of added) if (!findTrace(traces, name)) traces = toggled(traces, name);
  changeView(key, { traces });
}

function colorsIn(key: string, { analysis }: Tab): [Id, string][] {
  if (!analysis) return [];
  const lines = linesOf(analysis, shownTraces(analysis, useProbe.getState().views[key]?.traces), currentMode());
  return [...wanted].flatMap(([id, name]): [Id, string][] => {
    const line = lines.find((each) => each.name.toUpperCase() === name.toUpperCase());
    return line ? [[id, line.pen.color]] : [];
  });
}

function update(): void {
  if (!path) return;
  const tabs = tabsOf(simulationOf(path).results);
  for (const tab of tabs) if (tab.analysis) placeTraces(viewKey(path, tab), tab);
  const chosen = chosenTab(tabs, useProbe.getState().tabs[path]);
  const shown = chosen?.analysis ? chosen : tabs[0];
  const colors = shown ? colorsIn(viewKey(path, shown), shown) : [];
  if (String(colors) !== String([...useRunResults.getState().markerColors])) {
    useRunResults.setState({ markerColors: new Map(colors) });
  }
}

export function showMarkers(circuit: Circuit | undefined): void {
  path = circuit?.path;
  wanted = new Map();
  for (const { marker } of circuit ? allMarkers(circuit.design) : []) {
    const signal = circuit?.readings.get(marker.minusOf ?? marker.id)?.signal;
    if (signal && !marker.hidden) wanted.set(marker.id, signal);
  }
  update();
}

export function followMarkers(): void {
  for (const store of [useSimulations, useProbe, usePreferences]) store.subscribe(update);
}
