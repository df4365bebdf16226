import { GRID, type Point } from '../../drawing/shapes.ts';
import { type Definitions, pinsOf } from '../components.ts';
import { armsOf } from '../connectivity/wiring.ts';
import { type Design, type Id, type Item, itemsOf, type Page } from '../design.ts';
import { ORIGIN, onSegment, type Placement, plus, samePoint, upright } from '../geometry.ts';
import { Drag, type DragPlan } from './drag.ts';
import { centerOf, type Turn, transformed, turnAbout } from './movement.ts';
import { currentWiring, pageToEdit, plain } from './sheet.ts';
import { otherEnd, tidyWires } from './tidy.ts';
import { putPath } from './wires.ts';

/** How many grid steps a turned selection may shift, to keep its pins off other nets. */
const LEEWAY = 4;

function transformItems(page: Page, ids: Iterable<Id>, movement: Placement): void {
  const { items } = plain(page);
  for (const id of ids) if (items[id]) page.items[id] = transformed(items[id], movement);
}

/** Removes the stubs that are left where a new path has doubled back over an old wire. */
function trimStubs(design: Design, page: Page, seams: DragPlan['seams']): void {
  const wiring = currentWiring(design, page);
  const riders = [...itemsOf(plain(page), 'alias'), ...itemsOf(plain(page), 'marker')];
  let isTrimmed = false;
  for (const { at, bus } of seams) {
    const joint = wiring.jointAt(at, bus);
    const [stub] = joint?.wires ?? [];
    if (!joint || !stub || armsOf(joint) > 1) continue;
    const root = otherEnd(stub, at);
    if (riders.some((rider) => onSegment(rider.at, stub) && !samePoint(rider.at, root))) continue;
    const rest = wiring.jointAt(root, bus);
    if (!rest || armsOf(rest) < 2) continue;
    delete page.items[stub.id];
    isTrimmed = true;
  }
  if (isTrimmed) tidyWires(design, page);
}

/** Makes the first of the movements that keeps every connection and makes no other. */
function moveConnected(design: Design, page: Page, ids: Id[], movements: Placement[], mayConnect: boolean): boolean {
  const drag = new Drag({ definitions: plain(design.definitions) }, plain(page), ids);
  for (const movement of movements) {
    const plan = drag.plan(movement, mayConnect);
    if (!plan) continue;
    transformItems(page, drag.moving, movement);
    for (const id of drag.replaced) delete page.items[id];
    for (const rider of plan.riders) page.items[rider.id] = rider;
    for (const { corners, bus } of plan.paths) putPath(design, page, corners, bus);
    tidyWires(design, page);
    trimStubs(design, page, plan.seams);
    return true;
  }
  return false;
}

/**
 * Moves items, and lays their wires again at right angles. It is refused, with false, where it would join nets;
 * but with `mayConnect`, a pin or wire end that has nothing on it connects to whatever it meets.
 */
export function dragItems(design: Design, page: Id, ids: Iterable<Id>, by: Point, mayConnect = true): boolean {
  return samePoint(by, ORIGIN) || moveConnected(design, pageToEdit(design, page), [...ids], [upright(by)], mayConnect);
}

/** Moves just these items, and leaves their wires where they are. */
export function moveItems(design: Design, pageId: Id, ids: Iterable<Id>, by: Point): void {
  if (samePoint(by, ORIGIN)) return;
  const page = pageToEdit(design, pageId);
  transformItems(page, new Set(ids), upright(by));
  tidyWires(design, page);
}

/** Small shifts, the smallest first. */
function shifts(): Point[] {
  const steps = Array.from({ length: 2 * LEEWAY + 1 }, (_, index) => (index - LEEWAY) * GRID);
  const all = steps.flatMap((x) => steps.map((y) => ({ x, y })));
  return all.sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));
}

/** Rotates or mirrors items about their middle, and keeps what is connected as it is. False if there is no room. */
export function turnItems(design: Design, pageId: Id, ids: Iterable<Id>, turn: Turn): boolean {
  const page = pageToEdit(design, pageId);
  const all = plain(page).items;
  const items = [...ids].flatMap((id) => all[id] ?? []);
  const movement = turnAbout(centerOf(design, items), turn);
  const movements = shifts().map((shift) => ({ ...movement, at: plus(movement.at, shift) }));
  const chosen = items.map(({ id }) => id);
  return moveConnected(design, page, chosen, movements, false);
}

/** The ends of a part that has two pins, and so can be reversed. */
export function twoEndsOf(design: Definitions, item: Item | undefined): Point[] | undefined {
  const pins = item?.kind === 'part' ? pinsOf(design, item).filter(({ hidden }) => !hidden) : [];
  return pins.length === 2 ? pins.map(({ at }) => at) : undefined;
}

/** Turns each two-pin part end for end between its wires, so that its pins change nets. */
export function reverseParts(design: Design, pageId: Id, ids: Iterable<Id>): void {
  const page = pageToEdit(design, pageId);
  for (const id of new Set(ids)) {
    const ends = twoEndsOf(design, page.items[id]);
    if (ends) transformItems(page, [id], { at: plus(ends[0], ends[1]), rotation: 180, mirrored: false });
  }
}
