import { describe, expect, test } from 'vitest';
import { addItem, deleteItems } from '../../../../engine/schematic/edits/items.ts';
import { dragItems } from '../../../../engine/schematic/edits/move.ts';
import { setPinSettings } from '../../../../engine/schematic/edits/properties.ts';
import { netlistOf } from '../../../../engine/schematic/netlister/netlist.ts';
import { valueOfReading } from '../../../../engine/schematic/netlister/signals.ts';
import { at, madeUp, Sketch } from '../sketch.ts';

/** 10 V across 1k and 3k, drawn with wires. */
function divider() {
  const sketch = new Sketch();
  const source = sketch.place('VDC', 100, 130, { DC: '10' });
  const upper = sketch.place('R', 150, 100);
  const lower = sketch.place('R', 200, 130, { VALUE: '3k' }, 270);
  sketch.wire(100, 100, 130, 100);
  sketch.wire(170, 100, 200, 100, 200, 110);
  sketch.wire(200, 150, 200, 160, 100, 160);
  sketch.place('0', 150, 160);
  sketch.alias('out', 190, 100);
  return { sketch, source, upper, lower };
}

describe('a drawn divider', () => {
  test('has one line for each part, which leads back to it', () => {
    const { sketch, source, upper, lower } = divider();
    expect(sketch.lines()).toEqual(['V_V1 N00301 0 DC 10', 'R_R1 N00301 out 1k', 'R_R2 out 0 3k']);
    expect(netlistOf(sketch.design).lines.map(({ site }) => site.item)).toEqual([source, upper, lower]);
    expect(sketch.problems()).toEqual([]);
  });

  test('keeps its made-up net names when parts move, come and go', () => {
    const { sketch, source } = divider();
    const before = sketch.lines();
    dragItems(sketch.design, sketch.pageId, [source], at(-40, 0));
    deleteItems(sketch.design, sketch.pageId, [sketch.place('R', 10, 10)]);
    expect(sketch.lines()).toEqual(before);
  });

  test("reads as Ohm's law says, with current positive into a pin", () => {
    const { sketch, source, upper, lower } = divider();
    const { signals, bias } = sketch.run();
    const read = (reading) => valueOfReading(reading, bias);
    expect(read(signals.voltageAt([], sketch.pageId, at(180, 100)))).toBeCloseTo(7.5, 9);
    expect(read(signals.voltageAt([], sketch.pageId, at(120, 160)))).toBe(0);
    expect(read(signals.currentInto([], upper, '1'))).toBeCloseTo(2.5e-3, 9);
    expect(read(signals.currentInto([], upper, '2'))).toBeCloseTo(-2.5e-3, 9);
    expect(read(signals.powerOf([], lower))).toBeCloseTo(18.75e-3, 9);
    expect(read(signals.powerOf([], source))).toBeCloseTo(-25e-3, 9);
    expect(signals.currentInto([], upper, '2')).toMatchObject({ name: 'I(R1:2)', expression: '-I(R_R1)' });
    expect(signals.powerOf([], lower).signal).toBe('W(R_R2)');
    expect(signals.voltageAt([], sketch.pageId, at(0, 0))).toBeUndefined();
  });

  test('is measured by markers', () => {
    const { sketch, upper } = divider();
    const plus = sketch.marker('voltage', at(110, 100));
    const minus = sketch.marker('voltage', at(180, 100), { minusOf: plus });
    const current = sketch.marker('current', sketch.pin(upper, '1'), { part: upper });
    const { signals, bias } = sketch.run();
    const of = (id) => signals.ofMarker(sketch.pageId, sketch.page.items[id]);
    expect(valueOfReading(of(plus), bias)).toBeCloseTo(2.5, 9);
    expect(of(plus).name).toBe('V(N00301,out)');
    expect(of(minus)).toBeUndefined();
    expect(of(current).signal).toBe('I(R_R1)');
  });

  test("lets commands use the schematic's names", () => {
    const { results } = divider().sketch.run('.DC V1 0 4 4\n.PROBE V(R1:2) I(R2)');
    expect(results.section('dc').at('V(out)', 4)).toBeCloseTo(3, 9);
    expect(results.section('dc').at('I(R_R2)', 4)).toBeCloseTo(1e-3, 9);
  });
});

