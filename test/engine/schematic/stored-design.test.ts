import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allPages, itemSchema } from '../../../engine/schematic/design.ts';
import { clipFromText, pasteItems } from '../../../engine/schematic/edits/clipboard.ts';
import { readProjectText } from '../../../engine/schematic/profiles/project-text.ts';
import { stableText } from '../../../engine/schematic/stable-text.ts';
import { inconsistencyOf } from '../../../engine/schematic/validation.ts';
import { at, Sketch } from './sketch.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const TEXT = fixture('every-item-1.sumac.json');
const stored = () => readProjectText(TEXT, 'every-item-1.sumac.json').design;

test('a design of format 1 opens whole, and runs', () => {
  const design = stored();
  const kinds = allPages(design).flatMap(({ items }) => Object.values(items).map(({ kind }) => kind));
  expect(new Set(kinds).size).toBe(itemSchema.options.length);
  expect(design).toMatchObject(JSON.parse(TEXT).design);
  // 8 V across 3k and 1k.
  expect(new Sketch(design).run().results.op('V(out)')).toBeCloseTo(2, 6);
});

test('copied items of format 1 can be pasted', () => {
  const sketch = new Sketch();
  pasteItems(sketch.design, sketch.pageId, clipFromText(fixture('copied-items-1.json')), at(0, 0));
  expect(sketch.lines()).toEqual(['R_R1 a 0 4.7k']);
});

test('moving a part changes one line of the text', () => {
  const design = stored();
  const before = stableText(design).split('\n');
  Object.values(allPages(design)[0].items)[0].at.x += 10;
  const after = stableText(design).split('\n');
  expect(after).toHaveLength(before.length);
  expect(after.filter((line, index) => line !== before[index])).toHaveLength(1);
});

test("the text does not depend on the order of keys, but keeps that of a part's properties", () => {
  expect(stableText({ y: 1, x: undefined, id: 2, a: [] })).toBe('{"id": 2, "a": [], "y": 1}\n');
  expect(stableText({ properties: { R: '1', C: '2' } })).toBe('{"properties": {"R": "1", "C": "2"}}\n');
});

test.each([
  ['the root schematic, 99, is missing', (design) => Object.assign(design, { root: 99 })],
  ['is not below nextId', (design) => Object.assign(design, { nextId: 5 })],
  ['the id 1 is used twice', (design) => Object.assign(allPages(design)[0], { id: 1 })],
  ['the definition SOURCE/VDC of item', (design) => delete design.definitions['SOURCE/VDC']],
  ['the schematic of the block HB1 is missing', (design) => design.schematics.pop()],
])('a damaged design is told by: %s', (message, damage) => {
  const design = stored();
  damage(design);
  expect(inconsistencyOf(design)).toContain(message);
});
