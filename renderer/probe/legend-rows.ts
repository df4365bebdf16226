import type { Pen } from '../../engine/drawing/plot-picture.ts';
import type { Content } from './content.ts';

/** One line; or all the runs of a trace, folded; or a trace that cannot be drawn. */
export interface LegendRow {
  plot: number;
  trace: number;
  name: string;
  detail: string;
  /** Indices among its plot's lines. */
  lines: number[];
  pens: Pen[];
  /** The trace's own row, which has its buttons. */
  isFirst: boolean;
  folds?: boolean;
  mistake?: string;
}

const MOST_UNFOLDED = 8;

/** A large family has one row, and a row for each run as well if its name is among `unfolded`. */
export function legendRows(contents: Content[], unfolded: string[] = []): LegendRow[] {
  return contents.flatMap(({ traces, lines }, plot) => {
    const families = Map.groupBy(lines.keys(), (index) => lines[index].trace);
    return traces.flatMap(({ name, mistake }, trace): LegendRow[] => {
      const family = families.get(trace) ?? [];
      const whole = {
        plot,
        trace,
        name,
        detail: '',
        lines: family,
        pens: family.map((line) => lines[line].pen),
        isFirst: true,
        mistake,
      };
      const folds = family.length > MOST_UNFOLDED;
      const runs = (folds && !unfolded.includes(name) ? [] : family).map((line, place) => ({
        ...whole,
        detail: lines[line].runLabel,
        lines: [line],
        pens: [lines[line].pen],
        isFirst: place === 0 && !folds,
      }));
      if (folds) return [{ ...whole, detail: `${family.length} runs`, folds }, ...runs];
      return runs.length > 0 ? runs : [whole];
    });
  });
}
