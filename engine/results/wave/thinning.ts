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

  addAll(x: Float64Array, y: Float64Array): void {
    for (let index = 0; index < x.length; index++) this.add(x[index], y[index]);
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
