import { fadingExp } from '../../../compiler/intrinsics.ts';
import { ELECTRON_CHARGE, SILICON_PERMITTIVITY } from '../../physics/constants.ts';
import { bandGap, thermalVoltageAt } from '../../physics/temperature.ts';
import type { MosfetVoltages } from '../extrinsic.ts';
import { bulkRoot, smoothRamp, softPlus } from '../smooth.ts';
import { onePlus, softFloor } from './floors.ts';
import { BODY_EFFECT_SCALE, type Sized } from './sizing.ts';

/** The threshold, and how far the gate has inverted the channel. */

/** A fall of the threshold that fades as the channel grows beside its depletion layer. */
interface RollOff {
  /** In volts, for a channel of no length. */
  size: number;
  /** Half the channel's length, in characteristic lengths at zero bias. */
  distance: number;
  byBulk: number;
}

export interface ThresholdValues {
  phi: number;
  /** The lowest that the effective bulk voltage goes. */
  lowestBulk: number;
  /** The threshold's terms that no voltage changes. */
  base: number;
  /** K1, for the device's own oxide. */
  gamma: number;
  byBulk: number;
  /** The whole threshold with no bias. */
  zeroBias: number;
  /** The flat-band voltage that goes with it. */
  flatBand: number;
  shortChannel: RollOff;
  smallSize: RollOff;
  barrier: { eta: number; byBulk: number; reach: number };
  /** The depletion layer's depth at zero bias. */
  depth: number;
  /** Capacitances over the oxide's, which set the slope in weak inversion. */
  swing: { depletion: number; traps: number; coupling: number; byBulk: number; byDrain: number };
  weakOffset: number;
  /** The oxide's capacitance over the depletion layer's. */
  weakScale: number;
  /** A gate of polysilicon depletes above `onset`. `scale` is 0 for one that does not. */
  polysilicon: { onset: number; scale: number };
  thermalVoltage: number;
}

/** q/(2·εsi) for a doping in 1/cm³. BSIM3's own rounding of it moves a derived threshold by 0.3 mV. */
const DEPLETION_SCALE = 7.7348e-4;

/** How much of the drain's and source's field reaches the middle of the channel. */
export function fieldReach(distance: number): number {
  'use equations';
  const decay = fadingExp(-distance);
  return decay * (1 + 2 * decay);
}

/** The distance over which that field decays. */
export function characteristicLength(depth: number, cox: number): number {
  return Math.sqrt((SILICON_PERMITTIVITY * depth) / cox);
}

function intrinsicDensity(kelvin: number): number {
  return 1.45e10 * (kelvin / 300.15) ** 1.5 * Math.exp(21.5565981 - bandGap(kelvin) / (2 * thermalVoltageAt(kelvin)));
}

/** K1 and K2: as given, or fitted to a channel that is doped NCH down to XT and NSUB below. */
function bodyEffect({ parameters: p, isGiven, cox }: Sized, phi: number): [number, number] {
  if (isGiven('K1') || isGiven('K2')) return [p.K1, p.K2];
  const surface = isGiven('GAMMA1') ? p.GAMMA1 : (BODY_EFFECT_SCALE * Math.sqrt(p.NCH)) / cox;
  const deep = isGiven('GAMMA2') ? p.GAMMA2 : (BODY_EFFECT_SCALE * Math.sqrt(p.NSUB)) / cox;
  const toStep = DEPLETION_SCALE * p.NCH * p.XT ** 2;
  const stepRoot = Math.sqrt(phi + Math.abs(isGiven('VBX') ? p.VBX : phi - toStep));
  const deepestRoot = Math.sqrt(phi + Math.abs(p.VBM));
  const second = (-(surface - deep) * (stepRoot - Math.sqrt(phi))) / (deepestRoot - Math.sqrt(phi)) ** 2;
  return [deep - 2 * second * deepestRoot, second];
}

/** With K2 below 0 the threshold would turn back at some reverse bias, so the bulk voltage stops short of it. */
function lowestBulk(k1: number, k2: number, phi: number, vbm: number): number {
  const turning = k2 < 0 ? 0.9 * (phi - ((0.5 * k1) / k2) ** 2) : -30;
  return Math.min(Math.max(turning, -30), -3, -Math.abs(vbm));
}

