import { expect, test } from 'vitest';
import { packCurves, packSpans, unpackCurves, unpackSpans } from '../../../engine/drawing/plot-packing.ts';

test('curves and spans come out as they went in, an empty span too', () => {
  const curves = ['V(a)', 'V(b)', 'V(a)'].map((expression, at) => ({ expression, file: at % 2, section: 7 + at }));
  const spans = [[1, 2], [], [3]].map((x) => ({ x: Float64Array.from(x), y: Float64Array.from(x, (value) => -value) }));
  expect(unpackCurves(packCurves(curves))).toEqual(curves);
  expect(unpackSpans(packSpans(spans))).toEqual(spans);
});
