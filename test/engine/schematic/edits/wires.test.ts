import { describe, expect, test } from 'vitest';
import { itemsOf } from '../../../../engine/schematic/design.ts';
import { addItem, deleteItems } from '../../../../engine/schematic/edits/items.ts';
import { dragItems, moveItems, reverseParts, turnItems } from '../../../../engine/schematic/edits/move.ts';
import { toggleJunction } from '../../../../engine/schematic/edits/wires.ts';
import { at, connections, Sketch } from '../sketch.ts';

const dots = (sketch) => sketch.wiring.junctions.map((joint) => joint.at);
const drag = (sketch, id, x, y) => dragItems(sketch.design, sketch.pageId, [id], at(x, y));
const joined = ({ design, page }) => connections(design, page);

describe('wires', () => {
  test('one that ends on another makes a junction, which goes when it does', () => {
    const sketch = new Sketch();
    sketch.wire(0, 0, 100, 0);
    sketch.wire(40, 50, 40, 0);
    expect(dots(sketch)).toEqual([at(40, 0)]);
    deleteItems(sketch.design, sketch.pageId, [sketch.wiring.wiresAt(at(40, 50))[0].id]);
    expect([sketch.wires, dots(sketch)]).toEqual([['0,0 100,0'], []]);
  });

  test('those that overlap or carry on become one', () => {
    const sketch = new Sketch();
    sketch.wire(0, 0, 60, 0);
    sketch.wire(90, 0, 30, 0);
    sketch.wire(90, 0, 120, 0, 120, 0);
    expect(sketch.wires).toEqual(['0,0 120,0']);
  });

  test('those that cross are joined and parted by hand', () => {
    const sketch = new Sketch();
    sketch.wire(0, 50, 100, 50);
    sketch.wire(50, 0, 50, 100);
    const toggle = (x, y) => [toggleJunction(sketch.design, sketch.pageId, at(x, y)), sketch.wiring.islands.length];
    expect([toggle(20, 50), toggle(50, 50), toggle(50, 50)]).toEqual([
      [false, 2],
      [true, 1],
      [true, 2],
    ]);
    expect(sketch.wires).toEqual(['0,50 100,50', '50,0 50,100']);
  });

  test('a wire drawn across an alias does not take it over', () => {
    const sketch = new Sketch();
    sketch.wire(0, 50, 100, 50);
    const alias = sketch.alias('a', 50, 50);
    sketch.wire(50, 0, 50, 100);
    sketch.wire(20, 50, 20, 80);
    expect(sketch.wiring.islandOf.get(alias)).toEqual(sketch.wiring.islandAt(at(0, 50)));
  });

  test('a resistor laid along one is put in series', () => {
    const sketch = new Sketch();
    sketch.wire(0, 0, 100, 0);
    sketch.place('R', 50, 0);
    expect(sketch.wires).toEqual(['0,0 30,0', '70,0 100,0']);
  });

  test("only a pin's end connects", () => {
    const sketch = new Sketch();
    sketch.place('R', 50, 0);
    sketch.place('R', 90, 0);
    sketch.wire(40, 0, 40, 50);
    expect(sketch.wiring.openPins.map(({ pin }) => pin.at)).toEqual([at(30, 0), at(110, 0)]);
  });
});

