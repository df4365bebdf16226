import { z } from 'zod';

// Every drawing is a list of these shapes; the screen, SVG and PDF all paint from it.
// A unit is 0.01 inch, x runs to the right and y downward.

/** The distance between grid points. Pins and wires lie on the grid; artwork need not. */
export const GRID = 10;
/** The font size of references, values and net names. */
export const TEXT_SIZE = 9;
export const LINE_WIDTH = 1;

const pointSchema = z.object({ x: z.number(), y: z.number() });
export type Point = z.infer<typeof pointSchema>;

/** What a shape stands for. The theme that paints it chooses the colour. */
const inkSchema = z.enum(['symbol', 'pin', 'reference', 'value', 'wire', 'bus', 'net', 'note', 'frame', 'warning']);
export type Ink = z.infer<typeof inkSchema>;

const paint = {
  /** 'symbol' when absent. */
  ink: inkSchema.optional(),
  /** A colour of the user's own, as `#rrggbb`, which takes the place of the ink's. */
  color: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i)
    .optional(),
};

const outline = {
  ...paint,
  /** LINE_WIDTH when absent. */
  width: z.number().nonnegative().optional(),
  dash: z.enum(['dashed', 'dotted']).optional(),
  /** 'solid' is the outline's colour, 'tint' a faint wash of it, 'paper' hides what lies behind. */
  fill: z.enum(['solid', 'tint', 'paper']).optional(),
};

export const shapeSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('line'),
    points: z.array(pointSchema).min(2),
    closed: z.boolean().optional(),
    ...outline,
  }),
  /** Cubic Bézier segments: the start, then two controls and an end for each segment. */
  z.object({ kind: z.literal('curve'), points: z.array(pointSchema).min(4), ...outline }),
  /** Between two opposite corners. */
  z.object({ kind: z.literal('rectangle'), from: pointSchema, to: pointSchema, ...outline }),
  z.object({
    kind: z.literal('ellipse'),
    center: pointSchema,
    radiusX: z.number().nonnegative(),
    radiusY: z.number().nonnegative(),
    ...outline,
  }),
  /** Angles are in degrees from the x axis, clockwise as seen; `sweep` may be negative. */
  z.object({
    kind: z.literal('arc'),
    center: pointSchema,
    radius: z.number().nonnegative(),
    start: z.number(),
    sweep: z.number(),
    ...outline,
  }),
  /** `at` is halfway up the first line, at the end or middle that `align` names. */
  z.object({
    kind: z.literal('text'),
    at: pointSchema,
    text: z.string(),
    /** TEXT_SIZE when absent. */
    size: z.number().positive().optional(),
    /** 'start' when absent. */
    align: z.enum(['start', 'middle', 'end']).optional(),
    /** Reads from the bottom upward. Text has no other direction. */
    vertical: z.boolean().optional(),
    bold: z.boolean().optional(),
    italic: z.boolean().optional(),
    ...paint,
  }),
]);

export type Shape = z.infer<typeof shapeSchema>;
export type TextShape = Extract<Shape, { kind: 'text' }>;
export type OutlineShape = Exclude<Shape, TextShape>;
export type TextAlign = NonNullable<TextShape['align']>;

/** An upright rectangle, with the field names that a spatial index takes. */
export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}
