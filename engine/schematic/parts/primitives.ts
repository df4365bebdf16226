import type { PropertyDefinition } from '../part-definition.ts';
import { CAPACITOR, COUPLING, controlledSwitchPart, INDUCTOR, RESISTOR, windings } from './analog.ts';
import type { Figure } from './figures/figure.ts';
import { core, lossyLine } from './figures/passives.ts';
import { bipolar, diode, igbt, jfet, mosfet } from './figures/semiconductors.ts';
import { assignments, type Entry, modelName, optional, part, SIMULATION_ONLY, shown, shownIfSet } from './kit.ts';

// Parts that are one device with a .MODEL.

const AREA = shownIfSet(optional('AREA', 'How many of the model in parallel'));

const MOSFET_SIZES = [
  optional('L', 'Channel length', 'm'),
  optional('W', 'Channel width', 'm'),
  optional('AD', 'Drain area', 'm²'),
  optional('AS', 'Source area', 'm²'),
  optional('PD', 'Drain perimeter', 'm'),
  optional('PS', 'Source perimeter', 'm'),
  optional('NRD', 'Drain resistance, in squares'),
  optional('NRS', 'Source resistance, in squares'),
  optional('NRG', 'Gate resistance, in squares'),
  optional('NRB', 'Bulk resistance, in squares'),
  optional('M', 'How many in parallel'),
].map(shownIfSet);

const IGBT_SIZES = [
  optional('AREA', 'Active area', 'm²'),
  optional('AGD', 'Area where the gate overlaps the drain', 'm²'),
  optional('KP', 'Transconductance coefficient', 'A/V²'),
  optional('TAU', 'Lifetime of carriers in the base', 's'),
  optional('WB', 'Width of the base', 'm'),
].map(shownIfSet);

/** Makes the part for a model of one type. */
type Maker = (model: string) => Entry;

function device(about: string, letter: string, figure: Figure, nodes: string, sizes?: PropertyDefinition[]): Maker {
  const template = `${letter}^@REFDES ${nodes} @MODEL ${sizes ? assignments(sizes) : '&AREA'}`;
  return (model) => part(model, about, letter, figure, template, [modelName(model), ...(sizes ?? [AREA])]);
}

function passive({ letter, noun, figure, value, initial }: typeof RESISTOR): Maker {
  const template = `${letter}^@REFDES %1 %2 @MODEL @VALUE ${assignments(initial)}`.trim();
  return (model) => part(model, noun, letter, figure, template, [modelName(model), value, ...initial]);
}

function magneticCore(model: string): Entry {
  const { properties, template } = windings(1);
  const all = [modelName(model), ...properties, COUPLING];
  return part(
    model,
    "Magnetic core; its inductors' values are turns",
    'K',
    core,
    `${template} @MODEL`,
    all,
    SIMULATION_ONLY,
  );
}

function transmissionLine(model: string): Entry {
  const properties = [modelName(model), shown(optional('LEN', "Length; the model's if blank", 'm'))];
  return part(model, 'Lossy transmission line', 'T', lossyLine, 'T^@REFDES %A+ %A- %B+ %B- @MODEL &LEN', properties);
}

/** By the type on the .MODEL line. */
export const primitives = {
  RES: passive(RESISTOR),
  CAP: passive(CAPACITOR),
  IND: passive(INDUCTOR),
  CORE: magneticCore,
  TRN: transmissionLine,
  D: device('Diode', 'D', diode, '%1 %2'),
  NPN: device('NPN transistor', 'Q', bipolar('N'), '%C %B %E'),
  PNP: device('PNP transistor', 'Q', bipolar('P'), '%C %B %E'),
  LPNP: device('Lateral PNP transistor', 'Q', bipolar('P'), '%C %B %E'),
  NJF: device('N-channel JFET', 'J', jfet('N'), '%D %G %S'),
  PJF: device('P-channel JFET', 'J', jfet('P'), '%D %G %S'),
  GASFET: device('GaAsFET', 'B', jfet('N'), '%D %G %S'),
  NMOS: device('N-channel MOSFET', 'M', mosfet('N', 'source'), '%D %G %S %S', MOSFET_SIZES),
  PMOS: device('P-channel MOSFET', 'M', mosfet('P', 'source'), '%D %G %S %S', MOSFET_SIZES),
  NIGBT: device('IGBT', 'Z', igbt, '%C %G %E', IGBT_SIZES),
  VSWITCH: (model: string): Entry => controlledSwitchPart(model, 'V', model),
  ISWITCH: (model: string): Entry => controlledSwitchPart(model, 'I', model),
} satisfies Record<string, Maker>;

export type PrimitiveType = keyof typeof primitives;

export function isPrimitiveType(type: string): type is PrimitiveType {
  return Object.hasOwn(primitives, type);
}
