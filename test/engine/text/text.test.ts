import { expect, test } from 'vitest';
import { encodeText, legacyEncodings } from '../../../electron/host/encodings.ts';
import { decodeText } from '../../../engine/text/encoding.ts';
import { formatEngineering, formatSpice, parseNumber } from '../../../engine/text/numbers.ts';

test.each([
  ['4.7n', 4.7e-9],
  ['1MHz', 1e-3],
  ['1Meg', 1e6],
  ['1mil', 25.4e-6],
  ['1.05E3K', 1.05e6],
  ['-.5D2volts', -50],
  ['2μF', 2e-6],
  ['4k7', undefined],
  ['1e999', undefined],
])('parses %s', (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

test.each([
  [2.5e-3, '2.5 mV', '2.5m'],
  [-1e6, '-1 MV', '-1MEG'],
  [999.96, '1 kV', '999.96'],
  [0, '0 V', '0'],
  [1e-20, '1e-20 V', '1e-20'],
])('formats %d', (value, forPeople, forNetlists) => {
  expect([formatEngineering(value, 'V'), formatSpice(value)]).toEqual([forPeople, forNetlists]);
});

test.each([
  ['utf-8', 'C1 1µF'],
  ['utf-8-bom', 'C1 1µF'],
  ['utf-16le', 'C1 1µF'],
  ['utf-16be-bom', 'C1 1µF'],
  ['windows-1252', '* Résumé, 25 °C\nC1 1µF'],
  ['windows-1251', '* Модели транзисторов для лабораторной работы по электронике\nC1 1µF'],
  ['cp437', 'C1 a 0 1µF\nC2 a 0 2.2µ'],
  ['shift_jis', 'C1 a 0 1μF'],
  ['gbk', 'C1 a 0 1μF'],
])('reads %s', (encoding, text) => {
  expect(decodeText(encodeText(text, encoding), legacyEncodings).text).toBe(text);
});

test('drops the end-of-file byte', () => {
  expect(decodeText(Uint8Array.of(65, 10, 26, 10)).text).toBe('A\n');
});

test('does not save what an encoding cannot hold', () => {
  expect(encodeText('1 kΩ', 'windows-1252')).toBeUndefined();
});
test.each(['µ', 'μ'])('a stray byte in a UTF-8 file leaves %s meaning micro', (sign) => {
  const bytes = Uint8Array.of(...new TextEncoder().encode(`4.7${sign}F`), 0x20, 0xff);
  expect(parseNumber(decodeText(bytes).text.split(' ')[0])).toBe(4.7e-6);
});
