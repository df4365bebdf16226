// Finds what a variable such as `VDB(a,b)`, `V1(C1)` or `I(Q1:B)` means in one section.
import type { Signal } from '../../results/sink.ts';
import { Fault } from '../../text/diagnostics.ts';
import { didYouMean } from '../../text/spelling.ts';
import { combined, decibelsOf, imaginaryPartOf, magnitudeOf, negated, realPartOf } from './pointwise.ts';
import { groupDelayOf, phaseOf } from './running.ts';
import { type LoadedSection, storedTrace } from './sections.ts';
import { constantTrace, sweepTrace, type Trace } from './trace.ts';

const SUFFIXES: Partial<Record<string, (trace: Trace) => Trace>> = {
  '': (trace) => trace,
  M: magnitudeOf,
  DB: decibelsOf,
  P: phaseOf,
  R: realPartOf,
  I: imaginaryPartOf,
  G: groupDelayOf,
};
/** In the order of a device's nodes. */
const TERMINALS: Record<string, string[]> = {
  B: ['D', 'G', 'S'],
  J: ['D', 'G', 'S'],
  M: ['D', 'G', 'S', 'B'],
  Q: ['C', 'B', 'E', 'S'],
  Z: ['C', 'G', 'E'],
  T: ['A+', 'A-', 'B+', 'B-'],
};
const TWO_TERMINALS: Record<string, number> = { '1': 0, '2': 1, '+': 0, '-': 1, A: 0, K: 1 };

const indices = new WeakMap<Signal[], Map<string, number>>();

function keyOf(name: string): string {
  return name.toUpperCase().replace(/\s+/g, '');
}

function indexOf(signals: Signal[]): Map<string, number> {
  const index = indices.get(signals) ?? new Map(signals.map(({ name }, place) => [keyOf(name), place]));
  indices.set(signals, index);
  return index;
}

function terminalsOf(device: string): string[] | undefined {
  return TERMINALS[device.slice(device.lastIndexOf('.') + 1)[0]];
}

/** Names are in upper case. Each method gives nothing when the section lacks what it needs. */
class Lookup {
  private readonly section: LoadedSection;

  constructor(section: LoadedSection) {
    this.section = section;
  }

  signal(name: string): Trace | undefined {
    const { header, reader, axis } = this.section;
    const key = keyOf(name);
    const index = indexOf(header.signals);
    const signal = index.get(key) ?? index.get(reader.wiring?.signals?.[key] ?? '');
    if (signal !== undefined) return storedTrace(this.section, signal);
    // Capture's netlists call the source V1 `V_V1`, and Probe gives its sweep that name in any case.
    const sweep = keyOf(axis.name);
    return [sweep, `${sweep[0]}_${sweep}`, this.part(sweep)].includes(key) || this.part(key) === sweep
      ? sweepTrace(axis)
      : undefined;
  }

  variable(head: string, names: string[]): Trace | undefined {
    const exact = this.signal(`${head}(${names.join(',')})`);
    if (exact || names.length === 0 || names.length > 2) return exact;
    if (!/^[VI]/.test(head)) {
      if (names.length > 1) return undefined;
      return this.signal(`${head}(${this.part(names[0])})`) ?? (head === 'W' ? this.power(names[0]) : undefined);
    }
    // Terminal letters come first, so that VG(M1) is a gate's voltage and VG(out) a group delay.
    for (let count = Math.min(2, head.length - 1); count >= 0; count--) {
      const suffix = SUFFIXES[head.slice(1 + count)];
      const pins = [...head.slice(1, 1 + count)];
      const found = suffix && (head[0] === 'V' ? this.voltage(pins, names) : this.current(pins, names));
      if (found) return suffix(found);
    }
    return undefined;
  }

  /** The netlist's name for what a schematic calls `R1` or `U1.R2`. */
  private part(name: string): string {
    const [first, ...rest] = name.split('.');
    return [this.section.reader.wiring?.aliases?.[first]?.part ?? first, ...rest].join('.');
  }

  /** Powers are not kept unless `.PROBE` asks, but follow from the pins. */
  private power(device: string): Trace | undefined {
    if (this.section.header.complex) return undefined;
    let sum = constantTrace(0);
    for (const pin of terminalsOf(this.part(device)) ?? ['1', '2']) {
      const voltage = this.node(`${device}:${pin}`);
      if (voltage?.constant === 0) continue;
      const current = this.current([pin], [device]);
      if (!voltage || !current) return undefined;
      sum = combined('+', sum, combined('*', voltage, current));
    }
    return sum;
  }

