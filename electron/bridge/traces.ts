import { z } from 'zod';
import type { Completion } from '../../engine/measure/completions.ts';
import type { Histogram } from '../../engine/measure/goals/histogram.ts';
import type { Measurement } from '../../engine/measure/goals/measure.ts';
import type { Performance } from '../../engine/measure/goals/performance.ts';
import type { Problem } from '../../engine/measure/language/problem.ts';
import type { Path } from '../../engine/measure/plotting/path.ts';
import type { Distortion } from '../../engine/measure/spectrum/distortion.ts';
import { WINDOW_NAMES } from '../../engine/measure/spectrum/windows.ts';
import type { TraceFamily } from '../../engine/measure/workspace.ts';
import type { Span } from '../../engine/results/wave/thinning.ts';
import type { Result } from './bridge.ts';

const path = z.string().min(1).max(4096);
const expression = z.string().max(10_000);
const pixels = z.int().min(1).max(16_384);
const range = z.tuple([z.number(), z.number()]);

/** What a Probe window looks at. */
const data = z.object({
  /** Netlists, which stand for their results, or result files. Those after the first are appended: `@f2`. */
  paths: z.array(path).min(1).max(64),
  kind: z.enum(['dc', 'ac', 'noise', 'tran']),
  /** The user's macros and goal functions, as the text of a `.prb` file. */
  definitions: z.string().max(1_000_000).optional(),
  /** Use Data: the part of the sweep that the FFT, goal functions, S, AVG, RMS, MIN and MAX see. */
  interval: range.optional(),
  /** Turns every trace into its spectrum with this window, for drawing, cursors and goal functions alike. */
  fourier: z.enum(WINDOW_NAMES).optional(),
});

/** One line of a plot. `file` counts in `paths` from 0; `section` is as in `readResults`. */
const curve = z.object({ expression, file: z.int().nonnegative(), section: z.int().nonnegative() });
const curves = z.array(curve).max(100_000);
const expressions = z.array(expression).max(10_000);
/** The sections to measure. Without it, all. */
const sections = z
  .array(curve.omit({ expression: true }))
  .max(1_000_000)
  .optional();

export const traceRequests = {
  /** Holds on to a netlist's present results, so that they can be compared with the next run's. */
  keepResults: z.object({ path }),
  listCompletions: z.object({ data }),
  resolveTraces: z.object({ data, expressions }),
  /** Without `from` and `to`, the whole of each curve. */
  readTraceSpans: z.object({
    data,
    curves,
    from: z.number().optional(),
    to: z.number().optional(),
    width: pixels,
    logarithmic: z.boolean().optional(),
  }),
  /** Curves against the expression `x`. Without a range, an axis shows the whole of each curve. */
  readTracePaths: z.object({
    data,
    curves,
    x: expression,
    across: z.object({ range: range.optional(), pixels, logarithmic: z.boolean().optional() }),
    up: z.object({ range: range.optional(), pixels, logarithmic: z.boolean().optional() }),
  }),
  /** `at` is a sweep value. Under another x variable, ask for that expression as one more curve. */
  readTraceValues: z.object({ data, curves, at: z.number() }),
  /** Every point of the curves, for copying and export. */
  readTraceTable: z.object({ data, curves, range: range.optional() }),
  /**
   * Where a search takes a cursor that stands at `from`. The cursor commands are searches too: `search forward peak`,
   * `search backward trough`, `slope`, `point`, and `max` and `min`, which look only within `view`.
   */
  searchTrace: z.object({ data, curve, command: expression, from: z.number().optional(), view: range.optional() }),
  measureGoals: z.object({ data, expressions, sections }),
  /** `variable` is one of the stepped ones; the outermost if left out. */
  readPerformance: z.object({ data, expressions, sections, variable: z.string().optional() }),
  readHistogram: z.object({ data, expression, sections, bars: z.int().min(1).max(1000).optional() }),
  /** Without `fundamental`, of the strongest tone. */
  readDistortion: z.object({
    data,
    curve,
    fundamental: z.number().positive().optional(),
    harmonics: z.int().optional(),
  }),
};

export type TraceData = z.infer<typeof data>;
export type TraceCurve = z.infer<typeof curve>;

/** One expression's result. A fault in one leaves the others alone. */
export type Outcome<Value> = { ok: true; value: Value } | ({ ok: false } & Problem);

export interface TraceReplies {
  /** A path for `data.paths` and `readResults`. The last few kept are held until Sumac closes. */
  keepResults: Result<string>;
  listCompletions: Result<Completion[]>;
  resolveTraces: Result<Outcome<TraceFamily>[]>;
  readTraceSpans: Result<Span[]>;
  readTracePaths: Result<Path[]>;
  /** NaN where a curve does not reach. */
  readTraceValues: Result<Float64Array>;
  /** On the union of the curves' points, with NaN where one does not reach. */
  readTraceTable: Result<{ x: Float64Array; columns: Float64Array[] }>;
  /** Fails, with a message, when nothing is found. */
  searchTrace: Result<{ x: number; y: number }>;
  measureGoals: Result<Outcome<Measurement>[]>;
  readPerformance: Result<Outcome<Performance>[]>;
  readHistogram: Result<Outcome<Histogram>>;
  readDistortion: Result<Distortion>;
}
