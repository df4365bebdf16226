import { type ByteSink, TextSink } from '../bytes.ts';
import type { Run } from '../sink.ts';
import type { StoredReport } from '../wave/format.ts';
import type { RunReport, StoredSection, WaveReader } from '../wave/reader.ts';

function reportFields(report: StoredReport): object {
  switch (report.kind) {
    case 'op':
      return { kind: 'op', signals: Object.fromEntries(report.signals) };
    case 'sens': {
      const entries = report.elements.map(({ name, parameter, derivative }) => [
        parameter ? `${name}(${parameter})` : name,
        derivative,
      ]);
      return { kind: 'sens', output: report.output, elements: Object.fromEntries(entries) };
    }
    case 'tf': {
      const { kind, output, source, gain, rin, rout } = report;
      return { kind, output, source, gain, rin, rout };
    }
    case 'four': {
      const { kind, output, frequency, dc, thd, harmonics } = report;
      return { kind, output, frequency, dc, thd, harmonics };
    }
  }
}

function writeNumbers(text: TextSink, chunks: Iterable<Float64Array>): void {
  let separator = '';
  text.write('[');
  for (const values of chunks) {
    text.write(separator + JSON.stringify(Array.from(values)).slice(1, -1));
    separator = ',';
  }
  text.write(']');
}

function writeSection(text: TextSink, wave: WaveReader, { index, header, ending = 'stopped' }: StoredSection): void {
  text.write(`{"kind":"${header.kind}","ending":"${ending}",`);
  text.write(`"sweep":{"name":${JSON.stringify(header.sweep.name)},"values":`);
  writeNumbers(text, wave.columnChunks(index, 'sweep'));
  text.write('},"signals":{');
  for (const [signal, { name }] of header.signals.entries()) {
    text.write(`${signal > 0 ? ',' : ''}\n${JSON.stringify(name)}:${header.complex ? '{"re":' : ''}`);
    writeNumbers(text, wave.columnChunks(index, signal, 'real'));
    if (!header.complex) continue;
    text.write(',"im":');
    writeNumbers(text, wave.columnChunks(index, signal, 'imaginary'));
    text.write('}');
  }
  text.write('}}');
}

function runOf(entry: StoredSection | RunReport): Run {
  return 'header' in entry ? entry.header.run : entry.run;
}

/** The results as docs/file-formats.md describes them. A number that is not finite becomes `null`. */
export function exportJson(wave: WaveReader, sink: ByteSink): void {
  const text = new TextSink(sink);
  const runs = [...Map.groupBy(wave.contents, (entry) => runOf(entry).number).values()];
  text.write(`{"title":${JSON.stringify(wave.title)},"ending":"${wave.ending ?? 'stopped'}","runs":[`);
  for (const [runIndex, entries] of runs.entries()) {
    const { label, temperature } = runOf(entries[0]);
    text.write(`${runIndex > 0 ? ',' : ''}\n{"label":${JSON.stringify(label)},`);
    text.write(`"temperature":${JSON.stringify(temperature)},"analyses":[`);
    for (const [index, entry] of entries.entries()) {
      text.write(index > 0 ? ',\n' : '\n');
      if ('header' in entry) writeSection(text, wave, entry);
      else text.write(JSON.stringify(reportFields(entry.report)));
    }
    text.write(']}');
  }
  text.write(']}\n');
  text.flush();
}
