import fc from 'fast-check';
import { applyPatches, enablePatches, freeze, produce, produceWithPatches } from 'immer';
import { expect, test } from 'vitest';
import { Wiring } from '../../../../engine/schematic/connectivity/wiring.ts';
import { designSchema, emptyDesign, findPage, itemsOf } from '../../../../engine/schematic/design.ts';
import { annotate } from '../../../../engine/schematic/edits/annotate.ts';
import { placeBlock } from '../../../../engine/schematic/edits/blocks.ts';
import { copyItems, pasteItems } from '../../../../engine/schematic/edits/clipboard.ts';
import { deleteItems } from '../../../../engine/schematic/edits/items.ts';
import { dragItems, moveItems, turnItems } from '../../../../engine/schematic/edits/move.ts';
import { addPage } from '../../../../engine/schematic/edits/pages.ts';
import { tidyWires } from '../../../../engine/schematic/edits/tidy.ts';
import { addWire, putPath, toggleJunction } from '../../../../engine/schematic/edits/wires.ts';
import { elbow } from '../../../../engine/schematic/geometry.ts';
import { netlistOf } from '../../../../engine/schematic/netlister/netlist.ts';
import { stableText } from '../../../../engine/schematic/stable-text.ts';
import { inconsistencyOf } from '../../../../engine/schematic/validation.ts';
import { connections, Sketch } from '../sketch.ts';

enablePatches();

const PAGE = 2;
const settings = { seed: 1, numRuns: 60 };
const pageOf = (design) => findPage(design, PAGE);
const pick = (list, index) => list[index % list.length];

// A small patch of the page, so that things often touch.
const steps = (min, max) => fc.integer({ min, max }).map((count) => 10 * count);
const point = fc.record({ x: steps(0, 16), y: steps(0, 16) }, { noNullPrototype: true });
const shift = fc.record({ x: steps(-5, 5), y: steps(-5, 5) }, { noNullPrototype: true });
const choice = fc.nat(999);
const selection = fc.array(choice, { minLength: 1, maxLength: 4 });
const turn = fc.constantFrom('rotate', 'horizontal', 'vertical');

function selected(design, choices) {
  const ids = Object.keys(pageOf(design).items).map(Number);
  return ids.length > 0 ? choices.map((index) => pick(ids, index)) : [];
}

function joint(design, index) {
  return { ...(pick(new Wiring(design, pageOf(design)).joints, index)?.at ?? { x: 0, y: 0 }) };
}

const EDITS = {
  place: (design, name, { x, y }, rotation) => new Sketch(design, PAGE).place(name, x, y, {}, rotation),
  link: (design, a, b, first) => addWire(design, PAGE, elbow(joint(design, a), joint(design, b), first)),
  wire: (design, from, to, bus) => addWire(design, PAGE, elbow(from, to), bus),
  alias: (design, index, name) => {
    const wire = pick(itemsOf(pageOf(design), 'wire'), index);
    if (wire) new Sketch(design, PAGE).alias(name, Math.min(wire.from.x + 10, wire.to.x), wire.from.y);
  },
  marker: (design, index) => new Sketch(design, PAGE).marker('voltage', joint(design, index)),
  junction: (design, at) => toggleJunction(design, PAGE, at),
  drag: (design, choices, by) => dragItems(design, PAGE, selected(design, choices), by),
  move: (design, choices, by) => moveItems(design, PAGE, selected(design, choices), by),
  turn: (design, choices, way) => turnItems(design, PAGE, selected(design, choices), way),
  remove: (design, choices) => deleteItems(design, PAGE, selected(design, choices)),
  paste: (design, choices, by) => pasteItems(design, PAGE, copyItems(design, PAGE, selected(design, choices)), by),
  block: (design, at) => placeBlock(design, PAGE, { at, width: 40, height: 40, schematic: 'CHILD' }),
  set: (design, index, value) => {
    const part = pick(itemsOf(pageOf(design), 'part'), index);
    if (part) new Sketch(design, PAGE).set(part.id, 'VALUE', value);
  },
  annotate: (design) => annotate(design, 'all'),
  page: (design) => addPage(design, design.root),
};

