import { describe, expect, test } from 'vitest';
import { refusalOfBlock, removeBlockPin, setBlockPin } from '../../../../engine/schematic/edits/blocks.ts';
import { valueOfReading } from '../../../../engine/schematic/netlister/signals.ts';
import { simulateText } from '../../simulation.ts';
import { Sketch } from '../sketch.ts';

/** From `in` through R and R again to `out`, and from there through `low` to ground. */
function attenuator(root) {
  const child = root.child('ATT');
  child.add('SUBPARAM', {}, { R: '1k', low: '{2*R}' });
  child.port('in');
  child.port('out');
  const first = child.add('R', { 1: 'in', 2: 'mid' }, { VALUE: '@R' });
  child.add('R', { 1: 'mid', 2: 'out' }, { VALUE: '{r}' });
  child.add('R', { 1: 'out', 2: '0' }, { VALUE: '{@low}' });
  return { child, first };
}

function supplied(volts) {
  const root = new Sketch();
  root.add('VDC', { '+': 'a', '-': '0' }, { DC: String(volts) });
  return root;
}

test('a flat netlist has the devices once for each use, under their paths', () => {
  const root = supplied(8);
  const { child } = attenuator(root);
  root.block(child, { in: 'a', out: 'b' });
  root.block(child, { in: 'a', out: 'c' }, { r: '5k' });
  expect(root.lines().slice(1)).toEqual([
    'R_HB1_R1 a HB1_mid 1k',
    'R_HB1_R2 HB1_mid b {1k}',
    'R_HB1_R3 b 0 {(2*1k)}',
    'R_HB2_R1 a HB2_mid 5k',
    'R_HB2_R2 HB2_mid c {5k}',
    'R_HB2_R3 c 0 {(2*5k)}',
  ]);
});

test('a hierarchical netlist has one subcircuit, and a call for each use', () => {
  const root = supplied(8);
  const { child } = attenuator(root);
  root.block(child, { in: 'a', out: 'b' });
  root.block(child, { in: 'a', out: 'c' }, { r: '5k' });
  expect(root.lines({ form: 'hierarchical' }).slice(1)).toEqual([
    'X_HB1 a b ATT',
    'X_HB2 a c ATT PARAMS: R=5k',
    '.SUBCKT ATT in out PARAMS: R=1k low={2*R}',
    'R_R1 in mid {R}',
    'R_R2 mid out {R}',
    'R_R3 out 0 {low}',
    '.ENDS ATT',
  ]);
});

