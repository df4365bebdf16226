import { expect, test } from 'vitest';
import { assemblyOf } from '../../../../engine/schematic/board/assembly.ts';
import { billOfMaterials } from '../../../../engine/schematic/board/bill-of-materials.ts';
import { kicadNetlist } from '../../../../engine/schematic/board/kicad-netlist.ts';
import { annotate } from '../../../../engine/schematic/edits/annotate.ts';
import { madeUp, Sketch } from '../sketch.ts';

const FOOTPRINT = { 'PCB Footprint': 'R:0805' };
const rows = ({ design }) => billOfMaterials(assemblyOf(design)).split('\r\n').slice(1, -1);

/** Reads an S-expression into nested arrays. */
function lists(text) {
  const open = [[]];
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.)*"|[()]|[^\s()]+/g)) {
    if (token === '(') open.push([]);
    else if (token === ')') open.at(-2).push(open.pop());
    else open.at(-1).push(token[0] === '"' ? JSON.parse(token) : token);
  }
  expect(open).toHaveLength(1);
  return open[0][0];
}

const child = (list, name) => list.find((member) => member[0] === name).slice(1);

function exported({ design }) {
  const { text, problems } = kicadNetlist(assemblyOf(design), 'amp.sumac');
  const tree = lists(text);
  const padsOf = (net) => net.slice(3).map((node) => `${child(node, 'ref')}.${child(node, 'pin')}`);
  return {
    components: child(tree, 'components'),
    nets: Object.fromEntries(child(tree, 'nets').map((net) => [child(net, 'name'), padsOf(net).join(' ')])),
    problems: problems.map(({ message }) => message),
  };
}

test('the bill groups equal parts, counts a package once, and leaves out what only simulates', () => {
  const sketch = new Sketch();
  for (const VALUE of ['1k', '2k', '1000']) sketch.add('R', {}, { VALUE, ...FOOTPRINT });
  sketch.add('R', {}, { DNP: 'yes', ...FOOTPRINT });
  sketch.add('LM324');
  sketch.add('LM324', {}, { MPN: 'LM324N', Manufacturer: 'Maker' });
  for (const name of ['VDC', '0', 'PARAM', 'VPRINT1']) sketch.add(name);
  sketch.add('C', {}, { PSpiceOnly: 'TRUE' });
  expect(rows(sketch)).toEqual([
    '"R1, R3",2,1k,R:0805,R,,,',
    'R2,1,2k,R:0805,R,,,',
    'R4,1,1k,R:0805,R,,,yes',
    'U1,1,LM324,Package_DIP:DIP-14_W7.62mm,LM324,Maker,LM324N,',
  ]);
});

test("a child's parts are counted once for each use, with that use's values", () => {
  const root = new Sketch();
  const stage = root.child('STAGE');
  stage.add('SUBPARAM', {}, { load: '1k' });
  stage.add('R', {}, { VALUE: '{load}', ...FOOTPRINT });
  root.add('PARAM', {}, { unit: '500' });
  for (const load of ['', '5k', '{2*unit}']) root.block(stage, {}, { load });
  expect(rows(root)).toEqual(['"HB1_R1, HB3_R1",2,1k,R:0805,R,,,', 'HB2_R1,1,5k,R:0805,R,,,']);
});

test('a value that cannot be worked out stays as it is', () => {
  const sketch = new Sketch();
  sketch.add('R', {}, { VALUE: '{2*unknown}', ...FOOTPRINT });
  expect(rows(sketch)).toEqual(['R1,1,{2*unknown},R:0805,R,,,']);
});

test('text in the bill stays text', () => {
  const sketch = new Sketch();
  sketch.add('R', {}, { VALUE: '=SUM(1,"2")', MPN: 'µ\nx', ...FOOTPRINT });
  expect(rows(sketch)).toEqual(['R1,1,"\'=SUM(1,""2"")",R:0805,R,,"µ\nx",']);
});

test("KiCad's nets are by pad, with hidden supplies and unused pads", () => {
  const sketch = new Sketch();
  const pins = ['A', { name: 'PWR', hidden: true, defaultNet: '$G_DPWR' }];
  const sections = [1, 2, 3].map((pad) => ({ A: String(pad), PWR: '8' }));
  const gate = madeUp('', pins, {}, { package: { footprint: 'DIP:8', sections } });
  for (const A of ['in', 'out']) sketch.add(gate, { A });
  sketch.add('R', { 1: 'out', 2: '0' }, { VALUE: 'a "b" \\', 'PCB Footprint': '' });
  const { components, nets, problems } = exported(sketch);
  expect(nets).toEqual({ DPWR: 'U1.8', GND: 'R1.2', in: 'U1.1', out: 'R1.1 U1.2', 'unconnected-(U1-Pad3)': 'U1.3' });
  expect(child(components[0], 'value')).toEqual(['a "b" \\']);
  expect(child(components[1], 'footprint')).toEqual(['DIP:8']);
  expect(problems).toEqual(['R1 has no KiCad footprint.']);
});

test('gates that disagree about a shared pad are an error', () => {
  const sketch = new Sketch();
  for (const supply of ['p5', 'p12']) sketch.add('LM324', { 'V+': supply });
  expect(exported(sketch).problems).toEqual(['Pad 4 of U1 is on both p5 and p12.']);
});

test("a part's id for KiCad outlasts renumbering", () => {
  const sketch = new Sketch();
  for (const x of [200, 100]) sketch.place('R', x, 0);
  const ids = () => exported(sketch).components.map((component) => child(component, 'tstamps')[0]);
  const [first, second] = ids();
  annotate(sketch.design, 'all');
  expect(first).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(first).not.toBe(second);
  expect(ids()).toEqual([second, first]);
});
