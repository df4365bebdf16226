// SPICE3 raw files, binary and text, as ngspice and LTspice write them.
import type { Signal } from '../sink.ts';
import { CUT_SHORT, type Imported, kindNamed, NumberList, rowWidth, signalNamed, splitAtRestarts } from './imported.ts';

/** A file's text and binary parts, one after another. LTspice writes its text as UTF-16. */
class RawFile {
  at: number;
  readonly bytes: Uint8Array;
  readonly isWide: boolean;
  private readonly decoder: { decode(bytes: Uint8Array): string };

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.at = bytes[0] === 0xff && bytes[1] === 0xfe ? 2 : 0;
    this.isWide = bytes[this.at + 1] === 0;
    this.decoder = new TextDecoder(this.isWide ? 'utf-16le' : 'utf-8');
  }

  /** Nothing at the end. A last line without its end may have lost digits, and does not count. */
  line(): string | undefined {
    const { bytes, at, isWide } = this;
    let end = bytes.indexOf(0x0a, at);
    while (isWide && end >= 0 && ((end - at) % 2 === 1 || bytes[end + 1] !== 0)) end = bytes.indexOf(0x0a, end + 1);
    if (end < 0) return undefined;
    this.at = end + (isWide ? 2 : 1);
    return this.decoder.decode(bytes.subarray(at, end)).trim();
  }
}

interface Plot {
  /** By lower-case key. */
  fields: Map<string, string>;
  variables: Signal[];
  isBinary: boolean;
}

export function isRaw(bytes: Uint8Array): boolean {
  const file = new RawFile(bytes.subarray(0, 8192));
  const lines = Array.from({ length: 8 }, () => file.line() ?? '');
  return /^Title:/i.test(lines[0]) && lines.some((line) => /^Plotname:/i.test(line));
}

/** In PSpice's manner: ngspice's `out` is `V(out)` and its `v1#branch` is `I(v1)`. */
function variableOf(line: string, isSweep: boolean): Signal {
  const [, name = '', type = ''] = line.split(/\s+/);
  if (/^(time|frequency)$/i.test(name)) return signalNamed(name[0].toUpperCase() + name.slice(1).toLowerCase());
  if (/^(v\()?[io]noise(_spectrum)?\)?$/i.test(name))
    return signalNamed(/inoise/i.test(name) ? 'V(INOISE)' : 'V(ONOISE)');
  const letter = /^voltage$/i.test(type) ? 'V' : /current$/i.test(type) ? 'I' : '';
  const unit = { V: 'V', I: 'A', '': '' }[letter];
  if (isSweep) return { name: name.replace(/^[vi]\((.*)-sweep\)$/i, '$1_sweep'), unit };
  if (name.includes('(')) return signalNamed(name[0].toUpperCase() + name.slice(1));
  return { name: letter ? `${letter}(${name.replace(/#branch$/i, '')})` : name, unit };
}

/** Nothing when the file ends first. */
function readHeader(file: RawFile, first: string): Plot | undefined {
  const fields = new Map<string, string>();
  const variables: Signal[] = [];
  for (let line: string | undefined = first; line !== undefined; line = file.line()) {
    const [, key = '', value = ''] = /^([A-Z][\w. ]*):\s*(.*)$/i.exec(line) ?? [];
    if (/^(Binary|Values)$/i.test(key)) return { fields, variables, isBinary: /^B/i.test(key) };
    const listed = /^Variables$/i.test(key) ? value : line;
    if (key) fields.set(key.toLowerCase(), value);
    if (fields.has('variables') && /^\d/.test(listed)) variables.push(variableOf(listed, variables.length === 0));
  }
  return undefined;
}

