import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { propertyValue, referenceOf } from '../../../../engine/schematic/components.ts';
import { itemsOf } from '../../../../engine/schematic/design.ts';
import { annotate, resetReferences } from '../../../../engine/schematic/edits/annotate.ts';
import { portsFromPins, setBlockPin } from '../../../../engine/schematic/edits/blocks.ts';
import { clipFromText, clipToText, copyItems, pasteItems } from '../../../../engine/schematic/edits/clipboard.ts';
import { deleteItems } from '../../../../engine/schematic/edits/items.ts';
import { deletePage, deleteSchematic, renamePage } from '../../../../engine/schematic/edits/pages.ts';
import { removeProperty, replaceDefinition } from '../../../../engine/schematic/edits/properties.ts';
import { bundledPart } from '../../../../engine/schematic/parts/catalogue.ts';
import { inconsistencyOf } from '../../../../engine/schematic/validation.ts';
import { at, Sketch } from '../sketch.ts';

const references = ({ page }) => itemsOf(page, 'part').map(referenceOf);
const everything = ({ page }) => Object.keys(page.items).map(Number);
const valueIn = ({ design, page }, id, name) => propertyValue(design, page.items[id], name);

describe('references', () => {
  test('a new part takes the lowest free one, and gates fill their package first', () => {
    const sketch = new Sketch();
    const [first] = ['R', 'R', 'uA741', ...Array(5).fill('LM324')].map((name) => sketch.add(name));
    deleteItems(sketch.design, sketch.pageId, [first]);
    sketch.add('R');
    expect(references(sketch)).toEqual(['R2', 'U1', 'U2A', 'U2B', 'U2C', 'U2D', 'U3A', 'R1']);
  });

  test('a typed letter chooses the gate', () => {
    const sketch = new Sketch();
    const gate = sketch.add('LM324');
    sketch.set(gate, 'Reference', 'U7c');
    expect(sketch.page.items[gate]).toMatchObject({ reference: 'U7', section: 2 });
  });

  test('annotating goes by row and column, and couplings and expressions follow', () => {
    const sketch = new Sketch();
    for (const [x, y] of [
      [0, 300],
      [200, 0],
      [100, 20],
    ])
      sketch.place('L', x, y);
    for (const x of [500, 400]) sketch.place('VDC', x, 0);
    const coupling = sketch.add('K_LINEAR', {}, { L1: 'L1', L2: 'l3' });
    const reader = sketch.add('ABM', {}, { EXP1: 'I(V1)*V(V1)' });
    const renames = annotate(sketch.design, 'all');
    expect(references(sketch).slice(0, 5)).toEqual(['L3', 'L2', 'L1', 'V2', 'V1']);
    expect(['L1', 'L2'].map((name) => valueIn(sketch, coupling, name))).toEqual(['L3', 'L1']);
    expect(valueIn(sketch, reader, 'EXP1')).toBe('I(V2)*V(V1)');
    expect(renames.get('V1')).toBe('V2');
  });

  test('annotating only what is unset keeps the rest', () => {
    const sketch = new Sketch();
    const [, second] = ['R', 'R', 'R', '0'].map((name) => sketch.add(name));
    resetReferences(sketch.design);
    sketch.set(second, 'Reference', 'R1');
    annotate(sketch.design, 'unset');
    expect(references(sketch)).toEqual(['R2', 'R1', 'R3', '']);
  });
});

describe('properties', () => {
  test("ignore case, override the library's, and go back to it when removed", () => {
    const sketch = new Sketch();
    const resistor = sketch.add('R');
    sketch.set(resistor, 'Value', '2k');
    sketch.set(resistor, 'VALUE', '3k');
    expect(sketch.page.items[resistor].properties).toEqual({ Value: '3k' });
    removeProperty(sketch.design, sketch.pageId, resistor, 'value');
    expect(valueIn(sketch, resistor, 'VALUE')).toBe('1k');
  });

  test.each([
    ['R', false],
    ['EVALUE', true],
  ])("whether %s's template can be changed: %s", (name, isEditable) => {
    const sketch = new Sketch();
    const part = sketch.add(name);
    sketch.set(part, 'Template', 'changed');
    expect(valueIn(sketch, part, 'PSPICETEMPLATE') === 'changed').toBe(isEditable);
  });
});

