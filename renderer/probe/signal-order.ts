import { matching } from '../workbench/search.ts';

const byName = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** The main circuit's signals come before those inside subcircuits, and voltages before currents. */
function rankOf(name: string): number {
  return (name.includes('.') ? 2 : 0) + (/^V/i.test(name) ? 0 : 1);
}

export function inListOrder(names: string[]): string[] {
  return names.toSorted((one, other) => rankOf(one) - rankOf(other) || byName.compare(one, other));
}

/** A signal that the query names in full, or by its node or part, comes first. */
export function findSignals(names: string[], query: string): string[] {
  const wanted = query.trim().toLowerCase();
  const isExact = (name: string): boolean =>
    name.toLowerCase() === wanted || name.toLowerCase().endsWith(`(${wanted})`);
  return matching(names, query, String).sort((one, other) => Number(isExact(other)) - Number(isExact(one)));
}
