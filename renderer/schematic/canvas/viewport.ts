import { type Box, GRID, type Point } from '../../../engine/drawing/shapes.ts';

/** What a canvas shows. Nothing in this folder knows what is drawn. */
export interface View {
  /** The drawing's point at the canvas's top left corner. */
  x: number;
  y: number;
  /** CSS pixels to a unit of the drawing. */
  scale: number;
}

export interface Size {
  width: number;
  height: number;
}

const SMALLEST_SCALE = 0.05;
const LARGEST_SCALE = 16;
const FIT_MARGIN = 24;

export function toDrawing(view: View, { x, y }: Point): Point {
  return { x: view.x + x / view.scale, y: view.y + y / view.scale };
}

export function toScreen(view: View, { x, y }: Point): Point {
  return { x: (x - view.x) * view.scale, y: (y - view.y) * view.scale };
}

export function shownBox(view: View, { width, height }: Size): Box {
  return { minX: view.x, minY: view.y, maxX: view.x + width / view.scale, maxY: view.y + height / view.scale };
}

export function centerOf({ minX, minY, maxX, maxY }: Box): Point {
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}

export function contains(outer: Box, inner: Box): boolean {
  return outer.minX <= inner.minX && outer.minY <= inner.minY && outer.maxX >= inner.maxX && outer.maxY >= inner.maxY;
}

export function overlaps(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

export function union(boxes: readonly Box[]): Box {
  const all = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const box of boxes) {
    all.minX = Math.min(all.minX, box.minX);
    all.minY = Math.min(all.minY, box.minY);
    all.maxX = Math.max(all.maxX, box.maxX);
    all.maxY = Math.max(all.maxY, box.maxY);
  }
  return all;
}

/** A grid step is kept to whole pixels, so that all lines on the grid look alike. */
function evenScale(scale: number, round: (pixels: number) => number): number {
  const limited = Math.min(LARGEST_SCALE, Math.max(SMALLEST_SCALE, scale));
  return limited * GRID < 5 ? limited : round(limited * GRID) / GRID;
}

function pinned(point: Point, onScreen: Point, scale: number): View {
  return { x: point.x - onScreen.x / scale, y: point.y - onScreen.y / scale, scale };
}

/** The drawing's point under `onScreen` stays there. */
export function zoomed(view: View, factor: number, onScreen: Point): View {
  const scale = evenScale(view.scale * factor, factor > 1 ? Math.ceil : Math.floor);
  return pinned(toDrawing(view, onScreen), onScreen, scale);
}

/** The drawing moves by this many pixels. */
export function panned(view: View, x: number, y: number): View {
  return { ...view, x: view.x - x / view.scale, y: view.y - y / view.scale };
}

export function fitted(box: Box, { width, height }: Size, largest = LARGEST_SCALE): View {
  const across = Math.max(1, width - 2 * FIT_MARGIN) / (box.maxX - box.minX);
  const down = Math.max(1, height - 2 * FIT_MARGIN) / (box.maxY - box.minY);
  const scale = evenScale(Math.min(across, down, largest), Math.floor);
  return pinned(centerOf(box), { x: width / 2, y: height / 2 }, scale);
}

/** The same view if the box is in it; otherwise one with the box in the middle. */
export function revealing(view: View, box: Box, size: Size): View {
  return contains(shownBox(view, size), box) ? view : fitted(box, size, view.scale);
}

export function shiftedBox({ minX, minY, maxX, maxY }: Box, { x, y }: Point): Box {
  return { minX: minX + x, minY: minY + y, maxX: maxX + x, maxY: maxY + y };
}
