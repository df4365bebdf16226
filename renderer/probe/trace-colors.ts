import type { Mode } from '../workbench/colors.ts';

export interface Pen {
  color: string;
  dash: number[];
}

/** Okabe and Ito's colour-blind-safe hues, made darker or lighter to stand out from each background. */
const HUES = {
  light: ['#0072b2', '#d55e00', '#009e73', '#b8609a', '#c28a00', '#3aa5dc', '#3a3f4a'],
  dark: ['#56b4e9', '#f0a020', '#25c79a', '#e094c0', '#f0e442', '#f2702e', '#d5d9e2'],
};
const DASHES = [[], [7, 4], [2, 4], [9, 4, 2, 4]];
/** Each rises steadily in lightness, so that the order of the runs shows without colour too. */
const RAMPS = {
  light: ['#46246e', '#2d6a9f', '#1f9e89', '#c9b400'],
  dark: ['#8468d9', '#3f9bd6', '#3ecb98', '#f4e542'],
};

/** When the hues run out they come round again, dashed. */
export function tracePen(slot: number, mode: Mode): Pen {
  const hues = HUES[mode];
  return { color: hues[slot % hues.length], dash: DASHES[Math.floor(slot / hues.length) % DASHES.length] };
}

/** For the runs of a lone trace. */
export function runPen(index: number, count: number, mode: Mode): Pen {
  if (count <= HUES[mode].length) return tracePen(index, mode);
  const ramp = RAMPS[mode];
  const position = (index / (count - 1)) * (ramp.length - 1);
  const stop = Math.min(ramp.length - 2, Math.floor(position));
  const share = Math.round(100 * (position - stop));
  return { color: `color-mix(in oklab, ${ramp[stop + 1]} ${share}%, ${ramp[stop]})`, dash: [] };
}
