import type { Box, Shape } from '../../../engine/drawing/shapes.ts';
import { type Batch, batchOf } from './painter.ts';
import { overlaps, union } from './viewport.ts';

/** Shapes with the box that they fill. One that has not changed must stay the same object. */
export interface Drawing extends Box {
  shapes: readonly Shape[];
}

interface Tile {
  drawings: Drawing[];
  box: Box;
  batch?: Batch;
}

const TILE_LENGTH = 400;
const TILES_IN_A_ROW = 10_000;

/** Batches drawings by neighbourhood, so that a frame takes few calls and an edit remakes few paths. */
export class Tiles {
  private tiles = new Map<number, Tile>();

  constructor(drawings: readonly Drawing[] = []) {
    this.set(drawings);
  }

  set(drawings: readonly Drawing[]): void {
    const grouped = Map.groupBy(
      drawings,
      ({ minX, minY }) => Math.floor(minY / TILE_LENGTH) * TILES_IN_A_ROW + Math.floor(minX / TILE_LENGTH),
    );
    const tiles = new Map<number, Tile>();
    for (const [key, members] of grouped) {
      const old = this.tiles.get(key);
      const isSame = old?.drawings.length === members.length && old.drawings.every((one, at) => one === members[at]);
      tiles.set(key, isSame ? old : { drawings: members, box: union(members) });
    }
    this.tiles = tiles;
  }

  within(box: Box): Batch[] {
    const batches: Batch[] = [];
    for (const tile of this.tiles.values()) {
      if (!overlaps(tile.box, box)) continue;
      tile.batch ??= batchOf(tile.drawings.map(({ shapes }) => shapes));
      batches.push(tile.batch);
    }
    return batches;
  }
}