export function thresholdValues(sized: Sized): ThresholdValues {
  const { parameters: p, isGiven, temperature, length, width, cox } = sized;
  const measuredVoltage = thermalVoltageAt(temperature.nominal);
  const intrinsic = intrinsicDensity(temperature.nominal);
  const phi = 2 * measuredVoltage * Math.log(p.NCH / intrinsic);
  const root = Math.sqrt(phi);
  const depth = Math.sqrt((2 * SILICON_PERMITTIVITY * phi) / (1e6 * ELECTRON_CHARGE * p.NCH));
  const [k1, k2] = bodyEffect(sized, phi);
  const thickening = p.TOX / p.TOXM;
  const gamma = k1 * thickening;
  const large = isGiven('VTH0') ? sized.geometry.polarity * p.VTH0 : p.VFB + phi + k1 * root;

  const barrierHeight = measuredVoltage * Math.log((1e20 * p.NCH) / intrinsic ** 2) - phi;
  const distance = (0.5 * length) / characteristicLength(depth, cox);
  const shortChannel = { size: p.DVT0 * barrierHeight, distance: p.DVT1 * distance, byBulk: p.DVT2 };
  const smallSize = { size: p.DVT0W * barrierHeight, distance: p.DVT1W * width * distance, byBulk: p.DVT2W };
  const narrowness = (p.TOX * phi) / (width + p.W0);
  const warming = temperature.ratio - 1;
  const pockets = gamma * (Math.sqrt(Math.max(1 + p.NLX / length, 0)) - 1) * root;
  const base = large - k1 * root + pockets + p.K3 * narrowness + (p.KT1 + p.KT1L / length) * warming;
  const rolledOff =
    shortChannel.size * fieldReach(shortChannel.distance) + smallSize.size * fieldReach(smallSize.distance);
  const depletion = SILICON_PERMITTIVITY / (depth * cox);
  return {
    phi,
    lowestBulk: lowestBulk(k1, k2, phi, p.VBM),
    base,
    gamma,
    byBulk: p.K3B * narrowness + p.KT2 * warming - k2 * thickening,
    zeroBias: base + gamma * root - rolledOff,
    flatBand: base - rolledOff - phi,
    shortChannel,
    smallSize,
    barrier: { eta: p.ETA0, byBulk: p.ETAB, reach: fieldReach(p.DSUB * distance) },
    depth,
    swing: {
      depletion: p.NFACTOR * depletion,
      traps: p.CIT / cox,
      coupling: p.CDSC / cox,
      byBulk: p.CDSCB / cox,
      byDrain: p.CDSCD / cox,
    },
    weakOffset: p.VOFF,
    weakScale: 1 / depletion,
    polysilicon: {
      onset: phi + (isGiven('VFB') ? p.VFB : large - phi - k1 * root),
      scale: p.NGATE > 1e18 ? (1e6 * ELECTRON_CHARGE * SILICON_PERMITTIVITY * p.NGATE) / cox ** 2 : 0,
    },
    thermalVoltage: temperature.thermalVoltage,
  };
}

/** The channel at its source end, with the names that BSIM3's manual uses. */
export interface Surface {
  /** Vbseff. */
  bulk: number;
  /** √(φs − Vbseff). */
  root: number;
  /** The root of Xdep over its value at zero bias. */
  deepeningRoot: number;
  /** Vth. */
  threshold: number;
  /** Vgs_eff: what is left of the gate voltage after the gate's own depletion. */
  gate: number;
  /** n·kT/q. */
  slope: number;
  /** Vgsteff: the overdrive in strong inversion, falling exponentially in weak. */
  drive: number;
}

function reachAt({ distance, byBulk }: RollOff, bulk: number, deepeningRoot: number): number {
  'use equations';
  return fieldReach(distance / (deepeningRoot * onePlus(byBulk * bulk)));
}

/** The drop across the gate's depletion layer stops at silicon's band gap. */
function gateAfterDepletion({ polysilicon }: ThresholdValues, vgs: number): number {
  'use equations';
  const { onset, scale } = polysilicon;
  if (scale === 0) return vgs;
  const drop = 0.5 * scale * (Math.sqrt(1 + (2 * Math.max(vgs - onset, 0)) / scale) - 1) ** 2;
  return vgs - 1.12 + smoothRamp(1.07 - drop, 0.224);
}

export function surfaceAt(values: ThresholdValues, { vgs, vds, vbs }: MosfetVoltages): Surface {
  'use equations';
  const { phi, lowestBulk: lowest, shortChannel, smallSize, barrier, swing } = values;
  const bulk = vbs > 0 ? vbs : lowest + smoothRamp(vbs - lowest - 0.001, -0.004 * lowest);
  const root = bulkRoot(bulk, phi);
  const deepeningRoot = Math.sqrt(root / Math.sqrt(phi));
  const reach = reachAt(shortChannel, bulk, deepeningRoot);
  const rolledOff = shortChannel.size * reach + smallSize.size * reachAt(smallSize, bulk, deepeningRoot);
  const lowering = barrier.reach * softFloor(barrier.eta + barrier.byBulk * bulk, 1e-4);
  const threshold = values.base + values.gamma * root + values.byBulk * bulk - rolledOff - lowering * vds;

  const coupling = swing.coupling + swing.byBulk * bulk + swing.byDrain * vds;
  const n = onePlus((swing.depletion * Math.sqrt(phi)) / root + coupling * reach + swing.traps);
  const slope = n * values.thermalVoltage;
  const gate = gateAfterDepletion(values, vgs);
  const overdrive = gate - threshold;
  const weakness = fadingExp(Math.min((values.weakOffset - 0.5 * overdrive) / slope, 40));
  const drive = (2 * slope * softPlus((0.5 * overdrive) / slope)) / (1 + 2 * values.weakScale * n * weakness);
  return { bulk, root, deepeningRoot, threshold, gate, slope, drive };
}
