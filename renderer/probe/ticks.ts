import type { Tick } from '../../engine/drawing/plot-picture.ts';
import { ascending, type Range, type Scale } from '../../engine/drawing/plot-ranges.ts';
import { DEGREES } from '../../engine/measure/traces/units.ts';
import { formatQuantity } from './quantities.ts';

const ANGLE_STEPS = [15, 30, 45, 90, 180, 360];
const PIXELS_FOR_MINOR_LINES = 50;

function roundStep(least: number, unit: string): number {
  const angle = unit === DEGREES && least > 10 ? ANGLE_STEPS.find((step) => step >= least) : undefined;
  const power = 10 ** Math.floor(Math.log10(least));
  return angle ?? power * ([1, 2, 5].find((figure) => figure * power >= least) ?? 10);
}

function evenTicks([low, high]: Range, unit: string, most: number): Tick[] {
  const step = roundStep((high - low) / most, unit);
  const digits = Math.min(15, Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / step)) + 3);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => {
    const value = (first + index) * step;
    return { value, label: formatQuantity(value, unit, Math.max(3, digits)) };
  });
}

function decadeTicks([low, high]: Range, unit: string, pixels: number, spacing: number): Tick[] {
  const perDecade = pixels / Math.log10(high / low);
  const stride = Math.ceil(spacing / perDecade);
  const labelled = perDecade * Math.log10(2) >= spacing ? [1, 2, 5] : [1];
  const figures = perDecade >= PIXELS_FOR_MINOR_LINES ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1];
  const ticks: Tick[] = [];
  for (let decade = Math.floor(Math.log10(low)); decade <= Math.log10(high) + 1e-9; decade++) {
    for (const figure of figures) {
      const value = Number(`${figure}e${decade}`);
      if (value < low * (1 - 1e-9) || value > high * (1 + 1e-9)) continue;
      const hasLabel = labelled.includes(figure) && decade % stride === 0;
      ticks.push({ value, label: hasLabel ? formatQuantity(value, unit, 3) : '' });
    }
  }
  return ticks;
}

/** Round values for an axis `pixels` long, with about `spacing` pixels or more between labels. */
export function ticksFor(scale: Scale, unit: string, pixels: number, spacing: number): Tick[] {
  const range = ascending(scale.range);
  const decades = scale.logarithmic ? decadeTicks(range, unit, Math.max(1, pixels), spacing) : [];
  if (decades.filter(({ label }) => label).length >= 2 || decades.length > 9) return decades;
  const ticks = evenTicks(range, unit, Math.max(2.5, pixels / spacing));
  // Deep in a zoom the labels grow long, and need more room.
  const longest = Math.max(0, ...ticks.map(({ label }) => label.length));
  return longest > 9 ? evenTicks(range, unit, Math.max(2.5, ((pixels / spacing) * 8) / longest)) : ticks;
}
