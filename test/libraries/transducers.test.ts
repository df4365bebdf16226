import { expect, test } from 'vitest';
import { bench, expectNear } from './bench.ts';

const CONTACTS = 'V1 com 0 1\nRNO no 0 1k\nRNC nc 0 1k\nENO notno 0 no 0 -1\nENC notnc 0 nc 0 -1';
const events = (run) => ({
  noCloses: run.rises('V(no)', 0.5),
  noOpens: run.rises('V(notno)', -0.5),
  ncCloses: run.rises('V(nc)', 0.5),
  ncOpens: run.rises('V(notnc)', -0.5),
});
const at = (seconds) => [expect.closeTo(seconds, 3)];

test.each([
  ['X1 a 0 no nc com Relay_SPDT_nb', 1],
  ['X1 a 0 no nc com 0 0 0 Relay_DPDT_nb', 1],
  ['X1 a 0 0 0 0 no nc com Relay_DPDT_nb PARAMS: CONTACT_MATCH=0.5', 0.5],
])('%s pulls in at 35 mA and drops out at 25 mA, and breaks before it makes', (call, share) => {
  const run = bench(`I1 0 a PWL(0 0 0.1 50m 0.2 0)\n${call}\n${CONTACTS}\n.TRAN 0.1m 0.2`).section('tran');
  expect(events(run)).toEqual({
    ncOpens: at(0.07 + 0.01 * share),
    noCloses: at(0.07 + 0.02 * share),
    noOpens: at(0.15 + 0.01 * share),
    ncCloses: at(0.15 + 0.02 * share),
  });
});

test.each([
  ['5', 'V(no)'],
  ['0', 'V(nc)'],
])('a relay with %s V on its coil has %s closed at the bias point', (volts, closed) => {
  expectNear(bench(`VA a 0 ${volts}\nX1 a 0 no nc com Relay_SPDT_nb\n${CONTACTS}`).op(closed), 1, 1e-3);
});

test('a bulb takes its rated power, and sixteen times the current when cold', () => {
  const lamp = 'X1 a 0 BULB PARAMS: VNOM=12 PNOM=21';
  expectNear(-bench(`V1 a 0 12\n${lamp}`).op('I(V1)'), 1.75, 0.002);
  const run = bench(`V1 a 0 PULSE(0 12 0 1u)\n${lamp}\n.TRAN 1m 1`).section('tran');
  expectNear(-Math.min(...run.values('I(V1)')), 16 * 1.75);
  expectNear(-run.at('I(V1)', 1), 1.75, 0.002);
});

test('A4N25', () => {
  const coupled = (input, output) => bench(`I1 0 a ${input}\nX1 a 0 c 0 A4N25\n${output}`);
  const active = coupled('10m', 'V1 c 0 10');
  expectNear(active.op('V(a)'), 1.15, 0.02);
  expectNear(-active.op('I(V1)'), 5e-3);
  expectNear(coupled('10m', 'I2 0 c 2m').op('V(c)'), 0.2, 0.1);
  const step = coupled('PULSE(0 10m 0 10n)', 'V1 p 0 10\nR1 p c 100\n.TRAN 10n 20u 0 20n').section('tran');
  expectNear(step.rises('I(R1)', 4.5e-3)[0] - step.rises('I(R1)', 0.5e-3)[0], 2e-6, 0.15);
});
