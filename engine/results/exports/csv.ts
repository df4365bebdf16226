import { type ByteSink, TextSink } from '../bytes.ts';
import type { Run } from '../sink.ts';
import type { ChunkValues, StoredSection, WaveReader } from '../wave/reader.ts';

/** One analysis of one run. */
interface Block {
  run: Run;
  names: string[];
  chunks: () => Iterable<ChunkValues>;
}

const LINE_END = '\r\n';

/** A spreadsheet takes a cell that starts like a formula for one, unless an apostrophe comes first. */
export function textCell(text: string): string {
  const guarded = /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

function sweepBlock(wave: WaveReader, { index, header }: StoredSection): Block {
  const names = header.signals.flatMap(({ name }) => (header.complex ? [`Re(${name})`, `Im(${name})`] : [name]));
  return { run: header.run, names: [header.sweep.name, ...names], chunks: () => wave.chunks(index) };
}

function biasBlocks(wave: WaveReader): Block[] {
  return wave.reports.flatMap(({ run, report }) => {
    if (report.kind !== 'op') return [];
    const columns = report.signals.map(([, value]) => Float64Array.of(value));
    return [{ run, names: report.signals.map(([name]) => name), chunks: () => [{ points: 1, columns }] }];
  });
}

function writeRows(text: TextSink, block: Block, prefix: string): void {
  for (const { points, columns } of block.chunks()) {
    for (let point = 0; point < points; point++) {
      let line = prefix;
      for (let column = 0; column < columns.length; column++) {
        line += column > 0 ? `,${columns[column][point]}` : columns[column][point];
      }
      text.write(line + LINE_END);
    }
  }
}

/**
 * A table for each swept analysis, with an empty line between tables; the bias point when there is no sweep.
 * Runs follow one another in a table, named in its first two columns.
 */
export function exportCsv(wave: WaveReader, sink: ByteSink): void {
  const text = new TextSink(sink);
  const sweeps = wave.sections.map((section) => sweepBlock(wave, section));
  const blocks = sweeps.length > 0 ? sweeps : biasBlocks(wave);
  const namesRuns = blocks.some(({ run }) => run.label !== '' || run.number !== blocks[0].run.number);
  const tables = Map.groupBy(blocks, ({ names }) => names.map(textCell).join(','));
  // Without the mark, Excel reads the file in the system's code page.
  const words = [...tables.keys(), ...blocks.map(({ run }) => run.label)];
  if (words.some((word) => /[^ -~]/.test(word))) text.write('\ufeff');

  let separator = '';
  for (const [header, table] of tables) {
    text.write(`${separator}${namesRuns ? 'Run,Label,' : ''}${header}${LINE_END}`);
    for (const block of table) {
      writeRows(text, block, namesRuns ? `${block.run.number},${textCell(block.run.label)},` : '');
    }
    separator = LINE_END;
  }
  text.flush();
}
