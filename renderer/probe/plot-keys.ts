import type { KeyboardEvent } from 'react';
import { setCursor, stepCursor, switchLine } from './cursors.ts';
import { displayOf, type Subject } from './store.ts';
import { moveView, zoomBy } from './zooming.ts';

const CURSOR_STEP = 0.005;
const PAN_STEP = 0.1;

/** With Shift, the cursor's keys work the second cursor, as in PSpice. */
export function onPlotKey(subject: Subject, event: KeyboardEvent): void {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const cursor = shiftKey ? 'cursor2' : 'cursor1';
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[key];
  const pan = { PageUp: -PAN_STEP, PageDown: PAN_STEP }[key];
  const step = direction ? direction * CURSOR_STEP : { Home: -1, End: 1 }[key];
  const factor = { '+': 2, '=': 2, '-': 0.5 }[key];
  if (direction && (ctrlKey || metaKey)) switchLine(subject, cursor, direction);
  else if (ctrlKey || metaKey || altKey) return;
  else if (step) stepCursor(subject, cursor, step);
  else if (pan) moveView(subject, displayOf(subject).selected, { x: [pan, 1 + pan], isGradual: true });
  else if (factor) zoomBy(subject, factor);
  else if (key === 'Escape') for (const each of ['cursor1', 'cursor2'] as const) setCursor(subject, each, undefined);
  else return;
  event.preventDefault();
}
