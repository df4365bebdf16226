import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { Chart, type Picture } from './chart.ts';
import { boxEffect, type Effect, type GestureEvent, IDLE, nextGesture, type Point } from './gestures.ts';
import './pane.css';
import { fractionAt } from './ranges.ts';

/** An upright line, with a dot where it meets each stroke. */
export interface Marker {
  kind: 'pointer' | 'cursor';
  at: number;
  /** One for each stroke. */
  values: number[];
}

interface PaneProps {
  picture: Picture;
  label: string;
  markers: Marker[];
  onEffect(effect: Effect): void;
  /** With the fraction of the way across; nothing when the pointer leaves. */
  onPoint(fraction?: number): void;
  onFit(): void;
  onKeyDown(event: KeyboardEvent): void;
}

const MOST_DOTS = 24;

function percent(fraction: number): string {
  return `${100 * fraction}%`;
}

function markerView({ kind, at, values }: Marker, { x, axes, strokes }: Picture): ReactNode {
  const dots = strokes.length > MOST_DOTS ? [] : strokes;
  return (
    <div key={kind} className={`plot-marker plot-${kind}`} style={{ left: percent(fractionAt(x, at)) }}>
      {dots.map(({ axis, pen }, index) => {
        const { range } = axes.find(({ key }) => key === axis) ?? axes[0];
        const height = fractionAt({ range, logarithmic: false }, values[index]);
        // biome-ignore lint/suspicious/noArrayIndexKey: a stroke is known only by its place.
        return Number.isFinite(height) && <i key={index} style={{ bottom: percent(height), background: pen.color }} />;
      })}
    </div>
  );
}

function boxView({ x = [0, 1], y = [0, 1] }: Effect): ReactNode {
  const inset = [1 - y[1], 1 - x[1], y[0], x[0]].map(percent).join(' ');
  return <div className="plot-box" style={{ inset }} />;
}

/** One chart, under a clear sheet that takes the pointer and keys and carries the markers. */
export function Pane({ picture, label, markers, onEffect, onPoint, onFit, onKeyDown }: PaneProps): ReactNode {
  const canvasFrame = useRef<HTMLDivElement>(null);
  const chart = useRef<Chart>(undefined);
  // Pointer events can outrun drawing, so the gesture's truth is kept outside React.
  const gesture = useRef(IDLE);
  const [shownGesture, showGesture] = useState(IDLE);
  const [spaceIsDown, setSpaceIsDown] = useState(false);

  useLayoutEffect(() => {
    if (canvasFrame.current) chart.current ??= new Chart(canvasFrame.current);
    chart.current?.draw(picture);
  }, [picture]);
  useEffect(() => () => chart.current?.destroy(), []);

  const { size, margins } = picture;
  const area = { width: size.width - margins.left - margins.right, height: size.height - margins.top - margins.bottom };

  function pointOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function handle(event: GestureEvent): void {
    const next = nextGesture(gesture.current, event, area);
    gesture.current = next.gesture;
    showGesture(next.gesture);
    if (next.effect) onEffect(next.effect);
  }

  return (
    <div style={{ position: 'relative', height: size.height }}>
      <div ref={canvasFrame} />
      <div
        className="plot-sheet"
        role="application"
        aria-label={label}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys move its cursor, zoom and pan.
        tabIndex={0}
        data-focus
        style={{ ...margins, cursor: spaceIsDown || shownGesture.kind === 'panning' ? 'grabbing' : 'crosshair' }}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          handle({ kind: 'press', at: pointOf(event), pans: event.button !== 0 || event.shiftKey || spaceIsDown });
        }}
        onPointerMove={(event) => {
          handle({ kind: 'move', at: pointOf(event) });
          onPoint(gesture.current.kind === 'panning' ? undefined : pointOf(event).x / area.width);
        }}
        onPointerUp={(event) => {
          handle({ kind: 'release', at: pointOf(event) });
          onPoint(pointOf(event).x / area.width);
        }}
        onPointerCancel={() => handle({ kind: 'cancel' })}
        onPointerLeave={() => onPoint()}
        onWheel={(event) => {
          // With Shift, browsers turn the wheel sideways.
          const pixels = event.deltaY || (event.shiftKey ? event.deltaX : 0);
          handle({ kind: 'wheel', at: pointOf(event), pixels, axis: event.shiftKey ? 'y' : 'x' });
        }}
        onDoubleClick={onFit}
        onContextMenu={(event) => event.preventDefault()}
        onKeyDown={(event) => {
          if (event.key === ' ') setSpaceIsDown(true);
          else if (event.key === 'Escape' && gesture.current !== IDLE) handle({ kind: 'cancel' });
          else onKeyDown(event);
        }}
        onKeyUp={() => setSpaceIsDown(false)}
        onBlur={() => setSpaceIsDown(false)}
      >
        {markers.map((marker) => markerView(marker, picture))}
        {shownGesture.kind === 'boxing' && boxView(boxEffect(shownGesture.from, shownGesture.to, area))}
      </div>
    </div>
  );
}
