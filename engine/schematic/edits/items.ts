import { pinsOf } from '../components.ts';
import { type Design, type Id, isComponent, itemsOf, type Page, type Part, type Wire } from '../design.ts';
import { onSegment, type Placement, pointKey, samePoint } from '../geometry.ts';
import type { PartDefinition } from '../part-definition.ts';
import { dropUnusedDefinitions, keepDefinition } from './definitions.ts';
import { dropOrphanedMarkers } from './markers.ts';
import { References } from './references.ts';
import { currentWiring, type NewItem, pageToEdit, plain, putItem } from './sheet.ts';
import { tidyWires } from './tidy.ts';
import { cutWire } from './wires.ts';

/** A two-pin part that is laid along a wire takes the place of that stretch, which would short it. */
function insertInWire(design: Design, page: Page, part: Part): void {
  const ends = pinsOf(design, part).flatMap(({ at, hidden }) => (hidden ? [] : [at]));
  if (ends.length !== 2 || samePoint(ends[0], ends[1])) return;
  const isUnder = (wire: Wire): boolean => !wire.bus && ends.every((end) => onSegment(end, wire));
  const wire = itemsOf(plain(page), 'wire').find(isUnder);
  if (wire) cutWire(design, page, wire, ends[0], ends[1]);
}

/** Places a part or connector under the next free reference. `properties` override the definition's. */
export function placePart(
  design: Design,
  pageId: Id,
  definition: PartDefinition,
  { at, rotation, mirrored }: Placement,
  properties: Record<string, string> = {},
): Id {
  const page = pageToEdit(design, pageId);
  const placed = { at, rotation, mirrored, definition: keepDefinition(design, definition) };
  const part: Part = { kind: 'part', id: 0, ...placed, reference: '', properties, labels: {} };
  const id = putItem(design, page, { ...part, ...new References(plain(design)).next(part) });
  insertInWire(design, page, part);
  tidyWires(design, page);
  return id;
}

/** Adds an alias, a no-connect mark, a bus entry, a marker or a graphic. */
export function addItem(design: Design, pageId: Id, item: Exclude<NewItem, { kind: 'part' | 'block' | 'wire' }>): Id {
  const page = pageToEdit(design, pageId);
  const id = putItem(design, page, item);
  if (item.kind === 'alias') tidyWires(design, page);
  return id;
}

/** The aliases, marks and markers that lay on something, and would now lie on nothing. */
function looseAttachments(design: Design, page: Page, gone: ReadonlySet<Id>): Id[] {
  const wiring = currentWiring(design, page);
  const now = plain(page);
  const lostPins = [...gone].flatMap((id) => wiring.pins.get(id) ?? []);
  const lostPoints = new Set(lostPins.map(({ pin }) => pointKey(pin.at)));
  return Object.values(now.items).flatMap((item) => {
    if (item.kind === 'no-connect') return lostPoints.has(pointKey(item.at)) ? [item.id] : [];
    if (item.kind !== 'alias' && (item.kind !== 'marker' || item.measure !== 'voltage')) return [];
    const hosts = [false, true].flatMap((bus) => [
      ...wiring.wiresAt(item.at, bus),
      ...(wiring.jointAt(item.at, bus)?.pins ?? []).map(({ component }) => component),
    ]);
    return hosts.length > 0 && hosts.every(({ id }) => gone.has(id)) ? [item.id] : [];
  });
}

/** Deletes items, with the aliases, marks and markers that lay on them alone. */
export function deleteItems(design: Design, pageId: Id, ids: Iterable<Id>): void {
  const page = pageToEdit(design, pageId);
  const gone = new Set(ids);
  const hadComponents = [...gone].some((id) => isComponent(page.items[id]));
  for (const id of [...gone, ...looseAttachments(design, page, gone)]) delete page.items[id];
  dropOrphanedMarkers(design);
  if (hadComponents) dropUnusedDefinitions(design);
  tidyWires(design, page);
}
