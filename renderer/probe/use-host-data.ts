import { useEffect, useState } from 'react';
import type { Span } from '../../electron/bridge/bridge.ts';
import type { Curve } from '../../electron/bridge/requests.ts';
import { host } from '../bridge/host.ts';
import { latestOnly } from '../bridge/latest-only.ts';
import type { Range } from '../../engine/drawing/plot-ranges.ts';
import type { Line } from './traces.ts';

/** Lines with their points: a span for each part of each line, in order. */
export interface Drawing {
  lines: Line[];
  spans: Span[];
}

/** Pixel columns for all curves together. A large family gets fewer each; no peak is lost by that. */
const COLUMN_BUDGET = 100_000;

function curvesOf(lines: Line[]): Curve[] {
  return lines.flatMap(({ parts }) => parts.map(({ curve }) => curve));
}

/** The last drawing stays until the next has come, so that nothing flickers. */
export function useDrawing(path: string, lines: Line[], [from, to]: Range, pixels: number): Drawing {
  const [enqueue] = useState(latestOnly);
  const [drawing, setDrawing] = useState<Drawing>({ lines: [], spans: [] });
  useEffect(() => {
    if (pixels === 0) return;
    enqueue(async () => {
      const curves = curvesOf(lines);
      const width = Math.ceil(Math.min(pixels * devicePixelRatio, COLUMN_BUDGET / curves.length, 16_384));
      const read = await host.request('readSpans', { path, curves, from, to, width });
      if (read.ok) setDrawing({ lines, spans: read.value });
    });
  }, [enqueue, path, lines, from, to, pixels]);
  return drawing;
}

/** Every line's exact values at one x, in the order of a drawing's spans. */
export interface Reading {
  at: number;
  values: Float64Array;
}

export function useReading(path: string, lines: Line[], at: number | undefined): Reading | undefined {
  const [enqueue] = useState(latestOnly);
  const [reading, setReading] = useState<Reading & { curves: string }>();
  const curves = JSON.stringify(curvesOf(lines));
  useEffect(() => {
    enqueue(async () => {
      if (at === undefined) return setReading(undefined);
      const wanted = curvesOf(lines);
      const read = await host.request('readValues', { path, curves: wanted, at });
      setReading(read.ok ? { at, values: read.value, curves: JSON.stringify(wanted) } : undefined);
    });
  }, [enqueue, path, lines, at]);
  // Values read for other lines must never stand beside these names.
  return at !== undefined && reading?.curves === curves ? reading : undefined;
}
