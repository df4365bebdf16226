/** Rows or columns, numbered from 1, listed by how many entries each has left. Within a count, first in is first out. */
export class Buckets {
  readonly counts: Int32Array;
  /** One ring for each count. The ring of count c has its head at `size + c`. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly size: number;

  constructor(size: number) {
    this.size = size;
    this.counts = new Int32Array(size);
    this.next = new Int32Array(2 * size + 1);
    for (let place = 0; place < this.next.length; place++) this.next[place] = place;
    this.previous = this.next.slice();
  }

  set(line: number, count: number): void {
    this.remove(line);
    const head = this.size + count;
    const last = this.previous[head];
    this.next[last] = line;
    this.previous[line] = last;
    this.next[line] = head;
    this.previous[head] = line;
    this.counts[line] = count;
  }

  remove(line: number): void {
    this.next[this.previous[line]] = this.next[line];
    this.previous[this.next[line]] = this.previous[line];
    this.next[line] = line;
    this.previous[line] = line;
  }

  /** 0 if there is none. */
  first(count: number): number {
    return this.after(this.size + count);
  }

  after(line: number): number {
    const next = this.next[line];
    return next < this.size ? next : 0;
  }
}
