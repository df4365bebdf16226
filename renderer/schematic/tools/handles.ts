import type { Point, Shape } from '../../../engine/drawing/shapes.ts';
import { GRID } from '../../../engine/drawing/shapes.ts';
import { symbolPins } from '../../../engine/schematic/components.ts';
import type { Block, BlockPin, Item, Wire } from '../../../engine/schematic/design.ts';
import { elbow, toPage, toSymbol } from '../../../engine/schematic/geometry.ts';
import type { World } from './tool.ts';

/** A point by which a selected item is reshaped. */
export interface Handle<Made = Item[]> {
  at: Point;
  /** What takes the item's place when the handle is there. */
  movedTo(point: Point): Made;
}

export const SMALLEST_BLOCK = 4 * GRID;

/** The place for a pin on the block's edge that is nearest to a grid point of the page. */
export function seatOnBlock(block: Block, point: Point): Pick<BlockPin, 'side' | 'offset'> {
  const { x, y } = toSymbol(point, block);
  const gaps = { left: x, right: block.width - x, top: y, bottom: block.height - y };
  const side = (['left', 'right', 'top', 'bottom'] as const).reduce((best, each) =>
    gaps[each] < gaps[best] ? each : best,
  );
  const [along, length] = side === 'left' || side === 'right' ? [y, block.height] : [x, block.width];
  return { side, offset: Math.min(length - GRID, Math.max(GRID, along)) };
}

function blockHandles(block: Block): Handle[] {
  const least = (sides: BlockPin['side'][]): number =>
    Math.max(SMALLEST_BLOCK, ...block.pins.filter(({ side }) => sides.includes(side)).map((pin) => pin.offset + GRID));
  const corner: Handle = {
    at: toPage({ x: block.width, y: block.height }, block),
    movedTo(point) {
      const { x, y } = toSymbol(point, block);
      return [
        { ...block, width: Math.max(x, least(['top', 'bottom'])), height: Math.max(y, least(['left', 'right'])) },
      ];
    },
  };
  const pins = symbolPins({ definitions: {} }, block).map(
    ({ at }, index): Handle => ({
      at: toPage(at, block),
      movedTo: (point) => [
        { ...block, pins: block.pins.with(index, { ...block.pins[index], ...seatOnBlock(block, point) }) },
      ],
    }),
  );
  return [corner, ...pins];
}

function wireHandle(wire: Wire, fixed: Point, at: Point): Handle {
  return {
    at,
    movedTo(point) {
      const corners = elbow(fixed, point, fixed.x === at.x ? 'vertical' : 'horizontal');
      return corners.slice(1).map((to, index) => ({ ...wire, from: corners[index], to }));
    },
  };
}

function shapeHandles(shape: Shape): Handle<Shape>[] {
  switch (shape.kind) {
    case 'line':
      return shape.points.map((at, index) => ({
        at,
        movedTo: (point) => ({ ...shape, points: shape.points.with(index, point) }),
      }));
    case 'rectangle':
      return (['from', 'to'] as const).map((end) => ({
        at: shape[end],
        movedTo: (point) => ({ ...shape, [end]: point }),
      }));
    case 'ellipse': {
      const { center, radiusX, radiusY } = shape;
      const movedTo = ({ x, y }: Point): Shape => ({
        ...shape,
        radiusX: Math.abs(x - center.x),
        radiusY: Math.abs(y - center.y),
      });
      return [{ at: { x: center.x + radiusX, y: center.y + radiusY }, movedTo }];
    }
    default:
      return [];
  }
}

export function handlesOf(item: Item): Handle[] {
  if (item.kind === 'wire') return [wireHandle(item, item.to, item.from), wireHandle(item, item.from, item.to)];
  if (item.kind === 'block') return blockHandles(item);
  if (item.kind !== 'graphic') return [];
  return shapeHandles(item.shape).map(({ at, movedTo }) => ({
    at: toPage(at, item),
    movedTo: (point) => [{ ...item, shape: movedTo(toSymbol(point, item)) }],
  }));
}

/** Only an item that is selected alone shows its handles. */
export function selectedHandles({ scene, selection }: World): { item?: Item; handles: Handle[] } {
  const [id] = selection.items;
  const item = selection.items.size === 1 && !selection.label ? scene.page.items[id] : undefined;
  return { item, handles: item ? handlesOf(item) : [] };
}
