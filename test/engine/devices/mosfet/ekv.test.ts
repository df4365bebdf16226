import { expect, test } from 'vitest';
import { expectAgreement } from '../agreement.ts';
import { biasAt } from '../bench.ts';
import { BOLTZMANN, CHARGE, expectNear, thermalVoltage } from '../closeness.ts';
import { capacitance, drainCurrent, drainNoise, switchGates, transistor } from './measure.ts';

// The expected values are the model's asymptotes and physical limits. Voltages are of the gate, drain and bulk.

const [VTO, GAMMA, PHI, KP, COX] = [0.6, 0.7, 0.9, 100e-6, 3e-3];
const UT = thermalVoltage();
const SIZE = 'L=10u W=20u';
/** The model rounds the length away from 0, which adds a quarter of a percent to it. */
const BETA = (2 * KP) / (0.5 * (1 + Math.sqrt(1.01)));
const OXIDE = COX * 10e-6 * 20e-6;
const IDEAL = { VTO, GAMMA, PHI, KP, COX, LAMBDA: 0, LETA: 0, WETA: 0, UCRIT: 1e12, IS: 0 };
const everyEffect = 'LEVEL=5 COX=3.45m GAMMA=0.7 KP=150u E0=88e6 UCRIT=4.5e6 LAMBDA=0.23 LETA=0.28 Q0=280u IBA=2e8';

/** A long channel with no second-order effect but those named. */
function ideal(changes = {}, { size = SIZE, celsius = 27 } = {}) {
  const given = Object.entries({ ...IDEAL, ...changes });
  return transistor('NMOS', `LEVEL=5 ${given.map((pair) => pair.join('=')).join(' ')}`, size, celsius);
}

/** The gate voltage that has this pinch-off voltage. The model rounds GAMMA away from 0, which raises it a little. */
function gateFor(pinchOff) {
  const rounded = 0.5 * (GAMMA + Math.sqrt(GAMMA ** 2 + 0.1 * UT));
  return VTO + pinchOff + rounded * Math.sqrt(PHI + pinchOff) - GAMMA * Math.sqrt(PHI);
}

const slopeFactor = (pinchOff) => 1 + GAMMA / (2 * Math.sqrt(pinchOff + PHI + 4 * UT));

test.each([1e-6, 1e-2, 0.5, 3, 50])('the saturation current follows a normalised charge of %f', (charge) => {
  const pinchOff = UT * (2 * charge + Math.log(charge));
  const specific = 2 * slopeFactor(pinchOff) * BETA * UT ** 2;
  const text = ideal().replace('GMIN=1e-18', 'GMIN=1e-24');
  expectNear(drainCurrent(text, [gateFor(pinchOff), 8, 0]), specific * charge * (charge + 1), 1e-3);
});

test('in weak inversion the current saturates as 1 − exp(−vds/UT)', () => {
  const at = (vds) => drainCurrent(ideal(), [0.3, vds, 0]);
  expectNear(at(UT) / at(1), 1 - Math.exp(-1), 2e-3);
});

test('the drain and source are alike, and a PMOS mirrors an NMOS', () => {
  const model = (type, sign) =>
    transistor(type, `LEVEL=5 Q0=280u E0=1e20 IS=0 VTO=${sign * 0.6} TCV=${sign * 2e-3}`, 'L=1u W=2u', 80);
  const forward = drainCurrent(model('NMOS', 1), [2, 1, -1]);
  expectNear(drainCurrent(model('NMOS', 1), [1, -1, -2]), -forward, 1e-6);
  expectNear(drainCurrent(model('PMOS', -1), [-2, -1, 1]), -forward, 1e-6);
});

test('a very short channel carries its charge at the saturation velocity', () => {
  const text = ideal({ UCRIT: 2e6, GAMMA: 0 }, { size: 'L=0.1u W=20u' });
  expectNear(drainCurrent(text, [1000, 1000, 0]), 20e-6 * KP * 2e6 * 1000, 0.05);
});

test('devices in series and in parallel are one longer and wider device', () => {
  const many = drainCurrent(ideal({ UCRIT: 2e6 }, { size: 'L=1u W=2u M=3 N=2' }), [2, 2, 0]);
  expectNear(many, drainCurrent(ideal({ UCRIT: 2e6 }, { size: 'L=2u W=6u' }), [2, 2, 0]), 1e-6);
});

test('process parameters stand in for the electrical ones', () => {
  const cox = (3.9 * 8.8542e-12) / 10e-9;
  const gamma = Math.sqrt(2 * CHARGE * 11.7 * 8.8542e-12 * 1e23) / cox;
  const phi = 2 * UT * Math.log(1e17 / 1.45e10);
  const threshold = -0.8 + phi + gamma * Math.sqrt(phi);
  const electrical = `COX=${cox} GAMMA=${gamma} PHI=${phi} VTO=${threshold} KP=${0.04 * cox} UCRIT=2.5e6`;
  const current = (parameters) => drainCurrent(transistor('NMOS', `LEVEL=5 ${parameters}`, 'L=1u W=2u'), [2, 2, -1]);
  expectNear(current('TOX=10n NSUB=1e17 VFB=-0.8 UO=400 VMAX=1e5'), current(electrical));
});

