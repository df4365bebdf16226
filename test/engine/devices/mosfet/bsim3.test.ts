import { expect, test } from 'vitest';
import { readText } from '../../simulation.ts';
import { expectAgreement } from '../agreement.ts';
import { biasAt } from '../bench.ts';
import { expectNear } from '../closeness.ts';
import { capacitance, drainCurrent, drainNoise, switchGates, transistor } from './measure.ts';

// Unless a test says otherwise, its figures were recorded from ngspice 39 with LEVEL=8 VERSION=3.3.0 and NRD=NRS=0.
// Voltages are of the gate, drain and bulk.

const everyEffect = [
  'LEVEL=7 TOX=9n NCH=2e17 K1=0.6 K2=-0.02 K3=5 K3B=1 DVT0W=0.3 DVT1W=1e6 NGATE=8e19 U0=380 UA=6e-10 UB=1.4e-18',
  'VSAT=1.1e5 AGS=0.15 B0=1e-7 B1=1e-6 A1=0.02 A2=0.8 RDSW=700 PRWG=0.05 PRWB=0.02 PRT=150 LINT=30n WINT=50n DLC=20n',
  'DWG=-5n DWB=8n CDSCD=1e-4 ETA0=0.03 ETAB=-0.01 PDIBLC1=0.1 PDIBLCB=-0.03 PVAG=0.4 BETA0=18',
  'LVTH0=0.02 WK2=0.01 PRDSW=90 CGSO=0.2n CGDO=0.2n CGSL=0.1n CGDL=0.15n CJSWG=0.2n MJSWG=0.4 TCJ=1m',
].join(' ');
const SIZE = 'L=0.6u W=5u AD=8p AS=6p PD=12u PS=3u';
const nmos = (more = '', celsius = 27) =>
  transistor('NMOS', `${everyEffect} VTH0=0.55 ALPHA0=1u ${more}`, SIZE, celsius);

test.each([
  ['in weak inversion', [0.3, 1, 0], 1.0981e-10],
  ['below saturation, with body effect', [3, 0.1, -2], 1.2042e-4],
  ['with drain and source reversed', [1, -2, -3], -1.1427e-3],
  ['with the bulk forward biased', [1, 1, 0.4], 8.7004e-5],
])('the drain current %s', (_, voltages, current) => {
  expectNear(drainCurrent(nmos(), voltages), current);
});

test.each([
  ['with impact ionisation', nmos(), [1.5, 4, 0], 3.1571e-4, -9.6166e-6],
  ['above IJTH', nmos(), [0, 0, 1], -0.72042, 1.4121],
  ['of MOBMOD=2, hot', nmos('MOBMOD=2', 125), [2, 2, -1], 3.6996e-4, -3.8242e-10],
  [
    'of a cold PMOS with MOBMOD=3',
    transistor('PMOS', `${everyEffect} VTH0=-0.55 ALPHA0=1u MOBMOD=3`, SIZE, -40),
    [-2, -3, 1],
    -6.9391e-4,
    9.4687e-7,
  ],
])('the drain and bulk currents %s', (_, text, [g, d, b], drain, bulk) => {
  const bias = biasAt(text, { g, d, b });
  expectNear(bias.into('d'), drain);
  expectNear(bias.into('b'), bulk);
});

test('a model with no parameters takes its threshold from the doping, as level 7 or 49', () => {
  expectNear(drainCurrent(transistor('NMOS', 'LEVEL=7', SIZE), [3, 3, 0]), 2.3921e-4);
  expectNear(drainCurrent(transistor('PMOS', 'LEVEL=49', SIZE), [-3, -3, 0]), -9.7614e-5);
});

