import { parseNumber } from '../../text/numbers.ts';
import type { Assembly, Package } from './assembly.ts';

const HEADINGS = ['References', 'Quantity', 'Value', 'Footprint', 'Part', 'Manufacturer', 'Part number', 'Do not fit'];
/** Without it, spreadsheets take UTF-8 for the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A leading quote keeps a spreadsheet from running the text as a formula. */
function cell(text: string): string {
  const safe = /^[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\r\n\t]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** `1k` and `1000` are one value, but `1k 1W` is another. */
function kindOf({ value, footprint, part, manufacturer, partNumber, doNotFit }: Package): string {
  const amount = /^[\d.]+(e[-+]?\d+)?(meg|[a-zµ])?(F|H|ohms?|Ω)?$/i.test(value) ? parseNumber(value) : undefined;
  return [amount?.toPrecision(9) ?? value, footprint, part, manufacturer, partNumber, doNotFit]
    .join('\n')
    .toUpperCase();
}

/** CSV, with a row for each kind of part. */
export function billOfMaterials({ packages }: Assembly): string {
  const rows = [...Map.groupBy(packages, kindOf).values()].map((alike) => {
    const [{ value, footprint, part, manufacturer, partNumber, doNotFit }] = alike;
    const references = alike.map(({ reference }) => reference).join(', ');
    return [references, String(alike.length), value, footprint, part, manufacturer, partNumber, doNotFit ? 'yes' : ''];
  });
  return BYTE_ORDER_MARK + [HEADINGS, ...rows].map((row) => `${row.map(cell).join(',')}\r\n`).join('');
}
