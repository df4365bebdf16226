import { expect, test } from 'vitest';
import { listed, readTyped } from '../../../../engine/schematic/profiles/typed-values.ts';

test.each([
  ['4.7k', 4700],
  ['4k7', 4700],
  ['4,7 k', 4700],
  ['0,125', 0.125],
  ['2M2', 2.2e6],
  ['10µ', 1e-5],
  [' 2 ms ', 2e-3],
  ['1M', 1e-3],
  ['100Meg', 1e8],
  ['1 MHz', 1e6],
  ['1mHz', 1e-3],
  ['−10', -10],
])('%s is %d', (text, value) => {
  expect(readTyped(text).value).toBe(value);
});

test.each([
  ['1,000', 'Write 1000 or 1.000'],
  ['1 2', 'Type a number'],
  ['R*2', 'Put an expression in braces'],
])('%s is a mistake', (text, cure) => {
  expect(readTyped(text).mistake).toContain(cure);
});

test('an expression stays whole, alone or in a list', () => {
  expect(readTyped('{R * 2}')).toEqual({ spice: '{R * 2}' });
  expect(listed('1k, 2k;{max(a, b)} 3k')).toEqual(['1k', '2k', '{max(a, b)}', '3k']);
});
