import { z } from 'zod';
import { shapeSchema } from '../drawing/shapes.ts';
import { positionSchema } from './geometry.ts';

export const pinTypeSchema = z.enum([
  'passive',
  'input',
  'output',
  'bidirectional',
  'open-collector',
  'open-emitter',
  'three-state',
  'power',
]);
export type PinType = z.infer<typeof pinTypeSchema>;

/** What becomes of a pin that nothing is connected to: an error, a large resistor to ground, or a net of its own. */
export const floatSchema = z.enum(['Error', 'RtoGND', 'UniqueNet']);

export const sideSchema = z.enum(['left', 'right', 'top', 'bottom']);
export type Side = z.infer<typeof sideSchema>;

const pinSchema = z.object({
  /** What templates and traces call it. `D[0..7]` makes a bus pin. */
  name: z.string().min(1),
  /** The pad on the board. The name serves when absent. */
  number: z.string().optional(),
  /** The end that connects, on the grid. */
  at: positionSchema,
  /** The side of the body that the pin sticks out of. */
  side: sideSchema,
  /** The length of the lead, from `at` toward the body. */
  length: z.number().nonnegative(),
  /** 'passive' when absent. */
  type: pinTypeSchema.optional(),
  shape: z.enum(['dot', 'clock', 'dot-clock']).optional(),
  showName: z.boolean().optional(),
  showNumber: z.boolean().optional(),
  /** A hidden pin touches nothing. It is on `defaultNet`, or else on the global net of its own name. */
  hidden: z.boolean().optional(),
  /** PSPICEDEFAULTNET: the global net that the pin is on while nothing is connected to it. */
  defaultNet: z.string().optional(),
  /** 'Error' when absent. */
  float: floatSchema.optional(),
  /** Takes a wire, or a bus of any width. */
  anyWidth: z.boolean().optional(),
});
export type PinDefinition = z.infer<typeof pinSchema>;

export const displaySchema = z.enum(['hidden', 'value', 'name-and-value', 'name', 'both-if-value']);
export type Display = z.infer<typeof displaySchema>;

const propertySchema = z.object({
  /** Case is ignored. The model's name is the property `Implementation`, which templates read as `@MODEL`. */
  name: z.string().min(1),
  /** The value on a newly placed part; may be empty. */
  value: z.string(),
  /** 'hidden' when absent. */
  display: displaySchema.optional(),
  about: z.string().optional(),
  unit: z.string().optional(),
  /** Left empty, it is an error. */
  required: z.boolean().optional(),
  /** A yes or no: templates take `N` and `NO` for no value. */
  flag: z.boolean().optional(),
  /** Values to offer while editing. */
  choices: z.array(z.string()).optional(),
});
export type PropertyDefinition = z.infer<typeof propertySchema>;

const packageSchema = z.object({
  /** As `Library:Footprint`. The property `PCB Footprint` overrides it. */
  footprint: z.string().optional(),
  /** For a package of several gates (U1A, U1B): each gate's pad numbers, by pin name. */
  sections: z.array(z.record(z.string(), z.string())).optional(),
});

export const partDefinitionSchema = z.object({
  name: z.string().min(1),
  library: z.string(),
  description: z.string(),
  /** What references start with: `R` for R1. Empty on connectors, which have none. */
  prefix: z.string(),
  /**
   * Absent on an ordinary part. 'power', 'off-page' and 'port' are connectors: one pin, whose net the property `NAME`
   * names. 'parameters' is PARAM and 'subparameters' is SUBPARAM, whose lines come from the properties added to them.
   */
  role: z.enum(['power', 'off-page', 'port', 'parameters', 'subparameters']).optional(),
  pins: z.array(pinSchema),
  properties: z.array(propertySchema),
  /** PSPICETEMPLATE. Empty on a part that is not simulated. */
  template: z.string(),
  templateEditable: z.boolean().optional(),
  /** Sources, print points and the like, which reach neither the board nor the bill of materials. */
  simulationOnly: z.boolean().optional(),
  package: packageSchema.optional(),
  /** The body, without the pins' leads. The ANSI shapes serve where there are no IEC ones. */
  shapes: z.object({ ansi: z.array(shapeSchema), iec: z.array(shapeSchema).optional() }),
});
export type PartDefinition = z.infer<typeof partDefinitionSchema>;
export type PartRole = NonNullable<PartDefinition['role']>;

export function isConnector({ role }: PartDefinition): boolean {
  return role === 'power' || role === 'off-page' || role === 'port';
}
