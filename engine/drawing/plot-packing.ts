// Hundreds of small objects take the browser shell's socket longer than the reading of their points, so the curves of
// a large family cross it as a few arrays.

import type { CurveName } from '../measure/workspace.ts';
import type { Span } from '../results/wave/thinning.ts';

export interface PackedCurves {
  expressions: string[];
  /** For each curve: its place among the expressions, its file and its section. */
  indices: Uint32Array<ArrayBuffer>;
}

export interface PackedSpans extends Span {
  lengths: Uint32Array;
}

export function packCurves(curves: CurveName[]): PackedCurves {
  const expressions = [...new Set(curves.map(({ expression }) => expression))];
  const indices = curves.flatMap(({ expression, file, section }) => [expressions.indexOf(expression), file, section]);
  return { expressions, indices: Uint32Array.from(indices) };
}

export function unpackCurves({ expressions, indices }: PackedCurves): CurveName[] {
  return Array.from({ length: indices.length / 3 }, (_, curve) => {
    const [place, file, section] = indices.subarray(3 * curve, 3 * curve + 3);
    return { expression: expressions[place] ?? '', file, section };
  });
}

export function packSpans(spans: Span[]): PackedSpans {
  const lengths = Uint32Array.from(spans, ({ x }) => x.length);
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const [x, y] = [new Float64Array(total), new Float64Array(total)];
  let start = 0;
  for (const span of spans) {
    x.set(span.x, start);
    y.set(span.y, start);
    start += span.x.length;
  }
  return { lengths, x, y };
}

export function unpackSpans({ lengths, x, y }: PackedSpans): Span[] {
  let end = 0;
  return Array.from(lengths, (length) => {
    end += length;
    return { x: x.subarray(end - length, end), y: y.subarray(end - length, end) };
  });
}
