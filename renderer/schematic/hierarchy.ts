import { findSchematic, type Path } from '../../engine/schematic/design.ts';
import { pinsFromPorts, portsFromPins } from '../../engine/schematic/edits/blocks.ts';
import { bundledPart } from '../../engine/schematic/parts/catalogue.ts';
import { openPage, showSpot } from '../projects/panels.ts';
import { editDesign } from '../projects/store.ts';
import { activeEditor } from './editor.ts';
import { crumbsOf } from './paths.ts';
import { editPage, selectedItems } from './store.ts';

export function activePath(): Path {
  return activeEditor()?.scene?.path ?? [];
}

/** Opens the selected block's schematic, which gets a port for each new pin. */
export function descend(): void {
  const [block] = selectedItems();
  const scene = activeEditor()?.scene;
  const child = block?.kind === 'block' && scene && findSchematic(scene.design, block.schematic);
  if (!child) return;
  editPage('Add Ports', (design, page) =>
    portsFromPins(design, page, block.id, ({ side }) => bundledPart(side === 'right' ? 'PORTRIGHT-L' : 'PORTRIGHT-R')),
  );
  openPage(child.pages[0].id, [...scene.path, block.id]);
}

/** Goes up to the page with the path's block at this depth. The block that is left gets the pins of its ports. */
export function ascend(depth = activePath().length - 1): void {
  const scene = activeEditor()?.scene;
  const left = scene ? crumbsOf(scene.design, scene.path).slice(depth) : [];
  if (!scene || left.length === 0) return;
  editDesign('Update Pins', (design) => pinsFromPorts(design, left[left.length - 1].block.schematic));
  showSpot({ page: left[0].page, path: scene.path.slice(0, depth), items: [left[0].block.id] });
}
