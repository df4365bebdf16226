import { type PointerEvent, type ReactNode, useState } from 'react';
import { labelShapes } from '../../engine/drawing/plot-labels.ts';
import { axisOf, type Picture, type PlotLabel, pixelOf, valuesAt } from '../../engine/drawing/plot-picture.ts';
import type { Point, Shape } from '../../engine/drawing/shapes.ts';
import { pathOf } from '../../engine/drawing/svg.ts';

interface LabelLayerProps {
  picture: Picture;
  /** The one being drawn. */
  draft?: PlotLabel;
  /** With nothing, the label is deleted. */
  onChange(index: number, label?: PlotLabel): void;
  onEdit(index: number): void;
}

export function ShapeViews({ shapes }: { shapes: Shape[] }): ReactNode {
  return [...shapes.entries()].map(([place, shape]) => {
    if (shape.kind !== 'text') {
      return (
        <g key={place}>
          <path className="plot-grip" d={pathOf(shape)} />
          <path d={pathOf(shape)} stroke="currentColor" fill={shape.fill ? 'currentColor' : 'none'} />
        </g>
      );
    }
    const { at, size, align, vertical, text } = shape;
    const transform = `translate(${at.x} ${at.y}) rotate(${vertical ? -90 : 0})`;
    return (
      <text
        key={place}
        transform={transform}
        fontSize={size}
        textAnchor={align}
        dominantBaseline="central"
        fill="currentColor"
      >
        {text}
      </text>
    );
  });
}

/** A mark goes on pointing at its place. */
function moved(label: PlotLabel, picture: Picture, by: Point): PlotLabel {
  const axis = axisOf(picture, label.axis);
  const [from, to] = [label.from, label.to].map((point) => {
    const { x, y } = pixelOf(picture, axis, point);
    return valuesAt(picture, axis, { x: x + by.x, y: y + by.y });
  });
  return { ...label, from, to: label.kind === 'mark' ? label.to : to };
}

/** A plot's labels, to drag, edit and delete. */
export function LabelLayer({ picture, draft, onChange, onEdit }: LabelLayerProps): ReactNode {
  const [drag, setDrag] = useState<{ label: PlotLabel; start: Point }>();

  function onPointerMove(event: PointerEvent, index: number): void {
    if (!drag) return;
    onChange(index, moved(drag.label, picture, { x: event.clientX - drag.start.x, y: event.clientY - drag.start.y }));
  }

  return (
    <svg className="plot-labels" aria-label="Labels">
      {[...picture.labels.entries()].map(([place, label]) => (
        // biome-ignore lint/a11y/useSemanticElements: SVG has no button of its own.
        <g
          key={place}
          role="button"
          aria-label={label.text ?? label.kind}
          tabIndex={0}
          onPointerDown={(event) => {
            event.stopPropagation();
            event.currentTarget.setPointerCapture(event.pointerId);
            setDrag({ label, start: { x: event.clientX, y: event.clientY } });
          }}
          onPointerMove={(event) => onPointerMove(event, place)}
          onLostPointerCapture={() => setDrag(undefined)}
          onDoubleClick={(event) => {
            event.stopPropagation();
            onEdit(place);
          }}
          onKeyDown={({ key }) => {
            if (key === 'Delete' || key === 'Backspace') onChange(place);
            if (key === 'Enter') onEdit(place);
          }}
        >
          <ShapeViews shapes={labelShapes(label, picture)} />
        </g>
      ))}
      {draft && <ShapeViews shapes={labelShapes(draft, picture)} />}
    </svg>
  );
}
