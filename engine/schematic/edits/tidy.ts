import { GRID, type Point } from '../../drawing/shapes.ts';
import { entryOf } from '../connectivity/groups.ts';
import type { Joint, Wiring } from '../connectivity/wiring.ts';
import { type Design, type Id, itemsOf, type Page, type Wire } from '../design.ts';
import { minus, onSegment, pointKey, type Segment, samePoint } from '../geometry.ts';
import { currentWiring, plain, takeId } from './sheet.ts';

/** A stretch of wire from one joint to the next. */
interface Piece {
  ends: [Joint, Joint];
  /** The oldest wire that covers it. */
  id: Id;
  merged?: boolean;
}

export function otherEnd({ from, to }: Segment, end: Point): Point {
  return samePoint(from, end) ? to : from;
}

/** Half a grid step along the segment, where no wire on the grid can cross it. */
export function besideCrossing(at: Point, segment: Segment): Point {
  const step = minus(otherEnd(segment, at), at);
  const moved = { x: at.x + (Math.sign(step.x) * GRID) / 2, y: at.y + (Math.sign(step.y) * GRID) / 2 };
  return onSegment(moved, segment) ? moved : segment.from;
}

/** An alias on a crossing would leave it unclear which of the two wires it names. */
function clearCrossings(page: Page, wiring: Wiring): void {
  for (const alias of itemsOf(plain(page), 'alias')) {
    const bus = wiring.islandOf.get(alias.id)?.bus;
    const wires = wiring.wiresAt(alias.at, bus);
    if (wires.length < 2 || wiring.jointAt(alias.at, bus)) continue;
    if (wires.some(({ id }) => wiring.islandOf.get(id) !== wiring.islandOf.get(alias.id))) {
      page.items[alias.id] = { ...alias, at: besideCrossing(alias.at, wires[0]) };
    }
  }
}

function piecesByJoint(wires: Wire[], wiring: Wiring): Map<Joint, Piece[]> {
  const pieces = new Map<Joint, Piece[]>();
  for (const wire of wires) {
    const joints = wiring.jointsOn(wire).toSorted((a, b) => pointKey(a.at) - pointKey(b.at));
    for (let index = 1; index < joints.length; index++) {
      const piece: Piece = { ends: [joints[index - 1], joints[index]], id: wire.id };
      if (pieces.get(piece.ends[0])?.some(({ ends }) => ends[1] === piece.ends[1])) continue;
      for (const end of piece.ends) entryOf(pieces, end, () => []).push(piece);
    }
  }
  return pieces;
}

/** The piece that carries straight on from one end of another, when nothing else meets them there. */
function continuation(piece: Piece, end: 0 | 1, pieces: Map<Joint, Piece[]>): Piece | undefined {
  const joint = piece.ends[end];
  const meeting = pieces.get(joint) ?? [];
  const next = meeting.find((other) => other.ends[1 - end] === joint);
  if (!next || meeting.length > 2 || joint.pins.length > 0) return undefined;
  return onSegment(joint.at, { from: piece.ends[1 - end].at, to: next.ends[end].at }) ? next : undefined;
}

/** The straight runs between junctions, corners and pins, each under the id of the oldest wire in it. */
function runsOf(pieces: Map<Joint, Piece[]>): Wire[] {
  const runs: Wire[] = [];
  for (const piece of [...pieces.values()].flat()) {
    if (piece.merged) continue;
    let { id } = piece;
    const [from, to] = ([0, 1] as const).map((end) => {
      let last = piece;
      for (let next: Piece | undefined = piece; next; next = continuation(next, end, pieces)) {
        next.merged = true;
        id = Math.min(id, next.id);
        last = next;
      }
      return { ...last.ends[end].at };
    });
    runs.push({ kind: 'wire', id, from, to, ...(piece.ends[0].bus && { bus: true }) });
  }
  return runs;
}

function hasSameEnds(wire: Segment, { from, to }: Segment): boolean {
  return (samePoint(wire.from, from) || samePoint(wire.to, from)) && samePoint(otherEnd(wire, from), to);
}

/**
 * Rewrites the wires so that they touch each other and pins only at their ends, none overlaps another, and no
 * straight run is in more pieces than it needs. What is connected stays the same, and so do wires that are in order.
 */
export function tidyWires(design: Design, page: Page): void {
  const wiring = currentWiring(design, page);
  const wires = itemsOf(plain(page), 'wire');
  clearCrossings(page, wiring);
  const unused = new Map(wires.map((wire) => [wire.id, wire]));
  for (const run of runsOf(piecesByJoint(wires, wiring))) {
    const old = unused.get(run.id);
    unused.delete(run.id);
    if (old && hasSameEnds(old, run)) continue;
    const id = old ? run.id : takeId(design);
    page.items[id] = { ...run, id };
  }
  for (const id of unused.keys()) delete page.items[id];
}
