import type { Contributions, Readings } from '../../compiler/device-form.ts';
import type { Semiconductor } from '../../netlist/elements.ts';
import { defineDevice } from '../device.ts';
import { channelCharges } from './channel-charge.ts';
import { mosfetForm } from './device.ts';
import { mosfetFlows, mosfetVoltages } from './extrinsic.ts';
import type { Geometry } from './geometry.ts';
import { processNoise } from './process.ts';
import { inversionAt, type ShortChannel, type ShortChannelModel, shortChannelValues } from './short-channel.ts';
import { bulkRoot } from './smooth.ts';
import { withStray } from './stray.ts';

/** The semi-empirical model, from Vladimirescu and Liu, "The Simulation of MOS Integrated Circuits Using SPICE2". */

interface Level3Values extends ShortChannel {
  diffusion: number;
  theta: number;
  /** The threshold's fall by each volt on the drain. */
  feedback: number;
  kappa: number;
}

/** The constant that makes ETA a pure number, in F·m. */
const FEEDBACK_SCALE = 8.15e-22;

/** Rounds the start of a square root, in volts, whose infinite slope would trap Newton's method at the knee. */
const KNEE_ROUNDING = 1e-3;

export function level3Values(element: Semiconductor, model: ShortChannelModel, geometry: Geometry): Level3Values {
  const { parameters: p } = model;
  const shared = shortChannelValues(element, model, geometry, Math.PI / 2);
  return {
    ...shared,
    diffusion: p.LD,
    theta: p.THETA,
    feedback: (p.ETA * FEEDBACK_SCALE) / (shared.cox * shared.length ** 3),
    kappa: shared.depth ? Math.max(p.KAPPA, 0) : 0,
  };
}

/** The share of the depletion charge that the gate holds, by Dang's trapezoid between cylindrical junctions. */
function gateShare({ junctionDepth, depth, diffusion, length }: Level3Values, root: number): number {
  'use equations';
  if (junctionDepth === 0) return 1;
  const flat = (depth * root) / junctionDepth;
  const corner = 0.0631353 + flat * (0.8013292 - 0.01110777 * flat);
  const cosine = Math.sqrt(1 + 2 * flat) / (1 + flat);
  return 1 - ((junctionDepth * corner + diffusion) * cosine - diffusion) / length;
}

/** How far the pinch-off point has moved from the drain. `limit` is the velocity voltage at this gate voltage. */
function pinchedLength(values: Level3Values, beyond: number, saturation: number, limit: number): number {
  'use equations';
  const { kappa, depth, length } = values;
  if (values.velocityVoltage === 0) return (depth * Math.sqrt(kappa) * beyond) / Math.sqrt(beyond + KNEE_ROUNDING);
  // SPICE3 multiplies this field by KAPPA; SPICE2 and PSpice do not.
  const field = (limit * (limit + saturation)) / (length * (saturation + 1e-12));
  const offset = 0.5 * field * depth;
  return (depth * kappa * beyond) / (Math.sqrt(offset * offset + kappa * beyond) + offset);
}

/** The factor on the current from the channel's shortening, which near punch-through slows so as never to close it. */
function lengthModulation(values: Level3Values, beyond: number, saturation: number, limit: number): number {
  'use equations';
  if (values.kappa === 0) return 1;
  const lost = pinchedLength(values, beyond, saturation, limit) / values.length;
  return lost > 0.5 ? 4 * lost : 1 / (1 - lost);
}

function level3Equations(values: Level3Values, at: Readings): Contributions {
  'use equations';
  const { narrowness, velocityVoltage } = values;
  const voltages = mosfetVoltages(values, at, values.threshold);
  const { vgs, vds } = voltages;
  const root = bulkRoot(voltages.vbs, values.phi);
  const gamma = values.gamma * gateShare(values, root);
  const restingThreshold = values.builtIn + root * (gamma + narrowness * root);
  const threshold = restingThreshold - values.feedback * vds;
  const bodySlope = gamma / root;
  const bodyFactor = Math.max(1 + 0.25 * bodySlope + narrowness, 0.1);
  const inversion = inversionAt(values, vgs, threshold, 0.5 * (bodySlope + narrowness));
  const drive = Math.max(inversion.gate - threshold, 0);

  const scattering = Math.max(1 + values.theta * drive, 0.01);
  const limit = velocityVoltage * scattering;
  const pinchOff = drive / bodyFactor;
  let saturation = pinchOff;
  if (velocityVoltage !== 0) {
    saturation = (2 * pinchOff * limit) / (pinchOff + limit + Math.sqrt(pinchOff * pinchOff + limit * limit));
  }
  const drop = Math.min(vds, saturation);
  const slowing = velocityVoltage === 0 ? scattering : scattering + drop / velocityVoltage;
  const strong = (values.gain * (drive - 0.5 * bodyFactor * drop) * drop) / slowing;
  // A saturated drain holds no charge, so one that moved the source's would make a negative capacitance.
  const charges = channelCharges(vgs - restingThreshold, vds, values.gamma, root, values.oxide);
  return mosfetFlows(values, at, voltages, {
    current: strong * lengthModulation(values, vds - drop, saturation, limit) * inversion.fraction,
    charges: withStray(charges, voltages, values.stray),
    threshold: inversion.onset,
    saturation,
  });
}

export const level3 = defineDevice<Level3Values>({
  ...mosfetForm,
  name: 'mosfet level 3',
  equations: level3Equations,
  noise: processNoise,
});
