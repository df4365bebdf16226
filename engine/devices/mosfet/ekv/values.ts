import type { Semiconductor } from '../../../netlist/elements.ts';
import { reciprocal } from '../../parameters.ts';
import { ELECTRON_CHARGE, OXIDE_PERMITTIVITY, SILICON_PERMITTIVITY } from '../../physics/constants.ts';
import { bandGap, potentialAt, thermalVoltageAt } from '../../physics/temperature.ts';
import { type Extrinsic, extrinsicValues } from '../extrinsic.ts';
import { effectiveSize, type Geometry } from '../geometry.ts';
import { checkLimits } from '../limits.ts';
import { smoothRamp } from '../smooth.ts';
import { strayCapacitance } from '../stray.ts';
import type { EkvModel } from './model.ts';

/** At the device's temperature, for polarity 1, and for all the devices in series and in parallel. */
export interface EkvValues extends Extrinsic {
  threshold: number;
  gamma: number;
  phi: number;
  thermalVoltage: number;
  /** How the drain's and source's depletion lowers the body effect, and a narrow channel's edges raise it. */
  shortness: number;
  narrowness: number;
  length: number;
  /** KP·W, raised by as much as the depletion charge at threshold lowers it. */
  gain: number;
  /** The fall of mobility by each volt of charge over Cox, and the weight of the channel's charge in that. */
  byField: number;
  inversionWeight: number;
  theta: number;
  criticalField: number;
  lambda: number;
  /** The length over which the field rises near the drain. */
  fieldLength: number;
  ionisation: { size: number; voltage: number; onset: number };
  /** The whole gate's oxide capacitance. */
  oxide: number;
  stray: number;
  KF: number;
  AF: number;
}

type Electrical = Record<'COX' | 'GAMMA' | 'PHI' | 'VTO' | 'KP' | 'UCRIT', number>;

function intrinsicDensity(kelvin: number): number {
  const halfGap = (at: number): number => bandGap(at) / (2 * thermalVoltageAt(at));
  return 1.45e10 * (kelvin / 300.15) * Math.exp(halfGap(300.15) - halfGap(kelvin));
}

/** The parameters that others can stand in for. */
function electricalParameters({ parameters: p, isGiven, temperature }: EkvModel, polarity: number): Electrical {
  const { nominal } = temperature;
  const derive = (name: keyof Electrical, canDerive: boolean, derived: number): number =>
    canDerive && !isGiven(name) ? derived : p[name];
  const COX = derive('COX', p.TOX > 0, OXIDE_PERMITTIVITY / p.TOX);
  const GAMMA = derive('GAMMA', p.NSUB > 0, Math.sqrt(2e6 * ELECTRON_CHARGE * SILICON_PERMITTIVITY * p.NSUB) / COX);
  const PHI = derive('PHI', p.NSUB > 0, 2 * thermalVoltageAt(nominal) * Math.log(p.NSUB / intrinsicDensity(nominal)));
  const VTO = derive('VTO', isGiven('VFB'), polarity * p.VFB + PHI + GAMMA * Math.sqrt(PHI));
  return {
    COX,
    GAMMA,
    PHI,
    VTO: isGiven('VTO') ? polarity * VTO : VTO,
    KP: derive('KP', p.UO > 0, 1e-4 * p.UO * COX),
    UCRIT: derive('UCRIT', p.UO > 0 && p.VMAX > 0, p.VMAX / (1e-4 * p.UO)),
  };
}

/** The threshold's rise from the extra doping near a short channel's ends. */
function reverseShortChannelShift({ Q0, COX, LK }: EkvModel['parameters'], length: number): number {
  const distance = 0.028 * ((10 * length) / LK - 1);
  return (2 * Q0) / (COX * (1 + smoothRamp(distance, 4 * 0.022 ** 2)) ** 2);
}

export function ekvValues(element: Semiconductor, model: EkvModel, geometry: Geometry): EkvValues {
  const { isGiven, temperature } = model;
  const { polarity, M, N } = geometry;
  const p = { ...model.parameters, ...electricalParameters(model, polarity) };
  checkLimits(element, p, {
    positive: ['COX', 'XJ', 'PHI', 'UCRIT', 'LK', 'IBB'],
    notNegative: ['GAMMA', 'LAMBDA', 'E0', 'THETA'],
  });
  const length = effectiveSize(element, 'length', geometry.L + p.DL);
  const width = effectiveSize(element, 'width', geometry.W + p.DW);
  const area = M * width * N * length;
  const mismatch = 1 / Math.sqrt(area);
  const cooling = (isGiven('TCV') ? polarity * p.TCV : p.TCV) * temperature.rise;
  const gamma = Math.max(p.GAMMA + p.AGAMMA * mismatch, 0);
  const phi = potentialAt(temperature, p.PHI);
  const kp = p.KP * temperature.ratio ** p.BEX * Math.max(1 + p.AKP * mismatch, 0);
  // The thickness of silicon that has the oxide's capacitance.
  const depth = SILICON_PERMITTIVITY / p.COX;
  const byField = isGiven('THETA') && !isGiven('E0') ? 0 : reciprocal(p.E0 * depth);
  const fieldLength = Math.sqrt(depth * p.XJ);
  const ionisationField = p.IBB * (1 + p.IBBT * temperature.rise);
  const extrinsic = extrinsicValues(model, geometry, width, N * length);
  return {
    ...extrinsic,
    threshold: p.VTO - cooling + p.AVTO * mismatch + reverseShortChannelShift(p, length),
    gamma,
    phi,
    thermalVoltage: temperature.thermalVoltage,
    shortness: (depth * p.LETA) / length,
    narrowness: (3 * depth * p.WETA) / width,
    length: N * length,
    gain: M * kp * width * (1 + byField * gamma * Math.sqrt(phi)),
    byField,
    inversionWeight: polarity > 0 ? 1 / 2 : 1 / 3,
    theta: byField ? 0 : p.THETA,
    criticalField: p.UCRIT * temperature.ratio ** p.UCEX,
    lambda: p.LAMBDA,
    fieldLength,
    ionisation: { size: p.IBA / ionisationField, voltage: ionisationField * fieldLength, onset: 2 * p.IBN },
    oxide: p.COX * area,
    stray: strayCapacitance(extrinsic, p.COX * area),
    KF: p.KF,
    AF: p.AF,
  };
}
