// How the user has set up one analysis in one window, as it is stored. What is missing follows the results.
import { z } from 'zod';
import { LABEL_KINDS } from '../../engine/drawing/plot-picture.ts';

const range = z.tuple([z.number(), z.number()]).readonly();
const point = z.object({ x: z.number(), y: z.number() });

/** Known by its text, so that it survives a re-run. */
const trace = z.object({
  text: z.string(),
  /** Picks its colour, which it keeps while others come and go. */
  slot: z.int().nonnegative(),
  /** The key of an axis that the user added. Otherwise it goes on its unit's. */
  axis: z.string().optional(),
  color: z.string().optional(),
  dash: z.enum(['solid', 'dashed', 'dotted']).optional(),
  width: z.number().positive().optional(),
});

const axis = z.object({
  range: range.optional(),
  logarithmic: z.boolean().optional(),
  title: z.string().optional(),
  hidesGrid: z.boolean().optional(),
});

/** `line` names the line that searches and marks work on. */
const cursor = z.object({ at: z.number(), line: z.string().optional() });

const xAxis = axis.extend({
  /** An expression that takes the sweep variable's place. */
  variable: z.string().optional(),
  processing: z.enum(['fourier', 'performance']).optional(),
  /** The stretch of the sweep that the Fourier transform sees. */
  useData: range.optional(),
  window: z.string().optional(),
  bars: z.int().positive().optional(),
  cursor1: cursor.optional(),
  cursor2: cursor.optional(),
});

const plot = z.object({
  traces: z.array(trace),
  /** By unit, or by `#1`, `#2` and so on for those that the user added. */
  axes: z.record(z.string(), axis),
  /** The added axis that takes new traces. */
  selectedAxis: z.string().optional(),
  labels: z.array(
    z.object({ kind: z.enum(LABEL_KINDS), axis: z.string(), from: point, to: point, text: z.string().optional() }),
  ),
  /** Only when it does not share the display's. */
  x: xAxis.optional(),
});

export const displaySchema = z.object({
  /** Top to bottom. */
  plots: z.array(plot).min(1).optional(),
  selected: z.int().nonnegative().optional(),
  x: xAxis.optional(),
  /** The numbers of the runs to show. */
  runs: z.array(z.int()).optional(),
  /** Other results to lay over these. */
  appended: z.array(z.string()).optional(),
  measurements: z.array(z.string()).optional(),
  marksPoints: z.boolean().optional(),
});

export type Trace = z.infer<typeof trace>;
export type AxisSettings = z.infer<typeof axis>;
export type XSettings = z.infer<typeof xAxis>;
export type Plot = z.infer<typeof plot>;
export type StoredDisplay = z.infer<typeof displaySchema>;

/** With the gaps filled from the results. */
export type Display = StoredDisplay & Required<Pick<StoredDisplay, 'plots' | 'selected' | 'x'>>;

export const CURSORS = ['cursor1', 'cursor2'] as const;
export type CursorName = (typeof CURSORS)[number];

export function newPlot(traces: Trace[] = []): Plot {
  return { traces, axes: {}, labels: [] };
}

export function xOf(display: Display, plot: number = display.selected): XSettings {
  return display.plots[plot].x ?? display.x;
}

export function isAddedAxis(key: string): boolean {
  return key.startsWith('#');
}