describe.each(['flat', 'hierarchical'])('%s', (form) => {
  test('parameters pass down two levels, and every level can be read', () => {
    const root = supplied(12);
    root.add('PARAM', {}, { R: '500' });
    const { child, first } = attenuator(root);
    const middle = root.child('MIDDLE');
    middle.add('SUBPARAM', {}, { size: '1' });
    middle.port('p');
    const inner = middle.block(child, { in: 'p', out: 'q' }, { R: '{size+1k}', low: '@size' });
    const outer = root.block(middle, { p: 'a' }, { size: '{R*2}' });
    // 2k, 2k and 1k in series.
    const { signals, bias } = root.run('.OP', { form });
    const read = (reading) => valueOfReading(reading, bias);
    const mid = signals.voltageAt([outer, inner], child.pageId, child.pin(first, '2'));
    expect(mid.name).toBe('V(HB2.HB1.mid)');
    expect(read(mid)).toBeCloseTo(7.2, 9);
    expect(read(signals.voltageAt([outer], middle.pageId, middle.pin(inner, 'out')))).toBeCloseTo(2.4, 9);
    expect(read(signals.currentInto([outer, inner], first, '1'))).toBeCloseTo(2.4e-3, 9);
    expect(read(signals.currentInto([], outer, 'p'))).toBeCloseTo(2.4e-3, 9);
    expect(read(signals.powerOf([], outer))).toBeCloseTo(28.8e-3, 9);
    expect(signals.pathsTo(child.pageId)).toEqual([[outer, inner]]);
    const swept = root.run('.DC PARAM R LIST 1500\n.PROBE V(HB2.HB1.mid) I(HB2.HB1.R1)', { form }).results;
    expect(swept.section('dc').values(mid.signal)[0]).toBeCloseTo((12 * 7) / 11, 9);
  });

  test("a block's property reaches a part's property of the same name without SUBPARAM", () => {
    const root = supplied(2);
    const child = root.child('AMP');
    child.port('in');
    child.port('out');
    child.add('GAIN', { IN: 'in', OUT: 'out' }, { GAIN: '@GAIN' });
    root.block(child, { in: 'a', out: 'b' }, { GAIN: '1+2', Comment: 'any words' });
    expect(root.run('.OP', { form }).results.op('V(b)')).toBeCloseTo(6, 9);
  });

  test('power symbols reach every level, and aliases do not', () => {
    const root = supplied(5);
    root.connector('VCC', 'Vcc', 'a');
    const child = root.child('LOAD');
    child.connector('VCC', 'VCC', 'top');
    const upper = child.add('R', { 1: 'top', 2: 'a' });
    child.add('R', { 1: 'a', 2: '0' });
    const block = root.block(child);
    const { signals, bias } = root.run('.OP\n.PROBE V(VCC) V(a)', { form });
    const volts = ['1', '2'].map((pin) => signals.voltageAt([block], child.pageId, child.pin(upper, pin)));
    expect(volts.map((reading) => valueOfReading(reading, bias))).toEqual([5, 2.5].map((v) => expect.closeTo(v, 9)));
  });

  test("an expression's net is the local one, else the root's, and a quote forces the root's", () => {
    const root = supplied(1);
    root.add('VDC', { '+': 'Reference', '-': '0' }, { DC: '20' });
    const child = root.child('SUM');
    child.port('out');
    child.set(child.add('VDC', { '+': 'Reference', '-': '0' }, { DC: '300' }), 'Reference', 'Vsense');
    child.add('R', { 1: 'Reference', 2: '0' }, { VALUE: '0.075' });
    child.add('ABM', { OUT: 'out' }, { EXP1: "V(a) + V('Reference) + V(reference, 0) - I(Vsense)" });
    root.block(child, { out: 'sum' });
    expect(root.run('.OP', { form }).results.op('V(sum)')).toBeCloseTo(4321, 6);
  });

  test('ports that are wired to each other, or to ground, join the nets outside', () => {
    const root = supplied(4);
    const child = root.child('THROUGH');
    child.port('p', 'both');
    child.port('q', 'both');
    child.port('g', '0');
    root.block(child, { p: 'a', q: 'b', g: 'c' });
    const load = root.add('R', { 1: 'b', 2: 'c' });
    const { signals, bias } = root.run('.OP', { form });
    expect(valueOfReading(signals.currentInto([], load, '1'), bias)).toBeCloseTo(4e-3, 9);
  });

  test('a bus pin meets its port member by member, by position', () => {
    const root = new Sketch();
    for (const bit of [0, 1]) root.add('VDC', { '+': `A${bit}`, '-': '0' }, { DC: String(bit + 1) });
    const child = root.child('PICK');
    child.port('D[0..1]');
    child.port('out');
    child.add('GAIN', { IN: 'D0', OUT: 'out' }, { GAIN: '10' });
    root.block(child, { 'D[0..1]': 'A[1:0]', out: 'y' });
    expect(root.run('.OP', { form }).results.op('V(y)')).toBeCloseTo(20, 9);
  });

  test('initial conditions and print points work inside a block', () => {
    const root = new Sketch();
    const child = root.child('DECAY');
    child.add('SUBPARAM', {}, { start: '1' });
    const capacitor = child.add('C', { 1: 'x', 2: '0' }, { VALUE: '1u' });
    child.add('R', { 1: 'x', 2: 'y' });
    child.add('IPRINT', { 1: 'y', 2: '0' });
    child.add('IC1', { '+': 'x' }, { VALUE: '@start' });
    child.add('VPRINT1', { 1: 'x' });
    const blocks = [root.block(child), root.block(child, {}, { start: '3' })];
    const { signals, results } = root.run('.TRAN 0.1m 1m', { form });
    const names = blocks.map((block) => signals.voltageAt([block], child.pageId, child.pin(capacitor, '1')).signal);
    const ends = names.map((name) => results.section('tran').at(name, 1e-3));
    expect(ends).toEqual([1, 3].map((start) => expect.closeTo(start / Math.E, 2)));
    expect(results.diagnostics).toEqual([]);
  });

  test('a schematic written as a subcircuit can be called from a netlist', () => {
    const root = new Sketch();
    const { child } = attenuator(root);
    root.add('SUBPARAM', {}, { size: '1k' });
    root.port('top');
    root.port('tap');
    root.block(child, { in: 'top', out: 'tap' }, { R: '@size', low: '2k' });
    const subcircuit = root.lines({ form, asSubcircuit: true }).join('\n');
    const results = simulateText(`${subcircuit}\nV1 1 0 8\nX1 1 2 SCHEMATIC1 PARAMS: size=3k\n.OP`);
    expect(results.op('V(2)')).toBeCloseTo(2, 9);
  });

  test.each([
    [{ R: '{low}', low: '{R}' }, 'is defined by itself'],
    [{ R: '' }, 'the parameter R has no value'],
  ])('the defaults %o are refused', (defaults, message) => {
    const root = supplied(1);
    const child = root.child('BAD');
    child.add('SUBPARAM', {}, defaults);
    child.add('R', { 1: 'x', 2: '0' }, { VALUE: '@R' });
    root.block(child);
    expect(() => root.run('.OP', { form })).toThrow(form === 'flat' ? message : /R\b/);
  });
});

describe('faults of hierarchy', () => {
  test('pins and ports must match', () => {
    const root = supplied(1);
    const block = root.block(attenuator(root).child, { in: 'a' });
    removeBlockPin(root.design, root.pageId, block, 'out');
    setBlockPin(root.design, root.pageId, block, { name: 'extra', side: 'top', offset: 20 });
    expect(root.problems()).toEqual([
      'error: Pin extra of HB1 has no port in ATT.',
      'error: The port out of ATT has no pin on HB1.',
      'warning: Pin extra of HB1 is not connected.',
    ]);
  });

  test('a schematic cannot contain itself', () => {
    const root = supplied(1);
    const child = root.child('INNER');
    root.block(child);
    expect(refusalOfBlock(root.design, child.pageId, 'schematic1')).toBe('SCHEMATIC1 would contain itself.');
    expect(refusalOfBlock(root.design, root.pageId, 'inner')).toBeUndefined();
    child.block(root);
    expect(root.problems()).toEqual(['error: The block HB2 stands for SCHEMATIC1, which it lies inside.']);
  });

  test('a hierarchy that doubles at each level is refused', () => {
    const root = new Sketch();
    for (let level = 0, parent = root; level < 40; level++) {
      const child = root.child(`LEVEL${level}`);
      parent.block(child);
      parent.block(child);
      parent = child;
    }
    expect(root.problems()).toEqual([expect.stringContaining('passes the limit')]);
  });
});
