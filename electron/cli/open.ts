import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { Fault } from '../../engine/text/diagnostics.ts';
import { expandWildcards } from './wildcards.ts';

async function open(patterns: string[], { window }: { window: boolean }, program: Command): Promise<void> {
  const files = expandWildcards(patterns);
  const missing = files.find((file) => !existsSync(file));
  if (missing && /^[\w-]+$/.test(missing)) program.error(`error: '${missing}' is neither a command nor a file`);
  if (missing) throw new Fault(`Cannot open ${missing}: there is no such file.`);
  // The application is a bundle of its own, which no other command pays for.
  const { launch } = await import('../browser/launch.ts');
  await launch({ files: files.map((file) => resolve(file)), window });
}

/** `sumac [FILE...]` */
export function defineOpen(program: Command): void {
  program
    .argument('[files...]', 'files to open in the application')
    .option('--no-window', "print the application's address for a browser, and serve until ended")
    .action(open);
}
