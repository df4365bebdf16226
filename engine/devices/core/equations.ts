import type { Contributions, Readings } from '../../compiler/device-form.ts';
import { limited } from '../../compiler/intrinsics.ts';
import type { Moment } from '../../compiler/moment.ts';
import { type Material, magnetisationOf, moveDomains, reversibleSusceptibility } from './material.ts';

export const VACUUM_PERMEABILITY = 4e-7 * Math.PI;

export interface CoreValues {
  material: Material;
  /** GAP/PATH. */
  gapShare: number;
  /**
   * In A/m for each ampere. The solver holds a field as the current that would make it in the largest winding, so that the
   * tolerances of currents suit it.
   */
  fieldPerAmpere: number;
}

/** The tangent in saturation is so flat that it throws Newton's method far out on the other side. */
function fieldStep(field: number, previous: number, knee: number): number {
  'use equations';
  const side = previous < 0 ? -1 : 1;
  const distance = Math.abs(previous);
  const nearest = distance > 2 * knee ? 0 : distance - 2 * knee;
  return side * Math.min(Math.max(side * field, nearest), 10 * distance + 2 * knee);
}

function meanFieldOf(material: Material, magnetisation: number): number {
  'use equations';
  return material.meanField * Math.min(Math.max(magnetisation, -1), 1);
}

export function coreEquations(values: CoreValues, at: Readings, now: Moment): Contributions {
  'use equations';
  const { material, gapShare, fieldPerAmpere } = values;
  const actual = fieldPerAmpere * at.field;
  const meanField = meanFieldOf(material, at.magnetisation);
  const effective = limited(actual + meanField, 0, fieldStep, material.A + material.lag);
  const last = { field: at.lastField, effective: at.lastEffective, irreversible: at.lastIrreversible };
  const { irreversible } = moveDomains(material, last, { field: effective - meanField, effective });
  // A small signal only flexes the walls, so its slope has no irreversible part.
  const isSmallSignal = now.isDynamic && at.isTransient === 0;
  const fluxField = actual + material.MS * at.magnetisation;
  return {
    // The windings take their ampere-turns from this.
    apparentField: { residual: at.apparentField },
    field: { residual: at.field + (gapShare * fluxField) / fieldPerAmpere - at.apparentField },
    magnetisation: {
      residual: at.magnetisation - magnetisationOf(material, effective, isSmallSignal ? 0 : irreversible),
    },
    fluxDensity: { residual: at.fluxDensity - VACUUM_PERMEABILITY * fluxField },
  };
}

export interface WindingValues {
  core: CoreValues;
  /** Its turns over those of the largest winding. */
  share: number;
  /** The flux that it shares with the other windings, for each tesla in the core. */
  linkage: number;
  /** The inductance that it does not share, for a core of air. */
  leakage: number;
}

/** The leakage inductance follows the core's reversible slope, so that it saturates with the rest. */
export function windingEquations({ core, share, linkage, leakage }: WindingValues, at: Readings): Contributions {
  'use equations';
  const effective = core.fieldPerAmpere * at.field + meanFieldOf(core.material, at.magnetisation);
  const reluctivity = 1 / (1 + reversibleSusceptibility(core.material, effective)) + core.gapShare;
  return {
    across: { current: at.flow },
    flow: { residual: at.across - at.leakageVoltage, stored: -linkage * (at.fluxDensity + at.startingDensity) },
    leakageVoltage: { residual: reluctivity * at.leakageVoltage, stored: -leakage * at.flow },
    apparentField: { residual: -share * at.flow },
  };
}
