import { IMPLEMENTATION } from '../components.ts';
import type { PropertyDefinition } from '../part-definition.ts';
import type { Figure } from './figures/figure.ts';
import * as passives from './figures/passives.ts';
import { controlledSource, type Quantity } from './figures/sources.ts';
import { controlledSwitch } from './figures/switches.ts';
import {
  assignments,
  bare,
  type Entry,
  inLibrary,
  needed,
  optional,
  part,
  SIMULATION_ONLY,
  shown,
  shownIfSet,
  upTo,
} from './kit.ts';
import { housed, housings } from './packages.ts';

interface Passive {
  letter: 'R' | 'C' | 'L';
  noun: string;
  figure: Figure;
  modelType: string;
  value: PropertyDefinition;
  initial: PropertyDefinition[];
}

export const RESISTOR: Passive = {
  letter: 'R',
  noun: 'Resistor',
  figure: passives.resistor,
  modelType: 'RES',
  value: bare(needed('VALUE', 'Resistance', 'Ω', '1k')),
  initial: [],
};
export const CAPACITOR: Passive = {
  letter: 'C',
  noun: 'Capacitor',
  figure: passives.capacitor,
  modelType: 'CAP',
  value: bare(needed('VALUE', 'Capacitance', 'F', '1n')),
  initial: [shownIfSet(optional('IC', 'Initial voltage, from pin 1 to pin 2', 'V'))],
};
export const INDUCTOR: Passive = {
  letter: 'L',
  noun: 'Inductor',
  figure: passives.inductor,
  modelType: 'IND',
  value: bare(needed('VALUE', 'Inductance, or turns when wound on a core', 'H', '1m')),
  initial: [shownIfSet(optional('IC', 'Initial current, into pin 1', 'A'))],
};

export const SETTING = shown(needed('SET', 'Position, from 0 to 1', '', '0.5'));
export const COUPLING = shown(needed('COUPLING', 'Coupling coefficient, up to 1', '', '1'));

/** A tolerance gives the part a model of its own. */
function passive({ letter, noun, figure, modelType, value, initial }: Passive): Entry {
  const name = `${letter}^@REFDES`;
  const model = `?TOLERANCE|\\n.MODEL ${name} ${modelType} ${letter}=1 DEV=@TOLERANCE|`;
  const line = [`${name} %1 %2 ?TOLERANCE|${name} |@VALUE`, ...initial.map(() => '?IC| IC=@IC|')].join('');
  const tolerance = bare(optional('TOLERANCE', 'For Monte Carlo and worst case, as 5%'));
  return part(letter, noun, letter, figure, line + model, [value, ...initial, tolerance]);
}

/** L1 to L6, of which the first `least` are required, and their part of a template. */
export function windings(least: number): { properties: PropertyDefinition[]; template: string } {
  const properties = upTo(6).map((index) => {
    const described = [`L${index}`, 'The reference of an inductor, whose pin 1 is the dot'] as const;
    return index <= least ? shown(needed(...described)) : shownIfSet(optional(...described));
  });
  const clauses = properties.map(({ name, required }) => (required ? ` L^@${name}` : `?${name}| L^@${name}|`));
  return { properties, template: `K^@REFDES${clauses.join('')} @COUPLING` };
}

export function transformerTemplate(suffix: string): string {
  const coils = `L1^@REFDES %1 %2 @L1_${suffix}\\nL2^@REFDES %3 %4 @L2_${suffix}`;
  return `${coils}\\nK^@REFDES L1^@REFDES L2^@REFDES @COUPLING`;
}

/** The control of a device line, and the source of 0 V that a sensed current needs. */
function control(letter: string, sensed: Quantity): { nodes: string; sensor: string } {
  if (sensed === 'V') return { nodes: '%1 %2', sensor: '' };
  return { nodes: `V${letter}^@REFDES`, sensor: `\\nV${letter}^@REFDES %1 %2 0` };
}

const NOUNS = { V: 'voltage', I: 'current' };

