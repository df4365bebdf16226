// Checks the project as it is edited, and keeps what the drawing shows of the results up to date.
import type { Results } from '../../electron/bridge/bridge.ts';
import { traceBack } from '../../engine/schematic/profiles/circuit-file.ts';
import { hasErrors } from '../../engine/text/diagnostics.ts';
import { host } from '../bridge/host.ts';
import { latestOnly } from '../bridge/latest-only.ts';
import { useDocuments } from '../documents/store.ts';
import { useParts } from '../parts/store.ts';
import { refreshResults } from '../simulation/results.ts';
import { changeSimulation, problemsOf, type Simulation, simulationOf, useSimulations } from '../simulation/store.ts';
import { activeCircuitPath, type Circuit, currentCircuit } from './circuit.ts';
import { followMarkers, showMarkers } from './marker-traces.ts';
import { NO_RESULTS, useRunResults } from './results.ts';
import { useProject } from './store.ts';

const EDITING_PAUSE_MILLISECONDS = 120;

const enqueueCheck = latestOnly();
const enqueueBias = latestOnly();
let timer: number | undefined;
/** The circuit that the simulator last checked. Most edits move things and leave its text the same. */
let checked: Circuit | undefined;

async function askSimulator(circuit: Circuit): Promise<void> {
  const { path, text, problems, netlist } = circuit;
  const ranText = await host.request('readCircuit', { path });
  changeSimulation(path, { isStale: ranText !== text });
  refreshResults(path);
  // The simulator would only say the same in its own words, or complain of an empty page.
  const reply =
    hasErrors(problems) || netlist.lines.length === 0 ? undefined : await host.request('check', { path, text });
  if (circuit !== checked) return;
  const found = reply?.ok ? reply.value.diagnostics.map((diagnostic) => traceBack(diagnostic, circuit, path)) : [];
  changeSimulation(path, { checked: [...problems, ...found], ...(reply?.ok && { included: reply.value.included }) });
}

/** `isForced` is for when files may have changed, though the project has not. */
export function checkProject(isForced = false): void {
  clearTimeout(timer);
  const circuit = currentCircuit();
  showMarkers(circuit);
  const keyOf = (one?: Circuit): string => JSON.stringify([one?.path, one?.lines, one?.problems]);
  if (!isForced && keyOf(circuit) === keyOf(checked)) return;
  if (circuit?.path === checked?.path && circuit && circuit.text !== checked?.text) {
    changeSimulation(circuit.path, { reported: [] });
  }
  checked = circuit;
  if (circuit) enqueueCheck(() => askSimulator(circuit));
}

function readBias(path: string, results: Results | undefined): void {
  const run = results?.biasRuns[0]?.number;
  enqueueBias(async () => {
    const read = run === undefined ? undefined : await host.request('readBiasPoint', { path, run });
    const values = read?.ok && path === activeCircuitPath() ? read.value : [];
    useRunResults.setState({ bias: new Map(values.map(([name, value]) => [name.toUpperCase(), value])) });
  });
}

let published: Simulation | undefined;

function publishResults(): void {
  const path = activeCircuitPath();
  const [simulation, before] = [simulationOf(path), published];
  if (simulation === before) return;
  published = simulation;
  const { results, running, isStale, checked: found, reported } = simulation;
  useRunResults.setState({
    hasWaveforms: (results?.analyses.length ?? 0) > 0,
    outdated: results !== undefined && (isStale === true || results.outdated),
    ...((found !== before?.checked || reported !== before?.reported) && { problems: problemsOf(simulation) }),
  });
  if (path && !running && (results !== before?.results || before?.running)) readBias(path, results);
}

export function checkAsProjectChanges(): void {
  let lastPath: string | undefined;
  useProject.subscribe(({ project }, before) => {
    const path = activeCircuitPath();
    if (path === lastPath && project === before.project) return;
    if (path !== lastPath) {
      published = undefined;
      useRunResults.setState(NO_RESULTS);
      publishResults();
    }
    lastPath = path;
    clearTimeout(timer);
    timer = window.setTimeout(checkProject, EDITING_PAUSE_MILLISECONDS);
  });
  useDocuments.subscribe(({ open }, before) => {
    const { included } = simulationOf(activeCircuitPath());
    if (included.some((file) => open[file]?.stamp !== before.open[file]?.stamp)) checkProject(true);
  });
  useParts.subscribe(({ libraries }, before) => libraries !== before.libraries && checkProject(true));
  window.addEventListener('focus', () => checkProject(true));
  useSimulations.subscribe(publishResults);
  followMarkers();
}
