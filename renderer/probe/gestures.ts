// What the pointer does on a plot. Points are in pixels from the plot area's top left corner.
import type { Size } from '../../engine/drawing/plot-picture.ts';
import { type Range, zoomAbout } from '../../engine/drawing/plot-ranges.ts';
import type { Point } from '../../engine/drawing/shapes.ts';

/** The left button has the first cursor and draws boxes; the right has the second and pans. Any other only pans. */
export type Button = 'left' | 'right' | 'other';

export type Gesture =
  | { kind: 'idle' }
  | { kind: 'pressing'; from: Point; button: Button }
  | { kind: 'boxing'; from: Point; to: Point }
  | { kind: 'panning'; from: Point };

export type GestureEvent =
  | { kind: 'press'; at: Point; button: Button }
  | { kind: 'move' | 'release'; at: Point }
  | { kind: 'wheel'; at: Point; pixels: number; axis: 'x' | 'y' }
  | { kind: 'cancel' };

/** In fractions of the ranges now shown, which run left to right and bottom to top. */
export interface Effect {
  x?: Range;
  y?: Range;
  /** Only for axes that the user has zoomed. The others go on fitting their lines. */
  panY?: Range;
  /** A place clicked, in pixels. */
  click?: { at: Point; button: Button };
  /** It is one of a stream, from the wheel or a pan. */
  isGradual?: boolean;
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
export function boxEffect(from: Point, to: Point, { width, height }: Size): Effect {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  return {
    x: across >= THIN_PIXELS || across >= down ? between(from.x, to.x, width) : undefined,
    y: down >= THIN_PIXELS ? between(height - from.y, height - to.y, height) : undefined,
  };
}

export function nextGesture(gesture: Gesture, event: GestureEvent, area: Size): { gesture: Gesture; effect?: Effect } {
  if (event.kind === 'cancel') return { gesture: IDLE };
  const { at } = event;
  if (event.kind === 'press') {
    const { button } = event;
    return { gesture: button === 'other' ? { kind: 'panning', from: at } : { kind: 'pressing', from: at, button } };
  }
  if (event.kind === 'wheel') {
    const fraction = event.axis === 'x' ? at.x / area.width : 1 - at.y / area.height;
    return {
      gesture,
      effect: { [event.axis]: zoomAbout(fraction, 2 ** (-event.pixels / WHEEL_PIXELS_TO_DOUBLE)), isGradual: true },
    };
  }
  if (gesture.kind === 'idle') return { gesture };
  const { from } = gesture;
  const isReleased = event.kind === 'release';
  switch (gesture.kind) {
    case 'pressing':
      if (isReleased) return { gesture: IDLE, effect: { click: { at: from, button: gesture.button } } };
      if (Math.hypot(at.x - from.x, at.y - from.y) < DRAG_PIXELS) return { gesture };
      return { gesture: gesture.button === 'left' ? { kind: 'boxing', from, to: at } : { kind: 'panning', from } };
    case 'boxing':
      return isReleased ? { gesture: IDLE, effect: boxEffect(from, at, area) } : { gesture: { ...gesture, to: at } };
    case 'panning': {
      const [across, up] = [(from.x - at.x) / area.width, (at.y - from.y) / area.height];
      const effect: Effect = { x: [across, 1 + across], panY: [up, 1 + up], isGradual: true };
      return { gesture: isReleased ? IDLE : { kind: 'panning', from: at }, effect };
    }
  }
}
