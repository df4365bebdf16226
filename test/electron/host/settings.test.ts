import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Settings } from '../../../electron/host/settings.ts';
import { makeHome } from '../../journeys/sumac-process.ts';

test('settings of format 1 open whole', () => {
  const stored = readFileSync(`${import.meta.dirname}/fixtures/settings-1.json`, 'utf8');
  expect(new Settings(makeHome({ 'settings.json': stored })).current).toEqual(JSON.parse(stored));
});

test.each(['', '{"theme": "da', '[]', 'null'])('a damaged file, %j, gives the defaults', (stored) => {
  expect(new Settings(makeHome({ 'settings.json': stored })).current).toMatchObject({ theme: 'system', recent: [] });
});

test("a bad field falls back alone, and a newer release's fields are kept", async () => {
  const folder = makeHome({ 'settings.json': '{"version": 2, "theme": "sepia", "recent": ["/a.cir"], "keys": "vim"}' });
  await new Settings(folder).change({ layout: '{}' });
  const expected = { version: 2, theme: 'system', recent: ['/a.cir'], keys: 'vim', layout: '{}', openFiles: [] };
  expect(new Settings(folder).current).toEqual(expected);
});
