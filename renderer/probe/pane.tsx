import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { titleShapes } from '../../engine/drawing/plot.ts';
import { areaOf, axisOf, type Picture, type PlotLabel, valuesAt } from '../../engine/drawing/plot-picture.ts';
import { fractionAt } from '../../engine/drawing/plot-ranges.ts';
import type { Point } from '../../engine/drawing/shapes.ts';
import { useMode } from '../workbench/preferences.ts';
import { Chart } from './chart.ts';
import type { CursorName } from './display.ts';
import { type Button, boxEffect, type Effect, type Gesture, type GestureEvent, IDLE, nextGesture } from './gestures.ts';
import { LabelLayer, ShapeViews } from './label-layer.tsx';
import './pane.css';
import { useProbe } from './store.ts';

/** An upright line, with a dot where it meets each stroke. */
export interface Marker {
  kind: 'pointer' | CursorName;
  at: number;
  /** One for each stroke. */
  values: number[];
}

/** A y axis by its key, or the x axis. */
export type AxisName = { y: string } | 'x';

export interface PaneActions {
  onEffect(effect: Effect): void;
  /** Nothing when the pointer leaves. */
  onPoint(at?: Point): void;
  onFit(): void;
  onKeyDown(event: KeyboardEvent): void;
  /** With the key of a y axis, when the click was on one. */
  onSelect(axis?: string): void;
  onAxisSettings(axis: AxisName): void;
  onLabelDrawn(label: PlotLabel): void;
  onLabelChange(index: number, label?: PlotLabel): void;
  onLabelEdit(index: number): void;
}

interface PaneProps {
  picture: Picture;
  label: string;
  markers: Marker[];
  /** The index of a stroke to show above the rest. */
  highlighted?: number;
  isSelected: boolean;
  selectedAxis?: string;
  actions: PaneActions;
}

const MOST_DOTS = 24;

function percent(fraction: number): string {
  return `${100 * fraction}%`;
}

function markerView({ kind, at, values }: Marker, picture: Picture): ReactNode {
  const dots = picture.strokes.length > MOST_DOTS ? [] : picture.strokes;
  const across = fractionAt(picture.x, at);
  if (!Number.isFinite(across)) return undefined;
  return (
    <div key={kind} className={`plot-marker plot-${kind}`} style={{ left: percent(across) }}>
      {[...dots.entries()].map(([place, { axis, pen }]) => {
        const height = fractionAt(axisOf(picture, axis), values[place]);
        return Number.isFinite(height) && <i key={place} style={{ bottom: percent(height), background: pen.color }} />;
      })}
    </div>
  );
}

function boxView({ x = [0, 1], y = [0, 1] }: Effect): ReactNode {
  const inset = [1 - y[1], 1 - x[1], y[0], x[0]].map(percent).join(' ');
  return <div className="plot-box" style={{ inset }} />;
}

/** The label that a gesture draws with a tool in hand. A text takes a click, and the others a drag. */
function labelOf(kind: PlotLabel['kind'], gesture: Gesture, picture: Picture): PlotLabel | undefined {
  if (gesture.kind !== 'boxing' && (gesture.kind !== 'pressing' || kind !== 'text')) return undefined;
  const [axis] = picture.axes;
  const end = gesture.kind === 'boxing' && kind !== 'text' ? gesture.to : gesture.from;
  return { kind, axis: axis.key, from: valuesAt(picture, axis, gesture.from), to: valuesAt(picture, axis, end) };
}

function AxisButtons({ picture, selectedAxis, actions }: PaneProps): ReactNode {
  const { margins, axes } = picture;
  const { width, height } = areaOf(picture);

  function axisButton(axis: AxisName, label: string, place: Record<string, number>): ReactNode {
    const key = axis === 'x' ? undefined : axis.y;
    return (
      <button
        key={label}
        type="button"
        className="plot-axis"
        aria-label={label}
        aria-pressed={key === undefined ? undefined : key === selectedAxis}
        title="Double-click for the axis's settings"
        style={place}
        // A click with no count came from the keyboard.
        onClick={({ detail }) => (detail === 1 ? actions.onSelect(key) : actions.onAxisSettings(axis))}
      />
    );
  }

  let edge = margins.left + width;
  return [
    axisButton('x', 'X axis', { left: margins.left, width, bottom: 0, height: margins.bottom - 1 }),
    ...axes.map((axis, index) => {
      const side = index === 0 ? { left: 2, width: margins.left - 3 } : { left: edge + 1, width: axis.width - 3 };
      if (index > 0) edge += axis.width;
      return axisButton({ y: axis.key }, `Y axis ${index + 1}`, { ...side, top: margins.top, height });
    }),
  ];
}