test('mobility falls with THETA, or with the mean vertical field over E0', () => {
  const voltages = [gateFor(2), 1e-3, 0];
  const fall = (changes) => drainCurrent(ideal(), voltages) / drainCurrent(ideal(changes), voltages);
  expectNear(fall({ THETA: 0.1 }), 1.2, 1e-3);
  // With no depletion charge, the mean field is half of the channel's own.
  const [plain, scattered] = [1e12, 1e8].map((E0) => drainCurrent(ideal({ GAMMA: 0, E0 }), [10, 1e-3, 0]));
  expectNear(plain / scattered, 1 + (0.5 * COX * (10 - VTO)) / (11.7 * 8.8542e-12 * 1e8), 0.02);
});

test('heat lowers the threshold by TCV and the gain by BEX', () => {
  const hot = drainCurrent(ideal({ TCV: 2e-3, BEX: -2 }, { celsius: 127 }), [2, 3, 0]);
  const shifted = ideal({ TCV: 0, BEX: 0, VTO: VTO - 0.2, KP: KP * (400.15 / 300.15) ** -2 }, { celsius: 127 });
  expectNear(hot, drainCurrent(shifted, [2, 3, 0]), 1e-6);
});

test('impact ionisation follows the field at the drain', () => {
  const bias = biasAt(ideal({ IBA: 2e8, IBN: 0 }), { g: 2, d: 4, b: 0 });
  const fieldLength = Math.sqrt((11.7 * 8.8542e-12 * 1e-7) / COX);
  const share = (2e8 / 3e8) * 4 * Math.exp((-3e8 * fieldLength) / 4);
  expectNear(-bias.into('b') / (bias.into('d') + bias.into('b')), share, 1e-3);
});

test('the capacitances have the limits of a long channel', () => {
  const share = (text, voltages, of, by) => capacitance(text, voltages, of, by) / OXIDE;
  expectNear(share(ideal(), [-3, 0, 0], 'g', 'b'), -1);
  const aboveFlatBand = PHI + GAMMA * Math.sqrt(PHI) - VTO;
  expectNear(share(ideal(), [0, 0, 0], 'g', 'g'), GAMMA / Math.sqrt(GAMMA ** 2 + 4 * aboveFlatBand), 2e-3);
  expectNear(share(ideal(), [20, 0, 0], 'g', 'd'), -1 / 2, 5e-3);
  const undoped = ideal({ GAMMA: 0 });
  expectNear(share(undoped, [20, 30, 0], 'g', 'g'), 2 / 3, 5e-3);
  expectNear(share(undoped, [20, 30, 0], 'd', 'g'), -4 / 15, 1e-2);
});

test("the noise is Nyquist's at equilibrium, shot noise in weak inversion, and flicker by gm²", () => {
  const conductance = drainCurrent(ideal(), [3, 1e-4, 0]) / 1e-4;
  expectNear(drainNoise(ideal(), [3, 0], 1e3).SID, 4 * BOLTZMANN * 300.15 * conductance, 5e-3);
  expectNear(drainNoise(ideal(), [0.3, 1], 1e3).SID, 2 * CHARGE * drainCurrent(ideal(), [0.3, 1, 0]), 0.03);
  const gm = (drainCurrent(ideal(), [2.001, 3, 0]) - drainCurrent(ideal(), [1.999, 3, 0])) / 0.002;
  expectNear(drainNoise(ideal({ KF: 1e-27, AF: 0.9 }), [2, 3], 1e3).FID, (1e-27 * gm ** 2) / (OXIDE * 1e3 ** 0.9));
});

test.each(['LEVEL=5', 'LEVEL=5 THETA=0.1 GAMMA=0', `${everyEffect} VTO=0.2 RD=2 RS=3 CBD=1p CBS=1p`])(
  'compiled model %# agrees with its equations',
  (parameters) => {
    expectAgreement(`M1 d g s b MX L=1u W=5u\n.MODEL MX NMOS(${parameters})`);
  },
);

test('gates switch with no junction or overlap capacitance', () => {
  const results = switchGates('LEVEL=5', 'LEVEL=5');
  expect(results.diagnostics).toEqual([]);
  expect(results.section('tran').at('V(a1)', 20e-9)).toBeCloseTo(0, 2);
  expect(results.section('tran').at('V(a1)', 39e-9)).toBeCloseTo(5, 2);
});
