/** Points in sweep order, ready to be joined by lines. */
export interface Span {
  x: Float64Array;
  y: Float64Array;
}

/** The open pixel's points. */
const [FIRST, LEAST, GREATEST, LAST] = [0, 1, 2, 3];

/**
 * Keeps, of consecutive points in one pixel, the first, the least, the greatest and the last: the same picture.
 * A large family passes millions of points through it for each view, so it makes no object for a point.
 */
export class Thinner {
  private readonly pixelOf: (x: number) => number;
  private readonly keptX: number[] = [];
  private readonly keptY: number[] = [];
  private readonly x = new Float64Array(4);
  private readonly y = new Float64Array(4);
  private readonly order = new Float64Array(4).fill(-1);
  private pixel = Number.NaN;
  private count = 0;
  private lastKept = -1;

  constructor(pixelOf: (x: number) => number) {
    this.pixelOf = pixelOf;
  }

  add(x: number, y: number): void {
    const pixel = Math.floor(this.pixelOf(x));
    const isNew = pixel !== this.pixel;
    if (isNew) {
      this.closePixel();
      this.pixel = pixel;
      this.hold(FIRST, x, y);
    }
    if (isNew || y < this.y[LEAST] || Number.isNaN(this.y[LEAST])) this.hold(LEAST, x, y);
    if (isNew || y > this.y[GREATEST] || Number.isNaN(this.y[GREATEST])) this.hold(GREATEST, x, y);
    this.hold(LAST, x, y);
    this.count++;
  }

  /** The same as adding each, in a tighter loop. */
  addAll(x: Float64Array, y: Float64Array): void {
    const { pixelOf } = this;
    for (let first = 0, end = 1; first < x.length; first = end++) {
      const pixel = Math.floor(pixelOf(x[first]));
      let least = first;
      let greatest = first;
      for (; end < x.length && Math.floor(pixelOf(x[end])) === pixel; end++) {
        if (y[end] < y[least] || Number.isNaN(y[least])) least = end;
        if (y[end] > y[greatest] || Number.isNaN(y[greatest])) greatest = end;
      }
      const earlier = Math.min(least, greatest);
      const later = Math.max(least, greatest);
      this.add(x[first], y[first]);
      if (earlier > first) this.add(x[earlier], y[earlier]);
      if (later > earlier) this.add(x[later], y[later]);
      if (end - 1 > later) this.add(x[end - 1], y[end - 1]);
    }
  }

  finish(): Span {
    this.closePixel();
    return { x: new Float64Array(this.keptX), y: new Float64Array(this.keptY) };
  }

  private hold(role: number, x: number, y: number): void {
    this.x[role] = x;
    this.y[role] = y;
    this.order[role] = this.count;
  }

  private closePixel(): void {
    const isRising = this.order[LEAST] < this.order[GREATEST];
    this.keep(FIRST);
    this.keep(isRising ? LEAST : GREATEST);
    this.keep(isRising ? GREATEST : LEAST);
    this.keep(LAST);
  }

  private keep(role: number): void {
    if (this.order[role] <= this.lastKept) return;
    this.lastKept = this.order[role];
    this.keptX.push(this.x[role]);
    this.keptY.push(this.y[role]);
  }
}
