import { boundsOf, boxAround } from '../../engine/drawing/bounds.ts';
import { definitionOf, propertyKey } from '../../engine/schematic/components.ts';
import { type Item, isComponent } from '../../engine/schematic/design.ts';
import { isConnector } from '../../engine/schematic/part-definition.ts';
import { activeEditor } from './editor.ts';
import { descend } from './hierarchy.ts';
import { type Hit, isOnTitleBlock, seatOn } from './hits.ts';
import { showProperties } from './properties/panel.ts';
import { showPropertyTable } from './properties/table-dialog.tsx';
import { type InPlace, selectedItems, useEditor } from './store.ts';
import type { World } from './tools/tool.ts';

/** The text to type over for an item or one of its labels, if it has one. A wire's is its net's name. */
function textOf({ scene, pointer }: World, item: Item, label?: string): InPlace | undefined {
  if (item.kind === 'wire') {
    const [alias] = scene.wiring.islandOf.get(item.id)?.aliases ?? [];
    const box = (alias && scene.boxOf([alias.id])) ?? boxAround([seatOn(scene, item, pointer)]);
    return { item: alias?.id ?? item.id, box };
  }
  const drawn = scene.drawn.get(item.id);
  if (!drawn) return undefined;
  if (item.kind === 'alias' || (item.kind === 'graphic' && item.shape.kind === 'text')) {
    return { item: item.id, box: drawn.body };
  }
  const namesNet = item.kind === 'part' && isConnector(definitionOf(scene.design, item));
  const key = label ?? (namesNet ? propertyKey('NAME') : undefined);
  const shown = drawn.labels.find((each) => each.key === key);
  return key ? { item: item.id, key, box: shown ? boundsOf([shown.shape]) : drawn.body } : undefined;
}

/** Edits the selection in the quickest way that it allows. */
export function editSelection(): void {
  const world = activeEditor()?.world();
  const items = selectedItems();
  const inPlace = world && items.length === 1 ? textOf(world, items[0], world.selection.label) : undefined;
  if (inPlace) useEditor.setState({ inPlace });
  else if (items.some(isComponent)) void showPropertyTable();
  else showProperties();
}

/** What a double-click does. Its first click has selected what it hit. */
export function open(hit: Hit | undefined): void {
  const world = activeEditor()?.world();
  if (hit?.item.kind === 'block' && hit.kind !== 'label') descend();
  else if (hit || (world && isOnTitleBlock(world.scene, world.pointer))) editSelection();
}
