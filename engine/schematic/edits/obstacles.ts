import { boundsOf, boxAround } from '../../drawing/bounds.ts';
import type { Point } from '../../drawing/shapes.ts';
import { type Definitions, definitionOf, OUTWARD, symbolPins } from '../components.ts';
import { armsOf, type Island, isOpen, type Wiring } from '../connectivity/wiring.ts';
import { type Component, type Item, isComponent } from '../design.ts';
import { minus, ORIGIN, onSegment, type Segment, toPage } from '../geometry.ts';

/** A body spans the box from `from` to `to`. A tip is a point that connects: a pin, a wire's end or an alias. */
export type Obstacle = Segment & ({ kind: 'body' } | Conductor);

export interface Conductor {
  kind: 'wire' | 'tip';
  /** None for an alias that lies on nothing. */
  island?: Island;
  /** A tip that nothing is attached to, so that landing on it, or with it, is a way to connect. */
  isFree?: boolean;
}

export function tipAt(at: Point, island: Island | undefined, isFree = false): Obstacle {
  return { kind: 'tip', from: at, to: at, island, isFree };
}

/** The body with its leads, short of the pins' very ends. */
function bodyOf(design: Definitions, component: Component): Obstacle {
  const corners = [];
  if (component.kind === 'block') corners.push({ x: 1, y: 1 }, { x: component.width - 1, y: component.height - 1 });
  else {
    const artwork = definitionOf(design, component).shapes.ansi;
    const { minX, minY, maxX, maxY } = boundsOf(artwork);
    if (artwork.length > 0) corners.push({ x: minX + 1, y: minY + 1 }, { x: maxX - 1, y: maxY - 1 });
    for (const pin of symbolPins(design, component)) if (!pin.hidden) corners.push(minus(pin.at, OUTWARD[pin.side]));
  }
  const { minX, minY, maxX, maxY } = boxAround(corners.length > 0 ? corners : [ORIGIN]);
  return { kind: 'body', from: toPage({ x: minX, y: minY }, component), to: toPage({ x: maxX, y: maxY }, component) };
}

export function obstaclesOf(design: Definitions, wiring: Wiring, item: Item): Obstacle[] {
  const island = wiring.islandOf.get(item.id);
  if (item.kind === 'alias') return [tipAt(item.at, island, !island)];
  if (item.kind === 'wire') {
    const { from, to, bus } = item;
    const tips = [from, to].map((end) => {
      const joint = wiring.jointAt(end, bus);
      return tipAt(end, island, joint && armsOf(joint) === 1);
    });
    return [{ kind: 'wire', from, to, island }, ...tips];
  }
  if (!isComponent(item)) return [];
  const pins = (wiring.pins.get(item.id) ?? []).filter(({ pin }) => !pin.hidden);
  const tips = pins.map((wired) => tipAt(wired.pin.at, wired.island, isOpen(wired) && !wired.hasNoConnect));
  return [bodyOf(design, item), ...tips];
}

function takesAnyWidth({ pins }: Island): boolean {
  return pins.some(({ pin }) => pin.anyWidth);
}

/** Whether a touch would connect the two. A wire that touches a bus does not. */
export function couldJoin(a: Island | undefined, b: Island | undefined): boolean {
  if (a === b) return false;
  return !a || !b || a.bus === b.bus || takesAnyWidth(a) || takesAnyWidth(b);
}

/** Whether one of them is a tip that lies on the other. Wires have tips at their ends, and may cross. */
export function touches(a: Obstacle, b: Obstacle): boolean {
  return (a.kind === 'tip' && onSegment(a.from, b)) || (b.kind === 'tip' && onSegment(b.from, a));
}
