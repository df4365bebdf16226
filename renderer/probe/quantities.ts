import { DECIBELS, DEGREES } from '../../engine/measure/traces/units.ts';
import { formatEngineering, parseNumber } from '../../engine/text/numbers.ts';

/** Such as `2.5 ms`, `-3 dB`, `45°`. Decibels, degrees and percentages take no prefix. */
export function formatQuantity(value: number, unit: string, digits: number): string {
  if (Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return `${value < 0 ? '-' : ''}∞ ${unit}`;
  if (![DECIBELS, DEGREES, '%'].includes(unit)) return formatEngineering(value, unit, digits);
  // Smaller than this, they are round-off.
  return `${Number(Number(value.toFixed(9)).toPrecision(digits))}${unit === DEGREES ? '' : ' '}${unit}`;
}

/** Reads `1MEG`, `1 MHz` and `4k7`. As in trace expressions, `M` is mega and `m` milli. */
export function parseQuantity(text: string): number | undefined {
  const spice = text
    .replace(/\s/g, '')
    .replace(',', '.')
    .replace(/^(-?\d+)(meg|[pnuµmkg])(\d+)/i, '$1.$3$2')
    .replace(/(?<=[\d.])M(?![Ee][Gg])/, 'MEG');
  return parseNumber(spice);
}
