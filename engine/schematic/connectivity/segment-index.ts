import RBush from 'rbush';
import type { Box, Point } from '../../drawing/shapes.ts';
import { onSegment, type Segment } from '../geometry.ts';

function boxOfSegment({ from, to }: Segment): Box {
  const [minX, maxX] = from.x < to.x ? [from.x, to.x] : [to.x, from.x];
  const [minY, maxY] = from.y < to.y ? [from.y, to.y] : [to.y, from.y];
  return { minX, minY, maxX, maxY };
}

/** Finds straight pieces by where they lie. A piece may also stand for a point, or for the box that it spans. */
export class SegmentIndex<Piece extends Segment> {
  readonly pieces: Piece[];
  private readonly tree = new RBush<Box & { piece: Piece }>();

  constructor(pieces: readonly Piece[] = []) {
    this.pieces = [...pieces];
    this.tree.load(pieces.map(indexed));
  }

  add(piece: Piece): void {
    this.pieces.push(piece);
    this.tree.insert(indexed(piece));
  }

  /** Those whose box meets the segment's. */
  near(segment: Segment): Piece[] {
    return this.tree.search(boxOfSegment(segment)).map(({ piece }) => piece);
  }

  through(point: Point): Piece[] {
    return this.near({ from: point, to: point }).filter((piece) => onSegment(point, piece));
  }
}

function indexed<Piece extends Segment>(piece: Piece): Box & { piece: Piece } {
  const { minX, minY, maxX, maxY } = boxOfSegment(piece);
  return { minX, minY, maxX, maxY, piece };
}
