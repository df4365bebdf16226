import { expect, test } from 'vitest';
import { accepted, remarkOn } from '../../../../renderer/schematic/properties/values.ts';

test.each([
  { typed: '4.7k', unit: 'Ω', kept: '4.7k', says: '4.7 kΩ' },
  { typed: '4k7', unit: 'Ω', kept: '4.7k', says: '4.7 kΩ' },
  { typed: ' 0,47 u ', unit: 'F', kept: '470n', says: '470 nF' },
  { typed: '10uF', unit: 'F', kept: '10uF', says: '10 µF' },
  { typed: '1MHz', unit: 'Hz', kept: '1MEG', says: '1 MHz' },
  { typed: '1M', unit: 'Ω', kept: '1M', says: '1 mΩ: M is milli. Write 1MEG for mega.' },
  { typed: '1O0', unit: 'Ω', kept: '1O0', says: 'It has the letter O for a zero: write 100.' },
  { typed: '{R*2}', unit: 'Ω', kept: '{R*2}', says: undefined },
  { typed: '2N2', unit: '', kept: '2N2', says: undefined },
])('$typed is kept as $kept', ({ typed, unit, kept, says }) => {
  expect([accepted({ unit }, typed), remarkOn({ unit }, typed)?.words]).toEqual([kept, says]);
});
