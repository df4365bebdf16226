/** Points in sweep order, ready to be joined by lines. */
export interface Span {
  x: Float64Array;
  y: Float64Array;
}

interface Point {
  x: number;
  y: number;
  order: number;
}

/** Keeps, of consecutive points in one pixel, the first, the least, the greatest and the last: the same picture. */
export class Thinner {
  private readonly pixelOf: (x: number) => number;
  private readonly kept: Point[] = [];
  private pixel = Number.NaN;
  private open?: { first: Point; least: Point; greatest: Point; last: Point };
  private count = 0;

  constructor(pixelOf: (x: number) => number) {
    this.pixelOf = pixelOf;
  }

  add(x: number, y: number): void {
    const point = { x, y, order: this.count++ };
    const pixel = Math.floor(this.pixelOf(x));
    const { open } = this;
    if (!open || pixel !== this.pixel) {
      this.closePixel();
      this.pixel = pixel;
      this.open = { first: point, least: point, greatest: point, last: point };
      return;
    }
    if (y < open.least.y || Number.isNaN(open.least.y)) open.least = point;
    if (y > open.greatest.y || Number.isNaN(open.greatest.y)) open.greatest = point;
    open.last = point;
  }

  finish(): Span {
    this.closePixel();
    return { x: Float64Array.from(this.kept, ({ x }) => x), y: Float64Array.from(this.kept, ({ y }) => y) };
  }

  private closePixel(): void {
    if (!this.open) return;
    const { first, least, greatest, last } = this.open;
    const ordered = least.order < greatest.order ? [first, least, greatest, last] : [first, greatest, least, last];
    for (const point of ordered) if (point !== this.kept.at(-1)) this.kept.push(point);
    this.open = undefined;
  }
}
