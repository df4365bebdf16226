import type { Result } from '../../electron/bridge/bridge.ts';
import type { TraceData } from '../../electron/bridge/traces.ts';
import { ascending } from '../../engine/drawing/plot-ranges.ts';
import type { Problem } from '../../engine/measure/language/problem.ts';
import { WINDOW_NAMES } from '../../engine/measure/spectrum/windows.ts';
import type { Display, XSettings } from './display.ts';
import { type Subject, useProbe } from './store.ts';

/** What the host evaluates a plot's expressions on. */
export function dataOf({ path, analysis }: Subject, { appended = [] }: Display, x: XSettings = {}): TraceData {
  const window = WINDOW_NAMES.find((name) => name === x.window) ?? 'rectangular';
  return {
    paths: [path, ...appended],
    kind: analysis.kind,
    definitions: useProbe.getState().definitions,
    interval: x.useData && [...ascending(x.useData)],
    fourier: x.processing === 'fourier' ? window : undefined,
  };
}

/** The host could not do what was asked, and said why. */
export class Refusal extends Error {}

export function granted<Value>(result: Result<Value>): Value {
  if (!result.ok) throw new Refusal(result.message);
  return result.value;
}

export function wordsOf({ message, cure }: Problem): string {
  return cure ? `${message} ${cure}` : message;
}
