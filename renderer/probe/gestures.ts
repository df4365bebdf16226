import { type Range, zoomAbout } from './ranges.ts';

/** In pixels from the plot area's top left corner. */
export interface Point {
  x: number;
  y: number;
}

export interface Area {
  width: number;
  height: number;
}

export type Gesture =
  | { kind: 'idle' }
  | { kind: 'pressing'; from: Point }
  | { kind: 'boxing'; from: Point; to: Point }
  | { kind: 'panning'; from: Point };

export type GestureEvent =
  | { kind: 'press'; at: Point; pans: boolean }
  | { kind: 'move' | 'release'; at: Point }
  | { kind: 'wheel'; at: Point; pixels: number; axis: 'x' | 'y' }
  | { kind: 'cancel' };

/** In fractions of the ranges now shown, which run left to right and bottom to top. */
export interface Effect {
  x?: Range;
  y?: Range;
  /** Only for axes that the user has zoomed. The others go on fitting their lines. */
  panY?: Range;
  cursor?: number;
}

const DRAG_PIXELS = 4;
/** A box thinner than this zooms along its length only. */
const THIN_PIXELS = 16;
const WHEEL_PIXELS_TO_DOUBLE = 300;
export const IDLE: Gesture = { kind: 'idle' };

function between(one: number, other: number, length: number): Range {
  const [from, to] = [one, other].map((pixels) => Math.max(0, Math.min(1, pixels / length)));
  return from < to ? [from, to] : [to, from];
}

/** What a box would zoom to. */
export function boxEffect(from: Point, to: Point, { width, height }: Area): Effect {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  return {
    x: across >= THIN_PIXELS || across >= down ? between(from.x, to.x, width) : undefined,
    y: down >= THIN_PIXELS ? between(height - from.y, height - to.y, height) : undefined,
  };
}

export function nextGesture(gesture: Gesture, event: GestureEvent, area: Area): { gesture: Gesture; effect?: Effect } {
  if (event.kind === 'cancel') return { gesture: IDLE };
  const { at } = event;
  if (event.kind === 'press') return { gesture: { kind: event.pans ? 'panning' : 'pressing', from: at } };
  if (event.kind === 'wheel') {
    const fraction = event.axis === 'x' ? at.x / area.width : 1 - at.y / area.height;
    return { gesture, effect: { [event.axis]: zoomAbout(fraction, 2 ** (-event.pixels / WHEEL_PIXELS_TO_DOUBLE)) } };
  }
  if (gesture.kind === 'idle') return { gesture };
  const { from } = gesture;
  const isReleased = event.kind === 'release';
  switch (gesture.kind) {
    case 'pressing':
      if (isReleased) return { gesture: IDLE, effect: { cursor: from.x / area.width } };
      return {
        gesture: Math.hypot(at.x - from.x, at.y - from.y) < DRAG_PIXELS ? gesture : { kind: 'boxing', from, to: at },
      };
    case 'boxing':
      return isReleased ? { gesture: IDLE, effect: boxEffect(from, at, area) } : { gesture: { ...gesture, to: at } };
    case 'panning': {
      const [across, up] = [(from.x - at.x) / area.width, (at.y - from.y) / area.height];
      const effect: Effect = { x: [across, 1 + across], panY: [up, 1 + up] };
      return { gesture: isReleased ? IDLE : { kind: 'panning', from: at }, effect };
    }
  }
}
