import type { SweptAnalysis, TableRequest } from '../netlist/commands.ts';
import type { NamedValue } from '../results/reports.ts';
import { formatEngineering } from '../text/numbers.ts';
import { complexPart, decibels } from './complex-parts.ts';
import type { Tap } from './recording.ts';
import type { RunContext } from './run-context.ts';

/** Gives the part that each output names, point by point. A group delay needs the point before. */
function partReader({ analysis, outputs }: TableRequest): (at: number, values: Float64Array, index: number) => number {
  const earlier = outputs.map((): number[] => []);
  return (at, values, index) => {
    const { part = 'magnitude' } = outputs[index];
    if (analysis !== 'ac') return part === 'decibels' ? decibels(Math.abs(values[index])) : values[index];
    const now = [at, values[2 * index], values[2 * index + 1]];
    const [frequencies, re, im] = now.map((value, place) => [...earlier[index].slice(place, place + 1), value]);
    earlier[index] = now;
    return complexPart(part, frequencies, re, im)[frequencies.length - 1];
  };
}

function describePoint({ testbed }: RunContext, analysis: SweptAnalysis, at: number): string {
  if (analysis === 'dc') return `${testbed.circuit.commands.dc?.inner.name} = ${formatEngineering(at, '')}`;
  return formatEngineering(at, analysis === 'tran' ? 's' : 'Hz');
}

/** Keeps a `.WATCH` line's latest values for the progress, and speaks up when one leaves its range. */
export function watchTap(context: RunContext, request: TableRequest): Tap {
  const { testbed, sink, run, steering, watched } = context;
  const { analysis, outputs } = request;
  const read = partReader(request);
  const watches = outputs.map(({ text, place, limits }) => {
    const ends = limits?.map((limit) => testbed.evaluate(limit)) ?? [-Infinity, Infinity];
    const latest: NamedValue = [text, 0];
    return { latest, place, low: Math.min(...ends), high: Math.max(...ends), isOutside: false, hasWarned: false };
  });
  watched.set(analysis, [...(watched.get(analysis) ?? []), ...watches.map(({ latest }) => latest)]);

  function speakUp(watch: (typeof watches)[number], at: number): void {
    const {
      latest: [text, value],
      place,
      low,
      high,
    } = watch;
    const [side, limit] = value < low ? ['below', low] : ['above', high];
    const where = `${describePoint(context, analysis, at)}${run.label && ` (${run.label})`}`;
    const message = `${text} is ${formatEngineering(value, '')} at ${where}, ${side} its limit of ${formatEngineering(limit, '')}.`;
    if (steering.control.canResume) context.alarms.push({ reason: 'watch', message, place });
    if (!watch.hasWarned) sink.diagnose({ severity: 'warning', message, place });
    watch.hasWarned = true;
  }

  function point(at: number, values: Float64Array): void {
    watches.forEach((watch, index) => {
      const value = read(at, values, index);
      const wasOutside = watch.isOutside;
      watch.latest[1] = value;
      watch.isOutside = value < watch.low || value > watch.high;
      if (watch.isOutside && !wasOutside) speakUp(watch, at);
    });
  }

  return { analysis, outputs, seesWithheld: true, point };
}
