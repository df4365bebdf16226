import { DECIBELS, DEGREES } from '../../engine/measure/traces/units.ts';
import { formatEngineering, parseNumber } from '../../engine/text/numbers.ts';

/** Such as `2.5 ms`, `-3 dB`, `45°`. Decibels, degrees and percentages take no prefix. */
export function formatQuantity(value: number, unit: string, digits: number): string {
  if (Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return `${value < 0 ? '-' : ''}∞ ${unit}`;
  if (![DECIBELS, DEGREES, '%'].includes(unit)) return formatEngineering(value, unit, digits);
  return `${Number(value.toPrecision(digits))}${unit === DEGREES ? '' : ' '}${unit}`;
}

/** Reads a number as a netlist has it (`1MEG`), or as the plot shows it (`1 MHz`), or as people write it (`4k7`). */
export function parseQuantity(text: string): number | undefined {
  const spice = text
    .replace(/\s/g, '')
    .replace(',', '.')
    .replace(/^(-?\d+)(meg|[pnuµmkg])(\d+)/i, '$1.$3$2')
    .replace(/M(?=Hz$|Ω$)/, 'MEG');
  return parseNumber(spice);
}
