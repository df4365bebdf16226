import { checkCircuit, simulate } from '../../engine/analyses/simulate.ts';
import { readNetlist } from '../../engine/netlist/read.ts';
import { formatDiagnostic, hasErrors } from '../../engine/text/diagnostics.ts';

const noFiles = { read: () => undefined, list: () => [] };

/** Reads a netlist given without its title and `.END`, so that its first line is line 2. */
export function readText(body) {
  const { circuits, diagnostics } = readNetlist('/test.cir', noFiles, { text: `Test\n${body}\n.END\n` });
  return { circuit: circuits[0], diagnostics: [...diagnostics, ...checkCircuit(circuits[0])] };
}

function interpolate(x, y, at) {
  const exact = x.findIndex((value) => Math.abs(value - at) <= 1e-12 * Math.abs(at));
  if (exact >= 0) return y[exact];
  const after = x.findIndex((value, index) => index > 0 && (value - at) * (x[index - 1] - at) < 0);
  if (after < 0) throw new Error(`The sweep does not reach ${at}`);
  return y[after - 1] + ((y[after] - y[after - 1]) * (at - x[after - 1])) / (x[after] - x[after - 1]);
}

/** One swept analysis of one run. */
class Swept {
  numbers = [];

  constructor(header) {
    this.header = header;
    this.parts = header.complex ? 2 : 1;
    this.width = 1 + this.parts * header.signals.length;
  }

  column(index) {
    return Array.from({ length: this.numbers.length / this.width }, (_, row) => this.numbers[row * this.width + index]);
  }

  get sweep() {
    return this.column(0);
  }

  /** A signal's values; with `part` 1, the imaginary ones. */
  values(name, part = 0) {
    const index = this.header.signals.findIndex((signal) => signal.name.toUpperCase() === name.toUpperCase());
    if (index < 0) throw new Error(`There is no signal ${name}`);
    return this.column(1 + this.parts * index + part);
  }

  /** The values from `from` to `to`. */
  between(name, from, to = Infinity) {
    const { sweep } = this;
    return this.values(name).filter((_, index) => sweep[index] >= from && sweep[index] <= to);
  }

  at(name, at) {
    return interpolate(this.sweep, this.values(name), at);
  }

  phasor(name, frequency) {
    const [re, im] = [0, 1].map((part) => interpolate(this.sweep, this.values(name, part), frequency));
    return { re, im, magnitude: Math.hypot(re, im), degrees: (Math.atan2(im, re) * 180) / Math.PI };
  }

  /** Where the signal rises through the level. */
  rises(name, level) {
    const { sweep } = this;
    const values = this.values(name);
    return sweep.flatMap((_, index) => {
      if (!(values[index - 1] < level && values[index] >= level)) return [];
      return [interpolate(values.slice(index - 1, index + 1), sweep.slice(index - 1, index + 1), level)];
    });
  }
}

/** A sink that keeps everything, and the ways that tests look things up in it. Runs count from 1. */
export class Results {
  sections = [];
  reports = [];
  diagnostics = [];
  ending = 'failed';

  begin(header) {
    this.sections.push(new Swept(header));
  }

  append(rows) {
    for (const value of rows) this.sections.at(-1).numbers.push(value);
  }

  end(ending) {
    this.sections.at(-1).ending = ending;
  }

  report(run, report) {
    this.reports.push({ run, ...report });
  }

  diagnose(diagnostic) {
    this.diagnostics.push(diagnostic);
  }

  section(kind, run = 1) {
    const found = this.sections.find(({ header }) => header.kind === kind && header.run.number === run);
    if (!found) throw new Error(`There is no ${kind} analysis in run ${run}`);
    return found;
  }

  reportsOf(kind, run = 1) {
    return this.reports.filter((report) => report.kind === kind && report.run.number === run);
  }

  op(name, run = 1) {
    const found = this.reportsOf('op', run)[0].signals.find(([signal]) => signal.toUpperCase() === name.toUpperCase());
    if (!found) throw new Error(`There is no signal ${name}`);
    return found[1];
  }

  get errors() {
    return this.diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic);
  }
}

/** Simulates a netlist that may fail. */
export function attemptText(body, ...settings) {
  const results = new Results();
  const { circuit, diagnostics } = readText(body);
  results.diagnostics.push(...diagnostics);
  if (hasErrors(diagnostics)) return results;
  const simulation = simulate(circuit, results, ...settings);
  let slice = simulation.next();
  while (!slice.done) slice = simulation.next();
  results.ending = slice.value;
  return results;
}

/** Simulates a netlist, given without its title and `.END`, and throws its errors if it has any. */
export function simulateText(body, ...settings) {
  const results = attemptText(body, ...settings);
  if (results.ending !== 'complete') throw new Error(results.errors.join('\n'));
  return results;
}
