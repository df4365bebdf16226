import { useEffect, useState } from 'react';
import { host } from '../bridge/host.ts';
import { latestOnly } from '../bridge/latest-only.ts';
import type { Content } from './content.ts';
import { type Display, xOf } from './display.ts';

/** Every line's exact value at one place in the sweep. */
export interface Reading {
  /** Where that place lies along the x axis. */
  across: number;
  values: number[];
}

export interface Readings {
  at: number;
  /** Only for the plots that have this sweep. */
  plots: (Reading | undefined)[];
}

function interpolated({ x, y }: Content['spans'][number], at: number): number {
  const after = x.findIndex(
    (value, index) => index > 0 && (x[index - 1] - at) * (value - at) <= 0 && value !== x[index - 1],
  );
  if (after < 0) return Number.NaN;
  return y[after - 1] + ((y[after] - y[after - 1]) * (at - x[after - 1])) / (x[after] - x[after - 1]);
}

export async function readingOf({ data, lines, spans, x }: Content, at: number): Promise<Reading | undefined> {
  const curves = lines.flatMap(({ curve }) => curve ?? []);
  if (curves.length === 0) return { across: at, values: spans.map((span) => interpolated(span, at)) };
  if (x.variable) curves.push({ ...curves[0], expression: x.variable });
  const read = await host.request('readTraceValues', { data, curves, at });
  if (!read.ok) return undefined;
  return { across: x.variable ? read.value[lines.length] : at, values: [...read.value.subarray(0, lines.length)] };
}

/** At a place in the sweep of one plot. */
export function useReadings(display: Display, contents: Content[], plot: number, at?: number): Readings | undefined {
  const [enqueue] = useState(latestOnly);
  const [readings, setReadings] = useState<Readings & { lines: string }>();
  const lines = contents.map((content) => content.lines.map(({ id }) => id).join()).join();
  const sharing = display.plots
    .map((_, index) => Number(xOf(display, index) === xOf(display, Math.min(plot, display.plots.length - 1))))
    .join('');
  // A zoom gives new contents, but the same lines and the same values.
  const source = contents.at(0)?.lines;
  // biome-ignore lint/correctness/useExhaustiveDependencies: `source` stands for the contents.
  useEffect(() => {
    enqueue(async () => {
      if (at === undefined) return setReadings(undefined);
      const plots = contents.map((content, index) => (sharing[index] === '1' ? readingOf(content, at) : undefined));
      setReadings({ at, lines, plots: await Promise.all(plots) });
    });
  }, [enqueue, source, lines, sharing, at]);
  // Values read for other lines must never stand beside these names.
  return at !== undefined && readings?.lines === lines ? readings : undefined;
}
