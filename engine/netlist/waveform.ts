import type { Value } from '../expressions/expression.ts';

export type PiecewiseItem =
  /** A relative time counts from the previous corner. */
  | { kind: 'corner'; time: Value; value: Value; relative: boolean }
  | { kind: 'repeat'; count: Value | 'forever'; items: PiecewiseItem[] };

/** A source's transient part, as written. Values that are left out take their defaults when a run starts. */
export type Waveform =
  | { kind: 'pulse' | 'sin' | 'exp' | 'sffm'; values: Value[] }
  | { kind: 'pwl'; timeScale: Value; valueScale: Value; items: PiecewiseItem[] };
