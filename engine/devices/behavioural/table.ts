import type { Term } from '../../compiler/terms.ts';
import type { Tracer } from '../../compiler/trace.ts';
import { acrossSlope, quotientByValue } from './functions.ts';

interface Segment {
  x: Term;
  y: Term;
  slope: Term;
}

/** Straight lines through `points` (x1, y1, x2, y2, ...), exact at the corners and flat beyond the ends. */
export function buildTable(tracer: Tracer, input: Term, points: Term[], isStruggling: Term): Term {
  const { graph } = tracer;
  const [firstX, firstY] = points;
  const [lastX, lastY] = points.slice(-2);
  const segments: Segment[] = [{ x: firstX, y: firstY, slope: graph.zero }];
  let steepest = graph.zero;
  let middle = firstX;
  for (let index = 0; index + 3 < points.length; index += 2) {
    const [x, y, nextX, nextY] = points.slice(index, index + 4);
    const slope = tracer.term(tracer.call(quotientByValue, [graph.subtract(nextY, y), graph.subtract(nextX, x)]));
    segments.push({ x, y, slope });
    const steepness = graph.select(graph.less(x, nextX), graph.apply('abs', slope), graph.zero);
    middle = graph.select(
      graph.less(steepest, steepness),
      graph.multiply(graph.constant(0.5), graph.add(x, nextX)),
      middle,
    );
    steepest = graph.apply('max', steepest, steepness);
  }
  segments.push({ x: lastX, y: lastY, slope: graph.zero });
  const x = tracer.term(tracer.call(acrossSlope, [input, firstX, lastX, middle, isStruggling]));

  /** Halving keeps the graph shallow for a table of thousands of points. */
  function pick(from: number, to: number): Segment {
    if (to - from === 1) return segments[from];
    const half = (from + to) >> 1;
    const isBelow = graph.less(x, segments[half].x);
    const [lower, upper] = [pick(from, half), pick(half, to)];
    const choose = (field: keyof Segment): Term => graph.select(isBelow, lower[field], upper[field]);
    return { x: choose('x'), y: choose('y'), slope: choose('slope') };
  }

  const segment = pick(0, segments.length);
  return graph.add(segment.y, graph.multiply(segment.slope, graph.subtract(x, segment.x)));
}
