import { type MouseEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { boundsOf } from '../../engine/drawing/bounds.ts';
import { rectangle } from '../../engine/drawing/pen.ts';
import { GRID, type Point, type Shape } from '../../engine/drawing/shapes.ts';
import { pathOf } from '../../engine/drawing/svg.ts';
import { artworkOf, pinShapes, symbolShapes } from '../../engine/drawing/symbol.ts';
import { Shapes } from '../parts/drawing.tsx';
import { handlesOf, withNewPin } from './draft.ts';
import { type Action, type Editing, shownSymbol, type Target } from './tool.ts';

interface CanvasProps {
  state: Editing;
  /** What the pointer snaps to. */
  step: number;
  dispatch(action: Action): void;
}

const REACH = { least: 40, most: 2000, margin: 25 };
/** The wheel multiplies the reach by this. */
const ZOOM_STEP = 1.15;

function outlineOf(shape: Shape): string {
  if (shape.kind !== 'text') return pathOf(shape);
  const { minX, minY, maxX, maxY } = boundsOf([shape]);
  return outlineOf(rectangle(minX, minY, maxX, maxY));
}

/** The symbol round its origin, which stays in the middle. */
export function SymbolCanvas({ state, step, dispatch }: CanvasProps): ReactNode {
  const { style, tool, selected, pointer } = state;
  const [reach, setReach] = useState(() => {
    const edges = Object.values(boundsOf(symbolShapes(state.symbol, style)));
    return Math.max(REACH.least, ...edges.map(Math.abs)) + REACH.margin;
  });
  const [isInside, setInside] = useState(false);
  const symbol = shownSymbol(state);
  const artwork = artworkOf(symbol, style);
  const [dot, far] = [reach / 70, reach * 4];

  function pointOf({ currentTarget, clientX, clientY }: MouseEvent<SVGSVGElement>): Point {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    return { x: Math.round(x / step) * step + 0, y: Math.round(y / step) * step + 0 };
  }

  function onPointerDown(event: PointerEvent<SVGSVGElement>): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { target } = (event.target as SVGElement).dataset;
    dispatch({ kind: 'press', at: pointOf(event), target: target ? JSON.parse(target) : undefined });
  }

  /** A broad line that catches the pointer, and glows when selected. */
  function grip(target: Target, path: string, isFilled = false): ReactNode {
    const isSelected = selected?.kind === target.kind && selected.index === target.index;
    return (
      <path
        key={`${target.kind} ${target.index}`}
        data-target={JSON.stringify(target)}
        d={path}
        fill="none"
        stroke={isSelected ? 'var(--sumac-selection)' : 'transparent'}
        strokeWidth={3 * dot + 1}
        strokeLinecap="round"
        strokeLinejoin="round"
        pointerEvents={isFilled ? 'all' : 'stroke'}
        cursor={tool === 'select' ? 'move' : undefined}
      />
    );
  }

  const handles = selected?.kind === 'shape' && artwork[selected.index] ? handlesOf(artwork[selected.index]) : [];
  const ghost = tool === 'pin' && isInside ? withNewPin(symbol, style, pointer).pins.slice(-1).flatMap(pinShapes) : [];
  return (
    <svg
      role="application"
      aria-label="Symbol"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the editor's keys
      tabIndex={0}
      viewBox={`${-reach} ${-reach} ${2 * reach} ${2 * reach}`}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => dispatch({ kind: 'move', at: pointOf(event) })}
      onPointerUp={(event) => dispatch({ kind: 'release', at: pointOf(event) })}
      onPointerEnter={() => setInside(true)}
      onPointerLeave={() => setInside(false)}
      onWheel={({ deltaY }) =>
        setReach(Math.min(REACH.most, Math.max(REACH.least, reach * ZOOM_STEP ** Math.sign(deltaY))))
      }
      style={{
        width: '100%',
        height: '100%',
        display: 'block',
        outline: 0,
        userSelect: 'none',
        cursor: tool === 'select' ? undefined : 'crosshair',
      }}
    >
      <pattern id="symbol-grid" x={-GRID / 2} y={-GRID / 2} width={GRID} height={GRID} patternUnits="userSpaceOnUse">
        <circle cx={GRID / 2} cy={GRID / 2} r={dot / 3.5} fill="var(--sumac-muted)" opacity={0.6} />
      </pattern>
      <rect x={-far} y={-far} width={2 * far} height={2 * far} fill="url(#symbol-grid)" />
      <path d={`M${-far} 0H${far}M0 ${-far}V${far}`} stroke="var(--sumac-border)" strokeWidth={dot / 4} />
      <Shapes shapes={[...artwork, ...symbol.pins.flatMap((pin) => pinShapes({ ...pin, hidden: false }))]} />
      <g opacity={0.4}>
        <Shapes shapes={ghost} />
      </g>
      {symbol.pins.map(({ at, name, hidden }) => (
        <circle
          key={`${name} ${at.x} ${at.y}`}
          cx={at.x}
          cy={at.y}
          r={dot * 1.3}
          fill={hidden ? 'var(--sumac-muted)' : 'var(--sumac-accent)'}
        />
      ))}
      {artwork.map((shape, index) =>
        grip({ kind: 'shape', index }, outlineOf(shape), shape.kind === 'text' || shape.fill === 'solid'),
      )}
      {symbol.pins.map((pin, index) => {
        const marks = pinShapes({ ...pin, hidden: false }).map(outlineOf);
        return grip({ kind: 'pin', index }, `M${pin.at.x} ${pin.at.y}h0${marks.join('')}`, true);
      })}
      {handles
        .map((at, handle) => ({ ...at, target: JSON.stringify({ ...selected, handle }) }))
        .map(({ x, y, target }) => (
          <rect
            key={target}
            data-target={target}
            x={x - dot}
            y={y - dot}
            width={2 * dot}
            height={2 * dot}
            fill="var(--sumac-surface)"
            stroke="var(--sumac-accent)"
            strokeWidth={dot / 2.5}
            cursor="crosshair"
          />
        ))}
    </svg>
  );
}
