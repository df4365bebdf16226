import type { BiasReport, NamedValue, OperatingPointReport } from '../results/reports.ts';
import { Inspection } from '../solver/inspection.ts';
import type { System } from '../solver/system.ts';
import { AT_REST, Probes } from './probes.ts';
import { allSignals } from './signals.ts';
import type { Testbed } from './testbed.ts';

function deviceTables(system: System): BiasReport['tables'] {
  const tables = new Map<string, BiasReport['tables'][number]>();
  system.instances.forEach(({ device: { table }, element, modelName }, index) => {
    if (!table) return;
    const { heading } = table;
    const found = tables.get(heading) ?? { heading, devices: [] };
    found.devices.push({ name: element.name, model: modelName, values: table.column(new Inspection(system, index)) });
    tables.set(heading, found);
  });
  return [...tables.values()];
}

/** The present solution, for the output file. */
export function biasReport(
  { circuit, system }: Testbed,
  purpose: BiasReport['purpose'],
  isDetailed: boolean,
): BiasReport {
  const { solution } = system.workspace;
  const sourceCurrents: NamedValue[] = [];
  let totalPower = 0;
  system.instances.forEach(({ element, nodes }, index) => {
    if (element.letter !== 'V') return;
    const current = solution[system.unknowns.ofInstance(index, 'flow') ?? 0];
    sourceCurrents.push([element.name, current]);
    totalPower -= current * (solution[nodes[0]] - solution[nodes[1]]);
  });
  const nodes = circuit.nodes.map(({ name }, node): NamedValue => [name, solution[node]]).slice(1);
  return {
    kind: 'bias',
    purpose,
    isDetailed,
    nodes,
    sourceCurrents,
    totalPower,
    tables: isDetailed ? deviceTables(system) : [],
  };
}

export function operatingPointReport({ circuit, system }: Testbed): OperatingPointReport {
  const signals = allSignals(circuit, system);
  const quantities = signals.map(({ quantity }) => quantity);
  const probes = new Probes(system, quantities);
  probes.read(AT_REST);
  return { kind: 'op', signals: signals.map(({ name }, index) => [name, probes.values[index]]) };
}
