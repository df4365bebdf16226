/** The few parts of WebAssembly's binary format that device code needs. */

export const ValueType = { i32: 0x7f, f64: 0x7c, v128: 0x7b } as const;

export const Opcode = {
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  branchIf: 0x0d,
  call: 0x10,
  getLocal: 0x20,
  setLocal: 0x21,
  teeLocal: 0x22,
  loadInteger: 0x28,
  integer: 0x41,
  belowInteger: 0x49,
  addInteger: 0x6a,
} as const;

export const EMPTY_BLOCK = 0x40;

/** Instructions behind the vector prefix. Arithmetic is on two doubles. */
export const VectorOpcode = {
  load: 0,
  store: 11,
  shuffle: 13,
  splat: 20,
  extractLane: 33,
  replaceLane: 34,
  equal: 71,
  less: 73,
  lessOrEqual: 75,
  not: 77,
  and: 78,
  andNot: 79,
  or: 80,
  xor: 81,
  select: 82,
  anyTrue: 83,
  loadLane: 87,
  loadLow: 93,
  floor: 117,
  shiftLeft: 203,
  shiftRight: 205,
  addBits: 206,
  abs: 236,
  negate: 237,
  sqrt: 239,
  add: 240,
  subtract: 241,
  multiply: 242,
  divide: 243,
  // The pseudo-minimum and -maximum, which are one machine instruction each.
  min: 246,
  max: 247,
} as const;

/** The most that WebAssembly can address, in 64 KiB pages. A shared memory must state its limit. */
export const MOST_PAGES = 65536;

export class Bytes {
  readonly bytes: number[] = [];

  byte(value: number): this {
    this.bytes.push(value);
    return this;
  }

  unsigned(value: number): this {
    let rest = value;
    for (; rest >= 0x80; rest >>>= 7) this.bytes.push((rest & 0x7f) | 0x80);
    return this.byte(rest);
  }

  /** Pushes a constant that is not negative. */
  integer(value: number): this {
    this.byte(Opcode.integer);
    let rest = value;
    for (; rest >= 0x40; rest >>>= 7) this.bytes.push((rest & 0x7f) | 0x80);
    return this.byte(rest);
  }

  get(local: number): this {
    return this.byte(Opcode.getLocal).unsigned(local);
  }

  set(local: number): this {
    return this.byte(Opcode.setLocal).unsigned(local);
  }

  vector(opcode: number): this {
    return this.byte(0xfd).unsigned(opcode);
  }

  /** Follows a load or a store. */
  offset(bytes: number): this {
    return this.byte(0).unsigned(bytes);
  }

  name(text: string): this {
    return this.list([...text], (letter) => this.byte(letter.charCodeAt(0)));
  }

  list<Item>(items: readonly Item[], write: (item: Item, index: number) => void): this {
    this.unsigned(items.length);
    items.forEach(write);
    return this;
  }

  /** Appends other bytes behind their length. */
  sized({ bytes }: Bytes): this {
    this.unsigned(bytes.length);
    for (let index = 0; index < bytes.length; index++) this.bytes.push(bytes[index]);
    return this;
  }
}
