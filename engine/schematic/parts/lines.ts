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

export const LINE = 'T^@REFDES %A+ %A- %B+ %B-';
export const LENGTH = shown(needed('LEN', 'Length', 'm'));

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
    ],
    SIMULATION_ONLY,
  ),
];
