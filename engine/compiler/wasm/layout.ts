import { VECTOR_BYTES } from '../moment.ts';

/** Hands out the places in a block of memory as the code asks for them, so that nothing unused takes room. */
export class Slots<Key> {
  readonly offsets = new Map<Key, number>();
  private readonly block: Block;
  private readonly bytes: number;

  constructor(block: Block, bytes: number) {
    this.block = block;
    this.bytes = bytes;
  }

  offset(key: Key): number {
    let offset = this.offsets.get(key);
    if (offset === undefined) {
      offset = this.block.take(this.bytes);
      this.offsets.set(key, offset);
    }
    return offset;
  }
}

export class Block {
  /** Always a whole number of vectors. */
  size = 0;
  private spareHalf: number | undefined;

  take(bytes: number): number {
    const spare = this.spareHalf;
    if (bytes < VECTOR_BYTES && spare !== undefined) {
      this.spareHalf = undefined;
      return spare;
    }
    const offset = this.size;
    this.size += VECTOR_BYTES;
    if (bytes < VECTOR_BYTES) this.spareHalf = offset + bytes;
    return offset;
  }
}

export const ADDRESS_BYTES = 4;
const ADDRESS_PAIR_BYTES = 2 * ADDRESS_BYTES;

/**
 * The memory of two instances that are evaluated together, one in each lane. What every iteration reads lies in the hot
 * block, and the rest in the cold one.
 */
export class Layout {
  readonly hot = new Block();
  readonly cold = new Block();
  /** Shared by all instances, keyed by value. A load is cheaper than building a vector constant. */
  readonly constants = new Slots<number>(new Block(), VECTOR_BYTES);

  /** What set-up has computed, by term id. */
  readonly prepared = new Slots<number>(this.hot, VECTOR_BYTES);
  readonly previous = new Slots<number>(this.hot, VECTOR_BYTES);
  readonly inputs = new Slots<number>(this.hot, VECTOR_BYTES);
  readonly held = new Slots<number>(this.hot, VECTOR_BYTES);
  readonly toHold = new Slots<number>(this.hot, VECTOR_BYTES);
  /** Addresses for each lane: of unknowns and their equations by local node, and of varying matrix entries. */
  readonly unknowns = new Slots<number>(this.hot, ADDRESS_PAIR_BYTES);
  readonly rows = new Slots<number>(this.hot, ADDRESS_PAIR_BYTES);
  readonly varying = new Slots<number>(this.hot, ADDRESS_PAIR_BYTES);

  readonly data = new Slots<number>(this.cold, VECTOR_BYTES);
  readonly fixed = new Slots<number>(this.cold, ADDRESS_PAIR_BYTES);
  /** By pin. */
  readonly pinCurrents = new Slots<number>(this.cold, VECTOR_BYTES);
  readonly pinCharges = new Slots<number>(this.cold, VECTOR_BYTES);
}
