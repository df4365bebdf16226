// What the parts do once placed, against closed forms.
import { expect, test } from 'vitest';
import { bench, expectNear } from '../../../libraries/bench.ts';
import { placed } from './placed.ts';

const INPUTS = 'VA a 0 0.5\nVB b 0 -2\nVC c 0 3\nRO out 0 1';

test.each([
  ['CONST', 'out', { VALUE: '2.5' }, 2.5],
  ['GAIN', 'a out', {}, 500],
  ['SUM', 'a b out', {}, -1.5],
  ['DIFF', 'a b out', {}, 2.5],
  ['MULT', 'a b out', {}, -1],
  ['LIMIT', 'b out', { LO: '-1' }, -1],
  ['GLIMIT', 'a out', {}, 10],
  ['SOFTLIM', 'a out', { GAIN: '4' }, 5 + 5 * Math.tanh(0.4)],
  ['ABS', 'b out', {}, 2],
  ['SQRT', 'c out', {}, Math.sqrt(3)],
  ['LOG', 'c out', {}, Math.log(3)],
  ['LOG10', 'c out', {}, Math.log10(3)],
  ['EXP', 'a out', {}, Math.exp(0.5)],
  ['ARCTAN', 'c out', {}, Math.atan(3)],
  ['PWR', 'b out', { EXP: '3' }, 8],
  ['PWRS', 'b out', { EXP: '2' }, -4],
  ['TABLE', 'c out', {}, 9],
  ['TABLE', 'c out', { ROW4: '', ROW5: '', ROW6: '4 6' }, 5],
  ['ABM3', 'a b c out', { EXP1: '(V(%IN1)+', EXP2: 'V(%IN2))*V(%IN3)' }, -4.5],
  ['ABM1/I', 'a 0 out', { EXP1: 'V(%IN)*4' }, 2],
  ['EVALUE', 'a b out 0', {}, 2.5],
  ['GVALUE', 'a b 0 out', {}, 2.5],
  ['ESUM', 'a b c 0 out 0', {}, 5.5],
  ['EMULT', 'a b c 0 out 0', {}, 7.5],
  ['ETABLE', 'a b out 0', { TABLE: '(0,0) (5,1)' }, 0.5],
  ['E', 'a b out 0', { GAIN: '2' }, 5],
  ['G', 'a b out 0', { GAIN: '2' }, -5],
  ['EPOLY', 'a b out 0', { COEFF: '1 0 2' }, 13.5],
  ['OPAMP', 'a b out', {}, 15],
  ['POT', 'c 0 out', { VALUE: '4', SET: '0.25' }, 3 / 7],
  ['R_VAR', 'c out', { VALUE: '4' }, 1],
  ['Sbreak', 'c 0 c out', { RON: '2' }, 1],
  ['S', 'b 0 c out', { ROFF: '2999' }, 1e-3],
  ['IDC', '0 out', { DC: '2' }, 2],
  ['VSRC', 'out 0', { DC: '7' }, 7],
])('%s on %s with %j gives %f', (name, nets, properties, volts) => {
  expectNear(bench(`${INPUTS}\n${placed(name, nets, properties)}`).op('V(out)'), volts, 2e-3);
});

test.each([
  ['F', { GAIN: '2' }, -6],
  ['H', { GAIN: '2' }, 6],
  ['Wbreak', { RON: '2' }, 1],
])('%s senses the current into its first pin', (name, properties, volts) => {
  const part = placed(name, name === 'Wbreak' ? 's 0 c out' : 's 0 out 0', properties);
  expectNear(bench(`${INPUTS}\nRS c s 1\n${part}`).op('V(out)'), volts, 1e-6);
});

const TRIANGLE = { FIRST_NPAIRS: '(0,0) (1m,2)', SECOND_NPAIRS: '(2m,0)' };

test.each([
  ['VSIN', { VOFF: '1', VAMPL: '2', FREQ: '250', PHASE: '90' }, 2e-3, -1],
  ['VPULSE', { V1: '0', V2: '5', TR: '1m', PER: '10m' }, 4e-3, 5],
  ['VPULSE', { V1: '1', V2: '5', TD: '1m', TR: '1u', TF: '1u', PW: '1m', PER: '3m' }, 3e-3, 1],
  ['VEXP', { V1: '0', V2: '1', TC1: '1m', TD2: '4m' }, 1e-3, 1 - Math.exp(-1)],
  ['VSFFM', { VOFF: '0', VAMPL: '1', FC: '250', MOD: '1', FM: '250' }, 1e-3, Math.cos(1)],
  ['VPWL', { T1: '0', V1: '0', T2: '2m', V2: '4', T4: '3m', V4: '9' }, 4e-3, 4],
  ['IPWL', { T1: '0', I1: '0', T2: '2m', I2: '4' }, 1e-3, -2],
  ['VPWL_RE_FOREVER', { ...TRIANGLE, VSF: '3' }, 4.5e-3, 3],
  ['VPWL_ENH', { ...TRIANGLE, TSF: '0.5', REPEAT_VALUE: '3' }, 2.5e-3, 2],
  ['VPWL_FILE', { FILE: 'my corners.txt' }, 1e-3, 3],
])('%s with %j', (name, properties, time, volts) => {
  const run = bench(`${placed(name, 'out 0', properties)}RO out 0 1\n.TRAN 10u 5m 0 10u`, {
    '/my corners.txt': '0 0\n2m 6',
  });
  expectNear(run.section('tran').at('V(out)', time), volts, 2e-3);
});

