// The Common Simulation Data Format: waveforms as text, which `.PROBE/CSDF` asks for.
import { type ByteSink, TextSink } from '../bytes.ts';
import type { Section } from '../sink.ts';
import type { StoredSection, WaveReader } from '../wave/reader.ts';

const ANALYSES: Record<Section['kind'], string> = {
  dc: 'DC Sweep',
  ac: 'AC Sweep',
  noise: 'AC Sweep',
  tran: 'Transient Analysis',
};
const VALUES_IN_A_LINE = 4;

/** The format has no way to escape its quotation mark. */
function quoted(text: string): string {
  return `'${text.replaceAll("'", '"').replace(/\p{Cc}/gu, ' ')}'`;
}

function numeral(value: number): string {
  return value.toExponential().replace('e', 'E');
}

function pairs(...numbers: number[]): string[] {
  return numbers.map((value) => String(value).padStart(2, '0'));
}

function headerLines(title: string, header: Section, version: string, date: Date): Record<string, string>[] {
  const { run, kind, sweep, signals, complex } = header;
  const value = complex ? 'R_VOLTSorAMPS;EFLOAT / I_VOLTSorAMPS;EFLOAT' : 'VOLTSorAMPS;EFLOAT';
  return [
    { SOURCE: 'Sumac', VERSION: version },
    { TITLE: title },
    { SUBTITLE: run.label },
    {
      TIME: pairs(date.getHours(), date.getMinutes(), date.getSeconds()).join(':'),
      DATE: pairs(date.getMonth() + 1, date.getDate(), date.getFullYear() % 100).join('/'),
      TEMPERATURE: numeral(run.temperature),
    },
    { ANALYSIS: ANALYSES[kind], SERIALNO: '' },
    { ALLVALUES: 'NO', COMPLEXVALUES: complex ? 'YES' : 'NO', NODES: String(signals.length) },
    { SWEEPVAR: sweep.name, SWEEPMODE: sweep.logarithmic ? 'LOG' : 'VAR_STEP' },
    { XBEGIN: numeral(sweep.start), XEND: numeral(sweep.end) },
    { FORMAT: `0 ${value} : NODEorBRANCH;NODE  ` },
    { DGTLDATA: 'NO' },
  ];
}

function writeItems(text: TextSink, items: string[]): void {
  for (let first = 0; first < items.length; first += VALUES_IN_A_LINE) {
    text.write(`${items.slice(first, first + VALUES_IN_A_LINE).join(' ')}\n`);
  }
}

function writePoints(text: TextSink, wave: WaveReader, { index, header: { signals, complex } }: StoredSection): void {
  for (const { points, columns } of wave.chunks(index)) {
    for (let point = 0; point < points; point++) {
      const at = (column: number): string => numeral(columns[column][point]);
      const values = signals.map((_, signal) =>
        complex ? `${at(1 + 2 * signal)}/${at(2 + 2 * signal)}` : at(1 + signal),
      );
      text.write(`#C ${at(0)} ${signals.length}\n`);
      writeItems(
        text,
        values.map((value, signal) => `${value}:${signal + 1}`),
      );
    }
  }
}

/** One block for each sweep of each run, with exact numbers. */
export function exportCsdf(wave: WaveReader, sink: ByteSink, version: string, date: Date): void {
  const text = new TextSink(sink);
  for (const section of wave.sections) {
    text.write('#H\n');
    for (const line of headerLines(wave.title, section.header, version, date)) {
      writeItems(
        text,
        Object.entries(line).map(([key, value]) => `${key}=${quoted(value)}`),
      );
    }
    text.write('#N\n');
    writeItems(
      text,
      section.header.signals.map(({ name }) => quoted(name)),
    );
    writePoints(text, wave, section);
    text.write('#;\n');
  }
  text.flush();
}
