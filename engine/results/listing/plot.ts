import type { TableReport } from '../reports.ts';
import { scientific } from './numbers.ts';
import { fitColumns, type Page } from './page.ts';
import { sweepColumn } from './table.ts';

type Curve = TableReport['columns'][number];

const SYMBOLS = '*+=$0<>?';
const OVERLAP = 'X';
const DIVISIONS = 4;
/** The sweep's value and the first curve's stand to the left of the grid. */
const MARGIN = 23;
/** Keeps round-off from pushing a scale's end out by a whole division. */
const SLACK = 1e-9;

/** The left end and the size of a division, both in decades when the scale is logarithmic. */
interface Scale {
  low: number;
  step: number;
  logarithmic: boolean;
}

function* roundSteps(least: number): Generator<number> {
  for (let power = Math.floor(Math.log10(least)); power <= 308; power++) {
    for (const factor of [1, 2, 5]) yield Number(`${factor}e${power}`);
  }
}

function* wholeSteps(): Generator<number> {
  for (let step = 1; ; step++) yield step;
}

function scaleOf({ values, logarithmic: wanted, limits }: Curve): Scale {
  if (limits && limits[0] !== limits[1]) {
    const logarithmic = wanted && limits[0] > 0 && limits[1] > 0;
    const [low, high] = logarithmic ? limits.map(Math.log10) : limits;
    return { low, step: (high - low) / DIVISIONS, logarithmic };
  }
  const logarithmic = wanted && values.some((value) => value > 0);
  const placed = (logarithmic ? values.map(Math.log10) : values).filter(Number.isFinite);
  const least = placed.reduce((a, b) => Math.min(a, b), placed[0] ?? 0);
  const greatest = placed.reduce((a, b) => Math.max(a, b), least);
  const size = Math.max(Math.abs(least), Math.abs(greatest));
  // A curve that is flat to the digits printed is scaled by its size.
  const range = greatest - least > 1e-6 * size ? greatest - least : size || 1;
  for (const step of logarithmic ? wholeSteps() : roundSteps(Math.max(range / DIVISIONS, 1e-300))) {
    const low = Math.floor(least / step + SLACK) * step;
    const fits = low + (DIVISIONS + SLACK) * step >= greatest && (logarithmic || (DIVISIONS + SLACK) * step >= range);
    if (fits) return { low, step, logarithmic };
  }
  return { low: least, step: size / 2, logarithmic };
}

function scaleLine(symbol: string, { low, step, logarithmic }: Scale, division: number): string {
  const labels = Array.from({ length: DIVISIONS + 1 }, (_, index) => {
    const place = low + index * step;
    const value = logarithmic ? 10 ** place : Math.abs(place) < SLACK * Math.abs(step) ? 0 : place;
    return scientific(value, 5).padStart(index === 0 ? 14 : division);
  });
  return `(${symbol})----------${labels.join('')}`;
}

function gridLine(curves: Curve[], scales: Scale[], row: number, division: number): string {
  const last = DIVISIONS * division;
  const cells: string[] = Array.from({ length: last + 1 }, (_, index) => (index % division === 0 ? '.' : ' '));
  for (const [index, { values }] of curves.entries()) {
    const { low, step, logarithmic } = scales[index];
    const place = logarithmic ? Math.log10(Math.max(0, values[row])) : values[row];
    if (Number.isNaN(place)) continue;
    const cell = Math.min(Math.max(Math.round(((place - low) / step) * division), 0), last);
    cells[cell] = cells[cell] === '.' || cells[cell] === ' ' ? SYMBOLS[index] : OVERLAP;
  }
  return cells.join('');
}

/** A `.PLOT`: the sweep runs down the page, and each curve has a symbol and a scale of its own. */
export function printPlot(page: Page, report: TableReport): void {
  const division = page.style.width > 80 ? 26 : 13;
  const sweep = sweepColumn(report);
  const border = (mark: string): string => ' '.repeat(MARGIN) + `${mark} `.repeat(2 * division + 1);
  for (const curves of fitColumns(report.columns, SYMBOLS.length, () => 1)) {
    const scales = curves.map(scaleOf);
    page.line(' LEGEND:');
    page.skip();
    for (const [index, { name }] of curves.entries()) page.line(`${SYMBOLS[index]}: ${name}`);
    page.skip();
    page.line(`  ${sweep.name.padEnd(11)} ${curves[0].name}`);
    for (const [index, scale] of scales.entries()) page.line(scaleLine(SYMBOLS[index], scale, division));
    page.line(border('_'));
    for (const [row, at] of sweep.values.entries()) {
      const numbers = [at, curves[0].values[row]].map((value) => scientific(value, 4).padStart(11));
      page.line(`${numbers.join('')} ${gridLine(curves, scales, row, division)}`);
    }
    page.line(border('-'));
    page.skip(2);
  }
}
