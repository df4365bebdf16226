// What people type into a form's number fields, as a netlist needs it.
import { cureForNumber, formatEngineering, formatSpice, parseNumber } from '../../text/numbers.ts';

export type Typed = { spice: string; value?: number } | { mistake: string };

const EXPRESSION = /^\{[^{}]+\}$/;
const AMBIGUOUS_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}(?!\d)/;

/** Takes `4.7k`, `4k7`, `10µ`, `4,7 k`, `1 MHz` and `{R*2}`. A bare `M` is milli, as in a netlist. */
export function readTyped(typed: string): Typed {
  const text = typed.trim();
  if (EXPRESSION.test(text)) return { spice: text };
  if (AMBIGUOUS_COMMA.test(text)) {
    return { mistake: `Write ${text.replace(',', '')} or ${text.replace(',', '.')}: the comma could mean either.` };
  }
  const plain = text
    .replace('−', '-')
    .replace(/(?<=\d)\s+(?=\D*$)/, '')
    .replace(',', '.')
    .replace(/^([+-]?\d+)(meg|[pnuµμmkg])(\d+)$/i, (_, whole, prefix, fraction) => {
      return `${whole}.${fraction}${prefix === 'M' ? 'MEG' : prefix}`;
    })
    .replace(/M(?=Hz$|Ω$)/, 'MEG');
  const value = parseNumber(plain);
  if (value === undefined) return { mistake: cureForNumber(text) ?? 'Type a number such as 4.7k, or an {expression}.' };
  return { spice: formatSpice(value), value };
}

/** The items of a list, which spaces, commas or semicolons separate. */
export function listed(text: string): string[] {
  return text.match(/\{[^{}]*\}|[^\s,;]+/g) ?? [];
}

/** A mistaken value goes through as typed. */
export function toSpice(text: string): string {
  const typed = readTyped(text);
  return 'spice' in typed ? typed.spice : text.trim();
}

export function valueOfTyped(text: string): number | undefined {
  const typed = readTyped(text);
  return 'spice' in typed ? typed.value : undefined;
}

/** What was understood, for showing beside the field: `4.7 kΩ`. */
export function understood(text: string, unit = ''): string {
  const value = valueOfTyped(text);
  if (value === undefined) return text.trim();
  return unit === '°C' ? `${value} °C` : formatEngineering(value, unit, 6);
}
