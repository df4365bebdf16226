import type { Point } from '../../drawing/shapes.ts';
import type { Design, Id, Page, Wire } from '../design.ts';
import { onSegment, samePoint } from '../geometry.ts';
import { currentWiring, pageToEdit, putItem } from './sheet.ts';
import { otherEnd, tidyWires } from './tidy.ts';

/** Adds a piece from each corner to the next, and does no more. */
export function putPath(design: Design, page: Page, corners: readonly Point[], bus = false): void {
  for (let index = 1; index < corners.length; index++) {
    const [from, to] = [corners[index - 1], corners[index]].map(({ x, y }) => ({ x, y }));
    if (!samePoint(from, to)) putItem(design, page, { kind: 'wire', from, to, ...(bus && { bus }) });
  }
}

/** Draws a wire or bus through the corners. It joins the pins that it passes, and the wires that a corner lies on. */
export function addWire(design: Design, pageId: Id, corners: readonly Point[], bus = false): void {
  const page = pageToEdit(design, pageId);
  putPath(design, page, corners, bus);
  tidyWires(design, page);
}

/** Takes the stretch between two of its points out of a wire. */
export function cutWire(design: Design, page: Page, wire: Wire, first: Point, second: Point): void {
  const [near, far] = onSegment(first, { from: wire.from, to: second }) ? [first, second] : [second, first];
  delete page.items[wire.id];
  putPath(design, page, [wire.from, near], wire.bus);
  putPath(design, page, [far, wire.to], wire.bus);
}

/** Makes two wires that cross out of four that meet. */
function uncross(page: Page, wires: Wire[], at: Point): boolean {
  const farEnd = (wire: Wire): Point => ({ ...otherEnd(wire, at) });
  const [a, b, c, d] = wires;
  const isStraight = (first: Wire, second: Wire): boolean => onSegment(at, { from: farEnd(first), to: farEnd(second) });
  const opposite = [b, c, d].find((wire) => isStraight(a, wire));
  const [across, beyond] = [b, c, d].filter((wire) => wire !== opposite);
  if (!opposite || !isStraight(across, beyond)) return false;
  for (const [kept, dropped] of [
    [a, opposite],
    [across, beyond],
  ]) {
    page.items[kept.id] = { ...kept, from: farEnd(kept), to: farEnd(dropped) };
    delete page.items[dropped.id];
  }
  return true;
}

/** Joins wires that cross at the point, or parts them again. Says whether there was such a crossing. */
export function toggleJunction(design: Design, pageId: Id, at: Point): boolean {
  const page = pageToEdit(design, pageId);
  const wiring = currentWiring(design, page);
  const bus = wiring.wiresAt(at).length < 2;
  const wires = wiring.wiresAt(at, bus);
  const joint = wiring.jointAt(at, bus);
  if (joint) {
    if (wires.length !== 4 || joint.pins.length > 0 || !uncross(page, wires, at)) return false;
  } else {
    if (wires.length < 2) return false;
    cutWire(design, page, wires[0], at, at);
  }
  tidyWires(design, page);
  return true;
}
