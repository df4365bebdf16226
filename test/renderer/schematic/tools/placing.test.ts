import { expect, test } from 'vitest';
import { copyItems } from '../../../../engine/schematic/edits/clipboard.ts';
import { bundledPart } from '../../../../engine/schematic/parts/catalogue.ts';
import { nextName, pasting, placingAlias, placingPart } from '../../../../renderer/schematic/tools/place.ts';
import { Sketch } from '../../../engine/schematic/sketch.ts';
import { Desk, twoResistors } from '../desk.ts';

const WIRE = { tool: 'wire', bus: false };
const onResistors = (state) => new Desk(twoResistors().sketch).take(state);
const drawing = (figure, more = {}) => new Desk().take({ tool: 'draw', figure, points: [], ...more });

test('each click places one more, turned as it is held, until Esc', () => {
  const desk = new Desk().take(placingPart(bundledPart('C'))).click(101, 98);
  desk.send('turn', { turn: 'rotate' }).click(200, 100).send('cancel').click(300, 100);
  expect(desk.all('part')).toMatchObject([
    { reference: 'C1', at: { x: 100, y: 100 }, rotation: 0 },
    { reference: 'C2', at: { x: 200, y: 100 }, rotation: 90 },
  ]);
});

test('a copy is turned before it is put down, and keeps its wire', () => {
  const { sketch } = twoResistors();
  const clip = copyItems(sketch.design, sketch.pageId, Object.keys(sketch.page.items).map(Number));
  const desk = new Desk().take(pasting(clip)).send('turn', { turn: 'rotate' }).click(300, 300);
  expect(desk.sketch.wires).toEqual(['300,270 300,330']);
});

test('an alias clings to a wire, counts on, and is refused in the open', () => {
  const desk = onResistors(placingAlias('D0')).click(150, 94).click(300, 300);
  expect(desk.all('alias')).toMatchObject([{ name: 'D0', at: { x: 150, y: 100 } }]);
  expect([desk.state.name, desk.requests[0].words]).toEqual(['D1', 'An alias must touch a wire or a pin']);
  expect(['A09', 'Out', '0', 'D[0..7]'].map(nextName)).toEqual(['A10', 'Out', '0', 'D[0..7]']);
});

test('a wire bends the way that the pointer went, and ends on a wire with a junction', () => {
  const desk = onResistors(WIRE).click(100, 200).move(130, 200).click(150, 160).click(150, 100);
  expect(desk.sketch.wires).toContain('100,200 150,200');
  expect(desk.sketch.wiring.junctions.map(({ at }) => at)).toEqual([{ x: 150, y: 100 }]);
  expect(desk.state).toEqual(WIRE);
});

test('a wire bends the other way rather than run over a pin', () => {
  const desk = onResistors(WIRE).click(40, 100).move(60, 100).click(150, 200);
  expect(desk.sketch.wires).toEqual(['120,100 180,100', '40,100 40,200', '40,200 150,200']);
});

test('a wire can be dragged out, slants with Shift, and loses only its loose piece to Esc', () => {
  const desk = new Desk().take(WIRE).holding({ shift: true }).drag(0, 0, 50, 30).move(90, 90).send('cancel');
  expect([desk.sketch.wires, desk.state]).toEqual([['0,0 50,30'], WIRE]);
});

test('a second click on the junction goes on wiring, though it comes as a double-click', () => {
  const desk = onResistors(WIRE).click(150, 160).click(150, 100).click(150, 100).send('double').click(150, 40);
  expect(desk.sketch.wires).toContain('150,40 150,100');
});

test('a differential pair takes two clicks and is one edit', () => {
  const desk = onResistors({ tool: 'mark', measure: 'voltage', isPair: true }).click(80, 100).click(150, 100);
  const [plus, minus] = desk.all('marker');
  expect([desk.edits, minus.minusOf]).toEqual([1, plus.id]);
});

test('a current marker is refused on a wire, and follows to the pin that it is dragged to', () => {
  const desk = onResistors({ tool: 'mark', measure: 'current' }).click(150, 100);
  expect(desk.requests).toEqual([{ kind: 'say', words: "This marker goes on a part's pin" }]);
  desk.click(220, 100).send('cancel').drag(234, 86, 96, 86);
  expect(desk.all('marker')).toMatchObject([{ at: { x: 80, y: 100 }, part: desk.all('part')[0].id }]);
});

test('a junction joins crossing wires, and a no-connect mark comes and goes', () => {
  const sketch = new Sketch();
  sketch.wire(0, 50, 100, 50);
  sketch.wire(50, 0, 50, 100);
  expect(new Desk(sketch).take({ tool: 'spot', puts: 'junction' }).click(50, 50).sketch.wiring.islands).toHaveLength(1);
  const desk = onResistors({ tool: 'spot', puts: 'no-connect' });
  expect(desk.click(80, 100).all('no-connect')).toHaveLength(1);
  expect(desk.click(80, 100).all('no-connect')).toHaveLength(0);
});

test.each([
  { via: [150, 50], sweep: 180 },
  { via: [150, 150], sweep: -180 },
])('an arc passes its third point, $via', ({ via, sweep }) => {
  const [{ shape }] = drawing('arc')
    .click(100, 100)
    .click(200, 100)
    .click(...via)
    .all('graphic');
  expect(shape).toMatchObject({ center: { x: 50, y: 0 }, radius: 50, sweep });
});

test('a block is dragged out from any corner, and takes a pin on its nearest edge', () => {
  const desk = drawing('block', { block: { schematic: 'CHILD', reference: '' } }).drag(200, 160, 100, 100);
  desk.take({ tool: 'spot', puts: 'pin', name: 'Out' }).click(204, 131);
  const pins = [{ name: 'Out', side: 'right', offset: 30 }];
  expect(desk.all('block')).toMatchObject([{ at: { x: 100, y: 100 }, width: 100, height: 60, pins }]);
});
