import { GROUND } from './device-form.ts';
import type { Network } from './network.ts';
import { Level, type Operation, type Term, walk } from './terms.ts';

/** A current and a charge, or their slopes. They lie side by side in memory, so one vector add stamps both. */
export type Pair = [resistive: Term, reactive: Term];

export interface Entry {
  row: number;
  column: number;
  pair: Pair;
}

/** What a device adds to the circuit's equations, by local node. */
export interface Stamps {
  rows: Map<number, Pair>;
  /** Slopes that set-up can stamp once. */
  fixed: Entry[];
  varying: Entry[];
  /** The controls that the device is not linear in. Newton's method has converged when these have. */
  nonlinearControls: number[];
}

const steps = new Set<Operation>(['less', 'lessOrEqual', 'equal', 'floor']);

export function deriveStamps(network: Network): Stamps {
  const { graph, aliases, controls, differentiator } = network;
  const rows = new Map<number, Pair>();
  const fixed = new Map<string, Entry>();
  const varying = new Map<string, Entry>();

  /** Calls `add` for each end that is not ground, with the term signed for that end. */
  function atEnds([plus, minus]: number[], term: Term, add: (node: number, signed: Term) => void): void {
    if (plus !== GROUND) add(plus, term);
    if (minus !== GROUND) add(minus, graph.negate(term));
  }

  function addSlope(entries: Map<string, Entry>, row: number, column: number, part: number, slope: Term): void {
    const key = `${row} ${column}`;
    const entry = entries.get(key) ?? { row, column, pair: [graph.zero, graph.zero] };
    entry.pair[part] = graph.add(entry.pair[part], slope);
    entries.set(key, entry);
  }

  for (const flow of network.flows) {
    const ends = [aliases[flow.plus] ?? GROUND, aliases[flow.minus] ?? GROUND];
    if (ends[0] === ends[1]) continue;
    for (const [part, term] of [flow.current, flow.charge].entries()) {
      if (term === graph.zero) continue;
      const { value, slopes } = differentiator.linearise(term);
      atEnds(ends, value, (row, signed) => {
        const pair = rows.get(row) ?? [graph.zero, graph.zero];
        pair[part] = graph.add(pair[part], signed);
        rows.set(row, pair);
      });
      for (const [control, slope] of slopes) {
        const entries = slope.level <= Level.setUp ? fixed : varying;
        atEnds(ends, slope, (row, rowSlope) => {
          atEnds(controls[control.value], rowSlope, (column, signed) => addSlope(entries, row, column, part, signed));
        });
      }
    }
  }

  for (const pair of rows.values()) {
    pair[0] = graph.multiply(network.polarity, pair[0]);
    pair[1] = graph.multiply(network.polarity, pair[1]);
  }
  const stamps = { rows, fixed: [...fixed.values()], varying: [...varying.values()] };
  return { ...stamps, nonlinearControls: findNonlinearControls(network, stamps.varying) };
}

/** Those that a slope depends on, or a step, which has no slope to show it. */
function findNonlinearControls({ flows }: Network, varying: Entry[]): number[] {
  const roots = varying.flatMap(({ pair }) => pair);
  walk(
    flows.flatMap(({ current, charge }) => [current, charge]),
    (term) => {
      if (steps.has(term.operation)) roots.push(term);
      return term.level === Level.iteration ? term.operands : [];
    },
  );
  const found: number[] = [];
  walk(roots, (term) => {
    if (term.operation === 'control') found.push(term.value);
    return term.level === Level.iteration ? term.operands : [];
  });
  return found;
}