test.each([
  ['INTEG', 'in out', { GAIN: '1k', IC: '2' }, 2.5],
  ['DIFFER', 'in out', { GAIN: '1m' }, 1],
  ['T', 'in 0 out 0', { Z0: '50', TD: '0.25m' }, 0.75],
])('%s on a ramp of 1 V/ms', (name, nets, properties, volts) => {
  const run = bench(`V1 in 0 PWL(0 0 2m 2)\nRO out 0 50\n${placed(name, nets, properties)}.TRAN 10u 1m 0 10u`);
  expectNear(run.section('tran').at('V(out)', 1e-3), volts, 2e-3);
});

const decibels = (value) => 10 ** (value / 20);

test.each([
  ['LAPLACE', 'in out', {}, 1 / (2 * Math.PI), Math.SQRT1_2],
  ['ELAPLACE', 'in 0 out 0', {}, 1, 1 / (2 * Math.PI)],
  ['LOPASS', 'in out', {}, 10, decibels(-1)],
  ['HIPASS', 'in out', {}, 100, decibels(-1)],
  ['BANDPASS', 'in out', {}, 300, decibels(-1)],
  ['BANDREJ', 'in out', {}, 10, decibels(-1)],
  ['FTABLE', 'in out', {}, 20, decibels(-6)],
  ['EFREQ', 'in 0 out 0', { TABLE: '(1,3,4) (10,0,0)', R_I: 'Y' }, 1, 5],
  ['EFREQ', 'in 0 out 0', { TABLE: '', EXPR: '' }, 1e6, decibels(-10)],
  ['XFRM_LINEAR', 'in 0 out 0', { L1_VALUE: '1', L2_VALUE: '4' }, 1e3, 2],
  ['XFRM_NONLINEAR', 'in 0 out 0', { L1_TURNS: '100', L2_TURNS: '300' }, 1e5, 3],
  ['RG58C/U', 'in 0 out 0', { LEN: '100' }, 100e6, decibels(-16)],
  ['TP24AWG', 'in 0 out 0', { LEN: '1k' }, 1, 50 / (50 + 168.4)],
  ['TP19AWG', 'in 0 out 0', { LEN: '1k', FRQ: '' }, 1, 50 / (50 + 52.8)],
  ['TLURC64', 'in out', { LEN: '2', R: '25', C: '1p' }, 1, 0.5],
])('%s on %s with %j, at %f Hz', (name, nets, properties, frequency, magnitude) => {
  const run = bench(
    `V1 s 0 AC 1\nRS s in 1m\nRO out 0 50\n${placed(name, nets, properties)}.AC LIN 1 ${frequency} ${frequency}`,
  );
  expectNear(run.section('ac').phasor('V(out)', frequency).magnitude, magnitude, 0.01);
});

test.each([
  ['R', 'a b', {}, 'R_R1 a b 1k'],
  ['C', 'a b', { IC: '2', TOLERANCE: '5%' }, 'C_C1 a b C_C1 1n IC=2\n.MODEL C_C1 CAP C=1 DEV=5%'],
  ['MbreakN3', 'd g s', { W: '2u' }, 'M_M1 d g s s MbreakN W=2u'],
  ['QbreakN4', 'c b e s', {}, 'Q_Q1 c b e [s] QbreakN'],
  ['uA741', 'p n out vp vn - -', {}, 'X_U1 p n vp vn out uA741'],
  ['IC2', 'a b', { VALUE: '3' }, '.IC V(a,b)=3'],
  ['VPRINT1', 'a', {}, '.PRINT TRAN V(a)'],
  ['VPRINT1', 'a', { AC: 'y', TRAN: 'N' }, '.PRINT AC VM(a)'],
  ['VPLOT2', 'a b', { DC: 'ok', AC: 'y', DB: 'y', PHASE: 'y' }, '.PLOT DC V(a b)\n.PLOT AC VP(a b) VDB(a b)'],
])('%s on %s with %j is netlisted', (name, nets, properties, lines) => {
  expect(
    placed(name, nets, properties)
      .replace(/^\*.*\n/gm, '')
      .replace(/ +/g, ' ')
      .trim(),
  ).toBe(lines);
});
