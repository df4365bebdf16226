import { expect, test } from 'vitest';
import { connections } from '../../../engine/schematic/sketch.ts';
import { Desk, twoResistors } from '../desk.ts';

function start() {
  const { sketch, ids } = twoResistors();
  return { desk: new Desk(sketch), ids, before: connections(sketch.design, sketch.page) };
}

const touching = ({ design, sketch }) => connections(design, sketch.page);

test('a click selects, Ctrl adds and takes away, and the empty page clears', () => {
  const { desk, ids } = start();
  expect(desk.click(100, 100).selected).toEqual([ids[0]]);
  expect(desk.holding({ mod: true }).click(200, 100).selected).toEqual(ids);
  expect(desk.click(100, 100).selected).toEqual([ids[1]]);
  expect(desk.holding({}).click(300, 300).selected).toEqual([]);
});

test('a band takes the parts that it touches, but only the wires that it holds', () => {
  const { desk, ids } = start();
  expect(desk.drag(50, 50, 150, 150).selected).toEqual([ids[0]]);
  expect(desk.drag(110, 50, 190, 150).selected).toHaveLength(3);
});

test('a hand that shakes during a click moves nothing', () => {
  expect(start().desk.drag(100, 100, 102, 101).edits).toBe(0);
});

test('a dragged part stays on the grid, and keeps its wire at right angles', () => {
  const { desk, before } = start();
  desk.drag(101, 99, 104, 142);
  expect(desk.all('part')[0].at).toEqual({ x: 100, y: 140 });
  expect(touching(desk)).toEqual(before);
  expect(desk.all('wire').every(({ from, to }) => from.x === to.x || from.y === to.y)).toBe(true);
  expect(desk.edits).toBe(1);
});

test('a drag that would join two nets ends at the last place that did not', () => {
  const { sketch } = twoResistors();
  sketch.place('R', 100, 200);
  sketch.place('R', 200, 200);
  sketch.wire(120, 200, 180, 200);
  const desk = new Desk(sketch).press(100, 100).move(100, 170).move(130, 200).send('release');
  expect(desk.all('part')[0].at).toEqual({ x: 100, y: 170 });
  expect(touching(desk)).toEqual(connections(sketch.design, sketch.page));
});

test('Alt leaves the wires behind, and Ctrl drags a copy', () => {
  const { desk } = start();
  expect(desk.holding({ alt: true }).drag(100, 100, 100, 200).sketch.wires).toEqual(['120,100 180,100']);
  desk.holding({ mod: true }).drag(100, 200, 100, 300);
  expect(desk.all('part').map(({ reference, at }) => `${reference} ${at.y}`)).toEqual(['R1 200', 'R2 100', 'R3 300']);
});

test('a value moves apart from its part', () => {
  const { desk } = start();
  const [part] = desk.drag(100, 113, 120, 128).all('part');
  expect([part.at, part.labels.VALUE.offset]).toEqual([
    { x: 100, y: 100 },
    { x: 20, y: 15 },
  ]);
});

test("a selected wire's end moves to another pin", () => {
  const { sketch } = twoResistors();
  sketch.place('R', 200, 160);
  const desk = new Desk(sketch).click(150, 100).drag(180, 100, 180, 160);
  expect(desk.sketch.wires).toEqual(['120,100 180,100', '180,100 180,160']);
});

test.each([
  { phase: 'pointing', gesture: (desk) => desk.press(100, 100) },
  { phase: 'a band', gesture: (desk) => desk.press(50, 50).move(300, 300) },
  { phase: 'a drag', gesture: (desk) => desk.press(100, 100).move(100, 200) },
  { phase: 'moving a text', gesture: (desk) => desk.press(100, 113).move(100, 200) },
  { phase: 'a wire from an open pin', gesture: (desk) => desk.press(80, 100).move(40, 100) },
])('Esc during $phase changes nothing', ({ gesture }) => {
  const desk = gesture(start().desk).send('cancel').send('release');
  expect([desk.edits, desk.state]).toEqual([0, { tool: 'select', phase: 'idle' }]);
});

test('after a run, a click plots a wire, a pin or with Alt a part, but each only once', () => {
  const { desk, ids } = start();
  expect(desk.click(150, 100).edits).toBe(0);
  desk.canPlot = true;
  desk.click(140, 100).click(170, 100).click(185, 100).click(100, 100).holding({ alt: true }).click(100, 100);
  expect(desk.all('marker')).toMatchObject([
    { measure: 'voltage', at: { x: 140, y: 100 } },
    { measure: 'current', at: { x: 180, y: 100 }, part: ids[1] },
    { measure: 'power', part: ids[0] },
  ]);
});
