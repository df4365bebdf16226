import { definitionOf } from '../../engine/schematic/components.ts';
import type { Part } from '../../engine/schematic/design.ts';
import { replaceDefinition } from '../../engine/schematic/edits/properties.ts';
import { useSymbolStyle } from '../parts/symbol-style.ts';
import { currentDesign, editDesign, useProject } from '../projects/store.ts';
import { showSymbolEditor } from './symbol-editor.tsx';

/** Edits the project's own copy of a symbol, for this part of the active page alone. */
export async function editPlacedSymbol(part: Part): Promise<void> {
  const [design, page] = [currentDesign(), useProject.getState().activePage];
  if (!design || page === undefined) return;
  const edited = await showSymbolEditor({ start: definitionOf(design, part), style: useSymbolStyle.getState() });
  if (edited) editDesign('Edit Symbol', (draft) => replaceDefinition(draft, page, [part.id], edited));
}
