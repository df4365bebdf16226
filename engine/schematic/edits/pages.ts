import { UniqueNames } from '../connectivity/names.ts';
import {
  allPages,
  type Design,
  emptyPage,
  findSchematic,
  type Id,
  itemsOf,
  type Schematic,
  schematicOfPage,
} from '../design.ts';
import { dropUnusedDefinitions } from './definitions.ts';
import { dropOrphanedMarkers } from './markers.ts';
import { plain, takeId } from './sheet.ts';

// An edit that may be refused gives the reason, and then has changed nothing.

interface Named {
  id: Id;
  name: string;
}

function freeName(stem: string, others: Named[]): string {
  const taken = new Set(others.map(({ name }) => name.toUpperCase()));
  let number = 1;
  while (taken.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

function unique(name: string | undefined, stem: string, others: Named[]): string {
  const wanted = name?.trim();
  return wanted ? new UniqueNames(others.map((other) => other.name)).take(wanted) : freeName(stem, others);
}

function rename(id: Id, typed: string, siblings: Named[], kind: string): string | undefined {
  const name = typed.trim();
  if (name === '') return `A ${kind} needs a name.`;
  const isTaken = siblings.some((other) => other.id !== id && other.name.toUpperCase() === name.toUpperCase());
  if (isTaken) return `There is a ${kind} named ${name} already.`;
  for (const sibling of siblings) if (sibling.id === id) sibling.name = name;
  return undefined;
}

/** The new page has the size and title block of the one before it. */
export function addPage(design: Design, schematicId: Id, name?: string): Id {
  const schematic = findSchematic(design, schematicId);
  if (!schematic) throw new Error(`There is no schematic ${schematicId}.`);
  const { pages } = schematic;
  const { width, height, titleBlock } = pages[pages.length - 1];
  const page = { id: takeId(design), name: unique(name, 'PAGE', pages), width, height, items: {} };
  pages.push(titleBlock ? { ...page, titleBlock: { ...titleBlock } } : page);
  return page.id;
}

export function renamePage(design: Design, page: Id, name: string): string | undefined {
  return rename(page, name, schematicOfPage(design, page)?.pages ?? [], 'page');
}

export function deletePage(design: Design, page: Id): string | undefined {
  const schematic = schematicOfPage(design, page);
  if (!schematic) return undefined;
  if (schematic.pages.length === 1) return `This is the only page of ${schematic.name}.`;
  const index = schematic.pages.findIndex(({ id }) => id === page);
  schematic.pages.splice(index, 1);
  dropOrphanedMarkers(design);
  dropUnusedDefinitions(design);
  return undefined;
}

/** With one empty page. Gives the schematic's id. */
export function addSchematic(design: Design, name?: string): Id {
  const id = takeId(design);
  const pages = [emptyPage(takeId(design), 'PAGE1')];
  design.schematics.push({ id, name: unique(name, 'SCHEMATIC', design.schematics), pages });
  return id;
}

export function renameSchematic(design: Design, schematic: Id, name: string): string | undefined {
  return rename(schematic, name, design.schematics, 'schematic');
}

export function deleteSchematic(design: Design, schematic: Id): string | undefined {
  const index = design.schematics.findIndex(({ id }) => id === schematic);
  if (index < 0) return undefined;
  const { name } = design.schematics[index];
  if (schematic === design.root) return `${name} is the root schematic. Make another the root first.`;
  const others = allPages(plain(design)).filter((page) => schematicOfPage(design, page.id)?.id !== schematic);
  const user = others.flatMap((page) => itemsOf(page, 'block')).find((block) => block.schematic === schematic);
  if (user) return `The block ${user.reference} stands for ${name}. Delete the block first.`;
  design.schematics.splice(index, 1);
  dropOrphanedMarkers(design);
  dropUnusedDefinitions(design);
  return undefined;
}

/** The schematic and all that its blocks lead to, each once. */
export function schematicsUnder(design: Design, top: Id): Schematic[] {
  const reached = new Set(design.schematics.filter(({ id }) => id === top));
  for (const { pages } of reached) {
    for (const block of pages.flatMap((page) => itemsOf(page, 'block'))) {
      const child = findSchematic(design, block.schematic);
      if (child) reached.add(child);
    }
  }
  return [...reached];
}
