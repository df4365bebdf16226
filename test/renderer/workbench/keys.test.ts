import { expect, test } from 'vitest';
import { keysLabel, matchesKeys } from '../../../renderer/workbench/keys.ts';

const plain = { key: 's', code: 'KeyS', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  { rule: 'Mod is Ctrl', press: { ctrlKey: true }, mac: false, matches: true },
  { rule: 'on macOS it is Command', press: { metaKey: true }, mac: true, matches: true },
  { rule: 'and not Ctrl there', press: { ctrlKey: true }, mac: true, matches: false },
  { rule: 'Shift makes another command', press: { ctrlKey: true, shiftKey: true }, mac: false, matches: false },
  { rule: 'AltGr types a letter', press: { key: 'ś', ctrlKey: true, altKey: true }, mac: false, matches: false },
  { rule: 'a Cyrillic layout works', press: { key: 'ы', ctrlKey: true }, mac: false, matches: true },
])('$rule', ({ press, mac, matches }) => {
  expect(matchesKeys({ ...plain, ...press }, 'Mod+S', mac)).toBe(matches);
});

test('keys are written as each system writes them', () => {
  expect([keysLabel('Mod+Shift+S', false), keysLabel('Mod+Shift+S', true)]).toEqual(['Ctrl+Shift+S', '⌘⇧S']);
});
