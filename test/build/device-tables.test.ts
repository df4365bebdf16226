import { expect, test } from 'vitest';
import { readPage, withTables } from '../../build/device-tables.ts';

test('the page of devices is up to date; if not, `npm run docs` mends it', () => {
  const page = readPage();
  expect(page).toBe(withTables(page));
});

const shared = { IS: { default: 1e-14, unit: 'A', about: 'leakage', aliases: ['JS'] } };
const kinds = [
  { title: 'First', types: ['D'], parameters: { ...shared, BV: { default: Infinity, unit: 'V', about: '|limit|' } } },
  { title: 'Second', types: ['D'], parameters: { ...shared, BV: { default: 0, derived: 'IS', unit: '', about: 'b' } } },
];

test('stale tables give way to what the levels share, then to what each adds', () => {
  const head = '| Parameter | Meaning | Default | Unit |\n| --- | --- | --- | --- |\n';
  expect(withTables('Before\n<!-- parameters: D -->\nstale\n<!-- end -->\nAfter', kinds).split('\n\n')).toEqual([
    'Before\n<!-- parameters: D -->',
    `${head}| IS, JS | leakage | 1e-14 | A |`,
    '### First',
    `${head}| BV | \\|limit\\| | ∞ | V |`,
    '### Second',
    `${head}| BV | b | IS |  |`,
    '<!-- end -->\nAfter',
  ]);
});

test('the terms by size are folded into their parameter', () => {
  const parameters = Object.fromEntries(['K1', 'LK1', 'WK1', 'PK1', 'B', 'PB'].map((name) => [name, shared.IS]));
  const page = withTables('<!-- parameters: D -->\n<!-- end -->', [kinds[0], { ...kinds[1], parameters }]);
  expect(page.split('### Second')[1].match(/^\| [^,|]+(?=,)/gm)).toEqual(['| K1 †', '| B', '| PB']);
});

test('a model that the page leaves out is an error', () => {
  expect(() => withTables('Nothing', kinds)).toThrow('<!-- parameters: D -->');
});
