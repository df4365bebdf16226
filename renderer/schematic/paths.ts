import { type Block, type Design, findSchematic, type Id, itemsOf, type Path } from '../../engine/schematic/design.ts';

/** A block, with the page that it lies on. */
export interface Crumb {
  page: Id;
  block: Block;
}

function blocksIn(design: Design, schematic: Id): Crumb[] {
  const pages = findSchematic(design, schematic)?.pages ?? [];
  return pages.flatMap((page) => itemsOf(page, 'block').map((block) => ({ page: page.id, block })));
}

/** The path's blocks from the root down, as far as they still exist. */
export function crumbsOf(design: Design, path: Path): Crumb[] {
  const crumbs: Crumb[] = [];
  for (const id of path) {
    const crumb = blocksIn(design, crumbs.at(-1)?.block.schematic ?? design.root).find(({ block }) => block.id === id);
    if (!crumb) break;
    crumbs.push(crumb);
  }
  return crumbs;
}

/** The chosen use of a schematic while it exists, or else the one nearest to the root. Empty when it has none. */
export function pathToUse(design: Design, schematic: Id, chosen?: Path): Path {
  const crumbs = crumbsOf(design, chosen ?? []);
  if (chosen && crumbs.length === chosen.length && crumbs.at(-1)?.block.schematic === schematic) return chosen;
  const paths = new Map<Id, Path>([[design.root, []]]);
  for (const [reached, path] of paths) {
    if (reached === schematic) return path;
    for (const { block } of blocksIn(design, reached)) {
      if (!paths.has(block.schematic)) paths.set(block.schematic, [...path, block.id]);
    }
  }
  return [];
}