/** One chart, under a clear sheet that takes the pointer and keys and carries the markers and labels. */
export function Pane(props: PaneProps): ReactNode {
  const { picture, label, markers, highlighted, isSelected, actions } = props;
  const mode = useMode();
  const tool = useProbe((probe) => probe.tool);
  const canvasFrame = useRef<HTMLDivElement>(null);
  const chart = useRef<Chart>(undefined);
  // Pointer events can outrun drawing, so the gesture's truth is kept outside React.
  const gesture = useRef(IDLE);
  const [shownGesture, showGesture] = useState(IDLE);
  const [spaceIsDown, setSpaceIsDown] = useState(false);

  useLayoutEffect(() => {
    if (canvasFrame.current) chart.current ??= new Chart(canvasFrame.current);
    chart.current?.draw(picture, mode, highlighted);
  }, [picture, mode, highlighted]);
  useEffect(() => () => chart.current?.destroy(), []);

  const { size, margins } = picture;
  const area = areaOf(picture);

  function pointOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function buttonOf({ button, shiftKey }: MouseEvent): Button {
    if (shiftKey || spaceIsDown || button === 1) return 'other';
    return button === 0 ? 'left' : 'right';
  }

  function handle(event: GestureEvent): void {
    const drawn = tool && event.kind === 'release' && labelOf(tool, gesture.current, picture);
    const next = nextGesture(gesture.current, event, area);
    gesture.current = next.gesture;
    showGesture(next.gesture);
    if (drawn) actions.onLabelDrawn(drawn);
    else if (next.effect) actions.onEffect(next.effect);
  }

  function cancel(): void {
    handle({ kind: 'cancel' });
    useProbe.setState({ tool: undefined });
  }

  const pointer = tool ? 'copy' : 'crosshair';
  return (
    <div style={{ position: 'relative', height: size.height }}>
      <div ref={canvasFrame} />
      <svg className="plot-titles" role="presentation" style={{ left: margins.left, top: margins.top, ...area }}>
        <ShapeViews shapes={titleShapes(picture)} />
      </svg>
      <div
        className="plot-sheet"
        role="application"
        aria-label={label}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys move its cursors, zoom and pan.
        tabIndex={0}
        data-focus
        data-selected={isSelected}
        style={{ ...margins, cursor: spaceIsDown || shownGesture.kind === 'panning' ? 'grabbing' : pointer }}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          actions.onSelect();
          handle({ kind: 'press', at: pointOf(event), button: buttonOf(event) });
        }}
        onPointerMove={(event) => {
          handle({ kind: 'move', at: pointOf(event) });
          actions.onPoint(gesture.current.kind === 'panning' ? undefined : pointOf(event));
        }}
        onPointerUp={(event) => {
          handle({ kind: 'release', at: pointOf(event) });
          actions.onPoint(pointOf(event));
        }}
        onPointerCancel={cancel}
        onPointerLeave={() => actions.onPoint()}
        onWheel={(event) => {
          // With Shift, browsers turn the wheel sideways.
          const pixels = event.deltaY || (event.shiftKey ? event.deltaX : 0);
          handle({ kind: 'wheel', at: pointOf(event), pixels, axis: event.shiftKey ? 'y' : 'x' });
        }}
        onDoubleClick={actions.onFit}
        onContextMenu={(event) => event.preventDefault()}
        onKeyDown={(event) => {
          if (event.key === ' ') setSpaceIsDown(true);
          else if (event.key === 'Escape' && (tool || gesture.current !== IDLE)) cancel();
          else actions.onKeyDown(event);
        }}
        onKeyUp={({ key }) => {
          setSpaceIsDown(false);
          if (key === 'Tab') actions.onSelect();
        }}
        onBlur={() => setSpaceIsDown(false)}
      >
        {markers.map((marker) => markerView(marker, picture))}
        <LabelLayer
          picture={picture}
          draft={tool && labelOf(tool, shownGesture, picture)}
          onChange={actions.onLabelChange}
          onEdit={actions.onLabelEdit}
        />
        {tool && (
          <div className="plot-hint">{tool === 'text' ? 'Click where the text goes' : `Drag to draw the ${tool}`}</div>
        )}
        {!tool && shownGesture.kind === 'boxing' && boxView(boxEffect(shownGesture.from, shownGesture.to, area))}
      </div>
      <AxisButtons {...props} />
    </div>
  );
}
