import { expect, test } from 'vitest';
import { attemptText, simulateText } from '../simulation.ts';
import { expectNear, THERMAL_VOLTAGE } from './support.ts';

const transfer = (body) => simulateText(body).reportsOf('tf')[0];
const DIVIDER = 'V1 in 0 12\nR1 in out 3k\nR2 out 0 1k\nC1 out 0 1u';
const SHUNT = 'I1 0 in 1m\nR1 in 0 3k\nR2 in m 1k\nVM m 0 0';

test.each([
  { body: `${DIVIDER}\n.TF V(out) V1`, gain: 0.25, rin: 4e3, rout: 750 },
  { body: `${DIVIDER}\n.TF V(in,out) V1`, gain: 0.75, rin: 4e3, rout: 750 },
  { body: `${DIVIDER}\n.TF I(V1) V1`, gain: -1 / 4e3, rin: 4e3, rout: 4e3 },
  { body: `${DIVIDER}\n.TF I(R2) V1`, gain: 1 / 4e3, rin: 4e3, rout: 4e3 },
  { body: `${SHUNT}\n.TF I(VM) I1`, gain: 0.75, rin: 750, rout: 4e3 },
  { body: `${SHUNT}\n.TF V(in) I1`, gain: 750, rin: 750, rout: 750 },
])('$body', ({ body, ...expected }) => {
  const report = transfer(body);
  for (const [name, value] of Object.entries(expected)) expectNear(report[name], value);
});

test('a transistor stage has the gain −gm·RC and the input resistance β/gm', () => {
  const results = simulateText('V1 b 0 0.75\nVC p 0 20\nRC p c 1k\nQ1 c b 0 QM\n.MODEL QM NPN(BF=80)\n.TF V(c) V1');
  const gm = results.op('IC(Q1)') / THERMAL_VOLTAGE;
  const [{ gain, rin, rout }] = results.reportsOf('tf');
  expectNear(gain, -gm * 1e3, 1e-4);
  expectNear(rin, 80 / gm, 1e-4);
  expectNear(rout, 1e3, 1e-6);
});

test('an input that draws nothing has an infinite resistance', () => {
  expect(transfer('V1 in 0 1\nE1 out 0 in 0 5\nR1 out 0 1\n.TF V(out) V1')).toMatchObject({ gain: 5, rin: Infinity });
});

test("a transistor's current is refused, with the way round", () => {
  const { errors } = attemptText('V1 b 0 0.7\nQ1 b b 0 QM\n.MODEL QM NPN\n.TF IC(Q1) V1');
  expect(errors[0]).toContain('0 V source in series with Q1');
});
