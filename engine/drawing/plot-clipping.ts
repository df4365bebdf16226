import type { Size } from './plot-picture.ts';
import type { Point } from './shapes.ts';

export function isInside({ x, y }: Point, { width, height }: Size): boolean {
  return x >= -0.5 && x <= width + 0.5 && y >= -0.5 && y <= height + 0.5;
}

/** The shares of the way along a segment at which it enters and leaves the area (Liang and Barsky). */
function sharesInside(from: Point, to: Point, { width, height }: Size): [number, number] | undefined {
  let [enters, leaves] = [0, 1];
  for (const [start, step, length] of [
    [from.x, to.x - from.x, width],
    [from.y, to.y - from.y, height],
  ]) {
    if (!Number.isFinite(step) || (step === 0 && (start < 0 || start > length))) return undefined;
    if (step === 0) continue;
    const [one, other] = [-start / step, (length - start) / step];
    enters = Math.max(enters, Math.min(one, other));
    leaves = Math.min(leaves, Math.max(one, other));
  }
  return enters <= leaves ? [enters, leaves] : undefined;
}

/** The stretches of a line that lie in an area. A point that is not finite makes a gap. */
export function clipped(points: Point[], area: Size): Point[][] {
  const stretches: Point[][] = [];
  let isUnbroken = false;
  for (let at = 1; at < points.length; at++) {
    const [from, to] = [points[at - 1], points[at]];
    const shares = sharesInside(from, to, area);
    if (shares) {
      const [start, end] = shares.map((share) => ({
        x: from.x + (to.x - from.x) * share,
        y: from.y + (to.y - from.y) * share,
      }));
      if (isUnbroken) stretches[stretches.length - 1].push(end);
      else stretches.push([start, end]);
    }
    isUnbroken = shares?.[1] === 1;
  }
  return stretches;
}