test('a design keeps each version of a definition while a part uses it', () => {
  const sketch = new Sketch();
  const [first, second] = [sketch.add('R'), sketch.add('R')];
  replaceDefinition(sketch.design, sketch.pageId, [second], { ...bundledPart('R'), description: 'Changed' });
  expect(Object.keys(sketch.design.definitions)).toEqual(['ANALOG/R', 'ANALOG/R (2)']);
  deleteItems(sketch.design, sketch.pageId, [first]);
  expect(Object.keys(sketch.design.definitions)).toEqual(['ANALOG/R (2)']);
});

test('deleting a part deletes the markers and aliases that lay on it alone', () => {
  const sketch = new Sketch();
  const part = sketch.add('R', { 1: 'a' });
  sketch.marker('power', sketch.page.items[part].at, { part });
  deleteItems(sketch.design, sketch.pageId, [part]);
  expect(sketch.page.items).toEqual({});
});

describe('pasting', () => {
  test('gives fresh references, keeps the other properties, and couples the copies to each other', () => {
    const sketch = new Sketch();
    for (const net of ['a', 'b']) sketch.add('L', { 1: net, 2: '0' }, { VALUE: '2m' });
    sketch.add('K_LINEAR', {}, { L1: 'L1', L2: 'L2' });
    pasteItems(sketch.design, sketch.pageId, copyItems(sketch.design, sketch.pageId, everything(sketch)), at(0, 500));
    expect(sketch.lines().slice(3)).toEqual(['L_L3 a 0 2m', 'L_L4 b 0 2m', 'K_K2 L_L3 L_L4 1']);
  });

  test("into another design brings a block's child along, and within one design shares it", () => {
    const source = new Sketch();
    const child = source.child('LOAD');
    child.port('p');
    child.add('C', { 1: 'p', 2: '0' }, { VALUE: '7n' });
    source.block(child, { p: 'x' });
    const clip = clipFromText(clipToText(copyItems(source.design, source.pageId, everything(source))));
    const paste = ({ design, pageId }) => produce(design, (draft) => void pasteItems(draft, pageId, clip, at(0, 500)));
    const other = paste(new Sketch());
    expect(inconsistencyOf(other)).toBeUndefined();
    expect(new Sketch(other).lines()).toEqual(['C_HB1_C1 x 0 7n']);
    expect(new Sketch(paste(source)).lines()).toEqual(['C_HB1_C1 x 0 7n', 'C_HB2_C1 x 0 7n']);
  });

  test('other text, and items whose definition is missing, are not taken for a clip', () => {
    const sketch = new Sketch();
    const clip = copyItems(sketch.design, sketch.pageId, [sketch.add('R')]);
    for (const text of ['', 'R1 1 0 1k', '{}', clipToText({ ...clip, definitions: {} })]) {
      expect(clipFromText(text)).toBeUndefined();
    }
  });
});

describe('pages and schematics', () => {
  test('refuse what would leave the design unsound', () => {
    const root = new Sketch();
    const { design } = root;
    const child = root.child('CHILD');
    const block = root.block(child);
    expect(renamePage(design, root.nextPage().pageId, ' page1')).toBe('There is a page named page1 already.');
    expect(deletePage(design, child.pageId)).toBe('This is the only page of CHILD.');
    expect(deleteSchematic(design, design.root)).toContain('is the root schematic');
    expect(deleteSchematic(design, child.schematic.id)).toContain('The block HB1 stands for CHILD');
    deleteItems(design, root.pageId, [block]);
    expect(deleteSchematic(design, child.schematic.id)).toBeUndefined();
    expect(design.schematics).toHaveLength(1);
  });

  test("a new child gets a port for each of its block's pins", () => {
    const root = new Sketch();
    const block = root.block(root.child('CHILD'));
    for (const side of ['left', 'right'])
      setBlockPin(root.design, root.pageId, block, { name: side, side, offset: 20 });
    root.label(block, { left: 'a', right: 'b' });
    expect(root.problems()).toHaveLength(2);
    portsFromPins(root.design, root.pageId, block, () => bundledPart('PORTLEFT-L'));
    expect(root.problems()).toEqual([]);
  });
});
