import RBush from 'rbush';
import { boundsOf, boxAround, grown } from '../../engine/drawing/bounds.ts';
import { componentShapes, type Drawable, itemShapes, junctionShape } from '../../engine/drawing/items.ts';
import { labelsOf, type PlacedLabel } from '../../engine/drawing/labels.ts';
import { rectangle } from '../../engine/drawing/pen.ts';
import type { Box, Point, Shape } from '../../engine/drawing/shapes.ts';
import type { SymbolStyle } from '../../engine/drawing/symbol.ts';
import { type Wiring, wiringOf } from '../../engine/schematic/connectivity/wiring.ts';
import { type Design, type Id, type Item, isComponent, type Page, type Path } from '../../engine/schematic/design.ts';
import type { Drawing } from './canvas/tiles.ts';
import { union } from './canvas/viewport.ts';

export interface Drawn extends Drawing {
  item: Item;
  /** Without the labels. */
  body: Box;
  labels: PlacedLabel[];
}

/** A junction's dot, or the box on an open pin. */
export interface Mark extends Drawing {
  /** The wires and parts that meet there. */
  owners: Id[];
}

const known = new WeakMap<Item, { looks: unknown; style: SymbolStyle; drawn: Drawn }>();

/** What an item's looks depend on, beside the item itself. */
function looksOf({ definitions, schematics }: Drawable, item: Item): unknown {
  if (item.kind === 'part') return definitions[item.definition];
  return item.kind === 'block' && schematics?.find(({ id }) => id === item.schematic)?.name;
}

export function drawnOf(design: Drawable, item: Item, style: SymbolStyle): Drawn {
  const looks = looksOf(design, item);
  const found = known.get(item);
  if (found && found.looks === looks && found.style === style) return found.drawn;
  const own = isComponent(item) ? componentShapes(design, item, style) : itemShapes(design, item, style);
  const labels = isComponent(item) ? labelsOf(design, item, style) : [];
  const texts = labels.map(({ shape }) => shape);
  const body = own.length === 0 && 'at' in item ? boxAround([item.at]) : boundsOf(own);
  const { minX, minY, maxX, maxY } = texts.length > 0 ? union([body, boundsOf(texts)]) : body;
  const drawn = { minX, minY, maxX, maxY, item, body, labels, shapes: [...own, ...texts] };
  known.set(item, { looks, style, drawn });
  return drawn;
}

export function openPinShape({ x, y }: Point): Shape {
  return rectangle(x - 2, y - 2, x + 2, y + 2, { ink: 'warning', width: 0.6, fill: 'paper' });
}

export function samePath(one: Path, other: Path): boolean {
  return one.length === other.length && one.every((id, index) => id === other[index]);
}

/** One page as it is drawn, in one use of its schematic. It never changes: an edit makes another. */
export class Scene {
  readonly design: Design;
  readonly page: Page;
  readonly path: Path;
  readonly style: SymbolStyle;
  readonly wiring: Wiring;
  /** Of the markers, only those that show in this use. */
  readonly drawn = new Map<Id, Drawn>();
  readonly marks = new Map<string, Mark>();
  private readonly index = new RBush<Drawn>();

  constructor(design: Design, page: Page, path: Path, style: SymbolStyle, earlier?: Scene) {
    this.design = design;
    this.page = page;
    this.path = path;
    this.style = style;
    this.wiring = wiringOf(design, page);
    for (const item of Object.values(page.items)) {
      const isAway = item.kind === 'marker' && (item.hidden || !samePath(item.path, path));
      if (!isAway) this.drawn.set(item.id, drawnOf(design, item, style));
    }
    this.index.load([...this.drawn.values()]);
    for (const { at, bus, wires, pins } of this.wiring.junctions) {
      const owners = [...wires, ...pins.map(({ component }) => component)].map(({ id }) => id);
      this.addMark(`${bus} ${at.x} ${at.y} ${owners}`, junctionShape(at, bus), owners, earlier);
    }
    for (const { pin, component } of this.wiring.openPins) {
      this.addMark(`open ${pin.at.x} ${pin.at.y} ${component.id}`, openPinShape(pin.at), [component.id], earlier);
    }
  }

  near(point: Point, reach: number): Drawn[] {
    return this.within(grown(boxAround([point]), reach));
  }

  within(box: Box): Drawn[] {
    return this.index.search(box);
  }

  /** Around the given items, or all of them. Nothing when there are none. */
  boxOf(ids: Iterable<Id> = this.drawn.keys()): Box | undefined {
    const drawn = [...ids].flatMap((id) => this.drawn.get(id) ?? []);
    return drawn.length > 0 ? union(drawn) : undefined;
  }

  private addMark(key: string, shape: Shape, owners: Id[], earlier?: Scene): void {
    this.marks.set(key, earlier?.marks.get(key) ?? { ...boundsOf([shape]), shapes: [shape], owners });
  }
}
