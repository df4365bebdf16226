import type { PropertyDefinition } from '../part-definition.ts';
import { coupledLines, coupling, idealLine, lossyLine, lumpedLine } from './figures/passives.ts';
import {
  assignments,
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

const LINE = 'T^@REFDES %A+ %A- %B+ %B-';
const LENGTH = shown(needed('LEN', 'Length', 'm'));
const LIGHT_SPEED = 299_792_458;
const NEPERS_PER_DECIBEL = Math.LN10 / 20;

const PER_LENGTH: Record<string, [about: string, unit: string]> = {
  R: ['Resistance', 'Ω/m'],
  L: ['Inductance', 'H/m'],
  G: ['Conductance', 'S/m'],
  C: ['Capacitance', 'F/m'],
  LM: ['Mutual inductance', 'H/m'],
  CM: ['Mutual capacitance', 'F/m'],
};

/** From names such as `R` or `LM12`, and their starting values. */
function constants(values: Record<string, string>): PropertyDefinition[] {
  return Object.entries(values).map(([name, value]) => {
    const [about, unit] = PER_LENGTH[name.replace(/\d+$/, '')];
    return needed(name, `${about} for a unit of length`, unit, value);
  });
}

function plainLine(name: string, description: string, properties: PropertyDefinition[]): Entry {
  const figure = name === 'T' ? idealLine : lossyLine;
  return part(name, description, 'T', figure, `${LINE} ${assignments(properties)}`, properties);
}

function ladders(sections: number): Entry[] {
  const make = (kind: string, about: string, values: Record<string, string>, fixed = ''): Entry => {
    const properties = [LENGTH, ...constants(values).map(shown)];
    const template = `X^@REFDES %A %B TLUMP${sections} PARAMS: ${assignments(properties)}${fixed}`;
    return part(
      `${kind}${sections}`,
      `${about} line over ground, lumped in ${sections}`,
      'T',
      lumpedLine,
      template,
      properties,
    );
  };
  return [make('TLUMP', 'RLGC', { R: '0', L: '1', G: '0', C: '1' }), make('TLURC', 'RC', { R: '0', C: '1' }, ' L=0')];
}

function pairsOf(count: number): [number, number][] {
  return upTo(count).flatMap((second) => upTo(second - 1).map((first): [number, number] => [first, second]));
}

/** Equal lines share their constants and couple to their neighbours. Unequal ones each have their own. */
function bundle(count: number, isEqual: boolean): Entry {
  const own = (line: number): string => (isEqual ? '' : `${line}`);
  const mutual = (pair: number[]): string => (isEqual || count === 2 ? '' : pair.join(''));
  const pairs = pairsOf(count).filter(([first, second]) => !isEqual || second === first + 1);
  const values = Object.fromEntries([
    ...upTo(count).flatMap((line) =>
      Object.entries({ L: '', C: '', R: '0', G: '0' }).map(([name, value]) => [name + own(line), value]),
    ),
    ...pairs.flatMap((pair) => ['LM', 'CM'].map((name) => [name + mutual(pair), '0'])),
  ]);
  const settings = (names: string, suffix: string): string => names.replace(/\w+/g, `$&=@$&${suffix}`);
  const template = [
    ...upTo(count).map(
      (line) => `T${line}^@REFDES %IN${line} 0 %OUT${line} 0 LEN=@LEN ${settings('R L G C', own(line))}`,
    ),
    ...pairs.map(
      (pair) => `K${pair.join('')}^@REFDES T${pair[0]}^@REFDES T${pair[1]}^@REFDES ${settings('LM CM', mutual(pair))}`,
    ),
  ].join('\\n');
  const description = `${count} ${isEqual ? 'equal' : 'unequal'} coupled lines over ground`;
  return part(`T${count}COUPLED${isEqual ? '' : 'X'}`, description, 'T', coupledLines(count), template, [
    LENGTH,
    ...constants(values),
  ]);
}

/** LM21 may also be added as LM12. */
function lineCoupling(count: number): Entry {
  const lines = upTo(count).map((line) => shown(needed(`T${line}`, 'The reference of a lossy line')));
  const suffix = ([first, second]: number[]): string => (count === 2 ? '' : `${second}${first}`);
  const value = (name: string, pair: number[]): string =>
    count === 2 ? `@${name}` : `?${name}${pair.join('')}|@${name}${pair.join('')}||@${name}${suffix(pair)}|`;
  const pairs = pairsOf(count);
  const mutuals = constants(
    Object.fromEntries(pairs.flatMap((pair) => ['LM', 'CM'].map((name) => [name + suffix(pair), '']))),
  );
  const template = pairs
    .map(
      (pair) =>
        `K${pair.join('')}^@REFDES T^@T${pair[0]} T^@T${pair[1]} LM=${value('LM', pair)} CM=${value('CM', pair)}`,
    )
    .join('\\n');
  const properties = [...lines, ...mutuals.map((each) => shownIfSet({ ...each, required: count === 2 }))];
  return part(`KCOUPLE${count}`, `Coupling between ${count} lossy lines`, 'K', coupling, template, properties);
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
  const velocity = speed * LIGHT_SPEED;
  const skin = (2 * ohms * (decibels / 100) * NEPERS_PER_DECIBEL) / Math.sqrt(2 * Math.PI * 100e6);
  const [resistance, inductance, capacitance] = [skin, ohms / velocity, 1 / (ohms * velocity)].map((value) =>
    value.toExponential(3),
  );
  const template = `${LINE} LEN=@LEN R={${resistance}*SQRT(2*s)} L=${inductance} G=0 C=${capacitance}`;
  return part(name, `Coaxial cable, ${ohms} Ω`, 'T', lossyLine, template, [LENGTH]);
}

export const lineParts = [
  ...inLibrary(
    'ANALOG',
    [
      plainLine('T', 'Ideal transmission line', [
        shown(needed('Z0', 'Characteristic impedance', 'Ω')),
        shown(optional('TD', 'Delay; or leave it blank and give F', 's')),
        shownIfSet(optional('F', 'The frequency at which it is NL wavelengths long', 'Hz')),
        shownIfSet(optional('NL', 'Length in wavelengths at F; 0.25 if blank')),
      ]),
      plainLine('TLOSSY', 'Lossy transmission line', [
        LENGTH,
        ...constants({ R: '0', L: '1', G: '1', C: '1' }).map(shown),
      ]),
    ],
    SIMULATION_ONLY,
  ),
  ...inLibrary(
    'TLINE',
    [
      ...[1, 2, 4, 8, 16, 32, 64, 128].flatMap(ladders),
      ...[2, 3, 4, 5].flatMap((count) => [bundle(count, true), bundle(count, false), lineCoupling(count)]),
      ...COAXIAL_CABLES.map(coaxialCable),
    ],
    SIMULATION_ONLY,
  ),
];
