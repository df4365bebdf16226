import { expect, test } from 'vitest';
import { simulateText } from '../simulation.ts';
import { BOLTZMANN, CHARGE, expectNear, KELVIN, listingOf, THERMAL_VOLTAGE } from './support.ts';

const FOUR_KT = 4 * BOLTZMANN * KELVIN;
const DIVIDER = 'V1 in 0 AC 7\nR1 in out 3k\nR2 out 0 1k\nC1 out 0 1u\n.AC DEC 1 1 100k';
const names = (body) =>
  simulateText(body)
    .section('noise')
    .header.signals.map(({ name }) => name);

test('a divider has the noise of its parallel resistance, shared by conductance and filtered', () => {
  const section = simulateText(`${DIVIDER}\n.NOISE V(out) V1`).section('noise');
  for (const frequency of section.sweep) {
    const total = (FOUR_KT * 750) / (1 + (2 * Math.PI * frequency * 750e-6) ** 2);
    expectNear(section.at('V(ONOISE)', frequency), Math.sqrt(total), 1e-4);
    expectNear(section.at('V(INOISE)', frequency), 4 * Math.sqrt(FOUR_KT * 750), 1e-4);
    expectNear(section.at('NTOT(ONOISE)', frequency), total, 1e-4);
    expectNear(section.at('NTOT(R1)', frequency), total / 4, 1e-4);
  }
});

test("noise follows the part's own temperature, and a current input is in amperes", () => {
  const body = 'I1 0 a AC 1\nR1 a 0 RM 1k\n.MODEL RM RES(T_ABS=327.15)\n.AC LIN 1 1 1\n.NOISE V(a) I1';
  const section = simulateText(body).section('noise');
  expectNear(section.at('V(INOISE)', 1), Math.sqrt((2 * FOUR_KT) / 1e3), 1e-4);
  expect(section.header.signals[1].unit).toBe('A/√Hz');
});

test('a diode has shot and flicker noise in its junction, and thermal noise in RS', () => {
  const body = 'I1 0 a 1m\nD1 a 0 DM\n.MODEL DM D(RS=10 KF=1e-14 AF=1.2)\n.AC LIN 1 50 50\n.NOISE V(a) I1';
  const section = simulateText(body).section('noise');
  const squared = (THERMAL_VOLTAGE / 1e-3) ** 2;
  const shares = { RS: FOUR_KT * 10, SID: 2 * CHARGE * 1e-3 * squared, FID: (1e-14 * 1e-3 ** 1.2 * squared) / 50 };
  for (const [kind, share] of Object.entries(shares)) expectNear(section.at(`N${kind}(D1)`, 50), share, 1e-4);
  expectNear(section.at('NTOT(D1)', 50), shares.RS + shares.SID + shares.FID, 1e-4);
});

test("a transistor's base resistance is amplified, and its collector's shot noise is not", () => {
  const body =
    'V1 b 0 0.75\nVP p 0 20\nRC p c 1k\nQ1 c b 0 QM\n.MODEL QM NPN(RB=100)\n.AC LIN 1 1k 1k\n.NOISE V(c) V1\n.OP';
  const results = simulateText(body);
  const current = results.op('IC(Q1)');
  const gain = (100 * 1e3) / (100 + (100 * THERMAL_VOLTAGE) / current);
  const section = results.section('noise');
  expectNear(section.at('NRB(Q1)', 1e3), FOUR_KT * 100 * gain ** 2, 1e-4);
  expectNear(section.at('NSIC(Q1)', 1e3), 2 * CHARGE * current * 1e6, 1e-4);
  expectNear(section.at('NSIB(Q1)', 1e3), 2 * CHARGE * (current / 100) * (100 * gain) ** 2, 1e-4);
});

test("a MOSFET's channel has (8/3)kT·gm", () => {
  const body =
    'V1 g 0 2\nVP p 0 9\nRD p d 1k\nM1 d g 0 0 MM\n.MODEL MM NMOS(VTO=1 KP=1m)\n.AC LIN 1 1k 1k\n.NOISE V(d) V1';
  expectNear(simulateText(body).section('noise').at('NSID(M1)', 1e3), (2 / 3) * FOUR_KT * 1e-3 * 1e6, 1e-4);
});

test('.PROBE decides on the shares, and the totals are always kept', () => {
  const totals = ['V(ONOISE)', 'V(INOISE)', 'NTOT(ONOISE)'];
  expect(names(`${DIVIDER}\n.NOISE V(out) V1\n.PROBE V(*)`)).toEqual(totals);
  expect(names(`${DIVIDER}\n.NOISE V(out) V1\n.PROBE NOISE(*)`)).toEqual([...totals, 'NTOT(R1)', 'NTOT(R2)']);
});

test('a table may name noise beside signals', () => {
  const tables = simulateText(`${DIVIDER}\n.NOISE V(out) V1\n.PRINT AC VM(in) DB(INOISE)`).reportsOf('table');
  expectNear(tables[0].columns[0].values[0], 7);
  expectNear(tables[1].columns[0].values[0], 10 * Math.log10(16 * FOUR_KT * 750), 1e-6);
});

test('an interval prints every so many frequencies, part by part', () => {
  const body = `${DIVIDER}\n.NOISE V(out) V1 5`;
  const reports = simulateText(body).reportsOf('noise');
  expect(reports.map(({ frequency }) => frequency)).toEqual([1, 1e5]);
  expect(listingOf(body, reports)).toContain(`     FREQUENCY =  1.000E+00 HZ
 **** RESISTOR SQUARED NOISE VOLTAGES (SQ V/HZ)
          R1         R2
 TOTAL    3.108E-18  9.324E-18
 **** TOTAL OUTPUT NOISE VOLTAGE         =  1.243E-17 SQ V/HZ
                                         =  3.526E-09 V/RT HZ
      TRANSFER FUNCTION VALUE:
        V(out)/V1                        =  2.500E-01
      EQUIVALENT INPUT NOISE AT V1       =  1.410E-08 V/RT HZ
`);
});

test('a table of noise without .NOISE is warned of', () => {
  expect(simulateText(`${DIVIDER}\n.PRINT AC ONOISE`).diagnostics[0].message).toContain('no .NOISE line');
});