describe('dragging', () => {
  /** Two resistors in a row, with a wire from 20,0 to 80,0. */
  function pair() {
    const sketch = new Sketch();
    const [left, right] = [0, 100].map((x) => sketch.place('R', x, 0));
    sketch.wire(20, 0, 80, 0);
    return { sketch, left, right };
  }

  test('along a wire stretches it', () => {
    const { sketch, right } = pair();
    drag(sketch, right, 50, 0);
    expect(sketch.wires).toEqual(['20,0 130,0']);
  });

  test('across a wire puts a step in it, and dragging back takes the step out', () => {
    const { sketch, right } = pair();
    drag(sketch, right, 0, 40);
    expect(sketch.wires).toEqual(['20,0 50,0', '50,0 50,40', '50,40 80,40']);
    drag(sketch, right, 0, -40);
    expect(sketch.wires).toEqual(['20,0 80,0']);
  });

  test('both parts takes the wire between them along', () => {
    const { sketch, left, right } = pair();
    dragItems(sketch.design, sketch.pageId, [left, right], at(10, 70));
    expect(sketch.wires).toEqual(['30,70 90,70']);
  });

  test('a wire keeps its ends connected', () => {
    const { sketch } = pair();
    drag(sketch, itemsOf(sketch.page, 'wire')[0].id, 0, -30);
    expect(sketch.wires).toEqual(['20,-30 20,0', '20,-30 80,-30', '80,-30 80,0']);
  });

  test('slides a junction along its rail', () => {
    const sketch = new Sketch();
    for (const x of [0, 200]) sketch.place('0', x, 100);
    sketch.wire(0, 100, 200, 100);
    const resistor = sketch.place('R', 100, 50, {}, 90);
    sketch.wire(100, 70, 100, 100);
    drag(sketch, resistor, 40, 0);
    expect(sketch.wires).toEqual(['0,100 140,100', '140,100 200,100', '140,70 140,100']);
  });

  test('apart two pins that touch draws a wire, and together again removes it', () => {
    const sketch = new Sketch();
    const [, right] = [0, 40].map((x) => sketch.place('R', x, 0));
    drag(sketch, right, 30, 0);
    expect(sketch.wires).toEqual(['20,0 50,0']);
    drag(sketch, right, -30, 0);
    expect(sketch.wires).toEqual([]);
  });

  test('keeps aliases, markers and no-connect marks on what they lay on', () => {
    const { sketch, right } = pair();
    const alias = sketch.alias('mid', 70, 0);
    const marker = sketch.marker('current', at(80, 0), { part: right });
    const mark = addItem(sketch.design, sketch.pageId, { kind: 'no-connect', at: at(120, 0) });
    drag(sketch, right, 0, 40);
    expect([alias, marker, mark].map((id) => sketch.page.items[id].at)).toEqual([at(50, 0), at(80, 40), at(120, 40)]);
  });

  test('a free pin onto a wire connects it, but a wired pin onto another net is refused', () => {
    const { sketch, right } = pair();
    const ground = sketch.place('0', 150, 50);
    sketch.wire(150, 50, 150, -50);
    const before = structuredClone(sketch.design);
    expect(drag(sketch, right, 70, 0)).toBe(false);
    expect(sketch.design).toEqual(before);
    expect(drag(sketch, right, 30, 0)).toBe(true);
    expect(joined(sketch)).toContain(`${right}:2 ${ground}:1`);
  });

  test('is not moving, which leaves the wires behind', () => {
    const { sketch, right } = pair();
    moveItems(sketch.design, sketch.pageId, [right], at(0, 40));
    expect([sketch.wires, sketch.pin(right, '1')]).toEqual([['20,0 80,0'], at(80, 40)]);
  });
});

describe('turning', () => {
  test.each([
    ['rotate', at(80, 90), 4],
    ['horizontal', at(90, 80), 2],
    ['vertical', at(110, 120), 2],
  ])('%s', (turn, collector, cycle) => {
    const sketch = new Sketch();
    const transistor = sketch.place('Q2N2222', 100, 100);
    const before = structuredClone(sketch.design);
    turnItems(sketch.design, sketch.pageId, [transistor], turn);
    expect(sketch.pin(transistor, 'C')).toEqual(collector);
    for (let count = 1; count < cycle; count++) turnItems(sketch.design, sketch.pageId, [transistor], turn);
    expect(sketch.design).toEqual(before);
  });

  test('a part whose pins touch others is mirrored without swapping its nets', () => {
    const sketch = new Sketch();
    const [, middle] = [0, 40, 80].map((x) => sketch.place('R', x, 0));
    const before = joined(sketch);
    expect(turnItems(sketch.design, sketch.pageId, [middle], 'horizontal')).toBe(true);
    expect(joined(sketch)).toEqual(before);
    expect(sketch.pin(middle, '1').x).toBeGreaterThan(sketch.pin(middle, '2').x);
  });

  test("reversing swaps a two-pin part's nets, and leaves other parts alone", () => {
    const sketch = new Sketch();
    const parts = [sketch.add('VDC', { '+': 'a', '-': '0' }), sketch.add('Q2N2222', { C: 'a', B: 'b', E: '0' })];
    reverseParts(sketch.design, sketch.pageId, parts);
    expect(sketch.lines()).toEqual(['V_V1 0 a DC 0Vdc', 'Q_Q1 a b 0 Q2N2222']);
  });
});
