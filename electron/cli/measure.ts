import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { checkDefinitions } from '../../engine/measure/goals/check.ts';
import { problemOf } from '../../engine/measure/language/problem.ts';
import { measureRuns } from '../../engine/measure/measure-runs.ts';
import type { Section } from '../../engine/results/sink.ts';
import type { WaveReader } from '../../engine/results/wave/reader.ts';
import { quote } from '../../engine/text/spelling.ts';
import { definitionsBeside, joinDefinitions, openResults, readDefinitionFile } from '../host/traces/result-files.ts';
import { ExitStatus, printDiagnostic } from './terminal.ts';

interface MeasureOptions {
  analysis?: Section['kind'];
  definitions?: string[];
  labels?: boolean;
}

const DIGITS = 12;
const MOST_FAILURES_SHOWN = 10;

function readDefinitions(results: string, files: string[] = []): string {
  const texts = files.map((file) => {
    const text = readDefinitionFile(file);
    for (const { line, message } of checkDefinitions(text)) {
      printDiagnostic({ severity: 'warning', message, place: { file, line } });
    }
    return text;
  });
  return joinDefinitions([definitionsBeside(results), ...texts]);
}

/** Says whether every value was found. */
function printMeasurements(path: string, reader: WaveReader, expressions: string[], options: MeasureOptions): boolean {
  const definitions = readDefinitions(path, options.definitions);
  const columns: Map<number, number>[] = [];
  let failures = 0;
  for (const expression of expressions) {
    const report = (severity: 'error' | 'note', message: string, cure?: string, where = ''): void =>
      printDiagnostic({ severity, message: `${quote(expression)}${where}: ${message}`, cure });
    try {
      const { runs, kind, others } = measureRuns(
        { name: basename(path), reader },
        expression,
        definitions,
        options.analysis,
      );
      if (others.length > 0)
        report('note', `measured on the ${kind} analysis.`, `For another, add --analysis ${others[0]}.`);
      for (const { run, failure } of runs) {
        if (failure && ++failures <= MOST_FAILURES_SHOWN) report('error', failure, undefined, `, run ${run.number}`);
      }
      columns.push(new Map(runs.map(({ run, value }) => [run.number, value])));
    } catch (error) {
      const { message, cure, column } = problemOf(error);
      report('error', message, cure, column ? `, column ${column}` : '');
    }
  }
  if (columns.length < expressions.length) return false;

  const labels = new Map(reader.sections.map(({ header: { run } }) => [run.number, run.label]));
  const numbers = [...new Set(columns.flatMap((column) => [...column.keys()]))].sort((a, b) => a - b);
  const lines = numbers.map((number) => {
    const values = columns.map((column) => Number((column.get(number) ?? Number.NaN).toPrecision(DIGITS)));
    const label = (labels.get(number) || String(number)).replace(/\p{Cc}/gu, ' ');
    return `${[...(options.labels ? [label] : []), ...values].join('\t')}\n`;
  });
  process.stdout.write(lines.join(''));
  return failures === 0;
}

export function defineMeasure(program: Command): void {
  program
    .command('measure')
    .description('evaluate goal functions on results: a line for each run, a tab-separated column for each expression')
    .argument('<results>', 'a .wave, PSpice .dat, CSDF, raw or CSV file')
    .argument('<expressions...>', 'such as "Max(V(out))" or "LPBW(VDB(out),3)"; put -- before one that starts with -')
    .addOption(
      new Option('--analysis <kind>', 'the analysis to measure, when the file has several').choices([
        'tran',
        'ac',
        'dc',
        'noise',
      ]),
    )
    .option(
      '--definitions <file>',
      'a .prb file of macros and goal functions; may be repeated',
      (file: string, files: string[] = []) => [...files, file],
    )
    .option('--labels', "start each line with the run's label")
    .action((path: string, expressions: string[], options: MeasureOptions) => {
      const { reader, close } = openResults(path);
      try {
        const shortfall =
          reader.ending === 'complete' ? undefined : `${basename(path)} is from a run that did not finish.`;
        const warning = reader.damage ?? shortfall;
        if (warning) printDiagnostic({ severity: 'warning', message: warning });
        process.exitCode = printMeasurements(path, reader, expressions, options) ? ExitStatus.done : ExitStatus.failed;
      } finally {
        close();
      }
    });
}
