import { boundsOf, grown, LINE_SPACING, pointOnArc } from './bounds.ts';
import { DASHES, type Palette, TINT_OPACITY } from './palette.ts';
import { rounded } from './pen.ts';
import {
  type Box,
  GRID,
  LINE_WIDTH,
  type OutlineShape,
  type Point,
  type Shape,
  TEXT_SIZE,
  type TextShape,
} from './shapes.ts';

const FONT = "'Inter Variable', Inter, Helvetica, Arial, sans-serif";
/** From the middle of a capital letter down to the baseline, in font sizes. */
export const BASELINE_DROP = 0.36;

function pair({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}

/** An outline as SVG path data, which a canvas's `Path2D` reads too. */
export function pathOf(shape: OutlineShape): string {
  switch (shape.kind) {
    case 'line':
      return `M${shape.points.map(pair).join('L')}${shape.closed ? 'Z' : ''}`;
    case 'curve':
      return `M${pair(shape.points[0])}C${shape.points.slice(1).map(pair).join(' ')}`;
    case 'rectangle':
      return `M${pair(shape.from)}H${rounded(shape.to.x)}V${rounded(shape.to.y)}H${rounded(shape.from.x)}Z`;
    case 'ellipse': {
      const { center, radiusX, radiusY } = shape;
      const [left, right] = [-radiusX, radiusX].map((offset) => pair({ x: center.x + offset, y: center.y }));
      const half = `A${pair({ x: radiusX, y: radiusY })} 0 0 1`;
      return `M${left}${half} ${right}${half} ${left}Z`;
    }
    case 'arc': {
      // In two halves, since one SVG arc cannot go the whole way round.
      const [start, middle, end] = [0, 0.5, 1].map((share) =>
        pair(pointOnArc(shape, shape.start + share * shape.sweep)),
      );
      const half = `A${pair({ x: shape.radius, y: shape.radius })} 0 0 ${shape.sweep > 0 ? 1 : 0}`;
      return `M${start}${half} ${middle}${half} ${end}`;
    }
  }
}

export function colorOf(shape: Shape, palette: Palette): string {
  return shape.color ?? palette[shape.ink ?? 'symbol'];
}

/** Control characters have no place in XML, even escaped. */
function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function element(name: string, attributes: Record<string, string | number | false | undefined>, content = ''): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
  const opening = [name, ...given.map(([key, value]) => `${key}="${escaped(String(value))}"`)].join(' ');
  return content ? `<${opening}>${content}</${name}>` : `<${opening}/>`;
}

function outlineElement(shape: OutlineShape, palette: Palette): string {
  const color = colorOf(shape, palette);
  const width = shape.width ?? LINE_WIDTH;
  return element('path', {
    d: pathOf(shape),
    stroke: color,
    'stroke-width': width,
    'stroke-dasharray': shape.dash && DASHES[shape.dash].map((length) => rounded(length * width)).join(' '),
    fill: shape.fill ? { solid: color, tint: color, paper: palette.paper }[shape.fill] : 'none',
    'fill-opacity': shape.fill === 'tint' && TINT_OPACITY,
  });
}

function textElements(shape: TextShape, palette: Palette): string[] {
  const size = shape.size ?? TEXT_SIZE;
  return shape.text.split('\n').map((row, index) => {
    const attributes = {
      x: rounded(shape.at.x),
      y: rounded(shape.at.y + size * (BASELINE_DROP + index * LINE_SPACING)),
      fill: colorOf(shape, palette),
      'font-size': size,
      'text-anchor': shape.align,
      'font-weight': shape.bold && 600,
      'font-style': shape.italic && 'italic',
      transform: shape.vertical && `rotate(-90 ${pair(shape.at)})`,
    };
    return element('text', attributes, escaped(row));
  });
}

/** A whole SVG file of `area`, at its true size: 100 units to the inch. */
export function toSvg(shapes: readonly Shape[], palette: Palette, area: Box = grown(boundsOf(shapes), GRID)): string {
  const [x, y, width, height] = [area.minX, area.minY, area.maxX - area.minX, area.maxY - area.minY].map(rounded);
  const elements = shapes.flatMap((shape) =>
    shape.kind === 'text' ? textElements(shape, palette) : outlineElement(shape, palette),
  );
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `${x} ${y} ${width} ${height}`,
    width: `${rounded(width / 100)}in`,
    height: `${rounded(height / 100)}in`,
    'font-family': FONT,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'xml:space': 'preserve',
  };
  const paper = element('rect', { x, y, width, height, fill: palette.paper });
  return `${element('svg', attributes, ['', paper, ...elements, ''].join('\n'))}\n`;
}
