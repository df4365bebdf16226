import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromStoredText, toStoredText } from '../../../renderer/probe/stored.ts';

const text = readFileSync(`${import.meta.dirname}/fixtures/displays-1.json`, 'utf8');

test('version 1 opens whole', () => {
  expect(JSON.parse(toStoredText(fromStoredText(text)))).toEqual(JSON.parse(text));
});

test('a damaged display is dropped alone, and a damaged text gives a fresh start', () => {
  const { displays, saved } = fromStoredText(text.replace('"slot":2', '"slot":"two"'));
  expect([Object.keys(displays), Object.keys(saved)]).toEqual([[], ['Loop']]);
  expect(fromStoredText(text.slice(0, 200))).toEqual({
    windows: {},
    tabs: {},
    displays: {},
    saved: {},
    definitions: '',
  });
});
