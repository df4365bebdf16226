import { expect, test } from 'vitest';
import { findSignals, inListOrder } from '../../../renderer/probe/signal-order.ts';
import { addSignal, firstPlots, firstSignals, toggleSignal } from '../../../renderer/probe/traces.ts';

test.each([
  { signals: 'V(in) V(X1.out) V(OUT) V(vcc) I(R1)', first: 'V(OUT)' },
  { signals: 'V(in) V(out_left) V(n3) I(R1)', first: 'V(out_left)' },
  { signals: 'V(1) V(2) V(vcc) V(X1.n3) I(R1)', first: 'V(2)' },
  { signals: 'V(out) V(INOISE) V(ONOISE) NTOT(R1)', first: 'V(ONOISE)' },
  { signals: 'V(2) IC(Q1)', first: 'V(2) IC(Q1)' },
])('of $signals, $first is plotted first', ({ signals, first }) => {
  expect(firstSignals(signals.split(' '))).toEqual(first.split(' '));
});

function displayFor(complex) {
  const analysis = { complex, signals: [{ name: 'V(a)' }] };
  return { analysis, display: { plots: firstPlots(analysis), selected: 0, x: {} } };
}

const tracesOf = ({ plots }) => plots.map(({ traces }) => traces.map(({ text, slot }) => `${text} ${slot}`));

test('a trace keeps its colour while others come and go', () => {
  const { analysis, display } = displayFor(false);
  for (const name of ['V(b)', 'v(A)', 'V(c)']) toggleSignal(display, analysis, name);
  expect(tracesOf(display)).toEqual([['V(b) 1', 'V(c) 0']]);
});

test('in an AC sweep a signal joins and leaves both halves of the Bode plot, in one colour', () => {
  const { analysis, display } = displayFor(true);
  toggleSignal(display, analysis, 'I(R1)');
  addSignal(display, analysis, 'VP(b)');
  expect(tracesOf(display)).toEqual([
    ['DB(V(a)) 0', 'DB(I(R1)) 1'],
    ['P(V(a)) 0', 'P(I(R1)) 1', 'VP(b) 2'],
  ]);
  toggleSignal(display, analysis, 'V(a)');
  expect(tracesOf(display)).toEqual([['DB(I(R1)) 1'], ['P(I(R1)) 1', 'VP(b) 2']]);
});

test("the main circuit's voltages are listed first, and an exact match is found first", () => {
  const listed = inListOrder(['V(X1.1)', 'I(R1)', 'V(10)', 'V(2)', 'V(01)', 'V(1a)']);
  expect(listed).toEqual(['V(01)', 'V(1a)', 'V(2)', 'V(10)', 'I(R1)', 'V(X1.1)']);
  expect(findSignals(['V(dout)', 'V(out)', 'V(in)'], 'OUT')).toEqual(['V(out)', 'V(dout)']);
});
