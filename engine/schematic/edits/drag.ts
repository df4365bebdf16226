import type { Point } from '../../drawing/shapes.ts';
import type { Definitions } from '../components.ts';
import { SegmentIndex } from '../connectivity/segment-index.ts';
import { type Island, wiringOf } from '../connectivity/wiring.ts';
import type { Id, Page } from '../design.ts';
import {
  inverseOf,
  onSegment,
  type Placement,
  pointKey,
  type Segment,
  samePoint,
  toPage,
  toSymbol,
} from '../geometry.ts';
import { Grip, type Rider, type Tether } from './grip.ts';
import { couldJoin, type Obstacle, obstaclesOf, tipAt, touches } from './obstacles.ts';
import { CROSSING, type End, nearestOn, route, segmentsOf, THROUGH_BODY } from './router.ts';
import { besideCrossing } from './tidy.ts';

/** What a movement does to the wires that it stretches. */
export interface DragPlan {
  /** In place of the drag's `replaced` wires. */
  paths: { corners: Point[]; bus: boolean }[];
  /** The aliases and markers of those wires, in their new places. */
  riders: Rider[];
  /** Where the paths end, and may have doubled back over a wire that stays. */
  seams: { at: Point; bus: boolean }[];
}

function movedEnd({ at, axis }: End, movement: Placement): End {
  const turned = axis === 'horizontal' ? 'vertical' : 'horizontal';
  return { at: toPage(at, movement), axis: axis && movement.rotation % 180 !== 0 ? turned : axis };
}

function movedObstacle(obstacle: Obstacle, movement: Placement): Obstacle {
  return { ...obstacle, from: toPage(obstacle.from, movement), to: toPage(obstacle.to, movement) };
}

/**
 * Some items of a page, picked up with their connections. It changes nothing: make one when a drag begins, and
 * ask it for a plan at each step.
 */
export class Drag {
  /** The selection, with the wires, aliases and markers that go along unchanged. */
  readonly moving: ReadonlySet<Id>;
  /** The wires that a plan lays again, with the aliases and markers on them. */
  readonly replaced: ReadonlySet<Id>;
  private readonly tethers: Tether[];
  /** Where they were before the movement. */
  private readonly carried: SegmentIndex<Obstacle>;
  private readonly fixed: SegmentIndex<Obstacle>;

  constructor(design: Definitions, page: Page, ids: Iterable<Id>) {
    const wiring = wiringOf(design, page);
    const { moving, tethers } = new Grip(page, wiring, ids);
    this.moving = moving;
    this.tethers = tethers;
    this.replaced = new Set(tethers.flatMap(({ wires, riders }) => [...wires, ...riders].map(({ id }) => id)));
    const fixed = tethers.map(({ anchor, island }) => tipAt(anchor.at, island));
    const carried: Obstacle[] = [];
    const movesConductors = [...moving].some((id) => wiring.pins.has(id) || page.items[id].kind === 'wire');
    for (const item of movesConductors ? Object.values(page.items) : []) {
      if (!this.replaced.has(item.id))
        (moving.has(item.id) ? carried : fixed).push(...obstaclesOf(design, wiring, item));
    }
    this.carried = new SegmentIndex(carried);
    this.fixed = new SegmentIndex(fixed);
  }

  /**
   * Nothing, when the movement would join nets or leave no way for a wire. With `mayConnect`, a pin or wire end
   * that has nothing on it connects to whatever it meets.
   */
  plan(movement: Placement, mayConnect = true): DragPlan | undefined {
    if (this.collides(movement, mayConnect)) return undefined;
    const plan: DragPlan = { paths: [], riders: [], seams: [] };
    const laid = new SegmentIndex<Obstacle>();
    for (const { island, moving, anchor, isLoose, riders } of this.tethers) {
      const start = movedEnd(moving, movement);
      const ends = [start.at, anchor.at];
      const toll = (segment: Segment): number => tollOf(segment, island, ends, this.around(segment, movement, laid));
      const corners = route(start, anchor, toll);
      if (!corners) return undefined;
      const { bus } = island;
      plan.paths.push({ corners, bus });
      plan.seams.push(...ends.slice(0, isLoose ? 1 : 2).map((at) => ({ at, bus })));
      for (const segment of segmentsOf(corners)) laid.add({ kind: 'wire', ...segment, island });
      for (const corner of corners) laid.add(tipAt(corner, island));
      for (const rider of riders) {
        const { point, segment } = nearestOn(corners, rider.at);
        const isCrossed = this.around({ from: point, to: point }, movement, laid).some(
          (other) => other.kind === 'wire' && other.island !== island && onSegment(point, other),
        );
        const at = isCrossed ? besideCrossing(point, segment) : point;
        plan.riders.push({ ...rider, at });
        laid.add(tipAt(at, island));
      }
    }
    return plan;
  }

  private collides(movement: Placement, mayConnect: boolean): boolean {
    const contacts: Point[] = [];
    const freeTips = new Set<number>();
    // Seen from either side the contacts are the same, so the shorter list is gone through.
    const [few, many, relative] =
      this.carried.pieces.length <= this.fixed.pieces.length
        ? [this.carried, this.fixed, movement]
        : [this.fixed, this.carried, inverseOf(movement)];
    for (const obstacle of few.pieces) {
      const moved = movedObstacle(obstacle, relative);
      if (moved.kind === 'body') continue;
      for (const other of many.near(moved)) {
        if (other.kind === 'body' || !couldJoin(moved.island, other.island) || !touches(moved, other)) continue;
        const at = moved.kind === 'tip' ? moved.from : other.from;
        contacts.push(at);
        if (mayConnect && (moved.isFree || other.isFree)) freeTips.add(pointKey(at));
      }
    }
    return contacts.some((at) => !freeTips.has(pointKey(at)));
  }

  private around(segment: Segment, movement: Placement, laid: SegmentIndex<Obstacle>): Obstacle[] {
    const before = { from: toSymbol(segment.from, movement), to: toSymbol(segment.to, movement) };
    const carried = this.carried.near(before).map((obstacle) => movedObstacle(obstacle, movement));
    return [...this.fixed.near(segment), ...carried, ...laid.near(segment)];
  }
}

/** What touches the path's two `ends` was there before, or has been judged already. */
function tollOf(segment: Segment, island: Island, ends: Point[], obstacles: Obstacle[]): number {
  const isInner = (point: Point): boolean => !ends.some((end) => samePoint(end, point));
  let toll = 0;
  for (const obstacle of obstacles) {
    if (obstacle.kind === 'body') toll += THROUGH_BODY;
    else if (obstacle.island !== island) {
      const contacts = obstacle.kind === 'tip' ? [obstacle.from] : [segment.from, segment.to];
      const isTouching = contacts.some((at) => isInner(at) && onSegment(at, segment) && onSegment(at, obstacle));
      if (isTouching) return Infinity;
      toll += CROSSING;
    }
  }
  return toll;
}
