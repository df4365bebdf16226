import { join } from 'node:path';
import { checkCircuit } from '../../engine/analyses/simulate.ts';
import type { Circuit } from '../../engine/netlist/circuit.ts';
import { readNetlist } from '../../engine/netlist/read.ts';
import { projectFolderOf } from '../../engine/schematic/profiles/paths.ts';
import { type Diagnostic, hasErrors } from '../../engine/text/diagnostics.ts';
import type { Files } from '../../engine/text/files.ts';
import { diskFiles, enginePath } from './disk.ts';
import { legacyEncodings } from './encodings.ts';
import { globalLibraryPath, installationFolder } from './locations.ts';

export interface ReadOptions {
  /** Of files that have no byte order mark; found file by file when left out. */
  encoding?: string;
  /** Searched for `.LIB` and `.INC` files after the netlist's own folder. */
  libraryFolders?: string[];
}

export interface JobInput {
  circuits: Circuit[];
  /** Those of the circuits that have no errors. */
  sound: Set<Circuit>;
  diagnostics: Diagnostic[];
  /** The netlist and every file that it brought in. */
  paths: string[];
}

/** Reads a netlist, or `text` in its place, and finds every fault that shows without solving. */
export function readInput(path: string, text: string | undefined, options: ReadOptions): JobInput {
  const paths = new Set([enginePath(path)]);
  const files: Files = {
    list: diskFiles.list,
    read(file: string): Uint8Array | undefined {
      const bytes = diskFiles.read(file);
      if (bytes) paths.add(file);
      return bytes;
    },
  };
  const { circuits, diagnostics } = readNetlist(enginePath(path), files, {
    text,
    encoding: options.encoding,
    libraryFolders: [projectFolderOf(enginePath(path)) ?? [], options.libraryFolders ?? []].flat().map(enginePath),
    standardLibrary: enginePath(join(installationFolder(), 'libraries', 'nom.lib')),
    globalLibrary: enginePath(globalLibraryPath()),
    ...legacyEncodings,
  });
  const checks = circuits.map((circuit) => checkCircuit(circuit));
  const sound = new Set(circuits.filter((circuit, index) => !circuit.faulty && !hasErrors(checks[index])));
  return { circuits, sound, diagnostics: [...diagnostics, ...checks.flat()], paths: [...paths] };
}
