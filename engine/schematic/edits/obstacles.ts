import { boundsOf, boxAround, grown } from '../../drawing/bounds.ts';
import type { Point } from '../../drawing/shapes.ts';
import { type Definitions, definitionOf, OUTWARD } from '../components.ts';
import { armsOf, type Island, isOpen, type Wiring } from '../connectivity/wiring.ts';
import { type Component, type Item, isComponent } from '../design.ts';
import { minus, onSegment, type Segment, toPage } from '../geometry.ts';
import type { PartDefinition } from '../part-definition.ts';

/** A body spans the box from `from` to `to`. A tip is a point that connects: a pin, a wire's end or an alias. */
export type Obstacle = Segment & ({ kind: 'body' } | Conductor);

interface Conductor {
  kind: 'wire' | 'tip';
  /** None for an alias that lies on nothing. */
  island?: Island;
  /** A tip that nothing is attached to, so that landing on it, or with it, is a way to connect. */
  isFree?: boolean;
}

export function tipAt(at: Point, island: Island | undefined, isFree = false): Obstacle {
  return { kind: 'tip', from: at, to: at, island, isFree };
}

const bodies = new WeakMap<PartDefinition, Segment>();

/** The body with its leads, short of the pins' very ends. */
function bodyOfSymbol(definition: PartDefinition): Segment {
  const known = bodies.get(definition);
  if (known) return known;
  const artwork = grown(boundsOf(definition.shapes.ansi), -1);
  const { minX, minY, maxX, maxY } = boxAround([
    { x: artwork.minX, y: artwork.minY },
    { x: artwork.maxX, y: artwork.maxY },
    ...definition.pins.filter(({ hidden }) => !hidden).map(({ at, side }) => minus(at, OUTWARD[side])),
  ]);
  const body = { from: { x: minX, y: minY }, to: { x: maxX, y: maxY } };
  bodies.set(definition, body);
  return body;
}

function bodyOf(design: Definitions, component: Component): Obstacle {
  const { from, to } =
    component.kind === 'part'
      ? bodyOfSymbol(definitionOf(design, component))
      : { from: { x: 1, y: 1 }, to: { x: component.width - 1, y: component.height - 1 } };
  return { kind: 'body', from: toPage(from, component), to: toPage(to, component) };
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
