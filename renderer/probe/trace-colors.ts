import type { Pen } from '../../engine/drawing/plot-picture.ts';
import type { Mode } from '../workbench/colors.ts';
import type { Trace } from './display.ts';

/** Okabe and Ito's colour-blind-safe hues, made darker or lighter to stand out from each background. */
const HUES = {
  light: ['#0072b2', '#d55e00', '#009e73', '#b8609a', '#c28a00', '#3aa5dc', '#3a3f4a'],
  dark: ['#56b4e9', '#f0a020', '#25c79a', '#e094c0', '#f0e442', '#f2702e', '#d5d9e2'],
};
const DASHES = [undefined, 'dashed', 'dotted'] as const;
/** Each rises steadily in lightness, so that the order of the runs shows without colour too. */
const RAMPS = {
  light: ['#46246e', '#2d6a9f', '#1f9e89', '#c9b400'],
  dark: ['#8468d9', '#3f9bd6', '#3ecb98', '#f4e542'],
};
const PEN_WIDTH = 1.75;

/** When the hues run out they come round again, dashed. */
export function tracePen(slot: number, mode: Mode): Pen {
  const hues = HUES[mode];
  const dash = DASHES[Math.floor(slot / hues.length) % DASHES.length];
  return { color: hues[slot % hues.length], dash, width: PEN_WIDTH };
}

function mixed(one: string, other: string, share: number): string {
  const channels = [1, 3, 5].map((at) => {
    const [from, to] = [one, other].map((color) => Number.parseInt(color.slice(at, at + 2), 16));
    return Math.round(from + (to - from) * share);
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** For the runs of a trace that is alone on its plot. */
export function runPen(index: number, count: number, mode: Mode): Pen {
  if (count <= HUES[mode].length) return tracePen(index, mode);
  const ramp = RAMPS[mode];
  const position = (index / (count - 1)) * (ramp.length - 1);
  const stop = Math.min(ramp.length - 2, Math.floor(position));
  return { color: mixed(ramp[stop], ramp[stop + 1], position - stop), width: PEN_WIDTH };
}

/** A pen with what the user has chosen for its trace. */
export function ownPen(pen: Pen, { color, dash, width }: Trace): Pen {
  return {
    color: color ?? pen.color,
    dash: dash === 'solid' ? undefined : (dash ?? pen.dash),
    width: width ?? pen.width,
  };
}
