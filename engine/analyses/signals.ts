import type { Circuit } from '../netlist/circuit.ts';
import type { ProbeRequest, Quantity } from '../netlist/commands.ts';
import type { Signal } from '../results/sink.ts';
import type { System } from '../solver/system.ts';

/** What a probe can read: what a netlist can name, or one of a device's own signals. */
export type Probed = Quantity | { kind: 'unknown'; element: string; unknown: string; factor: number };

export interface NamedSignal extends Signal {
  quantity: Probed;
}

function voltageSignal({ nodes }: Circuit, plus: number, minus = 0): NamedSignal {
  const name = minus === 0 ? `V(${nodes[plus].name})` : `V(${nodes[plus].name},${nodes[minus].name})`;
  return { name, unit: 'V', quantity: { kind: 'voltage', plus, minus } };
}

function currentSignals({ instances }: System, instance: number): NamedSignal[] {
  const { device, element } = instances[instance];
  const key = element.name.toUpperCase();
  const letters = element.nodes.length === 0 ? [] : (device.terminals ?? ['']);
  return letters.flatMap((letter, pin): NamedSignal[] => {
    // The second pin of a port has no letter: its current is the first one's.
    if (pin > 0 && !letter) return [];
    return [{ name: `I${letter}(${element.name})`, unit: 'A', quantity: { kind: 'current', element: key, pin } }];
  });
}

function powerSignals({ instances }: System, instance: number): NamedSignal[] {
  const { name, nodes } = instances[instance].element;
  if (nodes.length === 0) return [];
  return [{ name: `W(${name})`, unit: 'W', quantity: { kind: 'power', element: name.toUpperCase() } }];
}

export function ownSignals({ instances }: System, instance: number): NamedSignal[] {
  const { device, element, values } = instances[instance];
  return (device.signals?.(values as never) ?? []).map(({ prefix, unit, unknown, factor }) => ({
    name: `${prefix}(${element.name})`,
    unit,
    quantity: { kind: 'unknown', element: element.name.toUpperCase(), unknown, factor },
  }));
}

function ofKind(
  circuit: Circuit,
  system: System,
  { kind, topLevel }: ProbeRequest['wildcards'][number],
): NamedSignal[] {
  if (kind === 'noise') return [];
  if (kind === 'voltage') {
    // A name that starts with $$ is of a node inside a schematic's part.
    return circuit.nodes.flatMap(({ name, insideSubcircuit }, node) =>
      node === 0 || (topLevel && (insideSubcircuit || name.startsWith('$$'))) ? [] : [voltageSignal(circuit, node)],
    );
  }
  const { instances } = system;
  return instances.flatMap(({ element }, index) => {
    if (instances[index - 1]?.element === element || (topLevel && element.name.includes('.'))) return [];
    if (kind === 'power') return powerSignals(system, index);
    return [...currentSignals(system, index), ...ownSignals(system, index)];
  });
}

function named(circuit: Circuit, system: System, quantity: Quantity): NamedSignal[] {
  if (quantity.kind === 'voltage') {
    const { plus, minus } = quantity;
    const nodes = [plus, minus].filter((node) => node !== 0).map((node) => voltageSignal(circuit, node));
    return nodes.length === 2 ? [voltageSignal(circuit, plus, minus), ...nodes] : nodes;
  }
  if (!('element' in quantity)) return [];
  const instance = system.unknowns.instanceOf(quantity.element);
  if (quantity.kind === 'power') return powerSignals(system, instance);
  if (quantity.kind !== 'current') return ownSignals(system, instance);
  const currents = currentSignals(system, instance);
  const ofPin = currents.filter((signal) => signal.quantity.kind === 'current' && signal.quantity.pin === quantity.pin);
  return ofPin.length > 0 ? ofPin : currents;
}

/** Every node's voltage and every device's currents. */
export function allSignals(circuit: Circuit, system: System): NamedSignal[] {
  const kinds = ['voltage', 'current'] as const;
  return kinds.flatMap((kind) => ofKind(circuit, system, { kind, topLevel: false }));
}

/** What `.PROBE` asks the waveform file to keep. */
export function keptSignals(circuit: Circuit, system: System): NamedSignal[] {
  const { probe } = circuit.commands;
  if (!probe) return allSignals(circuit, system);
  const signals = [
    ...probe.outputs.flatMap(({ quantity }) => named(circuit, system, quantity)),
    ...probe.wildcards.flatMap((wildcard) => ofKind(circuit, system, wildcard)),
  ];
  return [...new Map(signals.map((signal) => [signal.name, signal])).values()];
}
