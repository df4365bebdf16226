import { limited } from '../../compiler/intrinsics.ts';

function drainStep(voltage: number, previous: number): number {
  'use equations';
  const side = previous < 0 ? -1 : 1;
  const distance = Math.abs(previous);
  // From far out in saturation, pause near the knee, and again just past 0.
  const nearest = distance > 4 ? 2 : -0.5;
  return side * Math.min(Math.max(side * voltage, nearest), 3 * distance + 4);
}

function gateStep(voltage: number, previous: number, threshold: number): number {
  'use equations';
  const drive = previous - threshold;
  if (drive <= 0) return Math.min(voltage, threshold + 0.5);
  return Math.min(Math.max(voltage, threshold + 0.4 * drive - 1), threshold + 2 * drive + 2);
}

/** A channel seen from whichever end is acting as its source. */
export interface ChannelVoltages {
  isReversed: boolean;
  /** Never negative. */
  vds: number;
  vgs: number;
}

/** Swaps drain and source when the drain is the lower, and limits the steps of both voltages. */
export function channelVoltages(drainSource: number, gateSource: number, threshold: number): ChannelVoltages {
  'use equations';
  const vds = limited(drainSource, 0, drainStep);
  const isReversed = vds < 0;
  const gate = isReversed ? gateSource - drainSource : gateSource;
  return { isReversed, vds: Math.abs(vds), vgs: limited(gate, threshold + 0.5, gateStep, threshold) };
}

/** Shichman and Hodges' law, for a current of (gain/2)·overdrive² in saturation. */
export function squareLaw(overdrive: number, vds: number, gain: number, lambda: number): number {
  'use equations';
  const drive = Math.max(overdrive, 0);
  const drop = Math.min(vds, drive);
  return gain * (1 + lambda * vds) * drop * (drive - 0.5 * drop);
}
