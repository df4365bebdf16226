// A marker puts its trace into the plots, takes it out again when it goes, and has its colour.
import type { Id } from '../../engine/schematic/design.ts';
import { allMarkers } from '../../engine/schematic/edits/markers.ts';
import { traceText } from '../../engine/schematic/profiles/trace-text.ts';
import { colorOfSignal, placeSignals } from '../probe/markers.ts';
import { chosenTab, FIRST_WINDOW, type Subject, subjectOf, tabsOf, useProbe } from '../probe/store.ts';
import { simulationOf, useSimulations } from '../simulation/store.ts';
import { currentMode, usePreferences } from '../workbench/preferences.ts';
import type { Circuit } from './circuit.ts';
import { useRunResults } from './results.ts';

const FORMS = { db: 'DB', phase: 'P', 'group-delay': 'G', real: 'R', imaginary: 'IMG' };

let path: string | undefined;
/** The trace of each marker that is not hidden. */
let wanted = new Map<Id, string>();
/** By plot: the traces that markers have put there. One that the user has since taken out stays out. */
const placed = new Map<string, string[]>();

/** A noise analysis has only its own signals, and decibels and phases belong to an AC sweep. */
function suits(name: string, { analysis }: Subject): boolean {
  return analysis.kind !== 'noise' && (analysis.complex || !Object.values(FORMS).includes(name.split('(')[0]));
}

function placeTraces(subject: Subject): void {
  const names = [...new Set(wanted.values())].filter((name) => suits(name, subject));
  const before = placed.get(subject.key) ?? [];
  const gone = before.filter((name) => !names.includes(name));
  const added = names.filter((name) => !before.includes(name));
  if (gone.length + added.length === 0) return;
  placed.set(subject.key, names);
  placeSignals(subject, added, gone);
}

function colorsIn(subject: Subject): [Id, string][] {
  return [...wanted].flatMap(([id, name]): [Id, string][] => {
    const color = colorOfSignal(subject, name, currentMode());
    return color ? [[id, color]] : [];
  });
}

function update(): void {
  const circuit = path;
  if (!circuit) return;
  const subjects = tabsOf(simulationOf(circuit).results).flatMap((tab) => subjectOf(FIRST_WINDOW, circuit, tab) ?? []);
  for (const subject of subjects) placeTraces(subject);
  const shown = subjectOf(FIRST_WINDOW, circuit, chosenTab(FIRST_WINDOW, circuit)) ?? subjects.at(0);
  const colors = shown ? colorsIn(shown) : [];
  if (String(colors) !== String([...useRunResults.getState().markerColors])) {
    useRunResults.setState({ markerColors: new Map(colors) });
  }
}

export function showMarkers(circuit: Circuit | undefined): void {
  path = circuit?.path;
  wanted = new Map();
  for (const { marker } of circuit ? allMarkers(circuit.design) : []) {
    const reading = circuit?.readings.get(marker.minusOf ?? marker.id);
    // A product of phasors is no power.
    if (!reading || marker.hidden || (reading.unit === 'W' && circuit?.profile.analysis === 'ac')) continue;
    const text = traceText(reading);
    wanted.set(marker.id, marker.form ? `${FORMS[marker.form]}(${text})` : text);
  }
  update();
}

export function followMarkers(): void {
  for (const store of [useSimulations, useProbe, usePreferences]) store.subscribe(update);
}
