import { expect, test } from 'vitest';
import { attemptText } from '../../simulation.ts';
import { expectAgreement } from '../agreement.ts';
import { expectNear } from '../closeness.ts';
import { capacitance, drainCurrent, switchGates, transistor } from './measure.ts';

const processes = {
  2: 'LEVEL=2 TOX=40n NSUB=8e15 UO=620 UCRIT=6e4 UEXP=0.15 XJ=0.3u LD=0.25u DELTA=1',
  3: 'LEVEL=3 TOX=25n NSUB=2e16 PHI=0.72 UO=560 THETA=0.08 ETA=0.04 KAPPA=0.4 XJ=0.25u LD=0.15u DELTA=0.6',
};
const SIZE = 'L=2u W=10u';

// Recorded from ngspice 39, with its option BADMOS3 for SPICE2's KAPPA. The voltages are of the gate, drain and bulk.
test.each([
  [3, 'below saturation', 'VTO=0.8', [3, 0.2, 0], 1.6384e-4],
  [3, 'pinched off, with body effect', 'VTO=0.8', [2, 5, -2], 1.8297e-4],
  [3, 'at the velocity limit', 'VTO=0.8 VMAX=1.6e5', [4, 5, 0], 1.21e-3],
  [3, 'in weak inversion', 'VTO=0.8 NFS=5e11', [0.5, 2, 0], 1.1883e-9],
  [3, 'with the bulk forward biased', 'VTO=0.8', [2, 1, 0.3], 2.9577e-4],
  [2, 'below saturation', 'VTO=0.8', [3, 0.2, 0], 1.6495e-4],
  [2, 'pinched off, with body effect', 'VTO=0.8', [2, 5, -2], 2.6284e-4],
  [2, 'at the velocity limit', 'VTO=0.8 VMAX=6e4 NEFF=3', [4, 5, 0], 1.2708e-3],
  [2, 'in weak inversion', 'VTO=0.8 NFS=5e11', [0.5, 2, 0], 6.9926e-9],
  [2, 'near punch-through', 'VTO=0.8 LAMBDA=0.2', [2, 6, 0], 2.7375e-3],
])('level %i %s has the current that ngspice gives', (level, _, more, voltages, current) => {
  expectNear(drainCurrent(transistor('NMOS', `${processes[level]} ${more}`, SIZE), voltages), current, 1e-3);
});

test.each([
  [3, 'VMAX=2e5', 1.0782e-3],
  [2, 'LAMBDA=0.03', 1.1e-3],
])('a hot, reversed PMOS of level %i has the current that ngspice gives', (level, more, current) => {
  expectNear(drainCurrent(transistor('PMOS', `${processes[level]} ${more}`, SIZE, 100), [-2, 2, 3]), current, 1e-3);
});

test.each([2, 3])("level %i has the square law and Meyer's capacitances when nothing else is given", (level) => {
  const text = transistor('NMOS', `LEVEL=${level} VTO=1 KP=50u`, 'L=10u W=40u');
  const oxide = (3.9 * 8.8542e-12 * 10e-6 * 40e-6) / 1e-7;
  expectNear(drainCurrent(text, [3, 5, 0]), 0.5 * 200e-6 * 2 ** 2);
  expectNear(capacitance(text, [-3, 1, 0], 'g', 'b'), -oxide);
  expectNear(capacitance(text, [3, 5, 0], 'g', 'g'), (2 / 3) * oxide);
  expectNear(capacitance(text, [3, 0, 0], 'g', 'd'), -oxide / 2);
});

test.each([
  [2, ''],
  [2, 'NFS=5e11 VMAX=6e4 NEFF=3'],
  [2, 'LAMBDA=0.1'],
  [3, ''],
  [3, 'NFS=5e11 VMAX=1.6e5'],
])('compiled level %i with "%s" agrees with its equations', (level, more) => {
  expectAgreement(`M1 d g s b MX ${SIZE}\n.MODEL MX NMOS(${processes[level]} VTO=0.3 ${more})`);
});

test.each([2, 3])('gates of level %i switch with no junction or overlap capacitance', (level) => {
  const transient = switchGates(`${processes[level]} VTO=0.8 NFS=5e11 VMAX=1e5`, processes[level]).section('tran');
  expect(transient.at('V(a1)', 20e-9)).toBeCloseTo(0, 2);
  expect(transient.at('V(a1)', 39e-9)).toBeCloseTo(5, 2);
});

test.each([4, 6, 8])('level %i is refused by name', (level) => {
  const { errors } = attemptText(`V1 d 0 1\nM1 d d 0 0 MX\n.MODEL MX NMOS(LEVEL=${level})\n.OP`);
  expect(errors.join()).toContain(`LEVEL=${level}`);
});
