import type { CompiledDevice, DeviceExports } from '../compiler/compile.ts';
import { VECTOR_BYTES } from '../compiler/moment.ts';
import type { Entry } from '../compiler/stamps.ts';
import type { SplitValues } from '../compiler/structure.ts';
import type { Slots } from '../compiler/wasm/layout.ts';
import { moduleImports } from '../compiler/wasm/module.ts';
import type { Arena } from './arena.ts';
import type { Pattern } from './sparse/pattern.ts';
import type { Workspace } from './workspace.ts';

const REAL_BYTES = 8;
const INTEGER_BYTES = 4;

/**
 * The instances that share one compiled function, and their memory. Member k has lane k mod 2 of block k div 2. An odd
 * last lane repeats the last member, and stamps on ground.
 */
export class Group {
  readonly compiled: CompiledDevice;
  /** Indices of instances. */
  readonly members: number[];
  readonly code: DeviceExports;
  readonly hot: number;
  readonly end: number;
  readonly constants: number;
  private readonly cold: number;
  private readonly lanes: number;
  private readonly reals: Float64Array;
  private readonly integers: Int32Array;

  constructor(compiled: CompiledDevice, members: number[], arena: Arena) {
    const { layout } = compiled;
    this.compiled = compiled;
    this.members = members;
    this.lanes = members.length + (members.length % 2);
    const constants = arena.reals(2 * layout.constants.offsets.size);
    for (const [value, offset] of layout.constants.offsets) {
      constants.fill(value, offset / REAL_BYTES, (offset + VECTOR_BYTES) / REAL_BYTES);
    }
    this.constants = constants.byteOffset;
    this.hot = arena.take((this.lanes / 2) * layout.hot.size);
    this.end = this.hot + (this.lanes / 2) * layout.hot.size;
    this.cold = arena.take((this.lanes / 2) * layout.cold.size);
    this.reals = arena.allReals();
    this.integers = new Int32Array(this.reals.buffer);
    this.code = new WebAssembly.Instance(compiled.module, moduleImports(arena.memory))
      .exports as unknown as DeviceExports;
  }

  /** Adds the group's entries to the pattern, and those with a reactive part to `reactive`. */
  claimEntries(locals: number[][], pattern: Pattern, reactive: Set<number>): void {
    const { stamps, layout, network } = this.compiled;
    const claim = (entries: Entry[], slots: Slots<number>, base: number, size: number): void => {
      for (const [index, offset] of slots.offsets) {
        const { row, column, pair } = entries[index];
        const isReactive = pair[1] !== network.graph.zero;
        for (let lane = 0; lane < this.lanes; lane++) {
          const local = locals[this.members[lane]];
          const entry = local ? pattern.entry(local[row], local[column]) : pattern.entry(0, 0);
          if (isReactive) reactive.add(entry);
          // For now the entry's number. `connect` makes it an address.
          this.integers[addressSlot(base, size, offset, lane)] = entry;
        }
      }
    };
    claim(stamps.fixed, layout.fixed, this.cold, layout.cold.size);
    claim(stamps.varying, layout.varying, this.hot, layout.hot.size);
  }

  /** Points the members at the circuit's arrays. */
  connect(locals: number[][], { solution, rows, matrix, fixedMatrix }: Workspace): void {
    const { layout } = this.compiled;
    const { integers, lanes, hot, members } = this;
    const relocate = (slots: Slots<number>, base: number, size: number, array: Float64Array): void => {
      for (const offset of slots.offsets.values()) {
        for (let lane = 0; lane < lanes; lane++) {
          const slot = addressSlot(base, size, offset, lane);
          integers[slot] = array.byteOffset + VECTOR_BYTES * integers[slot];
        }
      }
    };
    for (const [node, offset] of layout.unknowns.offsets) {
      for (let lane = 0; lane < lanes; lane++) {
        const unknown = locals[this.memberAt(lane)][node];
        integers[addressSlot(hot, layout.hot.size, offset, lane)] = solution.byteOffset + REAL_BYTES * unknown;
      }
    }
    for (const [node, offset] of layout.rows.offsets) {
      for (let lane = 0; lane < members.length; lane++) {
        integers[addressSlot(hot, layout.hot.size, offset, lane)] = locals[members[lane]][node];
      }
    }
    relocate(layout.rows, hot, layout.hot.size, rows);
    relocate(layout.varying, hot, layout.hot.size, matrix);
    relocate(layout.fixed, this.cold, layout.cold.size, fixedMatrix);
  }

  /** Takes in the members' values, and stamps their fixed slopes. */
  setUp(splits: SplitValues[]): void {
    for (const [index, offset] of this.compiled.layout.data.offsets) {
      for (let lane = 0; lane < this.lanes; lane++) {
        this.reals[this.coldIndex(offset, lane)] = splits[this.memberAt(lane)].data[index];
      }
    }
    this.code.setUp(this.hot, this.end, this.constants, this.cold);
  }

  probe(): void {
    this.code.probe(this.hot, this.end, this.constants, this.cold);
  }

  /** Keeps what the last evaluation asked to hold, or with `clears` goes back to zeros. */
  hold(clears: boolean): void {
    const { held, toHold } = this.compiled.layout;
    for (const [index, offset] of held.offsets) {
      const source = toHold.offset(index);
      for (let lane = 0; lane < this.lanes; lane++) {
        this.reals[this.hotIndex(offset, lane)] = clears ? 0 : this.reals[this.hotIndex(source, lane)];
      }
    }
  }

  /** The place of a lane's number in the arena's reals. */
  hotIndex(offset: number, lane: number): number {
    return (this.hot + (lane >> 1) * this.compiled.layout.hot.size + offset) / REAL_BYTES + (lane & 1);
  }

  coldIndex(offset: number, lane: number): number {
    return (this.cold + (lane >> 1) * this.compiled.layout.cold.size + offset) / REAL_BYTES + (lane & 1);
  }

  private memberAt(lane: number): number {
    return this.members[Math.min(lane, this.members.length - 1)];
  }
}

function addressSlot(base: number, size: number, offset: number, lane: number): number {
  return (base + (lane >> 1) * size + offset) / INTEGER_BYTES + (lane & 1);
}
