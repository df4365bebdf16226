import { expect, test } from 'vitest';
import { GRID } from '../../../../engine/drawing/shapes.ts';
import { isConnector, partDefinitionSchema } from '../../../../engine/schematic/part-definition.ts';
import { bundledParts, findBundledPart } from '../../../../engine/schematic/parts/catalogue.ts';
import { readModelFile } from '../../../../engine/schematic/parts/model-file.ts';
import { rankParts } from '../../../../engine/schematic/parts/search.ts';
import { bench, standardLibrary } from '../../../libraries/bench.ts';
import { placed } from './placed.ts';

test('every part is sound data with a name of its own, and with pins on the grid', () => {
  for (const part of bundledParts) {
    expect(partDefinitionSchema.parse(part)).toEqual(part);
    expect(findBundledPart(part.name.toLowerCase())).toBe(part);
    expect(
      part.pins.filter(({ at }) => at.x % GRID || at.y % GRID),
      part.name,
    ).toEqual([]);
    expect(new Set(part.pins.map(({ at }) => `${at.x} ${at.y}`)).size, part.name).toBe(part.pins.length);
    expect(
      part.properties.filter(({ about }) => !about),
      part.name,
    ).toEqual([]);
    if (part.package)
      expect(new Set(part.pins.map(({ number }) => number ?? '')).add('').size, part.name).toBe(part.pins.length + 1);
  }
});

test('every model of the standard library has a symbol, or serves one that has', () => {
  const { models } = readModelFile('/nom.lib', standardLibrary.split('\n'));
  expect(models.filter(({ name, isHelper }) => !isHelper && !findBundledPart(name))).toEqual([]);
});

/** Values for what a user must fill in. */
const GIVEN = [
  [/^FILE$/, 'corners.txt'],
  [/^FILENAME$/, 'more.lib'],
  [/NPAIRS/, '(0,0) (1u,1)'],
  [/^Implementation$/, 'RAMP'],
  [/^LO$/, '-100'],
  [/^HI$/, '100'],
  [/^Z0$|TURNS/, '50'],
  [/^(FREQ|FC|FM)$/, '1MEG'],
  [/^(L\d?|L._VALUE)$/, '1u'],
  [/^C\d?$/, '1n'],
  [/^[LC]M/, '10p'],
];
const SURROUNDINGS = [
  '.STIMULUS RAMP PWL(0 0 1u 1)',
  ...[1, 2].map((coil) => `L_L${coil} coil${coil} 0 10\nRC${coil} coil${coil} 0 1`),
  ...[1, 2, 3, 4, 5].map(
    (line) => `T_T${line} a${line} 0 b${line} 0 LEN=1 L=1u C=1n\nRA${line} a${line} 0 1\nRB${line} b${line} 0 1`,
  ),
];

function filledIn({ name, prefix, properties }) {
  const isWanted = (property) => property.value === '' && (property.required || /^[LC]M/.test(property.name));
  const valueFor = (property) => {
    if (prefix === 'K' && /^[LT]\d$/.test(property)) return property;
    return GIVEN.find(([pattern]) => pattern.test(property))?.[1] ?? '1';
  };
  const given = Object.fromEntries(
    properties.filter(isWanted).map((property) => [property.name, valueFor(property.name)]),
  );
  return name === 'T' ? { ...given, TD: '1u' } : given;
}

test.each(bundledParts.filter((part) => part.template && !isConnector(part)).map((part) => [part.name, part]))(
  '%s netlists and runs as it is placed',
  (_, part) => {
    const nets = part.pins.map((_, index) => `n${index}`);
    const netlist = placed(part, nets.join(' '), filledIn(part));
    const loads = nets.map(
      (net, index) => `VT${index} t${index} 0 ${0.5 + index / 10} AC 1\nRT${index} t${index} ${net} 1k`,
    );
    const context = part.prefix === 'K' || part.library === 'SOURCSTM' ? SURROUNDINGS : [];
    const stop = /CHEBYSHEV|FREQ \{/.test(netlist) ? '10m' : '3u';
    const analyses = `VX x 0 1 AC 1\nRX x 0 1\n.OP\n.AC DEC 1 1 10\n.TRAN 1u ${stop}`;
    const files = { '/corners.txt': '0 0\n1u 1\n', '/more.lib': '* Nothing\n' };
    expect(netlist).not.toBe('');
    expect(bench([netlist, ...loads, ...context, analyses].join('\n'), files).section('tran').ending).toBe('complete');
  },
);

test.each([
  ['r', 'R'],
  ['resistor', 'R'],
  ['capacitor', 'C'],
  ['0', '0'],
  ['ground', '0'],
  ['D1N39', 'D1N3940'],
  ['2n2222', 'Q2N2222'],
  ['741', 'uA741'],
  ['zener 4.7', 'D1N750'],
  ['q2n39?6', 'Q2N3906'],
  ['*break*4', 'QbreakN4'],
  ['nothing like it', undefined],
])('a search for %s finds %s first', (query, name) => {
  expect(rankParts(bundledParts, query)[0]?.name).toBe(name);
});
