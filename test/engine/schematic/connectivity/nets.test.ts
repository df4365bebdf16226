import { describe, expect, test } from 'vitest';
import { busName, fieldName } from '../../../../engine/schematic/connectivity/names.ts';
import { madeUp, Sketch } from '../sketch.ts';

const probe = madeUp('X^@REFDES %*P M', [{ name: 'P', anyWidth: true }]);
const nodes = (sketch) => sketch.lines().map((line) => line.split(' ').slice(1, -1).join(' '));

test.each([
  ['D[0..2]', ['D0', 'D1', 'D2']],
  ['D[2:0]', ['D2', 'D1', 'D0']],
  ['addr [ 9-10 ]', ['addr9', 'addr10']],
  ['D[3]', undefined],
  ['D[0..99999999]', []],
])('the members of %s', (name, members) => {
  expect(busName(name)?.members).toEqual(members);
});

test.each([
  ['+5V', '+5V'],
  ['V out (dc)', 'V_out__dc_'],
  ['\\RESET\\', 'RESETbar'],
  ['C\\L\\R\\', 'CLRbar'],
])('%s is written %s', (name, field) => {
  expect(fieldName(name)).toBe(field);
});

describe('names', () => {
  test('equal aliases on a page are one net, whatever their case', () => {
    const sketch = new Sketch();
    for (const P of ['Out', 'OUT']) sketch.add(probe, { P });
    expect(nodes(sketch)).toEqual(['Out', 'Out']);
  });

  test('names that differ only in what a netlist cannot hold stay apart', () => {
    const sketch = new Sketch();
    for (const P of ['a b', 'a_b']) sketch.add(probe, { P });
    expect(nodes(sketch)).toEqual(['a_b', 'a_b_2']);
  });

  test('aliases stay on their page, and off-page connectors join pages', () => {
    const first = new Sketch();
    const pages = [first, first.nextPage()];
    for (const page of pages) page.add(probe, { P: 'x' });
    expect(nodes(first)).toEqual(['x', 'x_2']);
    expect(first.problems()).toEqual(['warning: x names different nets on different pages.']);
    for (const page of pages) page.connector('OFFPAGELEFT-L', 'link', 'x');
    expect([nodes(first), first.problems()]).toEqual([['link', 'link'], []]);
  });

  test('any power symbol named 0 is ground', () => {
    const sketch = new Sketch();
    sketch.add(probe, { P: 'low' });
    sketch.connector('VCC', '0', 'low');
    expect(nodes(sketch)).toEqual(['0']);
  });
});

describe('buses', () => {
  function bus(pin) {
    const sketch = new Sketch();
    sketch.bus(0, 0, 200, 0);
    sketch.alias('A[3..0]', 10, 0);
    sketch.place(typeof pin === 'string' ? madeUp('X^@REFDES %*D M', [pin]) : pin, 200, 0);
    return sketch;
  }

  test('a pin of any width takes the whole bus', () => {
    expect(nodes(bus(probe))).toEqual(['A3 A2 A1 A0']);
  });

  test('a pin must be as wide as its bus, or as a named branch of it', () => {
    const sketch = bus('D[0..1]');
    expect(sketch.problems()).toEqual(['error: Pin D[0..1] of U1 has 2 members, but the bus A[3..0] has 4.']);
    sketch.alias('A[2..3]', 20, 0);
    sketch.alias('A[0..1]', 190, 0);
    expect([nodes(sketch), sketch.problems()]).toEqual([['A0 A1'], []]);
  });

  test('a wire joins by name, and not by touching', () => {
    const sketch = bus(probe);
    sketch.wire(100, 0, 100, 50);
    sketch.place(probe, 100, 50);
    expect(sketch.problems()).toEqual(['warning: A wire touches a bus, which does not join them.']);
    expect(nodes(sketch)[1]).toMatch(/^N\d+$/);
    sketch.alias('B0', 100, 20);
    sketch.alias('B[0..3]', 50, 0);
    const [all, one] = nodes(sketch);
    expect(all.split(' ')[0]).toBe(one);
  });
});
