import { z } from 'zod';
import type { Point } from '../../drawing/shapes.ts';
import { referenceOf } from '../components.ts';
import {
  type Design,
  designSchema,
  type Id,
  type Item,
  isComponent,
  itemsOf,
  type Page,
  type Schematic,
} from '../design.ts';
import { upright } from '../geometry.ts';
import { stableText } from '../stable-text.ts';
import { inconsistencyOf } from '../validation.ts';
import { keepDefinition } from './definitions.ts';
import { transformed } from './movement.ts';
import { addSchematic, schematicsUnder } from './pages.ts';
import { followRenames, References } from './references.ts';
import { pageToEdit, plain, putItem, takeId } from './sheet.ts';
import { tidyWires } from './tidy.ts';

const FORMAT = { format: 'sumac-items', version: 1 } as const;
const clipSchema = z.object({ format: z.literal(FORMAT.format), version: z.literal(1), design: designSchema });

/** Copied items are a design of their own: they lie on its root's page, and their blocks' children come along. */
export type Clip = Design;

export function itemsOfClip(clip: Clip): Item[] {
  return Object.values(clip.schematics[0].pages[0].items);
}

/** Markers stay behind. */
export function copyItems(design: Design, pageId: Id, ids: Iterable<Id>): Clip {
  const source = plain(design);
  const { width, height, items: all } = pageToEdit(source, pageId);
  const items = [...ids].flatMap((id) => (all[id] && all[id].kind !== 'marker' ? [all[id]] : []));
  const [root, id] = [source.nextId, source.nextId + 1];
  const page: Page = { id, name: '', width, height, items: Object.fromEntries(items.map((item) => [item.id, item])) };
  const children = new Set(itemsOf(page, 'block').flatMap(({ schematic }) => schematicsUnder(source, schematic)));
  const schematics = [{ id: root, name: '', pages: [page] }, ...children];
  const parts = schematics.flatMap(({ pages }) => pages).flatMap((each) => itemsOf(each, 'part'));
  const definitions = Object.fromEntries(parts.map(({ definition }) => [definition, source.definitions[definition]]));
  return structuredClone({ nextId: id + 1, root, schematics, definitions });
}

export function clipToText(clip: Clip): string {
  return stableText({ ...FORMAT, design: clip });
}

/** Nothing, when the text is not copied items. */
export function clipFromText(text: string): Clip | undefined {
  try {
    const { design } = clipSchema.parse(JSON.parse(text));
    return inconsistencyOf(design) ? undefined : design;
  } catch {
    return undefined;
  }
}

/** Brings the items of one clip into a design. */
class Paste {
  private readonly design: Design;
  private readonly clip: Clip;
  private readonly definitions: Map<string, string>;
  private readonly schematics = new Map<Id, Id>();
  private readonly references: References;

  constructor(design: Design, clip: Clip) {
    this.design = design;
    this.clip = clip;
    this.definitions = new Map(
      Object.entries(clip.definitions).map(([key, kept]) => [key, keepDefinition(design, kept)]),
    );
    this.references = new References(plain(design));
  }

  /** Gives the new items' ids. */
  onto(page: Page, items: Item[]): Id[] {
    const copies = items.filter(({ kind }) => kind !== 'marker').map((item) => this.adopted(item));
    const renames = new Map<string, string>();
    const components = copies.filter(isComponent);
    for (const component of components) {
      const before = referenceOf(component).toUpperCase();
      Object.assign(component, this.references.next(component));
      renames.set(before, referenceOf(component));
    }
    for (const component of components) followRenames(this.design, component, renames);
    const ids = copies.map((copy) => putItem(this.design, page, copy));
    tidyWires(this.design, page);
    return ids.filter((id) => id in page.items);
  }

  private adopted(item: Item): Item {
    const copy = structuredClone(item);
    if (copy.kind === 'part') copy.definition = this.definitions.get(copy.definition) ?? copy.definition;
    if (copy.kind === 'block') copy.schematic = this.child(copy.schematic);
    return copy;
  }

  /** The design's own schematic when the block was copied from this design, or else a copy of the clip's. */
  private child(id: Id): Id {
    const source = this.clip.schematics.find((schematic) => schematic.id === id) as Schematic;
    const isOwn = this.design.schematics.some((own) => own.id === id && own.name === source.name);
    const known = this.schematics.get(id) ?? (isOwn ? id : undefined);
    if (known !== undefined) return known;
    const made = addSchematic(this.design, source.name);
    this.schematics.set(id, made);
    const pages = source.pages.map((page) => ({ ...structuredClone(page), id: takeId(this.design), items: {} }));
    this.design.schematics[this.design.schematics.length - 1].pages = pages;
    for (const [index, page] of pages.entries()) this.onto(page, Object.values(source.pages[index].items));
    return made;
  }
}

/** Pastes the items, moved by `offset`, under fresh references. Gives their ids. */
export function pasteItems(design: Design, pageId: Id, clip: Clip, offset: Point): Id[] {
  const moved = itemsOfClip(clip).map((item) => transformed(item, upright(offset)));
  return new Paste(design, clip).onto(pageToEdit(design, pageId), moved);
}
