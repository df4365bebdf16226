/**
 * Jiles and Atherton's hysteresis. Fields are in A/m, and magnetisations are shares of MS.
 *
 * Their equation, (1 + C)·dM/dH = δ·(Ma − M)/K + C·dMa/dH, splits M into a share C/(1 + C) of the anhysteretic Ma and the
 * rest of an irreversible part, which trails Ma by a first-order lag in the field and never moves against the field.
 * That lag is integrated over the field, not over time, so M cannot drift past saturation however long a step is.
 */
export interface Material {
  isLangevin: boolean;
  MS: number;
  A: number;
  /** ALPHA·MS. */
  meanField: number;
  /** C/(1 + C). */
  reversibleShare: number;
  /** (1 + C)·K. */
  lag: number;
}

export interface Fields {
  field: number;
  /** With the mean field of the magnetisation added. */
  effective: number;
}

/** What the material remembers. */
export interface Domains extends Fields {
  irreversible: number;
}

export const demagnetised: Domains = { field: 0, effective: 0, irreversible: 0 };

function anhysteretic({ isLangevin, A }: Material, effective: number): number {
  'use equations';
  const x = effective / A;
  const size = Math.abs(x);
  if (!isLangevin) return x / (1 + size);
  const xx = x * x;
  if (size < 0.1) return (x / 3) * (1 - (xx / 15) * (1 - ((2 * xx) / 21) * (1 - xx / 10)));
  const decay = Math.exp(-2 * Math.min(size, 50));
  return (x < 0 ? -1 : 1) * ((1 + decay) / (1 - decay) - 1 / size);
}

/** The share of a ramp's rise that a lag has followed after `lags` of its time constants. */
function rampResponse(lags: number): number {
  'use equations';
  if (lags < 0.02) return (lags / 2) * (1 - (lags / 3) * (1 - (lags / 4) * (1 - (lags / 5) * (1 - lags / 6))));
  return 1 - (1 - Math.exp(-Math.min(lags, 100))) / lags;
}

/** Exact if the anhysteretic curve is straight between the two fields. */
function moveStraight(material: Material, from: Domains, to: Fields): Domains {
  'use equations';
  const direction = to.field < from.field ? -1 : 1;
  const start = anhysteretic(material, from.effective);
  const lead = direction * (start - from.irreversible);
  const rise = direction * (anhysteretic(material, to.effective) - start);
  // After a reversal the walls stay pinned until the anhysteretic curve has come back to them.
  const isPinned = lead < 0;
  const freeRise = isPinned ? Math.max(rise + lead, 0) : rise;
  const freeShare = isPinned ? freeRise / Math.max(freeRise - lead, 1e-100) : 1;
  const lags = (freeShare * direction * (to.field - from.field)) / material.lag;
  const followed = rampResponse(lags);
  const moved = Math.max(lead, 0) * lags * (1 - followed) + freeRise * followed;
  return { ...to, irreversible: from.irreversible + direction * moved };
}

function midway(from: Fields, to: Fields): Fields {
  'use equations';
  return { field: 0.5 * (from.field + to.field), effective: 0.5 * (from.effective + to.effective) };
}

function moveInHalves(material: Material, from: Domains, to: Fields): Domains {
  'use equations';
  return moveStraight(material, moveStraight(material, from, midway(from, to)), to);
}

function moveInQuarters(material: Material, from: Domains, to: Fields): Domains {
  'use equations';
  return moveInHalves(material, moveInHalves(material, from, midway(from, to)), to);
}

/** The state after the field has gone one way to a new value. Eight pieces are enough even for the leap to a bias point. */
export function moveDomains(material: Material, from: Domains, to: Fields): Domains {
  'use equations';
  return moveInQuarters(material, moveInQuarters(material, from, midway(from, to)), to);
}

export function magnetisationOf(material: Material, effective: number, irreversible: number): number {
  'use equations';
  return irreversible + material.reversibleShare * (anhysteretic(material, effective) - irreversible);
}

function anhystereticSlope({ isLangevin, A }: Material, effective: number): number {
  'use equations';
  const size = Math.abs(effective / A);
  if (!isLangevin) return 1 / (A * (1 + size) ** 2);
  const xx = size * size;
  if (size < 0.1) return (1 - (xx / 5) * (1 - ((10 * xx) / 63) * (1 - (7 * xx) / 50))) / (3 * A);
  const decay = Math.exp(-2 * Math.min(size, 50));
  return (1 / xx - (4 * decay) / (1 - decay) ** 2) / A;
}

/** dM/dH, in A/m for each A/m, while the walls only flex. */
export function reversibleSusceptibility(material: Material, effective: number): number {
  'use equations';
  const slope = material.reversibleShare * anhystereticSlope(material, effective);
  return (material.MS * slope) / (1 - material.meanField * slope);
}