  private voltage(pins: string[], names: string[]): Trace | undefined {
    const [name] = names;
    if (names.length === 2) {
      return pins.length === 0 ? (this.signal(`V(${names.join(',')})`) ?? this.across(name, names[1])) : undefined;
    }
    const terminals = terminalsOf(this.part(name));
    if (pins.length === 0) return this.node(name) ?? (terminals ? undefined : this.across(`${name}:1`, `${name}:2`));
    if (pins.length === 2) return this.across(`${name}:${pins[0]}`, `${name}:${pins[1]}`);
    if (terminals === TERMINALS.T) return this.across(`${name}:${pins[0]}+`, `${name}:${pins[0]}-`);
    return this.node(`${name}:${pins[0]}`);
  }

  private across(plus: string, minus: string): Trace | undefined {
    const [high, low] = [this.node(plus), this.node(minus)];
    if (!high || !low) return undefined;
    return low.constant === 0 ? high : combined('-', high, low);
  }

  private node(written: string): Trace | undefined {
    const name = written.replace(/^\[(.+)\]$/, '$1');
    const direct = this.signal(`V(${name})`);
    if (direct) return direct;
    const net = this.netOf(name);
    return net === '0' ? constantTrace(0, 'V') : this.signal(`V(${net})`);
  }

  private netOf(name: string): string {
    const { wiring } = this.section.reader;
    const [device, pin] = name.split(':');
    if (pin === undefined) return wiring?.nets?.[name] ?? this.part(name);
    const part = this.part(device);
    const place = terminalsOf(part)?.indexOf(pin) ?? TWO_TERMINALS[pin];
    return wiring?.aliases?.[device]?.pins[pin] ?? wiring?.parts?.[part]?.[place] ?? `${part}.${pin}`;
  }

  private current(letters: string[], names: string[]): Trace | undefined {
    const [device, ...pins] = names[0].split(':');
    pins.push(...letters);
    if (names.length > 1 || pins.length > 1) return undefined;
    const part = this.part(device);
    const [pin] = pins;
    if (pin === undefined) return this.signal(`I(${part})`);
    const own = this.signal(`I${pin}(${part})`) ?? this.signal(`I(${part}:${pin})`);
    if (own) return own;
    const isPort = terminalsOf(part) === TERMINALS.T;
    const through = isPort ? this.signal(`I${pin[0]}(${part})`) : this.signal(`I(${part})`);
    const place = TWO_TERMINALS[isPort ? pin.slice(1) : pin];
    if (!through || place === undefined) return undefined;
    return place === 0 ? through : negated(through);
  }
}

function unknown(written: string, { header }: LoadedSection, others: Iterable<string>): Fault {
  const names = [header.sweep.name, ...header.signals.map(({ name }) => name)];
  const device = /^[VI]\((.+)\)$/i.exec(written)?.[1].toUpperCase();
  const pins = device && names.filter((name) => /^I[A-Z]\(/.test(name) && keyOf(name).slice(3, -1) === device);
  if (pins?.length) {
    const example = `${written[0]}${pins[0].slice(1)}`;
    return new Fault(`${written} needs a terminal.`, undefined, `Name one, as in ${example}.`);
  }
  const cure =
    didYouMean(written, [...others, ...names]) ??
    (names.some((name) => keyOf(name) === keyOf(`V(${written})`))
      ? `Write V(${written}) for the voltage of that net.`
      : 'Check its spelling, and that .PROBE keeps it.');
  return new Fault(`The results have no ${written}.`, undefined, cure);
}

/** A bare name: the sweep, a signal, or π. `others` are further names to suggest. */
export function namedTrace(section: LoadedSection, name: string, others: Iterable<string>): Trace {
  const lookup = new Lookup(section);
  const found = lookup.signal(name) ?? (/^[IO]NOISE$/i.test(name) ? lookup.signal(`V(${name})`) : undefined);
  if (found) return found;
  if (name.toUpperCase() === 'PI') return constantTrace(Math.PI);
  throw unknown(name, section, others);
}

export function variableTrace(section: LoadedSection, head: string, names: string[]): Trace {
  const found = new Lookup(section).variable(head.toUpperCase(), names.map(keyOf));
  if (!found) throw unknown(`${head}(${names.join(',')})`, section, []);
  return found;
}
