import { allPages, type Design } from './design.ts';

/** What is wrong with a design that has the right shape but refers to what it does not hold, if anything. */
export function inconsistencyOf(design: Design): string | undefined {
  const schematics = new Set(design.schematics.map(({ id }) => id));
  if (!schematics.has(design.root)) return `the root schematic, ${design.root}, is missing`;
  const pages = allPages(design);
  const ids = new Set<number>();
  for (const { id } of [...design.schematics, ...pages, ...pages.flatMap(({ items }) => Object.values(items))]) {
    if (ids.has(id)) return `the id ${id} is used twice`;
    if (id >= design.nextId) return `the id ${id} is not below nextId`;
    ids.add(id);
  }
  for (const { name, items } of pages) {
    for (const [key, item] of Object.entries(items)) {
      if (key !== String(item.id)) return `on ${name}, item ${item.id} is filed under ${key}`;
      if (item.kind === 'part' && !Object.hasOwn(design.definitions, item.definition)) {
        return `on ${name}, the definition ${item.definition} of item ${key} is missing`;
      }
      if (item.kind === 'block' && !schematics.has(item.schematic)) {
        return `on ${name}, the schematic of the block ${item.reference} is missing`;
      }
    }
  }
  return undefined;
}
