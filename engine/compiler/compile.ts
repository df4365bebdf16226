import type { DeviceForm } from './device-form.ts';
import { VECTOR_BYTES } from './moment.ts';
import { type Network, pinFlows, traceNetwork } from './network.ts';
import { deriveStamps, type Stamps } from './stamps.ts';
import { FunctionWriter, type ModuleParts } from './wasm/function-writer.ts';
import { Layout } from './wasm/layout.ts';
import { Argument, assembleModule } from './wasm/module.ts';

export type DeviceFunction = (block: number, end: number, constants: number, cold: number) => number;

export interface DeviceExports {
  /** Computes what the voltages do not change, and stamps the fixed slopes. */
  setUp: DeviceFunction;
  /** Stamps the currents and charges, and the varying slopes. */
  evaluate: DeviceFunction;
  /** Writes the current and charge of each pin. */
  probe: DeviceFunction;
}

export interface CompiledDevice {
  network: Network;
  stamps: Stamps;
  layout: Layout;
  module: WebAssembly.Module;
}

/** Enough for any one circuit. It bounds a long-lived process that sees many. */
const MOST_CACHED = 2000;
const cache = new Map<string, CompiledDevice>();

/** `key` must tell apart whatever decides the code: the structure of the values, and the ties. */
export function compileDevice(form: DeviceForm, sample: object, key: string, ties?: number[]): CompiledDevice {
  let compiled = cache.get(key);
  if (!compiled) {
    if (cache.size >= MOST_CACHED) cache.clear();
    compiled = compile(traceNetwork(form, sample, ties));
    cache.set(key, compiled);
  }
  return compiled;
}

function compile(network: Network): CompiledDevice {
  const stamps = deriveStamps(network);
  const layout = new Layout();
  const parts: ModuleParts = { network, layout, prepared: new Set(), imports: [] };
  const evaluate = writeEvaluation(parts, stamps);
  const probe = writeProbe(parts);
  const setUp = writeSetUp(parts, stamps);
  // The loops advance by the hot block, so it cannot be empty.
  if (layout.hot.size === 0) layout.hot.take(VECTOR_BYTES);
  const bodies = { setUp: setUp.finish(), evaluate: evaluate.finish(), probe: probe.finish() };
  return { network, stamps, layout, module: new WebAssembly.Module(assembleModule(bodies, parts.imports)) };
}

function writeEvaluation(parts: ModuleParts, { rows, varying }: Stamps): FunctionWriter {
  const { layout, network } = parts;
  const writer = new FunctionWriter(parts, 'iteration');
  for (const [index, limit] of network.limits.entries()) {
    writer.store(Argument.block, layout.previous.offset(index), limit);
    writer.noteDifference(limit.operands[0], limit);
  }
  for (const [index, term] of network.hold.entries()) writer.store(Argument.block, layout.toHold.offset(index), term);
  writer.schedule([...[...rows.values()].flat(), ...varying.flatMap(({ pair }) => pair)]);
  for (const [node, pair] of rows) writer.accumulate(Argument.block, layout.rows.offset(node), pair);
  for (const [index, { pair }] of varying.entries()) {
    writer.accumulate(Argument.block, layout.varying.offset(index), pair);
  }
  return writer;
}

function writeProbe(parts: ModuleParts): FunctionWriter {
  const { layout, network } = parts;
  const writer = new FunctionWriter(parts, 'probe');
  for (const [pin, [current, charge]] of pinFlows(network).entries()) {
    if (current !== network.graph.zero) writer.store(Argument.cold, layout.pinCurrents.offset(pin), current);
    if (charge !== network.graph.zero) writer.store(Argument.cold, layout.pinCharges.offset(pin), charge);
  }
  return writer;
}

function writeSetUp(parts: ModuleParts, { fixed }: Stamps): FunctionWriter {
  const { layout } = parts;
  const writer = new FunctionWriter(parts, 'setUp');
  for (const term of parts.prepared) writer.store(Argument.block, layout.prepared.offset(term.id), term);
  for (const [index, { pair }] of fixed.entries()) writer.accumulate(Argument.cold, layout.fixed.offset(index), pair);
  return writer;
}
