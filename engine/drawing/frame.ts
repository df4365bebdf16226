import { allPages, type Design, type Page, type TitleBlock } from '../schematic/design.ts';
import { textWidth } from './bounds.ts';
import { line, rectangle, text } from './pen.ts';
import type { Box, Shape } from './shapes.ts';
import { shifted } from './transform.ts';

const MARGIN = 20;
const BORDER = 10;
const ZONE_LENGTH = 200;
const BLOCK = { width: 300, height: 80 };
const RULE = { ink: 'frame', width: 0.6 } as const;

/** The numbers and letters round the edge, by which people name a place on a printed page. */
function zoneShapes({ width, height }: Page): Shape[] {
  const shapes: Shape[] = [];
  const lettering = { ink: 'frame', size: 6.5, align: 'middle' } as const;
  for (const isAcross of [true, false]) {
    const [length, depth] = isAcross ? [width, height] : [height, width];
    const count = Math.min(26, Math.max(1, Math.round(length / ZONE_LENGTH)));
    const step = (length - 2 * MARGIN) / count;
    const point = (along: number, edge: number): [number, number] => (isAcross ? [along, edge] : [edge, along]);
    for (let zone = 0; zone < count; zone++) {
      const start = MARGIN + zone * step;
      const name = isAcross ? `${zone + 1}` : String.fromCharCode(65 + zone);
      for (const edge of [MARGIN - BORDER, depth - MARGIN]) {
        shapes.push(text(...point(start + step / 2, edge + BORDER / 2), name, lettering));
        if (zone > 0) shapes.push(line([...point(start, edge), ...point(start, edge + BORDER)], RULE));
      }
    }
  }
  return shapes;
}

function cell(left: number, top: number, width: number, height: number, caption: string, value: string): Shape[] {
  const usual = height > 24 ? 13 : 8;
  const size = Math.min(usual, (usual * (width - 8)) / textWidth(value, usual));
  return [
    rectangle(left, top, left + width, top + height, RULE),
    text(left + 4, top + 6, caption, { ink: 'frame', size: 5.5 }),
    text(left + 4, top + (height + 8) / 2, value, { ink: 'reference', size, bold: height > 24 }),
  ];
}

function titleBlockShapes(block: TitleBlock, sheet: string): Shape[] {
  return [
    ...cell(0, 0, BLOCK.width, 32, 'Title', block.title),
    ...cell(0, 32, 150, 24, 'Organization', block.organization),
    ...cell(150, 32, 150, 24, 'Author', block.author),
    ...cell(0, 56, 100, 24, 'Number', block.number),
    ...cell(100, 56, 50, 24, 'Revision', block.revision),
    ...cell(150, 56, 90, 24, 'Date', block.date),
    ...cell(240, 56, 60, 24, 'Sheet', sheet),
  ];
}

export function titleBlockBox({ width, height }: Page): Box {
  const [maxX, maxY] = [width - MARGIN, height - MARGIN];
  return { minX: maxX - BLOCK.width, minY: maxY - BLOCK.height, maxX, maxY };
}

/** A page's border and title block. */
export function frameShapes(design: Design, page: Page): Shape[] {
  const borders = [MARGIN - BORDER, MARGIN].map((inset) =>
    rectangle(inset, inset, page.width - inset, page.height - inset, RULE),
  );
  if (!page.titleBlock) return [...borders, ...zoneShapes(page)];
  const pages = allPages(design);
  const sheet = `${pages.findIndex(({ id }) => id === page.id) + 1} of ${pages.length}`;
  const { minX, minY } = titleBlockBox(page);
  return [...borders, ...zoneShapes(page), ...shifted(titleBlockShapes(page.titleBlock, sheet), minX, minY)];
}
