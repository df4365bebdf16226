import type { PartDefinition } from '../../engine/schematic/part-definition.ts';
import { host } from '../bridge/host.ts';
import { useProject } from '../projects/store.ts';
import { BLANK_SYMBOL } from '../symbol-editor/draft.ts';
import { showSymbolEditor } from '../symbol-editor/symbol-editor.tsx';
import { showParts } from './panel.ts';
import { refreshLibraries, useParts } from './store.ts';
import { useSymbolStyle } from './symbol-style.ts';

const FIRST_LIBRARY = 'MYPARTS';

function symbolLibraries(): string[] {
  return useParts.getState().libraries.flatMap(({ name, path }) => (path ? [] : [name]));
}

/** A bundled or imported part is saved as a copy, in one of the user's symbol libraries. */
export async function editLibrarySymbol(original: PartDefinition = BLANK_SYMBOL): Promise<void> {
  const libraries = symbolLibraries();
  const isOwn = libraries.includes(original.library);
  const start = isOwn ? original : { ...original, library: libraries[0] ?? FIRST_LIBRARY };

  async function save(definition: PartDefinition): Promise<string | undefined> {
    const { library, name } = definition;
    const isSame =
      isOwn && `${library}\n${name}`.toUpperCase() === `${original.library}\n${original.name}`.toUpperCase();
    const other = isSame ? undefined : await host.request('readPart', { library, name });
    if (other?.ok) return `${other.value.library} already has a part called ${other.value.name}. Choose another name.`;
    const saved = await host.request('saveSymbol', { definition });
    return saved.ok ? undefined : saved.message;
  }

  const saved = await showSymbolEditor({ start, style: useSymbolStyle.getState(), libraries, save });
  if (!saved) return;
  useParts.setState({ query: saved.name, library: undefined });
  await refreshLibraries();
  if (useProject.getState().project) showParts();
}
