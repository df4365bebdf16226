// `npm run build [-- TARGET...]`: builds into dist/ whatever has changed.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root, type Target, targets } from './targets.ts';

const stamps = join(root, 'dist/.stamps');
const COMMON_FILES = ['package.json', 'package-lock.json', 'tsconfig.base.json'];

function filesIn(folder: string): string[] {
  const entries = readdirSync(join(root, folder), { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(root, join(parentPath, name)));
}

function fingerprintOf({ sources }: Target): string {
  const hash = createHash('sha256');
  for (const file of [...COMMON_FILES, ...['build', ...sources].flatMap(filesIn)].sort()) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

async function buildTarget(name: string, target: Target): Promise<void> {
  const stamp = join(stamps, name);
  const fingerprint = fingerprintOf(target);
  const isWhole = [stamp, ...target.outputs.map((output) => join(root, output))].every(existsSync);
  if (isWhole && readFileSync(stamp, 'utf8') === fingerprint) return;

  const started = performance.now();
  rmSync(stamp, { force: true });
  const { build } = await import('vite');
  await build({ ...(await target.config()), logLevel: 'warn' });
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stamp, fingerprint);
  console.error(`Built ${name} in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(targets, name));
if (unknown) {
  console.error(`error: There is no target "${unknown}". The targets are ${Object.keys(targets).join(', ')}.`);
  process.exit(2);
}
for (const name of named.length > 0 ? named : Object.keys(targets)) {
  await buildTarget(name, targets[name]).catch((error: Error) => {
    console.error(`error: Building ${name} failed.\n${error.message}`);
    process.exitCode = 1;
  });
}
