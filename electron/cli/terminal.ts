import { isAbsolute, relative } from 'node:path';
import { isatty } from 'node:tty';
import type { Progress } from '../../engine/analyses/progress.ts';
import { type Diagnostic, formatDiagnostic } from '../../engine/text/diagnostics.ts';
import { formatEngineering } from '../../engine/text/numbers.ts';

export const ExitStatus = { done: 0, failed: 1, badUsage: 2, interrupted: 130 } as const;

const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MILLISECONDS = 100;
const ANALYSES: Record<Progress['analysis'], { name: string; unit?: string }> = {
  bias: { name: 'bias point' },
  dc: { name: 'DC sweep', unit: '' },
  ac: { name: 'AC sweep', unit: 'Hz' },
  noise: { name: 'noise', unit: 'Hz' },
  tran: { name: 'transient', unit: 's' },
};

let progressDrawnAt: number | undefined;

/** Relative when the file lies under the current folder. */
function shortPath(path: string): string {
  const route = relative('.', path);
  return route === '' || route.startsWith('..') || isAbsolute(route) ? path : route;
}

/** Messages quote netlists, whose control characters must not drive the terminal. */
function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

export function clearProgress(): void {
  if (progressDrawnAt !== undefined) process.stderr.write(CLEAR_LINE);
  progressDrawnAt = undefined;
}

/** One line that is redrawn in place, on a terminal only. */
export function showProgress(file: string, { run, runs, analysis, fraction, at }: Progress): void {
  const now = performance.now();
  if (!isatty(2) || (progressDrawnAt !== undefined && now - progressDrawnAt < REDRAW_MILLISECONDS)) return;
  const { name, unit } = ANALYSES[analysis];
  const which = runs > 1 ? `run ${run} of ${runs}, ` : '';
  const reached = unit === undefined ? '' : ` ${Math.floor(100 * fraction)}% (${formatEngineering(at, unit)})`;
  const doing = analysis === 'bias' && runs > 1 ? '' : name + reached;
  const line = harmless(`${shortPath(file)}: ${which}${doing}`.replace(/, $/, ''));
  process.stderr.write(CLEAR_LINE + line.slice(1 - (process.stderr.columns || 80)));
  progressDrawnAt = now;
}

/** `origin` names where it arose, for a diagnostic that has no place in a text. */
export function printDiagnostic(diagnostic: Diagnostic, origin?: string): void {
  const place = diagnostic.place && { ...diagnostic.place, file: shortPath(diagnostic.place.file) };
  clearProgress();
  const line = formatDiagnostic({ ...diagnostic, place });
  process.stderr.write(`${harmless(origin ? `${origin}: ${line}` : line)}\n`);
}
