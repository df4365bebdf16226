import { boxAround } from '../../../engine/drawing/bounds.ts';
import { rounded } from '../../../engine/drawing/pen.ts';
import type { Point, Shape } from '../../../engine/drawing/shapes.ts';
import type { Design, Id } from '../../../engine/schematic/design.ts';
import { placeBlock } from '../../../engine/schematic/edits/blocks.ts';
import { addItem } from '../../../engine/schematic/edits/items.ts';
import { minus, samePoint, snap, upright } from '../../../engine/schematic/geometry.ts';
import { distance } from '../canvas/distance.ts';
import { SMALLEST_BLOCK } from './handles.ts';
import { type DrawState, IDLE, type Step, type Tool, type World } from './tool.ts';

const POINTS_NEEDED = { line: 2, polyline: Infinity, rectangle: 2, ellipse: 2, arc: 3, block: 2, zoom: 2 };

function arcThrough(from: Point, to: Point, via: Point): Shape | undefined {
  const [a, b] = [minus(to, from), minus(via, from)];
  const twiceArea = a.x * b.y - a.y * b.x;
  if (twiceArea === 0) return undefined;
  const [aSquared, bSquared] = [a.x ** 2 + a.y ** 2, b.x ** 2 + b.y ** 2];
  const center = {
    x: rounded(from.x + (b.y * aSquared - a.y * bSquared) / (2 * twiceArea)),
    y: rounded(from.y + (a.x * bSquared - b.x * aSquared) / (2 * twiceArea)),
  };
  const [start, end] = [from, to].map(({ x, y }) => (Math.atan2(y - center.y, x - center.x) * 180) / Math.PI);
  const clockwise = (end - start + 360) % 360;
  const sweep = twiceArea < 0 ? clockwise : clockwise - 360;
  return { kind: 'arc', center, radius: rounded(distance(center, from)), start: rounded(start), sweep: rounded(sweep) };
}

function shapeOf(figure: DrawState['figure'], points: Point[]): Shape {
  const [from, to, via] = points;
  if (figure === 'rectangle' || figure === 'block') return { kind: 'rectangle', from, to };
  if (figure === 'ellipse') {
    const center = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    return { kind: 'ellipse', center, radiusX: Math.abs(to.x - center.x), radiusY: Math.abs(to.y - center.y) };
  }
  if (figure === 'arc') return (via && arcThrough(from, to, via)) ?? { kind: 'line', points: [from, to] };
  return { kind: 'line', points };
}

/** With Shift, artwork leaves the grid. */
function pointOf({ figure }: DrawState, { pointer, keys }: World): Point {
  const isFree = figure === 'zoom' || (keys.shift && figure !== 'block');
  return isFree ? { x: Math.round(pointer.x) + 0, y: Math.round(pointer.y) + 0 } : snap(pointer);
}

function finish(state: DrawState, points: Point[], { scene: { page } }: World): Step {
  const { figure, block } = state;
  const box = boxAround(points);
  if (figure === 'zoom') return { state: IDLE, request: { kind: 'zoom', box } };
  if (block) {
    const [width, height] = [box.maxX - box.minX, box.maxY - box.minY].map((side) => Math.max(side, SMALLEST_BLOCK));
    const outline = { at: { x: box.minX, y: box.minY }, width, height };
    const recipe = (design: Design): Id[] => [placeBlock(design, page.id, { ...outline, ...block })];
    return { state: IDLE, edit: { label: 'Place Block', recipe } };
  }
  const shape = shapeOf(
    figure,
    points.map((point) => minus(point, points[0])),
  );
  return {
    state: { ...state, points: [] },
    edit: {
      label: 'Draw',
      recipe: (design) => addItem(design, page.id, { kind: 'graphic', ...upright(points[0]), shape }),
    },
  };
}

export const drawTool: Tool<DrawState> = {
  step(state, { kind }, world) {
    const last = state.points.at(-1);
    if (kind === 'double' && state.figure === 'polyline' && state.points.length > 1) {
      return finish(state, state.points, world);
    }
    if (kind === 'cancel') return { state: last ? { ...state, points: [] } : IDLE };
    // A figure is drawn by dragging, or by a click at each point.
    const at = pointOf(state, world);
    const adds = last ? (kind === 'press' || kind === 'release') && !samePoint(last, at) : kind === 'press';
    if (!adds) return {};
    const points = [...state.points, at];
    return points.length < POINTS_NEEDED[state.figure] ? { state: { ...state, points } } : finish(state, points, world);
  },

  preview(state, world) {
    if (state.points.length === 0) return {};
    const points = [...state.points, pointOf(state, world)];
    if (state.figure === 'zoom') return { band: boxAround(points) };
    return { shapes: [{ ...shapeOf(state.figure, points), ink: state.block ? 'symbol' : 'note' }] };
  },

  hint({ figure, points }) {
    if (figure === 'zoom') return 'Drag round the area to zoom to';
    if (figure === 'polyline') return 'Click each corner, and double-click the last. Esc cancels';
    if (figure === 'arc') return points.length < 2 ? "Click the arc's two ends" : 'Click a point that the arc passes';
    return `Drag out the ${figure}. Esc ends the mode`;
  },
};
