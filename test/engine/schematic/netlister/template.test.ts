import { expect, test } from 'vitest';
import { expandTemplate, pinKey } from '../../../../engine/schematic/netlister/template.ts';

const PINS = {
  1: ['in'],
  '+': ['out'],
  IN: ['x'],
  'IN-': ['y'],
  PIN: ['a0', 'a1', 'a2', 'a3'],
  '\\CLR\\': ['c'],
  'A>B': ['g'],
};

function expand(template, more = {}, path = '_') {
  const properties = { REFDES: 'R1', A: '5', B: '', ...more };
  return expandTemplate(template, {
    value: (name) => properties[name.toUpperCase()] ?? '',
    has: (name) => name.toUpperCase() in properties,
    inherits: () => false,
    path,
    pins: new Map(Object.entries(PINS).map(([name, nets]) => [pinKey(name), nets])),
  });
}

test.each([
  ['R  1k', 'R  1k'],
  ['{@a*2}', '{5*2}'],
  ['[&A&B&C]', '[5]'],
  ['?A|x=@A|', 'x=5'],
  ['?B|@B||0|', '0'],
  ['?A|1||2|', '1'],
  ['~C/none/', 'none'],
  ['~A/none//@A/', '5'],
  ['p #A/q/ #B/r/ s', 'p q '],
  ['p ?A|q#B/r/| s', 'p q'],
  ['?A|a?B/b//c/|', 'ac'],
  ['?A,a,?A.b.?A;c;', 'abc'],
  ['R^@REFDES', 'R_R1'],
  ['a\\n+ b', 'a\n+ b'],
  ['V(%1,%+) 5%%', 'V(in,out) 5%'],
  ['%in %In- [%IN]', 'x y [x]'],
  ['%CLRbar %AgB', 'c g'],
  ['STIM(%#PIN,0) %*PIN', 'STIM(4,0) a0 a1 a2 a3'],
  ['$$U^@REFDES', '$$U_R1'],
])('%s gives %s', (template, expected) => {
  expect(expand(template)).toBe(expected);
});

test('inside a block, the path has its reference', () => {
  expect(expand('R^@REFDES', {}, '_U1_')).toBe('R_U1_R1');
});

test.each([
  ['V(%IN,%IN-)*@A', 'V(x,y)*5'],
  ['5%', '5%'],
  ['IF(a&~b,x^2,0)', 'IF(a&~b,x^2,0)'],
  ['a|b', 'a|b'],
  ['a\\n+ b', 'a\n+ b'],
])('the value %s comes out as %s', (value, expected) => {
  expect(expand('?EXPR|@EXPR|', { EXPR: value })).toBe(expected);
});

test("a file's path keeps its backslashes", () => {
  expect(expand('"@FILE"', { FILE: 'C:\\new\\@A.txt' })).toBe('"C:\\new\\@A.txt"');
});

test.each([
  ['@B', {}, 'property B has no value'],
  ['@C', {}, 'property C has no value'],
  ['?A|x', {}, 'has no closing |'],
  ['%10', {}, 'has %10, but its symbol has no such pin'],
  ['@X', { X: '@Y', Y: '1+@X' }, 'property X refers to itself'],
])('%s is refused', (template, properties, message) => {
  expect(() => expand(template, properties)).toThrow(message);
});

test('values that double at each step are refused', () => {
  const doubling = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`P${n}`, `@P${n + 1}@P${n + 1}`]));
  expect(() => expand('@P0', doubling)).toThrow('limit');
});
