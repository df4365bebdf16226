import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const MODULE = 'virtual:solver-kernels';
const folder = fileURLToPath(new URL('../engine/solver/kernels', import.meta.url));
const cacheFolder = fileURLToPath(new URL('../node_modules/.cache/sumac', import.meta.url));

const flags = [
  ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd,threads'],
  // The solver owns the memory and the table. The kernels keep nothing of their own in either.
  ['--importMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536', '--importTable'],
].flat();

/** Compiles the solver's inner loops with AssemblyScript, unless that was done for these very sources. */
async function compileKernels(): Promise<Buffer> {
  const hash = createHash('sha256').update(flags.join(' '));
  for (const name of readdirSync(folder)) hash.update(readFileSync(join(folder, name)));
  const target = join(cacheFolder, `kernels-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(target)) {
    mkdirSync(cacheFolder, { recursive: true });
    const { main } = await import('assemblyscript/asc');
    const partial = `${target}.${process.pid}.wasm`;
    const { error, stderr } = await main(['index.ts', '--baseDir', folder, '--outFile', partial, ...flags]);
    if (error) throw new Error(`The solver's kernels do not compile:\n${stderr}`);
    renameSync(partial, target);
  }
  return readFileSync(target);
}

/** Provides the compiled kernels as a module whose default export is their bytes in base 64. */
export function kernelsPlugin(): Plugin {
  return {
    name: 'sumac-kernels',
    resolveId: (id: string): string | undefined => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id: string): Promise<string | undefined> {
      if (id !== `\0${MODULE}`) return undefined;
      return `export default '${(await compileKernels()).toString('base64')}';`;
    },
  };
}
