/** The drain current of each level, seen from whichever end is acting as the source. */

export interface Channel {
  law: 'Curtice' | 'Statz' | 'TOM' | 'Parker-Skellern' | 'TOM-2';
  VTO: number;
  BETA: number;
  ALPHA: number;
  LAMBDA: number;
  B: number;
  GAMMA: number;
  DELTA: number;
  Q: number;
  /** The voltage over which the current dies away below the threshold, and its growth with each volt on the drain. */
  softness: number;
  softnessSlope: number;
  knee: Knee;
  traps: Traps;
}

/** How Parker and Skellern's channel saturates. */
export interface Knee {
  P: number;
  Z: number;
  MXI: number;
  /** VBI − VTO. */
  depth: number;
  XI: number;
}

export type Traps = Record<'LFGAM' | 'LFG1' | 'LFG2' | 'HFGAM' | 'HFG1' | 'HFG2' | 'HFETA' | 'HFE1' | 'HFE2', number>;

export interface GateVoltages {
  vgs: number;
  vgd: number;
}

/** Keeps powers and quotients of a pinched-off channel finite. */
const LEAST_DRIVE = 1e-20;

function softDrive({ softness, softnessSlope }: Channel, overdrive: number, vds: number): number {
  'use equations';
  if (softness === 0 && softnessSlope === 0) return Math.max(overdrive, LEAST_DRIVE);
  const width = Math.max(softness + softnessSlope * vds, 1e-6);
  const tail = Math.exp(-Math.min(Math.abs(overdrive) / width, 100));
  const rounding = tail < 1e-4 ? tail * (1 - tail * (0.5 - tail / 3)) : Math.log(1 + tail);
  return Math.max(Math.max(overdrive, 0) + width * rounding, LEAST_DRIVE);
}

/** The share of the saturated current that flows at x = ALPHA·vds. */
function saturation({ law }: Channel, x: number): number {
  'use equations';
  if (law === 'TOM-2') return x / Math.sqrt(1 + x * x);
  if (law !== 'Curtice') return 1 - Math.max(1 - x / 3, 0) ** 3;
  const decay = Math.exp(-2 * Math.min(x, 50));
  return (1 - decay) / (1 + decay);
}

/** The drain moves the threshold: by one amount through the traps, which follow slowly, and by another at once. */
function trapShift(traps: Traps, present: GateVoltages, slow: GateVoltages): number {
  'use equations';
  const settled = traps.LFGAM - traps.LFG1 * slow.vgs + traps.LFG2 * slow.vgd;
  const fromDrain = traps.HFGAM - traps.HFG1 * slow.vgs + traps.HFG2 * slow.vgd;
  const fromSource = traps.HFETA - traps.HFE1 * slow.vgd + traps.HFE2 * slow.vgs;
  return settled * slow.vgd + fromDrain * (present.vgd - slow.vgd) + fromSource * (present.vgs - slow.vgs);
}

function dualPowerLaw({ Q, knee }: Channel, drive: number, vds: number): number {
  'use equations';
  const { P, Z, MXI, XI, depth } = knee;
  const stretched = vds * (P / Q) * (drive / depth) ** (P - Q) * Math.sqrt(1 + Z);
  const limit = drive / (1 + drive / (MXI * drive + XI * depth));
  const rounding = Z * limit * limit;
  // A smooth minimum of the two: a difference of these roots, written so that nothing cancels.
  const roots = Math.sqrt((stretched + limit) ** 2 + rounding) + Math.sqrt((stretched - limit) ** 2 + rounding);
  const drop = (2 * stretched * limit) / roots;
  return drive ** Q * (1 - Math.max(1 - drop / drive, LEAST_DRIVE) ** Q);
}

/** The current before DELTA reduces it. `slow` is what the traps have seen of the gate's voltages. */
export function coldCurrent(channel: Channel, vgs: number, vds: number, slow: GateVoltages): number {
  'use equations';
  const { law, BETA, LAMBDA } = channel;
  const overdrive = vgs - channel.VTO;
  if (law === 'Parker-Skellern') {
    const shifted = overdrive - trapShift(channel.traps, { vgs, vgd: vgs - vds }, slow);
    return BETA * (1 + LAMBDA * vds) * dualPowerLaw(channel, softDrive(channel, shifted, vds), vds);
  }
  const share = saturation(channel, channel.ALPHA * vds);
  if (law === 'TOM' || law === 'TOM-2') {
    return BETA * softDrive(channel, overdrive + channel.GAMMA * vds, vds) ** channel.Q * share;
  }
  const drive = Math.max(overdrive, 0);
  return (BETA * (1 + LAMBDA * vds) * drive * drive * share) / (1 + channel.B * drive);
}
