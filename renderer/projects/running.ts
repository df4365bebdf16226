import { traceBack } from '../../engine/schematic/profiles/circuit-file.ts';
import { hasErrors } from '../../engine/text/diagnostics.ts';
import { host } from '../bridge/host.ts';
import { activeProfile } from '../profiles/commands.ts';
import { createProfile } from '../profiles/editing.tsx';
import { probePanel, problemsPanel } from '../simulation/panels.ts';
import { saveIncluded, startRun } from '../simulation/running.ts';
import { changeSimulation, simulationOf } from '../simulation/store.ts';
import { notify } from '../workbench/dialogs.tsx';
import { makeRoomFor, revealPanel } from '../workbench/layout.ts';
import { checkProject } from './checking.ts';
import { activeCircuitPath, type Circuit, currentCircuit } from './circuit.ts';

/** Writes the circuit file and starts it. Gives the reason when it cannot. */
export async function startCircuit(circuit: Circuit): Promise<string | undefined> {
  const { path, text } = circuit;
  const written = await host.request('writeCircuit', { path, text });
  if (!written.ok) return written.message;
  const refusal = await startRun(path, text, (diagnostic) => traceBack(diagnostic, circuit, path));
  if (path === activeCircuitPath()) checkProject(true);
  return refusal;
}

/** Runs the active profile, asking for one first if there is none. The project need not be saved. */
export async function runProject(): Promise<void> {
  if (!activeProfile() && !(await createProfile())) return;
  const circuit = currentCircuit();
  if (!circuit || !(await saveIncluded(circuit.path)) || simulationOf(circuit.path).running) return;
  if (hasErrors(circuit.problems)) {
    changeSimulation(circuit.path, { checked: circuit.problems, reported: [], lastRun: { ending: 'failed' } });
    revealPanel(problemsPanel);
    return;
  }
  revealPanel(probePanel);
  makeRoomFor(probePanel.id);
  const refusal = await startCircuit(circuit);
  if (refusal) notify(refusal);
}
