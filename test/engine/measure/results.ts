import { Workspace, type WorkspaceOptions } from '../../../engine/measure/workspace.ts';
import type { Section } from '../../../engine/results/sink.ts';
import type { WaveWriter } from '../../../engine/results/wave/writer.ts';
import { acSection, addSection, section, waveOf } from '../results/memory-file.ts';

type Signals<Value> = Record<string, (x: number) => Value>;

/** Steps that vary by a factor of four, as a simulator's do. */
export function unevenTimes(end: number, count: number) {
  return Array.from(
    { length: count + 1 },
    (_, k) => (end * (k + (k % count === 0 ? 0 : 0.3 * Math.sin(2.4 * k)))) / count,
  );
}

export function addTransient(
  writer: WaveWriter,
  times: number[],
  signals: Signals<number>,
  changes: Partial<Section> = {},
) {
  const rows = times.map((time) => [time, ...Object.values(signals).map((signal) => signal(time))]);
  addSection(writer, section(Object.keys(signals), changes), rows);
}

/** From 1 Hz to 1 MHz. */
export function addResponse(writer: WaveWriter, signals: Signals<[number, number]>) {
  const frequencies = Array.from({ length: 1201 }, (_, k) => 10 ** (k / 200));
  const rows = frequencies.map((f) => [f, ...Object.values(signals).flatMap((signal) => signal(f))]);
  addSection(writer, acSection(Object.keys(signals)), rows);
}

export function workspaceOf(fill: (writer: WaveWriter) => void, options: Partial<WorkspaceOptions> = {}) {
  const reader = waveOf(fill).wave;
  return new Workspace([{ name: 'test.wave', reader }], { kind: reader.sections[0].header.kind, ...options });
}

export function traceIn(workspace: Workspace, expression: string, member = 0) {
  return workspace.curve(workspace.family(expression).curves[member]).trace;
}

/** `gain` over `order` poles at `corner`. */
export function lowPass(corner: number, order = 1, gain = 1) {
  return (f: number): [number, number] => {
    const size = gain / Math.hypot(1, f / corner) ** order;
    const angle = -order * Math.atan(f / corner);
    return [size * Math.cos(angle), size * Math.sin(angle)];
  };
}
