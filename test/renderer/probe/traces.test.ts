import { expect, test } from 'vitest';
import { findSignals, inListOrder } from '../../../renderer/probe/signal-order.ts';
import { firstTraces, shownTraces, toggled } from '../../../renderer/probe/traces.ts';

test.each([
  { signals: 'V(in) V(X1.out) V(OUT) V(vcc) I(R1)', first: 'V(OUT)' },
  { signals: 'V(in) V(out_left) V(n3) I(R1)', first: 'V(out_left)' },
  { signals: 'V(1) V(2) V(vcc) V(X1.n3) I(R1)', first: 'V(2)' },
  { signals: 'V(out) V(INOISE) V(ONOISE) NTOT(R1)', first: 'V(ONOISE)' },
  { signals: 'V(2) IC(Q1)', first: 'V(2) IC(Q1)' },
])('of $signals, $first is plotted first', ({ signals, first }) => {
  expect(firstTraces(signals.split(' ')).map(({ name }) => name)).toEqual(first.split(' '));
});

test('chosen traces outlive a re-run that still has them, and an emptied plot stays empty', () => {
  const analysis = { signals: ['V(A)', 'V(b)', 'V(out)', 'I(R1)'].map((name) => ({ name })) };
  const [kept, gone] = [
    { name: 'V(a)', slot: 3 },
    { name: 'V(gone)', slot: 1 },
  ];
  expect(shownTraces(analysis, [kept, gone])).toEqual([kept]);
  expect(shownTraces(analysis, [gone])).toEqual([{ name: 'V(out)', slot: 0 }]);
  expect(shownTraces(analysis, [])).toEqual([]);
});

test('a trace keeps its colour while others come and go', () => {
  expect(['V(a)', 'V(b)', 'V(a)', 'V(c)'].reduce(toggled, [])).toEqual([
    { name: 'V(b)', slot: 1 },
    { name: 'V(c)', slot: 0 },
  ]);
});

test("the main circuit's voltages are listed first, and an exact match is found first", () => {
  const listed = inListOrder(['V(X1.1)', 'I(R1)', 'V(10)', 'V(2)', 'V(01)', 'V(1a)']);
  expect(listed).toEqual(['V(01)', 'V(1a)', 'V(2)', 'V(10)', 'I(R1)', 'V(X1.1)']);
  expect(findSignals(['V(dout)', 'V(out)', 'V(in)'], 'OUT')).toEqual(['V(out)', 'V(dout)']);
});
