import { UNIFORMS_ADDRESS, Uniform, VECTOR_BYTES } from '../compiler/moment.ts';
import { MOST_PAGES } from '../compiler/wasm/encoding.ts';
import { Fault } from '../text/diagnostics.ts';

const PAGE_BYTES = 65536;
/** The uniforms, and the few bytes that AssemblyScript reserves. */
const RESERVED_BYTES = 2048;
/** Addresses are kept in signed 32-bit integers. */
const MOST_BYTES = 2 ** 31 - PAGE_BYTES;

/**
 * One circuit's WebAssembly memory. Nothing is freed before the circuit is. The memory is a shared one because growing
 * it then leaves earlier views valid.
 */
export class Arena {
  readonly memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  private readonly uniforms = new Float64Array(this.memory.buffer, UNIFORMS_ADDRESS, 2 * Object.keys(Uniform).length);
  private used = RESERVED_BYTES;

  /** Returns the address of that many bytes of zeros. */
  take(bytes: number): number {
    const address = this.used;
    this.used += Math.ceil(bytes / VECTOR_BYTES) * VECTOR_BYTES;
    if (this.used > MOST_BYTES) throw new Fault("The circuit's equations need more than the limit of 2 GB of memory.");
    const size = this.memory.buffer.byteLength;
    if (this.used > size) {
      const wanted = Math.min(Math.max(this.used, 2 * size), MOST_BYTES);
      this.memory.grow(Math.ceil((wanted - size) / PAGE_BYTES));
    }
    return address;
  }

  reals(length: number): Float64Array {
    const address = this.take(length * Float64Array.BYTES_PER_ELEMENT);
    return new Float64Array(this.memory.buffer, address, length);
  }

  integers(length: number): Int32Array {
    const address = this.take(length * Int32Array.BYTES_PER_ELEMENT);
    return new Int32Array(this.memory.buffer, address, length);
  }

  /** Copies the integers in, and returns their address. */
  place(integers: ArrayLike<number>): number {
    const copy = this.integers(integers.length);
    copy.set(integers);
    return copy.byteOffset;
  }

  /** All that has been taken so far, indexed by address / 8. */
  allReals(): Float64Array {
    return new Float64Array(this.memory.buffer);
  }

  setUniform(uniform: number, value: number): void {
    this.uniforms[2 * uniform] = value;
    this.uniforms[2 * uniform + 1] = value;
  }

  uniform(uniform: number): number {
    return this.uniforms[2 * uniform];
  }
}
