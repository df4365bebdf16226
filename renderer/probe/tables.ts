import { ascending } from '../../engine/drawing/plot-ranges.ts';
import { textCell } from '../../engine/results/exports/csv.ts';
import { host } from '../bridge/host.ts';
import type { Content, Scene } from './content.ts';
import { xOf } from './display.ts';
import { displayOf, type Subject } from './store.ts';
import { granted } from './trace-data.ts';

type Column = [name: string, values: ArrayLike<number>];

/** `range` is in the sweep. */
async function columnsOf(contents: Content[], range?: [number, number]): Promise<Column[]> {
  const [{ data, sweep, x }] = contents;
  const lines = contents.flatMap((content) => content.lines);
  const names = lines.map(({ name, runLabel }) => `${name} ${runLabel}`.trim());
  const curves = lines.flatMap(({ curve }) => curve ?? []);
  if (curves.length === 0) {
    const spans = contents.flatMap((content) => content.spans);
    return spans.flatMap((span, index): Column[] => [
      [x.name, span.x],
      [names[index], span.y],
    ]);
  }
  const runs = x.variable ? [...new Map(lines.map((line) => [line.runLabel, line])).values()] : [];
  curves.push(...runs.flatMap(({ curve }) => (curve ? { ...curve, expression: x.variable ?? '' } : [])));
  names.push(...runs.map(({ runLabel }) => `${x.name} ${runLabel}`.trim()));
  const table = granted(await host.request('readTraceTable', { data, curves, range }));
  return [[sweep.name, table.x], ...table.columns.map((values, index): Column => [names[index], values])];
}

/** Every point in view of the selected plot and of those that share its x axis. */
export async function tableOf(subject: Subject, { contents, pictures }: Scene, separator: string): Promise<string> {
  const display = displayOf(subject);
  const sharing = contents.filter((_, index) => xOf(display, index) === xOf(display));
  const { variable, range } = xOf(display);
  const columns = await columnsOf(
    sharing,
    range && !variable ? [...ascending(pictures[display.selected].x.range)] : undefined,
  );
  const rows = [columns.map(([name]) => textCell(name)).join(separator)];
  const length = Math.max(0, ...columns.map(([, values]) => values.length));
  for (let row = 0; row < length; row++) {
    rows.push(columns.map(([, values]) => (Number.isFinite(values[row]) ? values[row] : '')).join(separator));
  }
  return `${rows.join('\r\n')}\r\n`;
}
