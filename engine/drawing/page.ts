import { wiringOf } from '../schematic/connectivity/wiring.ts';
import type { Design, Page } from '../schematic/design.ts';
import { frameShapes } from './frame.ts';
import { itemShapes, junctionShape } from './items.ts';
import type { Palette } from './palette.ts';
import type { Shape } from './shapes.ts';
import { toSvg } from './svg.ts';
import type { SymbolStyle } from './symbol.ts';

/** The circuit, notes and markers of a page, without its frame. */
export function circuitShapes(design: Design, page: Page, style: SymbolStyle): Shape[] {
  const items = Object.values(page.items).flatMap((item) => itemShapes(design, item, style));
  return [...items, ...wiringOf(design, page).junctions.map(({ at, bus }) => junctionShape(at, bus))];
}

/** The whole sheet, as it is printed. */
export function pageShapes(design: Design, page: Page, style: SymbolStyle): Shape[] {
  return [...frameShapes(design, page), ...circuitShapes(design, page, style)];
}

export function pageSvg(design: Design, page: Page, style: SymbolStyle, palette: Palette): string {
  return toSvg(pageShapes(design, page, style), palette, { minX: 0, minY: 0, maxX: page.width, maxY: page.height });
}
