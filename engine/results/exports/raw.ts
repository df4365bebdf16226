import { type ByteSink, bytesOf } from '../bytes.ts';
import type { NamedValue } from '../reports.ts';
import type { Run, Section } from '../sink.ts';
import type { StoredReport } from '../wave/format.ts';
import type { StoredSection, WaveReader } from '../wave/reader.ts';

interface Plot {
  name: string;
  run: Run;
  complex: boolean;
  points: number;
  variables: { name: string; type: string }[];
}

const PLOT_NAMES: Record<Section['kind'], string> = {
  dc: 'DC transfer characteristic',
  ac: 'AC Analysis',
  noise: 'Noise Spectral Density Curves',
  tran: 'Transient Analysis',
};
const TYPES_BY_UNIT: Record<string, string> = { V: 'voltage', A: 'current', W: 'power', s: 'time', Hz: 'frequency' };
/** Rows made at a time, so that the columns being read stay in the processor's cache. */
const TILE_ROWS = 32;

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}

function plotHeader(title: string, date: Date, { name, run, complex, points, variables }: Plot): Uint8Array {
  const lines = [
    `Title: ${oneLine(run.label ? `${title} (${run.label})` : title)}`,
    `Date: ${date.toDateString()} ${date.toTimeString().slice(0, 8)}`,
    `Plotname: ${name}`,
    `Flags: ${complex ? 'complex' : 'real'}`,
    `No. Variables: ${variables.length}`,
    `No. Points: ${points}`,
    'Variables:',
    ...variables.map(({ name, type }, index) => `\t${index}\t${name.toLowerCase().replace(/\s/g, '_')}\t${type}`),
    'Binary:\n',
  ];
  return new TextEncoder().encode(lines.join('\n'));
}

function sectionPlot({ header, points }: StoredSection): Plot {
  const { kind, run, complex, sweep, signals } = header;
  const sweepName = { dc: sweep.name, ac: 'frequency', noise: 'frequency', tran: 'time' }[kind];
  const variables = [{ ...sweep, name: sweepName }, ...signals].map(({ name, unit }) => ({
    name,
    type: TYPES_BY_UNIT[unit] ?? 'notype',
  }));
  return { name: PLOT_NAMES[kind], run, complex, points, variables };
}

/** The reports that SPICE3 stores as plots of one point. */
function singlePoint(report: StoredReport): { name: string; values: NamedValue[] } | undefined {
  switch (report.kind) {
    case 'op':
      return { name: 'Operating Point', values: report.signals };
    case 'tf': {
      const values: NamedValue[] = [
        ['transfer_function', report.gain],
        ['input_impedance', report.rin],
        ['output_impedance', report.rout],
      ];
      return { name: 'Transfer Function', values };
    }
    case 'sens': {
      const values = report.elements.map(
        ({ name, parameter, derivative }): NamedValue => [parameter ? `${name}:${parameter}` : name, derivative],
      );
      return { name: 'Sensitivity Analysis', values };
    }
    default:
      return undefined;
  }
}

function typeOfName(name: string): string {
  if (/^v\(/i.test(name)) return 'voltage';
  return /^i\w?\(/i.test(name) ? 'current' : 'notype';
}

/** `gap` columns after the first are left as they are: a complex plot's sweep has an imaginary part of zero. */
function interleave(columns: Float64Array[], points: number, gap: number, rows: Float64Array): void {
  const width = columns.length + gap;
  const tile = Math.max(TILE_ROWS, Math.floor(2048 / width));
  for (let first = 0; first < points; first += tile) {
    const end = Math.min(first + tile, points);
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index];
      const place = index === 0 ? 0 : index + gap;
      for (let point = first; point < end; point++) rows[point * width + place] = column[point];
    }
  }
}

function writeRows(wave: WaveReader, { index, header }: StoredSection, sink: ByteSink): void {
  const gap = header.complex ? 1 : 0;
  let rows = new Float64Array(0);
  for (const { points, columns } of wave.chunks(index)) {
    const length = points * (columns.length + gap);
    if (rows.length < length) rows = new Float64Array(length);
    interleave(columns, points, gap, rows);
    sink.write(bytesOf(rows.subarray(0, length)));
  }
}

/** A binary SPICE3 raw file: one plot for each analysis of each run. */
export function exportRaw(wave: WaveReader, sink: ByteSink): void {
  const date = new Date();
  for (const entry of wave.contents) {
    if ('header' in entry) {
      sink.write(plotHeader(wave.title, date, sectionPlot(entry)));
      writeRows(wave, entry, sink);
      continue;
    }
    const point = singlePoint(entry.report);
    if (!point?.values.length) continue;
    const variables = point.values.map(([name]) => ({ name, type: typeOfName(name) }));
    sink.write(
      plotHeader(wave.title, date, { name: point.name, run: entry.run, complex: false, points: 1, variables }),
    );
    sink.write(bytesOf(Float64Array.from(point.values, ([, value]) => value)));
  }
}
