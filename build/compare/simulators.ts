import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { RandomCircuit } from './random-circuit.ts';

/** A finished transient: the times, then each of the circuit's nodes. */
export type Waveforms = Float64Array[];

export interface Trial {
  circuit: RandomCircuit;
  /** The `.TRAN` line, and any options. */
  commands: string;
}

const SUMAC = fileURLToPath(new URL('../../bin/sumac.cjs', import.meta.url));
const MILLISECONDS_EACH = 60_000;

export function netlistOf({ circuit, commands }: Trial, keep = '.PROBE'): string {
  const outputs = circuit.nodes.map((node) => `V(${node})`).join(' ');
  return `Random circuit\n${circuit.body}\n${commands}\n${keep} ${outputs}\n.END\n`;
}

/** Every column of a real, binary SPICE3 raw file, by lower-case name, with the times of its plot. */
function readRaw(bytes: Buffer): Map<string, [times: Float64Array, values: Float64Array]> {
  const columns = new Map<string, [Float64Array, Float64Array]>();
  const marker = 'Binary:\n';
  for (let start = 0, end = bytes.indexOf(marker); end >= 0; end = bytes.indexOf(marker, start)) {
    const header = bytes.toString('latin1', start, end);
    const names = [...header.matchAll(/^\t\d+\t(\S+)\t/gm)].map(([, name]) => name.toLowerCase());
    const data = end + marker.length;
    const available = Math.floor((bytes.length - data) / (8 * names.length));
    const length = Math.min(Number(/^No\. Points:\s*(\d+)/m.exec(header)?.[1]), available);
    const all = names.map((_, column) =>
      Float64Array.from({ length }, (_, row) => bytes.readDoubleLE(data + 8 * (row * names.length + column))),
    );
    for (const [column, name] of names.entries()) columns.set(name, [all[0], all[column]]);
    start = data + 8 * length * names.length;
  }
  return columns;
}

/** Gives nothing for a circuit whose transient did not reach its end. */
function run(trials: Trial[], files: Record<string, string>, command: string[]): (Waveforms | undefined)[] {
  const folder = mkdtempSync(join(tmpdir(), 'sumac-compare-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const timeout = MILLISECONDS_EACH * Math.ceil(Math.sqrt(trials.length));
    const { error } = spawnSync(command[0], command.slice(1), { cwd: folder, timeout, stdio: 'ignore' });
    if (error && 'code' in error && error.code === 'ENOENT') throw new Error(`${command[0]} is not installed.`);
    const raw = join(folder, 'trial.raw');
    const columns = readRaw(existsSync(raw) ? readFileSync(raw) : Buffer.alloc(0));
    return trials.map(({ circuit: { nodes, stop } }) => {
      const found = nodes.flatMap((node) => columns.get(`v(${node})`)?.[1] ?? []);
      const times = columns.get(`v(${nodes[0]})`)?.[0];
      return times && times[times.length - 1] >= 0.999 * stop ? [times, ...found] : undefined;
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs all the trials in one process, as circuits of one file. */
export function runSumac(trials: Trial[]): (Waveforms | undefined)[] {
  const files = { 'trial.cir': trials.map((trial) => netlistOf(trial)).join('') };
  return run(trials, files, [process.execPath, SUMAC, 'run', 'trial.cir', '--raw', 'trial.raw']);
}

export function runNgspice(trial: Trial): Waveforms | undefined {
  const files = { 'trial.cir': netlistOf(trial, '.SAVE'), '.spiceinit': 'set ngbehavior=psa\nset num_threads=1\n' };
  return run([trial], files, ['ngspice', '-b', '-r', 'trial.raw', 'trial.cir'])[0];
}
