// Each test looks at one point, or at the line from it to the next, and gives the place that it finds there.
import type { Points, Position } from './points.ts';

export type Test = (index: number) => Position | undefined;

/** Slopes along a straight ramp differ by rounding alone. */
const SAME_SLOPE = 1e-6;

/** Reaching a level counts as crossing it; leaving it does not. */
export function levelTest(points: Points, level: number, slope: number, consecutive: number, direction: number): Test {
  return (index) => {
    if (index + 1 >= points.length) return undefined;
    const before = points.y(index) - level;
    const after = points.y(index + 1) - level;
    const crossing = before < 0 && after >= 0 ? 1 : before > 0 && after <= 0 ? -1 : 0;
    if (crossing === 0 || crossing === -slope) return undefined;
    const beyond = direction > 0 ? index + 1 : index;
    for (let further = 1; further < consecutive; further++) {
      const next = beyond + direction * further;
      if (next < 0 || next >= points.length || direction * crossing * (points.y(next) - level) < 0) return undefined;
    }
    // Zero is minus infinity in decibels, from which the line rises only at its end.
    return { ...points.after(index, Number.isFinite(before) ? before / (before - after) : 1), y: level };
  };
}

/** A flat top is one peak, at its first point. */
export function peakTest(points: Points, sign: 1 | -1, consecutive: number): Test {
  function fallsAway(from: number, step: number, top: number): boolean {
    for (let count = 1; count <= consecutive; count++) {
      const index = from + step * count;
      if (index < 0 || index >= points.length || !(sign * points.y(index) < sign * top)) return false;
    }
    return true;
  }
  return (index) => {
    const top = points.y(index);
    if (!fallsAway(index, -1, top)) return undefined;
    let last = index;
    while (last + 1 < points.length && points.y(last + 1) === top) last++;
    return fallsAway(last, 1, top) ? points.at(index) : undefined;
  };
}

/** A straight ramp has one steepest place. */
export function slopeTest(points: Points, wanted: number): Test {
  function slopeAt(index: number): number {
    if (index < 0 || index + 1 >= points.length) return 0;
    return (points.y(index + 1) - points.y(index)) / (points.x(index + 1) - points.x(index));
  }
  return (index) => {
    const slope = slopeAt(index);
    if (!(slope !== 0 && slope * wanted >= 0) || !(slopeAt(index - 1) / slope < 1 - SAME_SLOPE)) return undefined;
    let steepest = index;
    for (let next = index + 1; slopeAt(next) / slopeAt(steepest) >= 1 - SAME_SLOPE; next++) {
      // It is still clearly steepening, so a later line will be asked.
      if (slopeAt(next - 1) / slopeAt(next) < 1 - SAME_SLOPE) return undefined;
      if (slopeAt(next) / slopeAt(steepest) > 1) steepest = next;
    }
    return points.after(steepest, 0.5);
  };
}
