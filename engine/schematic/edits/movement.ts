import { boundsOf, boxAround } from '../../drawing/bounds.ts';
import type { Point } from '../../drawing/shapes.ts';
import { type Definitions, symbolPins } from '../components.ts';
import { type Item, isComponent, type Label } from '../design.ts';
import { compose, minus, ORIGIN, orient, type Placement, snap, toPage } from '../geometry.ts';

// A movement is a placement: what it does to a symbol's points, it does to the page's.

/** A quarter turn counterclockwise, or a mirror that swaps left and right or top and bottom. */
export type Turn = 'rotate' | 'horizontal' | 'vertical';

const TURNS: Record<Turn, Omit<Placement, 'at'>> = {
  rotate: { rotation: 90, mirrored: false },
  horizontal: { rotation: 0, mirrored: true },
  vertical: { rotation: 180, mirrored: true },
};

export function turnAbout(center: Point, turn: Turn): Placement {
  return { ...TURNS[turn], at: minus(center, orient(center, TURNS[turn])) };
}

/** The placement turned about its own origin, as while a part is being placed. */
export function turned(placement: Placement, turn: Turn): Placement {
  return compose(turnAbout(placement.at, turn), placement);
}

/** Text that was moved to suit one way up goes back to its usual place. */
function withoutOffsets(labels: Record<string, Label>): Record<string, Label> {
  return Object.fromEntries(Object.entries(labels).map(([key, { offset: _, ...label }]) => [key, label]));
}

export function transformed(item: Item, movement: Placement): Item {
  const isShift = movement.rotation === 0 && !movement.mirrored;
  switch (item.kind) {
    case 'wire':
      return { ...item, from: toPage(item.from, movement), to: toPage(item.to, movement) };
    case 'no-connect':
      return { ...item, at: toPage(item.at, movement) };
    case 'alias': {
      const moved = { ...item, at: toPage(item.at, movement) };
      return movement.rotation % 180 === 0 ? moved : { ...moved, vertical: !item.vertical };
    }
    case 'part':
    case 'block':
      return { ...item, ...compose(movement, item), labels: isShift ? item.labels : withoutOffsets(item.labels) };
    default:
      return { ...item, ...compose(movement, item) };
  }
}

function middleOf(points: Point[]): Point {
  const { minX, minY, maxX, maxY } = boxAround(points);
  return snap({ x: (minX + maxX) / 2, y: (minY + maxY) / 2 });
}

/** The points of an item's own that it is turned between. */
function reachOf(design: Definitions, item: Item & Placement): Point[] {
  if (item.kind === 'block') return [ORIGIN, { x: item.width, y: item.height }];
  if (isComponent(item)) return symbolPins(design, item).flatMap(({ at, hidden }) => (hidden ? [] : [at]));
  if (item.kind !== 'graphic') return [];
  const { minX, minY, maxX, maxY } = boundsOf([item.shape]);
  return [
    { x: minX, y: minY },
    { x: maxX, y: maxY },
  ];
}

/** What the items turn about. One item's is fixed on its symbol, so that four turns bring it back. */
export function centerOf(design: Definitions, items: Item[]): Point {
  const centers = items.flatMap((item) => {
    if (item.kind === 'wire') return [item.from, item.to];
    return 'rotation' in item ? toPage(middleOf(reachOf(design, item)), item) : item.at;
  });
  return centers.length === 1 ? centers[0] : middleOf(centers);
}
