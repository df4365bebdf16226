import type { Semiconductor } from '../../netlist/elements.ts';
import type { ModelValues } from '../binding.ts';
import { defineModel } from '../parameters.ts';
import { ELECTRON_CHARGE, SILICON_PERMITTIVITY } from '../physics/constants.ts';
import type { Geometry } from './geometry.ts';
import { checkLimits } from './limits.ts';
import { INTRINSIC_DENSITY, type Process, processParameters, processValues } from './process.ts';
import { flooredExp } from './smooth.ts';
import { strayCapacitance } from './stray.ts';

/** What levels 2 and 3 add to level 1. As in PSpice, each accepts the other's parameters. */

export const shortChannelModel = defineModel({
  family: 'MOSFET',
  title: 'MOSFET, levels 2 (analytic) and 3 (semi-empirical)',
  types: ['NMOS', 'PMOS'],
  levels: [2, 3],
  alwaysListed: ['LEVEL', 'VTO', 'KP', 'GAMMA', 'PHI'],
  parameters: {
    ...processParameters,
    LAMBDA: { default: 0, derived: '0, or from NSUB', unit: '1/V', about: 'channel-length modulation (level 2)' },
    NFS: { default: 0, unit: '1/cm²', about: 'fast surface state density; without it there is no weak inversion' },
    XJ: { default: 0, unit: 'm', about: 'junction depth' },
    VMAX: { default: 0, derived: 'no limit', unit: 'm/s', about: 'greatest drift velocity' },
    DELTA: { default: 0, unit: '', about: 'effect of width on the threshold' },
    UCRIT: { default: 1e4, unit: 'V/cm', about: 'field above which mobility falls (level 2)' },
    UEXP: { default: 0, unit: '', about: 'exponent of the fall in mobility (level 2)' },
    NEFF: { default: 1, unit: '', about: 'factor on the channel charge, with VMAX (level 2)' },
    THETA: { default: 0, unit: '1/V', about: 'fall of mobility with gate voltage (level 3)' },
    ETA: { default: 0, unit: '', about: 'fall of the threshold with drain voltage (level 3)' },
    KAPPA: { default: 0.2, unit: '', about: 'channel-length modulation, with NSUB (level 3)' },
    UTRA: { default: 0, unit: '', about: 'transverse field coefficient; accepted, and not used' },
    XQC: { default: 1, unit: '', about: "the drain's share of the channel charge; accepted, and not used" },
  },
});

export type ShortChannelModel = ModelValues<typeof shortChannelModel.parameters>;

export interface ShortChannel extends Process {
  /** The threshold without the depletion layer's share. */
  builtIn: number;
  /** The depth of a depletion layer by the root of its voltage; 0 without NSUB. */
  depth: number;
  /** 0 without NSUB, where it has no effect. */
  junctionDepth: number;
  /** The threshold's rise by each volt across the depletion layer, from the charge beside a narrow channel. */
  narrowness: number;
  /** The fast surface states' capacitance over the oxide's; 0 turns weak inversion off. */
  surfaceStates: number;
  /** The drain voltage at which carriers of low-field mobility would reach VMAX; 0 for no limit. */
  velocityVoltage: number;
  thermalVoltage: number;
  stray: number;
}

/** `narrowing` scales DELTA, which the two levels define differently. */
export function shortChannelValues(
  element: Semiconductor,
  model: ShortChannelModel,
  geometry: Geometry,
  narrowing: number,
): ShortChannel {
  const { parameters: p, temperature } = model;
  checkLimits(element, p, { positive: [], notNegative: ['TOX', 'PHI', 'NFS'] });
  const process = processValues(element, model, geometry);
  const { cox, length, width } = process;
  const depth =
    p.NSUB > INTRINSIC_DENSITY ? Math.sqrt((2 * SILICON_PERMITTIVITY) / (ELECTRON_CHARGE * 1e6 * p.NSUB)) : 0;
  const mobility = 1e-4 * p.UO * temperature.ratio ** -1.5;
  return {
    ...process,
    builtIn: process.threshold - process.gamma * Math.sqrt(process.phi),
    depth,
    junctionDepth: depth && p.XJ > 0 ? p.XJ : 0,
    narrowness: (narrowing * p.DELTA * SILICON_PERMITTIVITY) / (cox * width),
    surfaceStates: (ELECTRON_CHARGE * 1e4 * p.NFS) / cox,
    velocityVoltage: p.VMAX > 0 && mobility > 0 ? (p.VMAX * length) / mobility : 0,
    thermalVoltage: temperature.thermalVoltage,
    stray: strayCapacitance(process, process.oxide),
  };
}

export interface Inversion {
  /** The gate voltage at which strong inversion starts. */
  onset: number;
  /** The gate voltage at which to take the strong-inversion current. */
  gate: number;
  /** The factor on that current. */
  fraction: number;
}

/** Below the onset the current falls exponentially. `depletion` is that layer's capacitance over the oxide's. */
export function inversionAt(values: ShortChannel, vgs: number, threshold: number, depletion: number): Inversion {
  'use equations';
  if (values.surfaceStates === 0) return { onset: threshold, gate: vgs, fraction: 1 };
  const slope = values.thermalVoltage * Math.max(1 + values.surfaceStates + depletion, 0.1);
  const onset = threshold + slope;
  if (vgs >= onset) return { onset, gate: vgs, fraction: 1 };
  return { onset, gate: onset, fraction: flooredExp((vgs - onset) / slope) };
}
