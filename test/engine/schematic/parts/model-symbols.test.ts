import { expect, test } from 'vitest';
import { readModelFile } from '../../../../engine/schematic/parts/model-file.ts';
import { guessChoice, partForModel } from '../../../../engine/schematic/parts/model-symbols.ts';
import { bench, expectNear } from '../../../libraries/bench.ts';
import { placed } from './placed.ts';

const modelOf = (text, file = '/maker.lib') => readModelFile(file, text.split('\n')).models[0];

test.each([
  ['.SUBCKT A OUT IN- IN+ VCC VEE', 'OPAMP5', 'OUT - + V+ V-'],
  ['* Op-amp\n.SUBCKT A 3 2 7 4 6', 'OPAMP5', '+ - V+ V- OUT'],
  ['* Comparator\n.SUBCKT A 1 2 3 4 5', 'VCOMP', '+ - V+ V- OUT'],
  ['.SUBCKT A 1 2 3 4 5', 'BOX', '1 2 3 4 5'],
  ['* Op-amp\n.SUBCKT A SHDN X Y Z OUT', 'BOX', 'SHDN X Y Z OUT'],
  ['.SUBCKT A 1 2 3\n.MODEL BODY D\n.MODEL M PMOS', 'PMOS', 'D G S'],
  ['.SUBCKT A gate drain source', 'NMOS', 'G D S'],
  ['.SUBCKT A anode gate cathode', 'SCR', 'A G K'],
  ['* Triac\n.SUBCKT A A K G', 'TRIAC', 'MT2 MT1 G'],
  ['.SUBCKT A 1 2 3 ** IN ADJ OUT', 'BOX', '1 2 3'],
  ['.SUBCKT A X Y\n+ OPTIONAL: P=$G_DPWR\n+ PARAMS: D=0', 'BOX', 'X Y'],
])('%j is drawn as %s', (text, look, pins) => {
  expect(guessChoice(modelOf(`${text}\n.ENDS`))).toEqual({ look, pins: pins.split(' ') });
});

test('a box calls its subcircuit in the order of the terminals, whatever their names', () => {
  const library =
    '.SUBCKT DIV/2 in[0-3] o.ut gnd PARAMS: LOW=1k HIGH={3*LOW}\nR1 in[0-3] o.ut {HIGH}\nR2 o.ut gnd {LOW}\n.ENDS';
  const call = placed(partForModel(modelOf(library), 'MAKER'), 'in out 0', { LOW: '5k' });
  expectNear(bench(`${library}\nV1 in 0 8\n${call}`).op('V(out)'), 2, 1e-6);
});
