import type { Command } from 'commander';
import type { ProjectProblem } from '../../engine/schematic/profiles/circuit-file.ts';
import { isProjectPath, withoutExtension } from '../../engine/schematic/profiles/paths.ts';
import { type Diagnostic, hasErrors } from '../../engine/text/diagnostics.ts';
import { enginePath } from '../host/disk.ts';
import { checkNetlist, diagnosticOf } from '../host/job.ts';
import type { ProjectOptions } from './project-input.ts';
import { ExitStatus, printDiagnostic } from './terminal.ts';

/** What the simulator is to read for a file that the user named. */
export interface Input {
  path: string;
  /** Stands in for the file at `path`. */
  text?: string;
  print(diagnostic: Diagnostic): void;
}

/** The name that a file's results take theirs from: `amp.sumac.json` gives `amp.out`, as `amp.sumac` does. */
export function inputPath(file: string): string {
  return isProjectPath(file) ? `${withoutExtension(file)}.sumac` : file;
}

/** Prints what is wrong with a project's design or profile. Gives nothing when that keeps it from running. */
export async function projectInput(file: string, options: ProjectOptions): Promise<Input | undefined> {
  const { readProjectInput } = await import('./project-input.ts');
  const print = (problem: ProjectProblem): void => {
    printDiagnostic(problem, problem.place ? undefined : [file, problem.where ?? []].flat().join(':'));
  };
  try {
    const { text, problems, traceBack } = readProjectInput(file, options);
    problems.forEach(print);
    const path = enginePath(inputPath(file));
    return hasErrors(problems) ? undefined : { path, text, print: (diagnostic) => print(traceBack(diagnostic, path)) };
  } catch (error) {
    printDiagnostic(diagnosticOf(error));
    return undefined;
  }
}

async function netlist(file: string, options: ProjectOptions, command: Command): Promise<void> {
  if (!isProjectPath(file)) command.error(`error: ${file} is not a project, whose name ends in .sumac or .sumac.json`);
  const input = await projectInput(file, options);
  const diagnostics = input && !options.subcircuit ? checkNetlist(input.path, input.text).diagnostics : [];
  for (const diagnostic of diagnostics) input?.print(diagnostic);
  if (input?.text) process.stdout.write(input.text);
  if (!input || hasErrors(diagnostics)) process.exitCode = ExitStatus.failed;
}

/** `sumac netlist PROJECT` */
export function defineNetlist(program: Command): void {
  program
    .command('netlist')
    .description("check a project's design and print its netlist, with a profile's commands")
    .argument('<project>', 'a .sumac or .sumac.json file')
    .option('--profile <name>', 'this profile, in place of the active one')
    .option('--hierarchical', 'write each child schematic once, as a .SUBCKT')
    .option('--subcircuit', 'write the design alone, as a .SUBCKT whose terminals are its ports')
    .action(netlist);
}
