import { current, type Draft, isDraft } from 'immer';
import { type Wiring, wiringOf } from '../connectivity/wiring.ts';
import { type Design, findPage, type Id, type Item, type Page } from '../design.ts';

// Every edit changes the design that it is given, which is an immer draft or plain data that is not frozen.

export type NewItem<Kind = Item> = Kind extends Item ? Omit<Kind, 'id'> : never;

/** The value as it is now. Reading much through a draft is slow, and drafts must not outlive their edit. */
export function plain<Value>(value: Value): Value {
  return isDraft(value) ? current(value as Draft<Value>) : value;
}

export function takeId(design: Design): Id {
  return design.nextId++;
}

/** A page to be changed. Asking for one that does not exist is a bug. */
export function pageToEdit(design: Design, id: Id): Page {
  const page = findPage(design, id);
  if (!page) throw new Error(`There is no page ${id}.`);
  return page;
}

export function currentWiring(design: Design, page: Page): Wiring {
  return wiringOf({ definitions: plain(design.definitions) }, plain(page));
}

/** Adds a copy, and does no more. */
export function putItem(design: Design, page: Page, item: NewItem): Id {
  const id = takeId(design);
  page.items[id] = { ...structuredClone(plain(item)), id };
  return id;
}
