import type { Graph } from '../../compiler/graph.ts';
import type { Term } from '../../compiler/terms.ts';
import type { Tracer } from '../../compiler/trace.ts';
import { quotientByValue } from './functions.ts';

/** A straight line from a corner on. */
interface Segment {
  x: Term;
  y: Term;
  slope: Term;
}

/** Halving keeps the graph shallow for a table of thousands of points. */
function segmentAt(graph: Graph, x: Term, segments: Segment[]): Segment {
  if (segments.length === 1) return segments[0];
  const half = segments.length >> 1;
  const isBelow = graph.less(x, segments[half].x);
  const lower = segmentAt(graph, x, segments.slice(0, half));
  const upper = segmentAt(graph, x, segments.slice(half));
  const choose = (field: keyof Segment): Term => graph.select(isBelow, lower[field], upper[field]);
  return { x: choose('x'), y: choose('y'), slope: choose('slope') };
}

interface Stop {
  steepness: Term;
  middle: Term;
}

function steepest(graph: Graph, stops: Stop[]): Stop {
  if (stops.length === 1) return stops[0];
  const half = stops.length >> 1;
  const [a, b] = [stops.slice(0, half), stops.slice(half)].map((part) => steepest(graph, part));
  const middle = graph.select(graph.less(a.steepness, b.steepness), b.middle, a.middle);
  return { steepness: graph.apply('max', a.steepness, b.steepness), middle };
}

/**
 * Newton's method can leap to and fro over a steep stretch for ever. A step that passes one steeper than where it would
 * land stops in the middle of that.
 */
function stopOnSteepest(graph: Graph, segments: Segment[], x: Term, previous: Term): Term {
  const low = graph.apply('min', x, previous);
  const high = graph.apply('max', x, previous);
  const passed = segments.slice(1, -1).map(({ x: from, slope }, index): Stop => {
    const to = segments[index + 2].x;
    const steepness = graph.select(graph.less(from, to), graph.apply('abs', slope), graph.zero);
    const isPassed = graph.and(graph.apply('lessOrEqual', low, from), graph.apply('lessOrEqual', to, high));
    const middle = graph.multiply(graph.constant(0.5), graph.add(from, to));
    return { steepness: graph.select(isPassed, steepness, graph.zero), middle };
  });
  const landing = graph.apply('abs', segmentAt(graph, x, segments).slope);
  return steepest(graph, [{ steepness: graph.add(landing, landing), middle: x }, ...passed]).middle;
}

/** Straight lines through `points` (x1, y1, x2, y2, ...), exact at the corners and flat beyond the ends. */
export function buildTable(tracer: Tracer, input: Term, points: Term[], isStruggling: Term): Term {
  const { graph } = tracer;
  const segments: Segment[] = [{ x: points[0], y: points[1], slope: graph.zero }];
  for (let index = 0; index < points.length; index += 2) {
    const [x, y, nextX, nextY] = points.slice(index, index + 4);
    const slope = nextX ? tracer.call(quotientByValue, [graph.subtract(nextY, y), graph.subtract(nextX, x)]) : 0;
    segments.push({ x, y, slope: tracer.term(slope) });
  }
  const x = tracer.limit(input, input, (previous) =>
    graph.select(isStruggling, stopOnSteepest(graph, segments, input, previous), input),
  );
  const segment = segmentAt(graph, x, segments);
  return graph.add(segment.y, graph.multiply(segment.slope, graph.subtract(x, segment.x)));
}
