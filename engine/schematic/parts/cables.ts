import type { PropertyDefinition } from '../part-definition.ts';
import { lossyLine } from './figures/passives.ts';
import { bare, type Entry, inLibrary, needed, optional, part, SIMULATION_ONLY, shown, shownIfSet } from './kit.ts';
import { LENGTH, LINE } from './lines.ts';

const LIGHT_SPEED = 299_792_458;
const NEPERS_PER_DECIBEL = Math.LN10 / 20;
const COPPER_RESISTIVITY = 1.724e-8;
const MAGNETIC_CONSTANT = 4e-7 * Math.PI;

/** Cables look alike, so each shows its type. */
function cable(name: string, description: string, constants: string, properties: PropertyDefinition[]): Entry {
  const type = bare(optional('PART', 'The type of cable', '', name));
  return part(name, description, 'T', lossyLine, `${LINE} LEN=@LEN ${constants}`, [type, LENGTH, ...properties]);
}

/** Typical figures: impedance, speed as a share of light's, and loss in dB for 100 m at 100 MHz. */
const COAXIAL_CABLES: [name: string, ohms: number, speed: number, decibels: number][] = [
  ['RG6/U', 75, 0.66, 9.2],
  ['RG8/U', 52, 0.66, 6.2],
  ['RG11/U', 75, 0.66, 6.6],
  ['RG58/U', 53.5, 0.66, 14],
  ['RG58C/U', 50, 0.66, 16],
  ['RG59/U', 73, 0.66, 11],
  ['RG62/U', 93, 0.84, 8.9],
  ['RG174/U', 50, 0.66, 28],
  ['RG213/U', 50, 0.66, 6.6],
  ['RG214/U', 50, 0.66, 6.6],
  ['RG223/U', 50, 0.66, 13.5],
];

/** All the loss is put down to skin effect: √(2s) has the real part √ω. */
function coaxialCable([name, ohms, speed, decibels]: (typeof COAXIAL_CABLES)[number]): Entry {
  const skin = ((2 * NEPERS_PER_DECIBEL) / 100 / Math.sqrt(2 * Math.PI * 100e6)).toExponential(4);
  const velocity = `((@VP)*${LIGHT_SPEED})`;
  const constants = `R={${skin}*(@Z0)*(@ATTN)*SQRT(2*s)} L={(@Z0)/${velocity}} G=0 C={1/((@Z0)*${velocity})}`;
  const figures = [
    needed('Z0', 'Characteristic impedance', 'Ω', `${ohms}`),
    needed('VP', "Speed, as a share of light's", '', `${speed}`),
    needed('ATTN', 'Loss in 100 m at 100 MHz', 'dB', `${decibels}`),
  ];
  const isGeneric = name === 'COAX';
  const description = `Coaxial cable, ${isGeneric ? 'from its data sheet' : `${ohms} Ω`}`;
  return cable(name, description, constants, isGeneric ? figures.map(shown) : figures);
}

/** Telephone cable. The two wires have the impedance √(R² + Ks), which is R at DC and skin effect far above. */
function twistedPair(name: string, gauge: number): Entry {
  const diameter = 0.127e-3 * 92 ** ((36 - gauge) / 39);
  const resistance = (8 * COPPER_RESISTIVITY) / (Math.PI * diameter ** 2);
  const [squared, skin] = [resistance ** 2, (resistance * MAGNETIC_CONSTANT) / (2 * Math.PI)].map((value) =>
    value.toExponential(4),
  );
  const realPart = `SQRT((SQRT(${squared}**2+(${skin}*2*PI*(@FRQ))**2)+${squared})/2)`;
  const wires = `?FRQ|R={${realPart}} L=0.6u||R={SQRT(${squared}+${skin}*s)} L=0.5u|`;
  const frequency = shownIfSet(
    optional('FRQ', 'The loss is fixed at this frequency; if blank, it follows the frequency', 'Hz', '5k'),
  );
  return cable(name, `Twisted pair, ${gauge} AWG`, `${wires} G=0 C=52p`, [frequency]);
}

export const cableParts = inLibrary(
  'TLINE',
  [
    coaxialCable(['COAX', 50, 0.66, 16]),
    ...COAXIAL_CABLES.map(coaxialCable),
    twistedPair('TWSTPAIR', 24),
    ...[16, 19, 22, 24, 26].map((gauge) => twistedPair(`TP${gauge}AWG`, gauge)),
  ],
  SIMULATION_ONLY,
);
