/** Where a result file's bytes go, in order. */
export interface ByteSink {
  /** The array may be reused after the call. */
  write(bytes: Uint8Array): void;
}

/** A file that can be read at any place, and may still be growing. */
export interface ByteSource {
  size(): number;
  /** Fills the whole of `into`, or throws. */
  read(position: number, into: Uint8Array): void;
}

export function bytesOf(numbers: Float64Array): Uint8Array {
  return new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength);
}

const TEXT_BATCH = 1 << 16;

/** Gathers text into large UTF-8 writes. */
export class TextSink {
  private readonly sink: ByteSink;
  private readonly encoder = new TextEncoder();
  private pending = '';

  constructor(sink: ByteSink) {
    this.sink = sink;
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= TEXT_BATCH) this.flush();
  }

  flush(): void {
    const text = this.pending;
    this.pending = '';
    if (text) this.sink.write(this.encoder.encode(text));
  }
}
