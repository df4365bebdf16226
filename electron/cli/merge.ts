import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import type { ByteSink } from '../../engine/results/bytes.ts';
import { Merger } from '../../engine/results/merge.ts';
import { WaveReader } from '../../engine/results/wave/reader.ts';
import { hasErrors } from '../../engine/text/diagnostics.ts';
import manifest from '../../package.json' with { type: 'json' };
import { FileSink, FileSource, makeFolder } from '../host/disk.ts';
import { protectInputs, resultPaths } from '../host/job-output.ts';
import { EXPORT_FORMATS, type ExportFormat, exportResults } from './export-results.ts';
import { ExitStatus, printDiagnostic } from './terminal.ts';
import { expandWildcards } from './wildcards.ts';

function writeFile(path: string, write: (sink: ByteSink) => void): void {
  makeFolder(dirname(path));
  const sink = FileSink.replacing(path);
  try {
    write(sink);
  } finally {
    sink.close();
  }
}

function merge(
  out: string,
  patterns: string[],
  options: Partial<Record<ExportFormat, string>>,
  command: Command,
): void {
  const inputs = expandWildcards(patterns);
  const { listing } = resultPaths(out);
  const targets = [out, listing, ...EXPORT_FORMATS.flatMap((format) => options[format] ?? [])];
  const repeated = targets.find(
    (path, index) => targets.findIndex((other) => resolve(other) === resolve(path)) < index,
  );
  if (repeated) command.error(`error: two of the results would both be written to ${repeated}`);
  if (!/\.wave$/i.test(out)) command.error(`error: the merged file comes first and ends in .wave, but ${out} does not`);
  for (const target of targets) protectInputs(target, inputs);

  const merger = new Merger(inputs.map((name) => ({ name, wave: new WaveReader(new FileSource(name), name) })));
  writeFile(out, (sink) => merger.writeWave(sink));
  if (merger.hasSummary)
    writeFile(listing, (sink) => merger.writeSummary(sink, `Sumac ${manifest.version}`, new Date()));
  for (const diagnostic of merger.diagnostics) printDiagnostic(diagnostic);
  for (const format of EXPORT_FORMATS) {
    if (options[format] !== undefined) exportResults(out, format, options[format]);
  }
  if (hasErrors(merger.diagnostics)) process.exitCode = ExitStatus.failed;
}

/** `sumac merge OUT IN...` */
export function defineMerge(program: Command): void {
  program
    .command('merge')
    .description('join waveform files made with --runs, and summarise their statistics in NAME.out')
    .argument('<out>', 'the merged file, NAME.wave')
    .argument('<parts...>', 'waveform files, in any order; * and ? match several')
    .option('--json <file>', 'also write the results as JSON')
    .option('--raw <file>', 'also write them as a binary SPICE3 raw file')
    .option('--csv <file>', 'also write them as a table')
    .action(merge);
}