test.each([
  // With NGATE, ngspice's capacitances for CAPMOD=0 are not the slopes of its own charges.
  ['CAPMOD=0 XPART=0 NGATE=0', [2, 0.5, -1], [13.17, -6.3486, 11.098, 10.631]],
  ['CAPMOD=1 XPART=1', [2, 0.5, -1], [13.919, -5.8978, 14.614, 10.585]],
  ['CAPMOD=2 XPART=0.5', [2, 3, 0], [12.047, -5.1048, 6.4718, 11.07]],
  ['CAPMOD=2 XPART=0', [-1.5, 1, 0], [13.853, -1.5682, 7.9635, 20.738]],
  ['CAPMOD=2 XPART=0', [1, -0.5, -1], [12.775, -6.4108, 14.379, 12.243]],
  ['CAPMOD=3 XPART=0', [2, 0.5, -1], [13.149, -6.2006, 10.484, 10.38]],
  ['CAPMOD=3 XPART=0', [-1.5, 1, 0], [13.466, -1.5682, 7.9635, 20.35]],
  ['CAPMOD=2 XPART=-1', [2, 0.5, -1], [4.2217, -2.1259, 7.9586, 8.6237]],
])('the capacitances of %s at %j', (more, voltages, femtofarads) => {
  ['gg', 'dg', 'dd', 'bb'].forEach(([of, by], index) => {
    expectNear(capacitance(nmos(more), voltages, of, by), 1e-15 * femtofarads[index], 1e-3);
  });
});

test.each([
  [1, [1.5, 2], 4.4761e-19, 1.514e-23],
  [1, [0.4, 1], 8.465e-25, 1.431e-27],
  [2, [1.5, 2], 2.619e-19, 1.8799e-23],
  [2, [0.4, 1], 1.6974e-27, 6.333e-28],
])('the noise of NOIMOD=%i at %j, for two in parallel', (choice, voltages, atOneKilohertz, white) => {
  const parameters = `${everyEffect} VTH0=0.55 KF=1e-27 AF=1.1 EF=0.9 NOIMOD=${choice}`;
  const { SID, FID } = drainNoise(transistor('NMOS', parameters, 'L=0.6u W=5u M=2'), voltages, 1e3);
  expectNear(SID, white, 2e-3);
  expectNear(SID + FID, atOneKilohertz, 2e-3);
});

test("RDS shunts the channel, and TT stores the body diode's current, by their definitions", () => {
  expectNear(drainCurrent(nmos('RDS=1k'), [-1, 2, 0]), 2e-3);
  const voltages = [-1, -0.7, 0];
  const conductance = -drainCurrent(nmos(), voltages) / 0.025864;
  const stored = capacitance(nmos('TT=1u'), voltages, 'd', 'd') - capacitance(nmos(), voltages, 'd', 'd');
  expectNear(stored, 1e-6 * conductance, 1e-3);
});

test.each([
  ['TOX=0', 'error', 'TOX of the model MX comes to 0.'],
  ['CAPMOD=4', 'error', 'CAPMOD of the model MX comes to 4.'],
  ['LINT=0.4u', 'error', 'The effective length of M1'],
  ['NQSMOD=1', 'warning', 'NQSMOD of the model MX is ignored'],
  ['LMIN=1u', 'warning', 'below LMIN'],
  ['WMAX=1u', 'warning', 'above WMAX'],
])('%s is reported', (parameter, severity, message) => {
  const { diagnostics } = readText(`V1 d 0 1\nM1 d d 0 0 MX ${SIZE}\n.MODEL MX NMOS(LEVEL=7 ${parameter})\n.OP`);
  expect(diagnostics).toMatchObject([{ severity, message: expect.stringContaining(message) }]);
});

test.each([
  'LEVEL=7',
  `${everyEffect} VTH0=0.2 CAPMOD=0 MOBMOD=2`,
  `${everyEffect} VTH0=0.2 CAPMOD=1 XPART=1 ALPHA0=1u`,
  `${everyEffect} VTH0=0.2 CAPMOD=3 MOBMOD=3 XPART=0.5 RD=2 RS=3 RG=4 RB=5 RDS=1MEG TT=9n`,
])('compiled model %# agrees with its equations', (parameters) => {
  expectAgreement(`M1 d g s b MX ${SIZE}\n.MODEL MX NMOS(${parameters})`);
});

test('gates switch from rail to rail', () => {
  const transient = switchGates(`${everyEffect} VTH0=0.6`, `${everyEffect} VTH0=-0.6`).section('tran');
  expect(transient.at('V(a1)', 20e-9)).toBeCloseTo(0, 2);
  expect(transient.at('V(a1)', 39e-9)).toBeCloseTo(5, 2);
});
