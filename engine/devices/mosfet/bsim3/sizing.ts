import type { Semiconductor } from '../../../netlist/elements.ts';
import { OXIDE_PERMITTIVITY } from '../../physics/constants.ts';
import { effectiveSize, type Geometry } from '../geometry.ts';
import { checkLimits, type Limits } from '../limits.ts';
import { type BinnedName, binnedParameters } from './binned-parameters.ts';
import type { Bsim3Model } from './model.ts';

type Parameters = Bsim3Model['parameters'];

/** A model as one device sees it. */
export interface Sized extends Omit<Bsim3Model, 'made'> {
  geometry: Geometry;
  /** The effective sizes, for the current and for the charges. */
  length: number;
  width: number;
  chargeLength: number;
  chargeWidth: number;
  /** By area. */
  cox: number;
}

/** √(2·q·εsi) for a doping in 1/cm³: over Cox, it turns the root of a doping into a body effect. */
export const BODY_EFFECT_SCALE = 5.753e-12;

/** Parameters whose default is another's value, in an order that lets one follow from the last. */
const followers = [
  ['TOXM', 'TOX'],
  ['DSUB', 'DROUT'],
  ['CJSWG', 'CJSW'],
  ['PBSWG', 'PBSW'],
  ['MJSWG', 'MJSW'],
  ['DLC', 'LINT'],
  ['LLC', 'LL'],
  ['LWC', 'LW'],
  ['LWLC', 'LWL'],
  ['DWC', 'WINT'],
  ['WLC', 'WL'],
  ['WWC', 'WW'],
  ['WWLC', 'WWL'],
] as const;

const limits: Limits<keyof Parameters> = {
  positive: ['TOX', 'TOXM', 'NCH', 'NSUB', 'XJ', 'U0', 'VSAT', 'PCLM', 'CKAPPA', 'NOFF', 'MOIN', 'N'],
  notNegative: ['DVT1', 'DVT1W', 'DSUB', 'DROUT', 'DELTA', 'NGATE', 'CLC', 'IJTH'],
  choices: { MOBMOD: [1, 2, 3], CAPMOD: [0, 1, 2, 3], NOIMOD: [1, 2, 3, 4] },
};

function withDefaults({ parameters, isGiven }: Bsim3Model, polarity: number): Parameters {
  const p = { ...parameters };
  const cox = OXIDE_PERMITTIVITY / p.TOX;
  for (const [name, leader] of followers) if (!isGiven(name)) p[name] = p[leader];
  const overlap = (doped: number): number => (isGiven('DLC') && p.DLC > 0 ? p.DLC * cox - doped : 0.6 * p.XJ * cox);
  const derived: Partial<Parameters> = {
    CF: ((2 * OXIDE_PERMITTIVITY) / Math.PI) * Math.log(1 + 0.4e-6 / p.TOX),
    CGSO: Math.max(overlap(p.CGSL), 0),
    CGDO: Math.max(overlap(p.CGDL), 0),
    CGBO: 2 * p.DWC * cox,
    ...(polarity < 0 && { U0: 250, NOIA: 9.9e18, NOIB: 2.4e3, NOIC: 1.4e-12 }),
    ...(p.MOBMOD === 3 && { UC: -0.0465, UC1: -0.056 }),
    ...(isGiven('GAMMA1') && { NCH: ((p.GAMMA1 * cox) / BODY_EFFECT_SCALE) ** 2 }),
  };
  for (const [name, value] of Object.entries(derived) as [keyof Parameters, number][]) {
    if (!isGiven(name)) p[name] = value;
  }
  // Dopings this high can only be by the cubic metre.
  if (p.NCH > 1e20) p.NCH *= 1e-6;
  if (p.NGATE > 1e23) p.NGATE *= 1e-6;
  return p;
}

/** What the process takes from each side of the length or the width. `use` is C for the charges. */
function offset(p: Parameters, { L, W }: Geometry, side: 'L' | 'W', use: '' | 'C'): number {
  const byLength = L ** -p[`${side}LN`];
  const byWidth = W ** -p[`${side}WN`];
  const constant = use ? p[`D${side}C`] : p[`${side}INT`];
  return constant + p[`${side}L${use}`] * byLength + (p[`${side}W${use}`] + p[`${side}WL${use}`] * byLength) * byWidth;
}

function applyBinning(p: Parameters, length: number, width: number): void {
  const unit = p.BINUNIT === 1 ? 1e-6 : 1;
  const byLength = unit / length;
  const byWidth = unit / width;
  for (const name of Object.keys(binnedParameters) as BinnedName[]) {
    p[name] += p[`L${name}`] * byLength + (p[`W${name}`] + p[`P${name}`] * byLength) * byWidth;
  }
}

export function sizeModel(element: Semiconductor, model: Bsim3Model, geometry: Geometry): Sized {
  const p = withDefaults(model, geometry.polarity);
  const length = effectiveSize(element, 'length', geometry.L - 2 * offset(p, geometry, 'L', ''));
  const width = effectiveSize(element, 'width', geometry.W - 2 * offset(p, geometry, 'W', ''));
  applyBinning(p, length, width);
  checkLimits(element, p, limits);
  return {
    parameters: p,
    isGiven: model.isGiven,
    temperature: model.temperature,
    geometry,
    length,
    width,
    chargeLength: effectiveSize(element, 'length', geometry.L - 2 * offset(p, geometry, 'L', 'C')),
    chargeWidth: effectiveSize(element, 'width', geometry.W - 2 * offset(p, geometry, 'W', 'C')),
    cox: OXIDE_PERMITTIVITY / p.TOX,
  };
}
