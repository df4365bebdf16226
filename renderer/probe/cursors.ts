// The two cursors. Each is a place in the selected plot's sweep, and is on one of its lines.
import { areaOf, axisOf, type Picture, pixelOf, valuesAt } from '../../engine/drawing/plot-picture.ts';
import { fractionAt, valueAt } from '../../engine/drawing/plot-ranges.ts';
import type { Point } from '../../engine/drawing/shapes.ts';
import { type Content, type Line, sceneOf } from './content.ts';
import { type CursorName, xOf } from './display.ts';
import { formatQuantity } from './quantities.ts';
import { changeDisplay, displayOf, type Subject } from './store.ts';
import { readingOf } from './use-readings.ts';

const MARK_OFFSET = 24;
const MARK_ROOM = 170;

/** Searches and marks act on the cursor last used, onward in the direction that it last moved. */
export const lastCursor = { name: 'cursor1' as CursorName, isForward: true };

/** With no place, takes the cursor away. */
export function setCursor(subject: Subject, name: CursorName, at: number | undefined, line?: string): void {
  lastCursor.name = at === undefined ? 'cursor1' : name;
  changeDisplay(subject, (display) => {
    const x = xOf(display);
    x[name] = at === undefined ? undefined : { at, line: line ?? x[name]?.line };
  });
}

/** The line that a cursor is on: the selected plot's first, until it is put on another. */
export function lineOf(subject: Subject, name: CursorName): { content: Content; line: Line } | undefined {
  const display = displayOf(subject);
  const content = sceneOf(subject)?.contents[display.selected];
  const line = content?.lines.find(({ id }) => id === xOf(display)[name]?.line) ?? content?.lines[0];
  return content && line && { content, line };
}

/** The drawn point that is nearest to a pixel. */
function nearest(
  { lines, spans }: Content,
  picture: Picture,
  pixel: Point,
): { line: Line; sweep?: number } | undefined {
  let found: ReturnType<typeof nearest>;
  let least = Number.POSITIVE_INFINITY;
  for (const [index, { x, y, sweep }] of spans.entries()) {
    const axis = axisOf(picture, lines[index].axis);
    for (let at = 0; at < x.length; at++) {
      const point = pixelOf(picture, axis, { x: x[at], y: y[at] });
      const distance = Math.hypot(point.x - pixel.x, point.y - pixel.y);
      if (!(distance < least)) continue;
      least = distance;
      found = { line: lines[index], sweep: sweep?.[at] };
    }
  }
  return found;
}

export function sweepUnder(content: Content, picture: Picture, pixel: Point): number | undefined {
  if (content.x.variable) return nearest(content, picture, pixel)?.sweep;
  return valueAt(picture.x, Math.max(0, Math.min(1, pixel.x / areaOf(picture).width)));
}

export function clickCursor(subject: Subject, plot: number, name: CursorName, pixel: Point): void {
  const scene = sceneOf(subject);
  if (!scene) return;
  const [content, picture] = [scene.contents[plot], scene.pictures[plot]];
  lastCursor.isForward = true;
  setCursor(subject, name, sweepUnder(content, picture, pixel), nearest(content, picture, pixel)?.line.id);
}

/** Selects a plot, and puts a cursor that is already set on one of its lines. */
export function attachCursor(subject: Subject, plot: number, name: CursorName, line: Line | undefined): void {
  changeDisplay(subject, (display) => Object.assign(display, { selected: plot }));
  const at = xOf(displayOf(subject))[name]?.at;
  if (line && at !== undefined) setCursor(subject, name, at, line.id);
}

export function switchLine(subject: Subject, name: CursorName, direction: number): void {
  const on = lineOf(subject, name);
  if (!on) return;
  const { lines } = on.content;
  attachCursor(
    subject,
    displayOf(subject).selected,
    name,
    lines.at((lines.indexOf(on.line) + direction) % lines.length),
  );
}

/** By a share of what is in view. */
export function stepCursor(subject: Subject, name: CursorName, share: number): void {
  const display = displayOf(subject);
  const scene = sceneOf(subject);
  if (!scene) return;
  const { x, sweep } = scene.contents[display.selected];
  const scale = x.variable ? sweep : scene.pictures[display.selected].x;
  const at = xOf(display)[name]?.at;
  const from = at === undefined ? 0.5 : Math.max(0, Math.min(1, fractionAt(scale, at)));
  lastCursor.isForward = Math.abs(share) === 1 ? share < 0 : share > 0;
  setCursor(subject, name, valueAt(scale, Math.max(0, Math.min(1, from + share))));
}

/** Writes the cursor's coordinates beside its point, on the side that has room. */
export async function markCursor(subject: Subject): Promise<void> {
  const display = displayOf(subject);
  const at = xOf(display)[lastCursor.name]?.at;
  const on = lineOf(subject, lastCursor.name);
  const picture = sceneOf(subject)?.pictures[display.selected];
  if (at === undefined || !on || !picture) return;
  const { content, line } = on;
  const reading = await readingOf(
    { ...content, lines: [line], spans: [content.spans[content.lines.indexOf(line)]] },
    at,
  );
  if (!reading || !Number.isFinite(reading.values[0])) return;
  const to = { x: reading.across, y: reading.values[0] };
  const axis = axisOf(picture, line.axis);
  const pixel = pixelOf(picture, axis, to);
  const from = valuesAt(picture, axis, {
    x: pixel.x + (pixel.x > areaOf(picture).width - MARK_ROOM ? -MARK_OFFSET : MARK_OFFSET),
    y: pixel.y + (pixel.y < 2 * MARK_OFFSET ? MARK_OFFSET : -MARK_OFFSET),
  });
  const text = `${formatQuantity(to.x, content.x.unit, 5)}, ${formatQuantity(to.y, line.unit, 5)}`;
  changeDisplay(subject, ({ plots }) =>
    plots[display.selected].labels.push({ kind: 'mark', axis: axis.key, from, to, text }),
  );
}
