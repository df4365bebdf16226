import { Box } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Analysis } from '../../electron/bridge/bridge.ts';
import { EmptyNote } from '../workbench/empty-note.tsx';
import { useMode } from '../workbench/preferences.ts';
import type { Picture } from './chart.ts';
import type { Effect } from './gestures.ts';
import { Legend } from './legend.tsx';
import { type Marker, Pane } from './pane.tsx';
import { picturesOf } from './pictures.ts';
import { formatQuantity } from './quantities.ts';
import { fractionAt, valueAt } from './ranges.ts';
import { changeView, type PlotView, shownScale, useProbe } from './store.ts';
import { TraceList } from './trace-list.tsx';
import { linesOf, shownTraces, toggled } from './traces.ts';
import { type Reading, useDrawing, useReading } from './use-host-data.ts';
import { useSize } from './use-size.ts';
import { moveX, moveY, zoomBy, zoomToFit } from './zooming.ts';

interface PlotProps {
  path: string;
  analysis: Analysis;
  viewKey: string;
}

const UNTOUCHED: PlotView = {};
const CURSOR_STEP = 0.005;
const PAN_STEP = 0.1;

function markersOf(readings: Record<Marker['kind'], Reading | undefined>, pane: number, panes: number): Marker[] {
  return (['pointer', 'cursor'] as const).flatMap((kind) => {
    const reading = readings[kind];
    return reading ? { kind, at: reading.at, values: [...reading.values].filter((_, at) => at % panes === pane) } : [];
  });
}

/** One analysis: its panes, legend and list of signals. */
export function Plot({ path, analysis, viewKey: key }: PlotProps): ReactNode {
  const view = useProbe(({ views }) => views[key] ?? UNTOUCHED);
  const mode = useMode();
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const [pointed, setPointed] = useState<number>();
  const [highlighted, setHighlighted] = useState<number>();

  const traces = useMemo(() => shownTraces(analysis, view.traces), [analysis, view.traces]);
  const lines = useMemo(() => linesOf(analysis, traces, mode), [analysis, traces, mode]);
  const x = useMemo(() => shownScale(analysis, view.x), [analysis, view.x]);
  const drawing = useDrawing(path, lines, x.range, size.width);
  const pointer = useReading(path, lines, pointed === undefined ? undefined : valueAt(x, pointed));
  const cursor = useReading(path, lines, view.cursor);
  const xUnit = analysis.sweep.unit;
  const pictures = useMemo(
    () => (size.width === 0 ? [] : picturesOf({ drawing, size, mode, x, xUnit, y: view.y, highlighted })),
    [drawing, size, mode, x, xUnit, view.y, highlighted],
  );

  useEffect(() => {
    // A pinch arrives as Ctrl and the wheel, which would magnify the whole page. React's handlers cannot prevent it.
    frame.current?.addEventListener('wheel', (event) => event.preventDefault(), { passive: false });
  }, []);

  function apply(effect: Effect, { axes }: Picture): void {
    const rangesOf = (some: Picture['axes']) => Object.fromEntries(some.map(({ key, range }) => [key, range]));
    if (effect.x) moveX(key, analysis, effect.x);
    if (effect.y) moveY(key, rangesOf(axes), effect.y);
    if (effect.panY) moveY(key, rangesOf(axes.filter((axis) => view.y?.[axis.key])), effect.panY);
    if (effect.cursor !== undefined) changeView(key, { cursor: valueAt(x, effect.cursor) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const stepped = view.cursor === undefined ? 0.5 : fractionAt(x, view.cursor) + (direction ?? 0) * CURSOR_STEP;
    const fraction = direction ? Math.max(0, Math.min(1, stepped)) : { Home: 0, End: 1 }[event.key];
    const factor = { '+': 2, '=': 2, '-': 0.5 }[event.key];
    if (direction && event.shiftKey) moveX(key, analysis, [direction * PAN_STEP, 1 + direction * PAN_STEP]);
    else if (fraction !== undefined) changeView(key, { cursor: valueAt(x, fraction) });
    else if (factor) zoomBy(key, analysis, factor);
    else if (event.key === 'Escape') changeView(key, { cursor: undefined });
  }

  function toggle(name: string): void {
    setHighlighted(undefined);
    changeView(key, { traces: toggled(traces, name) });
  }

  const [from, to] = x.range.map((end) => formatQuantity(end, xUnit, 6));
  const paneNames = analysis.complex ? ['Magnitude', 'Phase'] : ['Plot'];
  return (
    <Box sx={{ display: 'flex', flex: 1, minHeight: 0 }}>
      <Box sx={{ display: 'flex', flexDirection: 'column', flex: 1, minWidth: 0 }}>
        <Box ref={frame} sx={{ flex: 1, minHeight: 0, overflow: 'hidden' }}>
          {lines.length === 0 && <EmptyNote>Choose a signal from the list to plot it.</EmptyNote>}
          {lines.length > 0 &&
            pictures.map((picture, pane) => (
              <Pane
                key={paneNames[pane]}
                picture={picture}
                label={`${paneNames[pane]} from ${from} to ${to}`}
                markers={markersOf({ pointer, cursor }, pane, pictures.length)}
                onEffect={(effect) => apply(effect, picture)}
                onPoint={(fraction) => setPointed(fraction && Math.max(0, Math.min(1, fraction)))}
                onFit={() => zoomToFit(key)}
                onKeyDown={onKeyDown}
              />
            ))}
        </Box>
        <Legend
          lines={lines}
          sweep={analysis.sweep}
          pointer={pointer}
          cursor={cursor}
          cursorAt={view.cursor}
          onCursorChange={(at) => changeView(key, { cursor: at })}
          onHighlight={setHighlighted}
          onRemove={toggle}
        />
      </Box>
      <TraceList signals={analysis.signals} traces={traces} onToggle={toggle} />
    </Box>
  );
}
