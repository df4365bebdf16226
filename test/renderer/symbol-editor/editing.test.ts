import { expect, test } from 'vitest';
import { bundledPart, bundledParts } from '../../../engine/schematic/parts/catalogue.ts';
import { BLANK_SYMBOL, withPin } from '../../../renderer/symbol-editor/draft.ts';
import { mistakesIn } from '../../../renderer/symbol-editor/mistakes.ts';
import { editing, startEditing } from '../../../renderer/symbol-editor/tool.ts';

const choose = (tool) => [{ kind: 'choose', tool }];
const drag = (x, y, toX, toY, target) => [
  { kind: 'press', at: { x, y }, target },
  { kind: 'release', at: { x: toX, y: toY } },
];
const click = (x, y) => drag(x, y, x, y);
const after = (...actions) => actions.flat().reduce(editing, startEditing(BLANK_SYMBOL, 'ansi'));

test.each([
  ['rectangle', drag(0, 0, 10, 20), { kind: 'rectangle', from: { x: 0, y: 0 }, to: { x: 10, y: 20 } }],
  ['ellipse', [...click(0, 0), ...click(10, 20)], { center: { x: 5, y: 10 }, radiusX: 5, radiusY: 10 }],
  ['arc', drag(0, 0, 10, 0), { center: { x: 5, y: 0 }, radius: 5, start: 180, sweep: 180 }],
  ['line', [click(0, 0), click(10, 0), click(5, 5), click(0, 0)].flat(), { closed: true, points: { length: 3 } }],
  ['line', [click(0, 0), click(10, 0), click(10, 0)].flat(), { points: { length: 2 } }],
])('the %s tool draws in one step of undo', (tool, actions, shape) => {
  expect(after(choose(tool), actions).symbol.shapes.ansi[1]).toMatchObject(shape);
  expect(after(choose(tool), actions, { kind: 'undo' }).symbol).toBe(BLANK_SYMBOL);
});

test('a pin reaches to the body, and stays on the grid when dragged', () => {
  const placing = [choose('pin'), click(2, -41)].flat();
  expect(after(placing).symbol.pins).toMatchObject([{ at: { x: 0, y: -40 }, side: 'top', length: 20 }]);
  const dragged = after(placing, choose('select'), drag(0, -30, 13, -30, { kind: 'pin', index: 0 }));
  expect(dragged.symbol.pins[0].at).toEqual({ x: 10, y: -40 });
});

test('a handle resizes, in the style that is being drawn', () => {
  const { shapes } = after(
    { kind: 'choose', tool: 'select', style: 'iec' },
    drag(30, 20, 50, 25, { kind: 'shape', index: 0, handle: 1 }),
  ).symbol;
  expect([shapes.ansi[0].to, shapes.iec[0].to]).toEqual([
    { x: 30, y: 20 },
    { x: 50, y: 25 },
  ]);
});

test("renaming a pin points out the template's use of the old name, and keeps its pads", () => {
  const renamed = withPin(bundledPart('LM324'), 2, { name: 'OUTPUT' });
  expect(mistakesIn(renamed)).toEqual(['The template uses %OUT, but the symbol has no such pin.']);
  expect(renamed.package.sections.map(({ OUTPUT }) => OUTPUT)).toEqual(['1', '7', '8', '14']);
});

test('every bundled symbol could be saved as it is', () => {
  expect(bundledParts.flatMap(mistakesIn)).toEqual([]);
});
