import { expect, test } from 'vitest';
import { parseQuantity } from '../../../renderer/probe/quantities.ts';

test.each([
  { text: '2.5m', value: 2.5e-3 },
  { text: '2,5 ms', value: 2.5e-3 },
  { text: '10 µs', value: 1e-5 },
  { text: '4k7', value: 4700 },
  { text: '1e3', value: 1000 },
  { text: '1M', value: 1e6 },
  { text: '1MEG', value: 1e6 },
  { text: '1.5 MHz', value: 1.5e6 },
  { text: '1.5 mHz', value: 1.5e-3 },
  { text: '-3 V', value: -3 },
  { text: 'peak', value: undefined },
])('$text is $value', ({ text, value }) => {
  expect(parseQuantity(text)).toBe(value);
});
