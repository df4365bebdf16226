import type { Semiconductor } from '../../netlist/elements.ts';
import type { ModelValues } from '../binding.ts';
import type { Bias, NoiseSource } from '../device.ts';
import { flickerParameters, type ParameterTable } from '../parameters.ts';
import { ELECTRON_CHARGE, OXIDE_PERMITTIVITY, SILICON_PERMITTIVITY } from '../physics/constants.ts';
import { thermalNoise } from '../physics/noise.ts';
import { bandGap, potentialAt, thermalVoltageAt } from '../physics/temperature.ts';
import { type Extrinsic, extrinsicParameters, extrinsicValues } from './extrinsic.ts';
import { effectiveSize, type Geometry } from './geometry.ts';

/** What levels 1 to 3 share: a threshold and a gain that are stated, or derived from the process. */

export const processParameters = {
  ...extrinsicParameters,
  VTO: { default: 0, derived: '0, or from NSUB', unit: 'V', about: 'zero-bias threshold', aliases: ['VT0'] },
  KP: { default: 2e-5, derived: '2e-5, or UO·Cox', unit: 'A/V²', about: 'transconductance coefficient' },
  GAMMA: { default: 0, derived: '0, or from NSUB', unit: '√V', about: 'body effect' },
  PHI: { default: 0.6, derived: '0.6, or from NSUB', unit: 'V', about: 'surface potential' },
  LAMBDA: { default: 0, unit: '1/V', about: 'channel-length modulation' },
  LD: { default: 0, unit: 'm', about: 'lateral diffusion along the length' },
  WD: { default: 0, unit: 'm', about: 'lateral diffusion along the width' },
  TOX: { default: 0, derived: 'none at level 1, else 1e-7', unit: 'm', about: 'oxide thickness' },
  NSUB: { default: 0, unit: '1/cm³', about: 'substrate doping' },
  NSS: { default: 0, unit: '1/cm²', about: 'surface state density' },
  TPG: { default: 1, unit: '', about: 'gate material: 1 opposite to the substrate, −1 the same, 0 aluminium' },
  UO: { default: 600, unit: 'cm²/V·s', about: 'surface mobility', aliases: ['U0'] },
  ...flickerParameters,
  NLEV: { default: 2, unit: '', about: 'which noise equations, 0 to 3' },
  GDSNOI: { default: 1, unit: '', about: 'channel noise coefficient for NLEV=3' },
} satisfies ParameterTable;

export type ProcessModel = ModelValues<typeof processParameters>;

/** At the device's temperature, and for polarity 1. */
export interface Process extends Extrinsic {
  threshold: number;
  gamma: number;
  phi: number;
  /** KP·W/L, for all the devices in parallel. */
  gain: number;
  /** The whole gate's oxide capacitance. */
  oxide: number;
  length: number;
  width: number;
  /** By area. */
  cox: number;
  noise: { KF: number; AF: number; NLEV: number; GDSNOI: number; count: number };
}

export const INTRINSIC_DENSITY = 1.45e10;
const DEFAULT_OXIDE = 1e-7;

/** The threshold, body effect and surface potential at the temperature of measurement. */
function measuredThreshold(model: ProcessModel, polarity: number, cox: number): [number, number, number] {
  const { parameters: p, isGiven, temperature } = model;
  // Makers write a doping below the intrinsic density to mean none.
  if (!cox || p.NSUB <= INTRINSIC_DENSITY) return [polarity * p.VTO, p.GAMMA, p.PHI];
  const fermi = thermalVoltageAt(temperature.nominal) * Math.log(p.NSUB / INTRINSIC_DENSITY);
  const phi = isGiven('PHI') ? p.PHI : Math.max(2 * fermi, 0.1);
  const gamma = isGiven('GAMMA') ? p.GAMMA : Math.sqrt(2e6 * SILICON_PERMITTIVITY * ELECTRON_CHARGE * p.NSUB) / cox;
  if (isGiven('VTO')) return [polarity * p.VTO, gamma, phi];
  const halfGap = bandGap(temperature.nominal) / 2;
  const gateWork = p.TPG === 0 ? 3.2 : 3.25 + halfGap * (1 - polarity * p.TPG);
  const flatBand = gateWork - (3.25 + halfGap + (polarity * phi) / 2) - (1e4 * p.NSS * ELECTRON_CHARGE) / cox;
  return [polarity * flatBand + gamma * Math.sqrt(phi) + phi, gamma, phi];
}

export function processValues(element: Semiconductor, model: ProcessModel, geometry: Geometry): Process {
  const { parameters: p, isGiven, temperature } = model;
  const { polarity, M } = geometry;
  const length = effectiveSize(element, 'length', geometry.L - 2 * p.LD);
  const width = effectiveSize(element, 'width', geometry.W - 2 * p.WD);
  const thickness = p.TOX || (p.LEVEL > 1 ? DEFAULT_OXIDE : Infinity);
  const cox = OXIDE_PERMITTIVITY / thickness;
  const kp = isGiven('KP') || !cox ? p.KP : 1e-4 * p.UO * cox;
  const [measured, gamma, measuredPhi] = measuredThreshold(model, polarity, cox);
  const phi = potentialAt(temperature, measuredPhi);
  const gapShift = (polarity * (bandGap(temperature.nominal) - bandGap(temperature.kelvin))) / 2;
  const phiShift = (phi - measuredPhi) / 2 + gamma * (Math.sqrt(phi) - Math.sqrt(measuredPhi));
  return {
    ...extrinsicValues(model, geometry, width, length),
    threshold: temperature.rise ? measured + gapShift + phiShift : measured,
    gamma,
    phi,
    gain: (M * kp * temperature.ratio ** -1.5 * width) / length,
    oxide: M * cox * width * length,
    length,
    width,
    cox,
    noise: { KF: p.KF, AF: p.AF, NLEV: p.NLEV, GDSNOI: p.GDSNOI, count: M },
  };
}

export function processNoise(bias: Bias<Process>): NoiseSource[] {
  const { gain, length, width, cox, noise } = bias.values;
  const { KF, AF, NLEV, GDSNOI, count } = noise;
  const gm = bias.slope('current', 'gateSource');
  const a = Math.max(1 - Math.abs(bias.reading('channel')) / bias.note('saturation'), 0) || 0;
  const overdrive = Math.max(bias.note('overdrive'), 0);
  const conductance = NLEV === 3 ? (GDSNOI * gain * overdrive * (1 + a + a * a)) / (1 + a) : gm;
  const drive = NLEV < 2 ? Math.abs(bias.note('current') / count) ** AF : (gm / count) ** 2;
  const capacitance = (cox || OXIDE_PERMITTIVITY / DEFAULT_OXIDE) * length * (NLEV === 0 ? length : width);
  return [
    thermalNoise('SID', 'channel', bias.kelvin, (2 / 3) * conductance),
    { name: 'FID', branch: 'channel', density: (count * KF * drive) / capacitance, flicker: NLEV < 2 ? 1 : AF },
  ];
}
