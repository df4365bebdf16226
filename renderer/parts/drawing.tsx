import type { ReactNode } from 'react';
import { boundsOf, grown } from '../../engine/drawing/bounds.ts';
import { DASHES, type Palette, palettes, TINT_OPACITY } from '../../engine/drawing/palette.ts';
import { LINE_WIDTH, type Shape, TEXT_SIZE } from '../../engine/drawing/shapes.ts';
import { BASELINE_DROP, colorOf, pathOf } from '../../engine/drawing/svg.ts';
import { useMode } from '../workbench/preferences.ts';

const LARGEST_SCALE = 1.8;

function shapeElement(shape: Shape, palette: Palette, key: number): ReactNode {
  const color = colorOf(shape, palette);
  if (shape.kind === 'text') {
    const { at, size = TEXT_SIZE } = shape;
    return (
      <text
        key={key}
        x={at.x}
        y={at.y + size * BASELINE_DROP}
        fill={color}
        fontSize={size}
        fontWeight={shape.bold ? 600 : 400}
        fontStyle={shape.italic ? 'italic' : undefined}
        textAnchor={shape.align}
        transform={shape.vertical ? `rotate(-90 ${at.x} ${at.y})` : undefined}
      >
        {shape.text}
      </text>
    );
  }
  const width = shape.width ?? LINE_WIDTH;
  return (
    <path
      key={key}
      d={pathOf(shape)}
      stroke={color}
      strokeWidth={width}
      strokeDasharray={shape.dash && DASHES[shape.dash].map((length) => length * width).join(' ')}
      fill={shape.fill ? { solid: color, tint: color, paper: palette.paper }[shape.fill] : 'none'}
      fillOpacity={shape.fill === 'tint' ? TINT_OPACITY : undefined}
    />
  );
}

/** For use inside an `svg`. A text is drawn on one line, as those of symbols are. */
export function Shapes({ shapes }: { shapes: readonly Shape[] }): ReactNode {
  const palette = palettes[useMode()];
  return (
    <g strokeLinecap="round" strokeLinejoin="round">
      {shapes.map((shape, index) => shapeElement(shape, palette, index))}
    </g>
  );
}

/** Fills its parent with the shapes, centred and no larger than looks right. */
export function Picture({ shapes, label }: { shapes: readonly Shape[]; label: string }): ReactNode {
  const { minX, minY, maxX, maxY } = grown(boundsOf(shapes), 4);
  const [width, height] = [maxX - minX, maxY - minY];
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`${minX} ${minY} ${width} ${height}`}
      style={{
        width: '100%',
        height: '100%',
        maxWidth: width * LARGEST_SCALE,
        maxHeight: height * LARGEST_SCALE,
        margin: 'auto',
      }}
    >
      <Shapes shapes={shapes} />
    </svg>
  );
}