describe('parts', () => {
  test.each([
    ['R^@REFDES %a %b @VALUE', { VALUE: '1k' }, 'R_U1 abc 0 1k'],
    ['V^@REFDES %a %b ?DC|DC=@DC| ?AC|AC=@AC|', { DC: '5v' }, 'V_U1 abc 0 DC=5v'],
    ['X^@REFDES %a %b Z PARAMS: ?G|G=@G||G=1000|', {}, 'X_U1 abc 0 Z PARAMS: G=1000'],
    ['X^@REFDES %b %a @MODEL', { Implementation: 'OP-27/AD' }, 'X_U1 0 abc OP-27/AD'],
    ['R^@REFDES %a %b @VALUE', { VALUE: '1k\r\n.END' }, 'R_U1 abc 0 1k .END'],
  ])('%s', (template, properties, line) => {
    const sketch = new Sketch();
    sketch.add(madeUp(template, ['a', 'b']), { a: 'abc', b: '0' }, properties);
    expect(sketch.lines()).toEqual([line]);
  });

  test.each([
    '+5V',
    'V-',
    'a/b',
    '1',
    'DC',
    'POLY',
    'freq',
    'PARAMS:',
    '*x',
    'a;b',
    "a'",
    'a<b&!c',
    '5%',
    'x^2',
    '@a',
    'Ausgang ü',
    '\\Q\\',
    'a.b',
  ])('a net may be called %s', (name) => {
    const sketch = new Sketch();
    sketch.add('VDC', { '+': name, '-': '0' }, { DC: '2' });
    sketch.add('GAIN', { IN: name, OUT: 'out' }, { GAIN: '3' });
    sketch.add('E', { 1: name, 2: '0', 3: 'copy', 4: '0' });
    const { results } = sketch.run();
    expect([results.op('V(out)'), results.op('V(copy)')]).toEqual([6, 2].map((volts) => expect.closeTo(volts, 9)));
  });

  test('the first of the listed templates that a part has is used', () => {
    const sketch = new Sketch();
    sketch.add('R', { 1: 'a', 2: '0' }, { LVS: 'R@REFDES %1 %2' });
    sketch.add('R', { 1: 'a', 2: '0' });
    sketch.design.templateNames = ['LVS', 'PSPICETEMPLATE'];
    expect(sketch.lines()).toEqual(['RR1 a 0', 'R_R2 a 0 1k']);
  });

  test('PARAM declares each added property, and the older pairs', () => {
    const sketch = new Sketch();
    sketch.add('PARAM', {}, { Rval: '2k', twice: 'Rval*2', NAME1: 'old', VALUE1: '3', NAME2: '', VALUE2: '' });
    sketch.add('R', { 1: 'a', 2: '0' }, { VALUE: '{twice}' });
    sketch.add('IDC', { '+': '0', '-': 'a' }, { DC: '{old*1m}' });
    expect(sketch.lines().slice(0, 3)).toEqual(['.PARAM Rval=2k', '.PARAM twice={Rval*2}', '.PARAM old=3']);
    expect(sketch.run().results.op('V(a)')).toBeCloseTo(12, 9);
  });

  test('a hidden pin is on its default net, which one part can change', () => {
    const gate = madeUp('X^@REFDES %A %PWR G', ['A', { name: 'PWR', hidden: true, defaultNet: '$G_DPWR' }]);
    const sketch = new Sketch();
    sketch.add(gate, { A: 'a' });
    setPinSettings(sketch.design, sketch.pageId, sketch.add(gate, { A: 'a' }), 'PWR', { defaultNet: 'V3' });
    expect(sketch.lines()).toEqual(['X_U1 a $G_DPWR G', 'X_U2 a V3 G']);
  });

  test('gates share the supply pads that one of them has wired', () => {
    const sketch = new Sketch();
    sketch.add('LM324', { '+': 'a', '-': 'b', OUT: 'b', 'V+': 'vcc', 'V-': '0' });
    sketch.add('LM324', { '+': 'b', '-': 'c', OUT: 'c' });
    expect(sketch.lines()).toEqual(['X_U1A a b vcc 0 b LM324', 'X_U1B b c vcc 0 c LM324']);
    expect(sketch.problems()).toEqual([]);
  });

  test("a subcircuit's pins have their own currents, even on one net", () => {
    const sketch = new Sketch();
    sketch.add('VDC', { '+': 'a', '-': '0' }, { DC: '6' });
    const part = sketch.add(madeUp('X^@REFDES %P %Q %N TWO', ['P', 'Q', 'N']), { P: 'a', Q: 'a', N: '0' });
    const commands = '.SUBCKT TWO p q n\nR1 p n 2\nR2 q n 3\n.ENDS\n.OP';
    const { signals, bias } = sketch.run(commands, { ammeters: true });
    const currents = ['P', 'Q', 'N'].map((pin) => valueOfReading(signals.currentInto([], part, pin), bias));
    expect(currents).toEqual([3, 2, -5].map((amperes) => expect.closeTo(amperes, 9)));
    expect(valueOfReading(signals.powerOf([], part), bias)).toBeCloseTo(30, 9);
    expect(sketch.run(commands).signals.currentInto([], part, 'P')).toBeUndefined();
  });

  test("a potentiometer's wiper carries the difference of its two halves", () => {
    const sketch = new Sketch();
    sketch.add('VDC', { '+': 'a', '-': '0' }, { DC: '3' });
    const pot = sketch.add('POT', { 1: 'a', 2: '0', T: 'w' }, { VALUE: '2k' });
    sketch.add('R', { 1: 'w', 2: '0' });
    const { signals, bias } = sketch.run();
    expect(valueOfReading(signals.currentInto([], pot, 'T'), bias)).toBeCloseTo(-1e-3, 8);
  });
});