/** Each point is its number and then its values, over any number of lines. */
function readText(file: RawFile, variables: number, complex: boolean, into: NumberList): void {
  let place = 0;
  for (;;) {
    const start = file.at;
    const line = file.line();
    if (line === undefined) return;
    for (const item of line.replace(/,\s+/g, ',').match(/\S+/g) ?? []) {
      const parts = item.split(',').map(Number);
      if (parts.some(Number.isNaN) && !/^[-+]?(nan|inf)/i.test(item)) {
        file.at = start;
        return;
      }
      if (place > 0) into.push(parts[0]);
      if (place > 1 && complex) into.push(parts[1] ?? 0);
      place = (place + 1) % (variables + 1);
    }
  }
}

/** LTspice keeps real signals in single precision, and with `fastaccess` one column after another. */
function readBinary(
  file: RawFile,
  { fields, variables }: Plot,
  complex: boolean,
  stated: number,
  into: NumberList,
): void {
  const flags = fields.get('flags') ?? '';
  const isLtspice = file.isWide || /LTspice|Linear Technology/i.test(fields.get('command') ?? '');
  const isSingle = isLtspice && !complex && !/double/i.test(flags);
  const sizes = variables.map((_, index) => (complex ? 16 : isSingle && index > 0 ? 4 : 8));
  const rowBytes = sizes.reduce((sum, size) => sum + size, 0);
  const view = new DataView(file.bytes.buffer, file.bytes.byteOffset + file.at, file.bytes.length - file.at);
  const held = Math.floor(view.byteLength / rowBytes);
  const isByColumn = /fastaccess/i.test(flags);
  // A run that was broken off states no points.
  const points = isByColumn && held < stated ? 0 : Math.min(stated || held, held);
  for (let point = 0; point < points; point++) {
    let before = 0;
    for (const size of sizes) {
      const at = isByColumn ? before * points + point * size : point * rowBytes + before;
      into.push(size === 4 ? view.getFloat32(at, true) : view.getFloat64(at, true));
      if (complex && before > 0) into.push(view.getFloat64(at + 8, true));
      before += size;
    }
  }
  file.at += points * rowBytes;
}

/** False when the plot is not whole. */
function readPlot(file: RawFile, plot: Plot, steps: string[], into: Imported): boolean {
  const field = (key: string): string => plot.fields.get(key) ?? '';
  const [sweep, ...signals] = plot.variables;
  if (!sweep || plot.variables.length !== Number(field('no. variables'))) return false;
  const complex = /complex/i.test(field('flags'));
  const stated = Number(field('no. points')) || 0;
  const width = rowWidth({ signals, complex });
  const list = new NumberList();
  if (plot.isBinary) readBinary(file, plot, complex, stated, list);
  else readText(file, plot.variables.length, complex, list);
  const rows = list.rows(width);
  const kind = kindNamed(field('plotname'));
  if (kind === 'tran' && /LTspice|Linear Technology/i.test(field('command'))) {
    // LTspice marks some times with a minus sign, and counts them from the start of saving.
    const offset = Number(field('offset')) || 0;
    for (let at = 0; at < rows.length; at += width) rows[at] = Math.abs(rows[at]) + offset;
  }
  into.title ||= field('title');
  const isSwept = rows.length > width || /^(Time|Frequency)$/.test(sweep.name) || /^DC/i.test(field('plotname'));
  const parts = isSwept ? splitAtRestarts({ kind, sweep, signals, complex, label: '', rows }) : [];
  for (const [index, part] of parts.entries()) {
    into.sweeps.push({ ...part, label: steps.length === parts.length ? steps[index] : '' });
  }
  return rows.length >= stated * width;
}

/** `log` is the text of LTspice's `.log` file, which alone has the stepped values. */
export function readRaw(bytes: Uint8Array, log = ''): Imported {
  const imported: Imported = { title: '', sweeps: [] };
  const steps = [...log.matchAll(/^\.step\s+(.*\S)/gim)].map(([, settings]) => settings);
  const file = new RawFile(bytes);
  for (let line = file.line(); line !== undefined; line = file.line()) {
    if (line === '') continue;
    const plot = readHeader(file, line);
    if (!plot || !readPlot(file, plot, steps, imported)) return { ...imported, damage: CUT_SHORT };
  }
  return imported;
}
