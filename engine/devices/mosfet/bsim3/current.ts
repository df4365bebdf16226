import { fadingExp } from '../../../compiler/intrinsics.ts';
import { smoothMin, smoothRamp } from '../smooth.ts';
import { softFloor } from './floors.ts';
import type { Sized } from './sizing.ts';
import { characteristicLength, fieldReach, type Surface, type ThresholdValues } from './threshold.ts';

/** The drain and substrate currents of one device. */

export interface CurrentValues {
  length: number;
  width: number;
  /** The change of the width with the gate's drive and with the depletion root. */
  narrowing: { byGate: number; byBulk: number };
  /** U0·Cox/L. */
  gain: number;
  mobility: {
    lowField: number;
    /** Unset when the vertical field leaves out the depletion charge, as suits a depletion-mode device. */
    countsThreshold: boolean;
    linear: number;
    quadratic: number;
    linearByBulk: number;
    wholeByBulk: number;
  };
  /** Esat·L at low-field mobility. */
  velocityVoltage: number;
  /** VSAT·Cox. */
  velocityConductance: number;
  resistance: { zeroBias: number; byGate: number; byBulk: number };
  bulkCharge: { a0: number; byGate: number; narrow: number; byBulk: number; spread: number };
  nonSaturation: { a1: number; a2: number };
  delta: number;
  /** The length over which the field rises near the drain. */
  fieldLength: number;
  early: { modulation: number; barrier: number; barrierByBulk: number; byGate: number };
  hotBody: { size: number; voltage: number };
  ionisation: { size: number; voltage: number };
}

export function currentValues(sized: Sized, { depth }: ThresholdValues): CurrentValues {
  const { parameters: p, temperature, length, width, cox } = sized;
  const warming = temperature.ratio - 1;
  const lowField = (p.U0 > 1 ? 1e-4 * p.U0 : p.U0) * temperature.ratio ** p.UTE;
  // Far above the temperatures that it was fitted for, the straight line of AT would reach 0.
  const velocity = Math.max(p.VSAT - p.AT * warming, 0.01 * p.VSAT);
  const uc = p.UC + p.UC1 * warming;
  const fieldLength = Math.sqrt(3 * p.XJ * p.TOX);
  const barrierReach = fieldReach((0.5 * p.DROUT * length) / characteristicLength(depth, cox));
  return {
    length,
    width,
    narrowing: { byGate: 2 * p.DWG, byBulk: 2 * p.DWB },
    gain: (lowField * cox) / length,
    mobility: {
      lowField,
      countsThreshold: p.MOBMOD !== 2,
      linear: (p.UA + p.UA1 * warming) / p.TOX,
      quadratic: (p.UB + p.UB1 * warming) / p.TOX ** 2,
      linearByBulk: p.MOBMOD === 3 ? 0 : uc / p.TOX,
      wholeByBulk: p.MOBMOD === 3 ? uc : 0,
    },
    velocityVoltage: (2 * velocity * length) / lowField,
    velocityConductance: velocity * cox,
    resistance: {
      zeroBias: Math.max(p.RDSW + p.PRT * warming, 0) / (1e6 * width) ** p.WR,
      byGate: p.PRWG,
      byBulk: p.PRWB,
    },
    bulkCharge: {
      a0: p.A0,
      byGate: p.AGS,
      narrow: p.B0 && p.B0 / (width + p.B1),
      byBulk: p.KETA,
      spread: (2 * Math.sqrt(p.XJ * depth)) / length,
    },
    nonSaturation: { a1: p.A2 > 1 ? 0 : p.A1, a2: Math.min(Math.max(p.A2, 0.01), 1) },
    delta: Math.max(p.DELTA, 1e-6),
    fieldLength,
    early: {
      modulation: length / (p.PCLM * fieldLength),
      barrier: Math.max(p.PDIBLC1 * barrierReach + p.PDIBLC2, 0),
      barrierByBulk: p.PDIBLCB,
      byGate: p.PVAG,
    },
    hotBody: { size: Math.max(p.PSCBE2, 0) / length, voltage: Math.max(p.PSCBE1, 0) * fieldLength },
    ionisation: { size: p.BETA0 > 0 ? Math.max(p.ALPHA0 / length + p.ALPHA1, 0) : 0, voltage: p.BETA0 },
  };
}

/** What the channel offers to the drain voltage, with the names that BSIM3's manual uses. */
interface Transport {
  /** Vgsteff. */
  drive: number;
  /** Vgsteff + 2·kT/q. */
  warmDrive: number;
  /** Abulk. */
  bulkFactor: number;
  /** Esat·L. */
  limit: number;
  /** W·VSAT·Cox·Rds. */
  degeneration: number;
  /** 1/λ. */
  lateness: number;
}

/** Abulk0 and Abulk: how much faster than the channel's voltage rises its charge falls. */
function bulkFactors({ bulkCharge }: CurrentValues, gamma: number, surface: Surface): { plain: number; gated: number } {
  'use equations';
  const share = 1 / (1 + bulkCharge.spread * surface.deepeningRoot);
  const slope = (0.5 * gamma) / surface.root;
  const ungated = 1 + slope * (bulkCharge.a0 * share + bulkCharge.narrow);
  const byGate = bulkCharge.byGate * bulkCharge.a0 * slope * share ** 3;
  const divisor = softFloor(1 + bulkCharge.byBulk * surface.bulk, 0.1);
  return {
    plain: softFloor(ungated, 0.1) / divisor,
    gated: softFloor(ungated - byGate * surface.drive, 0.1) / divisor,
  };
}

