import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { diagnosticOf } from '../host/job.ts';
import { defineMeasure } from './measure.ts';
import { defineMerge } from './merge.ts';
import { defineOpen } from './open.ts';
import { defineNetlist } from './project.ts';
import { defineRun } from './run.ts';
import { ExitStatus, printDiagnostic } from './terminal.ts';

const program = new Command('sumac')
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError('Add --help to see how the command is used.')
  .enablePositionalOptions()
  .exitOverride();
defineOpen(program);
defineRun(program);
defineMeasure(program);
defineMerge(program);
defineNetlist(program);

// A closed pipe (`sumac run ... 2>&1 | head`) is no reason to lose a run.
process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  printDiagnostic(diagnosticOf(error));
  process.exit(ExitStatus.failed);
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? ExitStatus.done : ExitStatus.badUsage;
    return;
  }
  printDiagnostic(diagnosticOf(error));
  process.exitCode = ExitStatus.failed;
});
