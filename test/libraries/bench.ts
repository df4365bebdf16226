import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { checkCircuit, simulate } from '../../engine/analyses/simulate.ts';
import { readNetlist } from '../../engine/netlist/read.ts';
import { formatDiagnostic, hasErrors } from '../../engine/text/diagnostics.ts';
import { Results } from '../engine/simulation.ts';

export const standardLibrary = readFileSync(new URL('../../libraries/nom.lib', import.meta.url), 'utf8');

/** Simulates a netlist, given without its title and `.END`, with the standard library and other files beside it. */
export function bench(body, others = {}) {
  const texts = { '/nom.lib': standardLibrary, ...others };
  const files = { read: (path) => texts[path] && new TextEncoder().encode(texts[path]), list: () => [] };
  const text = `Bench\n.LIB\n${body}\n.END\n`;
  const { circuits, diagnostics } = readNetlist('/bench.cir', files, { text, standardLibrary: '/nom.lib' });
  const results = new Results();
  results.diagnostics.push(...diagnostics, ...checkCircuit(circuits[0]));
  if (!hasErrors(results.diagnostics)) Array.from(simulate(circuits[0], results));
  const inLibrary = results.diagnostics.filter(({ place }) => place?.file === '/nom.lib').map(formatDiagnostic);
  expect([...results.errors, ...inLibrary], body).toEqual([]);
  return results;
}

/** Within a share of the expected value. */
export function expectNear(actual, expected, share = 0.05) {
  expect.soft(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(share);
}