/** The low-field mobility over the effective one. */
function scatteringAt({ mobility }: CurrentValues, { drive, threshold, bulk }: Surface): number {
  'use equations';
  const field = mobility.countsThreshold ? drive + 2 * threshold : drive;
  const loss = field * (mobility.linear + mobility.linearByBulk * bulk + mobility.quadratic * field);
  return softFloor(1 + loss * (1 + mobility.wholeByBulk * bulk), 0.2);
}

/** λ, which goes from A2 toward 1 or toward 0 with the gate's drive. */
function saturationFactor({ nonSaturation }: CurrentValues, drive: number): number {
  'use equations';
  const { a1, a2 } = nonSaturation;
  if (a1 === 0) return a2;
  const room = a1 > 0 ? 1 - a2 : a2;
  const left = smoothRamp(room - Math.abs(a1) * drive - 1e-4, 4e-4 * room);
  return a1 > 0 ? 1 - left : left;
}

/** The lower root of a quadratic, in the form that holds when its first coefficient is 0. */
function saturationVoltage({ warmDrive, bulkFactor, limit, degeneration, lateness }: Transport): number {
  'use equations';
  const loaded = bulkFactor * degeneration;
  const a = bulkFactor * (loaded + (lateness - 1));
  const b = warmDrive * (2 * lateness - 1 + 3 * loaded) + bulkFactor * limit;
  const c = warmDrive * (limit + 2 * warmDrive * degeneration);
  if (a === 0) return c / b;
  return (2 * c) / (b + Math.sqrt(b * b - 4 * a * c));
}

/** VA, from channel-length modulation and barrier lowering. `beyond` is the drain voltage past saturation. */
function earlyVoltage(
  { early }: CurrentValues,
  transport: Transport,
  bulk: number,
  saturation: number,
  beyond: number,
): number {
  'use equations';
  const { drive, warmDrive, bulkFactor, limit, degeneration, lateness } = transport;
  const pinch = (bulkFactor * saturation) / warmDrive;
  const atKnee =
    (limit + saturation + degeneration * drive * (2 - pinch)) / (2 * lateness - 1 + degeneration * bulkFactor);
  const fieldRatio = drive / limit;
  const modulation = early.modulation * (1 + fieldRatio / bulkFactor) * beyond;
  const lowering = (early.barrier * softFloor(1 + early.barrierByBulk * bulk, 0.1) * (1 + pinch)) / warmDrive;
  return atKnee + (softFloor(1 + early.byGate * fieldRatio, 0.1) * modulation) / (1 + modulation * lowering);
}

/** The share of the carriers that gain enough energy near the drain to make new ones. */
function hotShare({ size, voltage }: { size: number; voltage: number }, beyond: number): number {
  'use equations';
  return size * beyond * fadingExp(-voltage / (beyond + 1e-12));
}

export interface Conduction {
  current: number;
  substrateCurrent: number;
  /** Vdsat. */
  saturation: number;
  /** Vdseff: the drain voltage, levelling off at Vdsat. */
  drop: number;
  /** Abulk and Abulk0. */
  bulkFactor: number;
  plainBulkFactor: number;
  scattering: number;
  /** Rds. */
  resistance: number;
}

export function conductionAt(values: CurrentValues, body: ThresholdValues, surface: Surface, vds: number): Conduction {
  'use equations';
  const { narrowing, resistance: series } = values;
  const { drive } = surface;
  const deepening = surface.root - Math.sqrt(body.phi);
  const width = softFloor(values.width - narrowing.byGate * drive - narrowing.byBulk * deepening, 2e-8);
  const resistance = series.zeroBias * softFloor(1 + series.byGate * drive + series.byBulk * deepening, 0.1);
  const { plain, gated: bulkFactor } = bulkFactors(values, body.gamma, surface);
  const scattering = scatteringAt(values, surface);
  const warmDrive = drive + 2 * body.thermalVoltage;
  const transport = {
    drive,
    warmDrive,
    bulkFactor,
    limit: values.velocityVoltage * scattering,
    degeneration: values.velocityConductance * width * resistance,
    lateness: 1 / saturationFactor(values, drive),
  };

  const saturation = saturationVoltage(transport);
  const drop = smoothMin(vds, saturation, values.delta);
  const beyond = vds - drop;
  const charge = values.gain * width * drive * (1 - (0.5 * bulkFactor * drop) / warmDrive);
  const linear = (charge * drop) / (scattering + drop / values.velocityVoltage + charge * resistance);
  const cool = linear * (1 + beyond / earlyVoltage(values, transport, surface.bulk, saturation, beyond));
  return {
    current: cool * (1 + hotShare(values.hotBody, beyond)),
    substrateCurrent: cool * hotShare(values.ionisation, beyond),
    saturation,
    drop,
    bulkFactor,
    plainBulkFactor: plain,
    scattering,
    resistance,
  };
}