function controlledSources(letter: string, sensed: Quantity, driven: Quantity, unit: string): Entry[] {
  const { nodes, sensor } = control(letter, sensed);
  const description = `${sensed === 'V' ? 'Voltage' : 'Current'}-controlled ${NOUNS[driven]} source`;
  const figure = controlledSource(sensed, driven);
  const start = `${letter}^@REFDES %3 %4`;
  const gain = shown(needed('GAIN', 'Output over input', unit, '1'));
  const terms = shown(needed('COEFF', 'Coefficients, from the constant term up; a single one is the gain', '', '1'));
  return [
    part(letter, description, letter, figure, `${start} ${nodes} @GAIN${sensor}`, [gain]),
    part(`${letter}POLY`, `${description}, polynomial`, letter, figure, `${start} POLY(1) ${nodes} @COEFF${sensor}`, [
      terms,
    ]),
  ].map((entry) => ({ ...entry, ...SIMULATION_ONLY }));
}

/** Its properties make a model of its own, unless Implementation names another. */
export function controlledSwitchPart(name: string, sensed: Quantity, model = ''): Entry {
  const [letter, unit, on] = sensed === 'V' ? ['S', 'V', '1'] : ['W', 'A', '1m'];
  const { nodes, sensor } = control(letter, sensed);
  const settings = [
    needed('RON', 'Resistance when on', 'Ω', '1'),
    needed('ROFF', 'Resistance when off', 'Ω', '1e6'),
    needed(`${sensed}ON`, `Control ${NOUNS[sensed]} at which it is on`, unit, on),
    needed(`${sensed}OFF`, `Control ${NOUNS[sensed]} at which it is off`, unit, '0'),
  ];
  const own = `${letter}^@REFDES\\n.MODEL ${letter}^@REFDES ${sensed}SWITCH ${assignments(settings)}`;
  const template = `${letter}^@REFDES %3 %4 ${nodes} ?MODEL|@MODEL||${own}|${sensor}`;
  const description = `${sensed === 'V' ? 'Voltage' : 'Current'}-controlled switch`;
  const implementation = bare(optional(IMPLEMENTATION, 'A model to use in place of the four settings', '', model));
  return part(
    name,
    description,
    letter,
    controlledSwitch(sensed),
    template,
    [implementation, ...(model ? settings : settings.map(shown))],
    SIMULATION_ONLY,
  );
}

const linear = windings(2);

export const analogParts = inLibrary('ANALOG', [
  housed(passive(RESISTOR), housings.resistor),
  housed(passive(CAPACITOR), housings.capacitor),
  housed(passive(INDUCTOR), housings.inductor),
  // The milliohm keeps the ends of travel from being a short circuit.
  part('R_VAR', 'Variable resistor', 'R', passives.variableResistor, 'R^@REFDES %1 %2 {(@VALUE)*(@SET)+1m}', [
    RESISTOR.value,
    SETTING,
  ]),
  part('C_VAR', 'Variable capacitor', 'C', passives.variableCapacitor, 'C^@REFDES %1 %2 {(@VALUE)*(@SET)}', [
    CAPACITOR.value,
    SETTING,
  ]),
  part(
    'K_LINEAR',
    'Coupling between inductors',
    'K',
    passives.coupling,
    linear.template,
    [...linear.properties, COUPLING],
    SIMULATION_ONLY,
  ),
  part('XFRM_LINEAR', 'Linear transformer', 'TX', passives.transformer, transformerTemplate('VALUE'), [
    shown(needed('L1_VALUE', 'Inductance of the primary', 'H')),
    shown(needed('L2_VALUE', 'Inductance of the secondary', 'H')),
    COUPLING,
  ]),
  ...controlledSources('E', 'V', 'V', ''),
  ...controlledSources('F', 'I', 'I', ''),
  ...controlledSources('G', 'V', 'I', 'S'),
  ...controlledSources('H', 'I', 'V', 'Ω'),
  controlledSwitchPart('S', 'V'),
  controlledSwitchPart('W', 'I'),
]);