const edit = (name, ...values) => fc.tuple(fc.constant(name), ...values);
const placing = edit(
  'place',
  fc.constantFrom('R', 'Q2N2222', '0', 'VDC', 'LM324'),
  point,
  fc.constantFrom(0, 90, 180, 270),
);
const linking = edit('link', choice, choice, fc.constantFrom('horizontal', 'vertical'));
const drawing = fc.oneof(
  { arbitrary: placing, weight: 3 },
  { arbitrary: linking, weight: 4 },
  edit('wire', point, point, fc.boolean()),
  edit('alias', choice, fc.constantFrom('a', 'b', 'D[0..3]')),
  edit('marker', choice),
);
const changing = fc.oneof(
  drawing,
  edit('junction', point),
  edit('drag', selection, shift),
  edit('move', selection, shift),
  edit('turn', selection, turn),
  edit('remove', selection),
  edit('paste', selection, shift),
  edit('block', point),
  edit('set', choice, fc.string({ unit: 'binary' })),
  edit('annotate'),
  edit('page'),
);

const apply = (design, [name, ...values]) => void EDITS[name](design, ...values);

function drawn(edits) {
  const design = emptyDesign();
  for (const each of edits) apply(design, each);
  return freeze(structuredClone(design), true);
}

const drawings = fc.array(drawing, { minLength: 6, maxLength: 16 });
const histories = fc.tuple(drawings, fc.array(changing, { minLength: 4, maxLength: 10 }));

test('any edits, undone, restore the design, and redone, bring it back', () => {
  const property = fc.property(histories, ([start, edits]) => {
    const states = [drawn(start)];
    const history = edits.map((each) => {
      const [next, forward, back] = produceWithPatches(states.at(-1), (draft) => apply(draft, each));
      states.push(next);
      // As the journal stores them.
      return JSON.parse(JSON.stringify({ forward, back }));
    });
    const undone = history.reduceRight((design, { back }) => applyPatches(design, back), states.at(-1));
    const redone = history.reduce((design, { forward }) => applyPatches(design, forward), undone);
    expect([undone, redone]).toEqual([states[0], states.at(-1)]);
  });
  fc.assert(property, settings);
});

test('whatever edits make is a sound design, whose text form round-trips and which can be checked', () => {
  const property = fc.property(histories, (edits) => {
    const design = drawn(edits.flat());
    const text = stableText(design);
    const read = designSchema.parse(JSON.parse(text));
    expect(read).toEqual(design);
    expect(stableText(read)).toBe(text);
    expect(inconsistencyOf(read)).toBeUndefined();
    expect(netlistOf(read).lines).toEqual(netlistOf(design).lines);
  });
  fc.assert(property, settings);
});

test('drags, rotations and mirrors keep what is connected, and keep right angles', () => {
  const counts = { tried: 0, made: 0 };
  const movements = fc.array(fc.tuple(selection, fc.oneof(shift, turn)), { minLength: 3, maxLength: 6 });
  const property = fc.property(drawings, movements, (start, moves) => {
    let design = drawn(start);
    const before = connections(design, pageOf(design));
    for (const [choices, how] of moves) {
      const ids = selected(design, choices);
      const { items } = pageOf(design);
      // An alias that is moved off its wire, or that lay on none, is being put somewhere on purpose.
      if (!ids.some((id) => items[id].kind === 'part' || items[id].kind === 'wire')) continue;
      design = produce(design, (draft) => {
        const made =
          typeof how === 'string' ? turnItems(draft, PAGE, ids, how) : dragItems(draft, PAGE, ids, how, false);
        counts.tried++;
        counts.made += Number(made);
      });
      expect(connections(design, pageOf(design))).toEqual(before);
      const slanted = itemsOf(pageOf(design), 'wire').filter(({ from, to }) => from.x !== to.x && from.y !== to.y);
      expect(slanted).toEqual([]);
    }
  });
  fc.assert(property, settings);
  expect(counts.made / counts.tried).toBeGreaterThan(0.75);
});

test('tidying changes no connection, and finds nothing to do a second time', () => {
  const property = fc.property(drawings, fc.array(fc.tuple(point, point)), (start, paths) => {
    const untidy = produce(drawn(start.filter(([name]) => name !== 'alias')), (draft) => {
      for (const [from, to] of paths) putPath(draft, pageOf(draft), elbow(from, to));
    });
    const tidied = (design) => produce(design, (draft) => tidyWires(draft, pageOf(draft)));
    const tidy = tidied(untidy);
    expect(connections(tidy, pageOf(tidy))).toEqual(connections(untidy, pageOf(untidy)));
    expect(tidied(tidy)).toBe(tidy);
  });
  fc.assert(property, settings);
});
