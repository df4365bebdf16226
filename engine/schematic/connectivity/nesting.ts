import { type Block, type Design, findSchematic, itemsOf, type Schematic } from '../design.ts';
import type { Problems } from '../problems.ts';

/** The most items that a design may come to, with each child counted once for each use. */
const MOST_ITEMS = 200_000;
const DEEPEST = 64;

/** The child of each block under the root that can be entered. None can, in a hierarchy that is past the limits. */
export function childrenUnder(design: Design, root: Schematic, problems: Problems): Map<Block, Schematic> {
  const children = new Map<Block, Schematic>();
  const sizes = new Map<Schematic, number>();

  function sizeOf(schematic: Schematic, above: Schematic[]): number {
    const known = above.length > DEEPEST ? Infinity : sizes.get(schematic);
    if (known !== undefined) return known;
    const chain = [...above, schematic];
    let size = 0;
    for (const page of schematic.pages) {
      size += Object.keys(page.items).length;
      for (const block of itemsOf(page, 'block')) {
        const child = findSchematic(design, block.schematic) as Schematic;
        if (chain.includes(child)) {
          const message = `The block ${block.reference} stands for ${child.name}, which it lies inside.`;
          problems.error(message, [{ page: page.id, item: block.id }], 'A schematic cannot contain itself.');
          continue;
        }
        children.set(block, child);
        size += sizeOf(child, chain);
      }
    }
    sizes.set(schematic, size);
    return size;
  }

  if (sizeOf(root, []) <= MOST_ITEMS) return children;
  problems.error(`The design passes the limit of ${MOST_ITEMS} items or ${DEEPEST} levels.`, []);
  return new Map();
}
