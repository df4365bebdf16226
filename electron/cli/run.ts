import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Ending } from '../../engine/results/sink.ts';
import { isProjectPath } from '../../engine/schematic/profiles/paths.ts';
import { diagnosticOf, type JobResult, runJob } from '../host/job.ts';
import { protectInputs, resultPaths } from '../host/job-output.ts';
import { EXPORT_FORMATS, type ExportFormat, exportResults } from './export-results.ts';
import { type Input, inputPath, projectInput } from './project.ts';
import { addSharingOptions, type SharingOptions } from './sharing.ts';
import { clearProgress, ExitStatus, printDiagnostic, showProgress } from './terminal.ts';
import { expandWildcards } from './wildcards.ts';

interface RunOptions extends SharingOptions, Partial<Record<ExportFormat, string>> {
  outDir?: string;
  profile?: string;
  encoding?: string;
  libDir?: string[];
}

/** Ctrl-C is caught only while there are results to keep; before and after, it ends the process as usual. */
async function simulateFile({ path, text, print }: Input, options: RunOptions): Promise<JobResult> {
  let interrupted = false;
  const interrupt = (): void => {
    interrupted = true;
  };
  const { jobs, seed, runs } = options;
  const result = await runJob(
    {
      path,
      text,
      outputFolder: options.outDir,
      encoding: options.encoding,
      libraryFolders: options.libDir,
      jobs,
      seed,
      runs,
    },
    {
      onStart: () => process.on('SIGINT', interrupt),
      onProgress: (progress) => showProgress(path, progress),
      onDiagnostic: print,
      shouldStop: () => interrupted,
    },
  );
  process.off('SIGINT', interrupt);
  clearProgress();
  return result;
}

/** Failed and stopped runs are exported too, as far as they got. */
async function runFile(path: string, options: RunOptions): Promise<Ending> {
  const input = isProjectPath(path) ? await projectInput(path, options) : { path, print: printDiagnostic };
  if (!input) return 'failed';
  const { ending, wave, inputs } = await simulateFile(input, options);
  if (!wave) return ending;
  if (ending === 'stopped')
    printDiagnostic({ severity: 'note', message: `Stopped. The results so far are in ${wave}.` });
  let exported = true;
  for (const format of EXPORT_FORMATS) {
    const target = options[format];
    if (target === undefined) continue;
    try {
      protectInputs(target, [path, ...inputs]);
      exportResults(wave, format, target);
    } catch (error) {
      printDiagnostic(diagnosticOf(error));
      exported = false;
    }
  }
  return ending === 'complete' && !exported ? 'failed' : ending;
}

/** Refuses, before any work, a command in which one result would overwrite another. */
function checkTargets(files: string[], options: RunOptions, command: Command): void {
  const formats = EXPORT_FORMATS.filter((format) => options[format] !== undefined);
  if (files.length > 1 && formats.length > 0) {
    command.error(`error: --${formats[0]} takes the results of one netlist, but ${files.length} are named`);
  }
  const targets = [
    ...files.flatMap((file) =>
      Object.values(resultPaths(inputPath(file), options.outDir)).map((path) => ({ path, owner: file })),
    ),
    ...formats.map((format) => ({ path: options[format] ?? '', owner: `--${format}` })),
  ];
  const owners = new Map<string, string>();
  for (const { path, owner } of targets) {
    const other = owners.get(resolve(path));
    if (other !== undefined) command.error(`error: ${other} and ${owner} would both write ${path}`);
    owners.set(resolve(path), owner);
  }
}

async function run(patterns: string[], options: RunOptions, command: Command): Promise<void> {
  const files = expandWildcards(patterns);
  checkTargets(files, options, command);
  if (options.profile !== undefined && !files.some(isProjectPath)) command.error('error: --profile is for projects');
  for (const file of files) {
    const ending = await runFile(file, options);
    if (ending === 'failed') process.exitCode = ExitStatus.failed;
    if (ending === 'stopped') {
      process.exitCode = ExitStatus.interrupted;
      return;
    }
  }
}

/** `sumac run FILE...` */
export function defineRun(program: Command): void {
  const command = program
    .command('run')
    .description('simulate netlists or projects, writing NAME.out and NAME.wave for each')
    .argument('<files...>', 'netlists or projects; * and ? match several')
    .option('--profile <name>', "a project's profile, in place of the active one")
    .option('--out-dir <folder>', 'write NAME.out and NAME.wave here, not beside the netlist')
    .option('--json <file>', 'also write the results as JSON')
    .option('--raw <file>', 'also write them as a binary SPICE3 raw file')
    .option('--csv <file>', 'also write them as a table')
    .option('--encoding <name>', 'read the files in this encoding (such as windows-1250), in place of finding it')
    .option(
      '--lib-dir <folder>',
      'also look here for .LIB and .INC files; may be repeated',
      (folder: string, earlier: string[] = []) => [...earlier, folder],
    )
    .action(run);
  addSharingOptions(command);
}
