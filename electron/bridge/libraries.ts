import { z } from 'zod';
import { type PartDefinition, partDefinitionSchema } from '../../engine/schematic/part-definition.ts';
import type { ModelOutline } from '../../engine/schematic/parts/model-file.ts';
import type { PartSummary } from '../../engine/schematic/parts/search.ts';
import type { Result } from './bridge.ts';

const path = z.string().min(1).max(4096);
const name = z.string().trim().min(1).max(300);

/** A file that the user chose, or one dropped on the window, of which a page knows only the name and the content. */
const source = z.union([z.object({ path }), z.object({ name, bytes: z.instanceof(Uint8Array) })]);
const choice = z.object({ model: name, look: z.string(), pins: z.array(z.string()) });

export const libraryRequests = {
  listLibraries: z.object({}),
  /** Among the user's libraries. Pages have the bundled parts themselves. */
  searchParts: z.object({ query: z.string().max(200), library: name.optional() }),
  readPart: z.object({ library: name, name }),
  inspectModels: z.object({ source, project: path.optional() }),
  /** A dropped file is copied to the folder of `project`, or else to Sumac's own. */
  importModels: z.object({
    source,
    library: name,
    isGlobal: z.boolean(),
    choices: z.array(choice),
    project: path.optional(),
  }),
  /** Into the symbol library that the definition names, which is made if need be. */
  saveSymbol: z.object({ definition: partDefinitionSchema }),
  deleteSymbol: z.object({ library: name, name }),
  /** `step` moves it up or down the search order. */
  changeLibrary: z.object({ library: name, isGlobal: z.boolean().optional(), step: z.literal([-1, 1]).optional() }),
  /** A model file stays on disk. */
  removeLibrary: z.object({ library: name }),
};

export type ModelSource = z.infer<typeof source>;

export interface Library {
  name: string;
  /** Of its model file. A library of the user's own symbols has none. */
  path?: string;
  /** Every project searches it, after its own. */
  isGlobal: boolean;
  parts: number;
  /** Why its file can no longer be read. */
  problem?: string;
}

export interface InspectedModels {
  /** The name to suggest for the library. */
  library: string;
  /** With `choices`, as they were when the file was last imported. */
  isGlobal: boolean;
  choices: z.infer<typeof choice>[];
  /** The first of them, with those that only serve others last. */
  models: ModelOutline[];
  count: number;
  warnings: string[];
}

export interface LibraryReplies {
  /** In search order. */
  listLibraries: Result<Library[]>;
  /** The best matches. */
  searchParts: Result<PartSummary[]>;
  readPart: Result<PartDefinition>;
  inspectModels: Result<InspectedModels>;
  /** The path of the model file. */
  importModels: Result<string>;
  saveSymbol: Result<undefined>;
  deleteSymbol: Result<undefined>;
  changeLibrary: Result<undefined>;
  removeLibrary: Result<undefined>;
}
