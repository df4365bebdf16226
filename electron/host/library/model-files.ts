import { statSync } from 'node:fs';
import { fileNameOf } from '../../../engine/netlist/input/loader.ts';
import { baseName } from '../../../engine/netlist/input/paths.ts';
import { Sources } from '../../../engine/netlist/input/sources.ts';
import { LIMITS } from '../../../engine/netlist/limits.ts';
import { type ModelOutline, readModelFile } from '../../../engine/schematic/parts/model-file.ts';
import { Fault } from '../../../engine/text/diagnostics.ts';
import type { Files } from '../../../engine/text/files.ts';
import { diskFiles } from '../disk.ts';
import { legacyEncodings } from '../encodings.ts';

export interface Scanned {
  /** Those that only serve others come last. */
  models: ModelOutline[];
  warnings: string[];
  /** By path, for every file that was read. */
  stamps: Record<string, string>;
}

export function stampOf(path: string): string {
  try {
    const { mtimeMs, size } = statSync(path);
    return `${mtimeMs}/${size}`;
  } catch {
    return '';
  }
}

/** Reads a model file and those that it names, in the order in which a run searches them. */
export function scanModels(path: string, files: Files = diskFiles): Scanned {
  const sources = new Sources(path, files, legacyEncodings);
  const models = new Map<string, ModelOutline>();
  const warnings: string[][] = [];
  const stamps: Record<string, string> = {};

  function scan(file: string, depth: number): void {
    if (file in stamps || depth > LIMITS.includeDepth) return;
    stamps[file] = stampOf(file);
    const found = readModelFile(file, sources.linesOf(file));
    for (const model of found.models)
      if (!models.has(model.name.toUpperCase())) models.set(model.name.toUpperCase(), model);
    warnings.push(found.warnings);
    for (const { name } of found.references.flatMap((statement) => fileNameOf(statement) ?? [])) {
      const named = sources.find(name, file);
      if (named) scan(named, depth + 1);
      else warnings.push([`${baseName(file)} names the file ${name}, which is not found.`]);
    }
  }

  scan(path, 0);
  if (models.size === 0) {
    throw new Fault(
      `${baseName(path)} has no .MODEL or .SUBCKT that a part can be made of.`,
      undefined,
      warnings.flat()[0],
    );
  }
  const all = [...models.values()].sort((a, b) => Number(a.isHelper) - Number(b.isHelper));
  return { models: all, warnings: warnings.flat(), stamps };
}

/** For a file that is not on the disk, and so has nothing beside it. */
export function scanBytes(name: string, bytes: Uint8Array): Scanned {
  const path = `/${name}`;
  return scanModels(path, { read: (file) => (file === path ? bytes : undefined), list: () => [] });
}