describe('the checks', () => {
  const resistor = (sketch, properties) => sketch.add('R', { 1: 'a', 2: '0' }, properties);
  const open = (float) => madeUp('R^@REFDES %1 %2 1k', ['1', { name: '2', float }]);

  test.each([
    ['error: Pin 2 of R1 is not connected.', (sketch) => sketch.add('R', { 1: '0' })],
    ['error: The circuit has no ground.', (sketch) => sketch.add('R', { 1: 'a', 2: 'GND' })],
    ['error: R1: its property VALUE has no value.', (sketch) => resistor(sketch, { VALUE: ' ' })],
    [
      'error: V1: its properties VOFF, VAMPL and FREQ have no value.',
      (sketch) => sketch.add('VSIN', { '+': 'a', '-': '0' }, { VOFF: '', VAMPL: '', FREQ: '' }),
    ],
    [
      'error: 2 parts have the reference R1.',
      (sketch) => sketch.set([resistor(sketch), resistor(sketch)][1], 'Reference', 'r1'),
    ],
    ['error: R? has no number yet.', (sketch) => sketch.set(resistor(sketch), 'Reference', 'R?')],
    ['warning: U1 has no simulation model, and is left out.', (sketch) => sketch.add(madeUp('', ['1']))],
    [
      'warning: Q1 has no simulation model, and is left out.',
      (sketch) => sketch.add('Q2N2222', { B: 'a', C: 'a', E: '0' }, { Implementation: '' }),
    ],
    [
      'warning: Pin 2 of U1 is not in its model, so its wire is ignored.',
      (sketch) => sketch.add(madeUp('R^@REFDES %1 0 1k', ['1', '2']), { 1: 'a', 2: 'b' }),
    ],
    ["error: PARAM1: temp is the simulator's own name.", (sketch) => sketch.add('PARAM', {}, { temp: '1' })],
    ['error: PARAM1: {x} cannot name a parameter.', (sketch) => sketch.add('PARAM', {}, { '{x}': '1' })],
    [
      'error: R1: @R is neither its property nor a parameter of its block.',
      (sketch) => resistor(sketch, { VALUE: '@R' }),
    ],
    [
      'warning: ABM1 reads V(nowhere), but no net has that name.',
      (sketch) => sketch.add('ABM', { OUT: 'a' }, { EXP1: 'V(nowhere)' }),
    ],
    ['warning: The alias lost names nothing.', (sketch) => sketch.alias('lost', 0, 0)],
    ['warning: A wire ends on nothing.', (sketch) => [sketch.place('0', 0, 0), sketch.wire(0, 0, 50, 0)]],
    ['warning: The global nets 0 and VCC are wired together.', (sketch) => sketch.connector('VCC', 'VCC', '0')],
    [
      'warning: The outputs GAIN1:OUT and GAIN2:OUT are wired together.',
      (sketch) => [1, 2].map(() => sketch.add('GAIN', { IN: '0', OUT: 'a' })),
    ],
  ])('%s', (message, draw) => {
    const sketch = new Sketch();
    draw(sketch);
    expect(sketch.problems()).toEqual([message]);
  });

  test('an unconnected pin is pointed at, until it has a no-connect mark', () => {
    const sketch = new Sketch();
    const part = sketch.add(open(), { 1: '0' });
    const site = { page: sketch.pageId, item: part, path: [], at: sketch.pin(part, '2') };
    expect(netlistOf(sketch.design).problems[0].sites).toEqual([site]);
    addItem(sketch.design, sketch.pageId, { kind: 'no-connect', at: site.at });
    expect(sketch.problems()).toEqual([]);
  });

  test.each([
    ['UniqueNet', ['R_U1 0 N00302 1k']],
    ['RtoGND', ['R_U1 0 N00302 1k', 'R_U1_FLOAT2 N00302 0 1T']],
  ])('a pin whose FLOAT is %s may stay open', (float, lines) => {
    const sketch = new Sketch();
    sketch.add(open(float), { 1: '0' });
    expect([sketch.lines(), sketch.problems()]).toEqual([lines, []]);
  });
});
