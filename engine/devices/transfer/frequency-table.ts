import { type Complex, real } from '../../expressions/complex.ts';
import type { Element, Transfer } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';
import { formatEngineering, formatSpice } from '../../text/numbers.ts';
import type { Binding } from '../binding.ts';
import { delayed, type Filter } from './convolution/filter.ts';
import { twoSidedKernel } from './convolution/two-sided-response.ts';

type Table = Extract<Transfer, { kind: 'frequency' }>;

interface Entry {
  frequency: number;
  logMagnitude: number;
  radians: number;
}

/** Stands for a magnitude of 0, which has no logarithm. */
const LEAST_MAGNITUDE = 1e-30;
/** A sweep that ends on the table's end may pass it by rounding. */
const SLACK = 1e-9;

function entriesOf({ name, place }: Element, table: Table, { evaluate }: Binding): Entry[] {
  const entries: Entry[] = [];
  for (const row of table.rows) {
    const [frequency, first, second] = row.map(evaluate);
    const previous = entries.at(-1);
    if (frequency < 0 || (previous && frequency <= previous.frequency)) {
      const fault = previous ? `follows ${formatEngineering(previous.frequency, 'Hz')}` : 'is below 0';
      throw new Fault(
        `The frequencies in the table of ${name} must rise, but ${formatEngineering(frequency, 'Hz')} ${fault}.`,
        place,
        'Each entry has three values: frequency, magnitude and phase.',
      );
    }
    if (table.form === 'magnitude' && first < 0) {
      const cure = 'Leave out MAG if the table is in decibels, or turn the phase by 180°.';
      throw new Fault(`The table of ${name} has the negative magnitude ${first}.`, place, cure);
    }
    let magnitude = table.form === 'decibels' ? 10 ** (first / 20) : first;
    let radians = table.radians ? second : (second * Math.PI) / 180;
    if (table.form === 'complex') {
      magnitude = Math.hypot(first, second);
      radians = Math.atan2(second, first);
      // Real and imaginary parts do not count turns, so the phase goes the shorter way round.
      if (previous) radians -= 2 * Math.PI * Math.round((radians - previous.radians) / (2 * Math.PI));
    }
    const logMagnitude = Math.log(Math.min(Math.max(magnitude, LEAST_MAGNITUDE), 1 / LEAST_MAGNITUDE));
    entries.push({ frequency, logMagnitude, radians });
  }
  return entries;
}

function lookUp(entries: Entry[], frequency: number): Complex {
  let [low, high] = [0, entries.length - 1];
  if (frequency < entries[low].frequency * (1 - SLACK) || frequency > entries[high].frequency * (1 + SLACK)) {
    return real(0);
  }
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (entries[middle].frequency <= frequency) low = middle;
    else high = middle;
  }
  const [below, above] = [entries[low], entries[high]];
  const share = low === high ? 0 : (frequency - below.frequency) / (above.frequency - below.frequency);
  const magnitude = Math.exp(below.logMagnitude + share * (above.logMagnitude - below.logMagnitude));
  const radians = below.radians + share * (above.radians - below.radians);
  return { re: magnitude * Math.cos(radians), im: magnitude * Math.sin(radians) };
}

export function tableFilter(element: Element, table: Table, binding: Binding): Filter {
  const entries = entriesOf(element, table, binding);
  const delay = binding.evaluate(table.delay);
  const dcGain = entries[0].frequency === 0 ? Math.exp(entries[0].logMagnitude) : 0;
  const spectrum = (frequency: number): Complex => lookUp(entries, frequency);
  const highest = entries[entries.length - 1].frequency;
  return {
    dcGain,
    at: (frequency) => delayed(spectrum(frequency), frequency, delay),
    kernel: (horizon, tolerance) => twoSidedKernel({ spectrum, highest, delay, dcGain }, horizon, tolerance),
    cureForLead: (lead) => `Give the table DELAY=${formatSpice(Number((delay + lead).toPrecision(3)))}.`,
  };
}
