import { definitionOf } from '../../engine/schematic/components.ts';
import type { Part } from '../../engine/schematic/design.ts';
import { replaceDefinition } from '../../engine/schematic/edits/properties.ts';
import type { PartDefinition } from '../../engine/schematic/part-definition.ts';
import { useSymbolStyle } from '../parts/symbol-style.ts';
import { currentDesign } from '../projects/store.ts';
import { showSymbolEditor } from '../symbol-editor/symbol-editor.tsx';
import { editPage, selectedItems } from './store.ts';

/** The selected parts, if they all have one symbol. */
export function partsOfOneSymbol(): Part[] {
  const parts = selectedItems().filter((item) => item.kind === 'part');
  return parts.every(({ definition }) => definition === parts[0].definition) ? parts : [];
}

/** Changes the symbol of the selected parts alone. The library keeps its own. */
export async function editPlacedSymbol(): Promise<void> {
  const parts = partsOfOneSymbol();
  const design = currentDesign();
  if (!design || parts.length === 0) return;
  const start = definitionOf(design, parts[0]);

  async function save(definition: PartDefinition): Promise<undefined> {
    const ids = parts.map(({ id }) => id);
    editPage('Edit Part', (draft, page) => replaceDefinition(draft, page, ids, definition));
  }

  await showSymbolEditor({ start, style: useSymbolStyle.getState(), libraries: [start.library], save });
}
