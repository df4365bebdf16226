import { Box } from '@mui/material';
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Picture } from '../../engine/drawing/plot-picture.ts';
import { EmptyNote } from '../workbench/empty-note.tsx';
import { dropLostFiles } from './appending.ts';
import { editAxis } from './axis-dialog.tsx';
import { publishScene } from './content.ts';
import { clickCursor, sweepUnder } from './cursors.ts';
import { CURSORS, xOf } from './display.ts';
import { Figures } from './figures.tsx';
import { addLabel, changeLabel, editLabel } from './labels.ts';
import { Legend } from './legend.tsx';
import { Measurements } from './measurements.tsx';
import { type Marker, Pane, type PaneActions } from './pane.tsx';
import { looksOf, picturesOf } from './pictures.ts';
import { select } from './plot-edits.ts';
import { onPlotKey } from './plot-keys.ts';
import { formatQuantity } from './quantities.ts';
import { changeDisplay, filled, type Subject, useProbe } from './store.ts';
import { TraceList } from './trace-list.tsx';
import { useContents } from './use-contents.ts';
import { useReadings } from './use-readings.ts';
import { useSize } from './use-size.ts';
import { moveView, zoomToFit } from './zooming.ts';

function describe({ x }: Picture): string {
  const [from, to] = x.range.map((end) => formatQuantity(end, x.unit, 6));
  return `Plot from ${from} to ${to}`;
}

/** One analysis: its plots, legend, measurements and list of signals. */
export function DisplayView({ subject }: { subject: Subject }): ReactNode {
  const stored = useProbe(({ displays }) => displays[subject.key]);
  const wanted = useMemo(() => filled(stored, subject.analysis), [stored, subject.analysis]);
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const [pointed, setPointed] = useState<{ plot: number; at?: number }>();
  const [highlighted, setHighlighted] = useState<{ plot: number; line: number }>();

  const { display, contents } = useContents(subject, wanted, size.width);
  const looks = looksOf(display);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a cursor that moves must not have the lines drawn again.
  const pictures = useMemo(
    () => (contents.length === 0 ? [] : picturesOf(display, contents, size)),
    [looks, contents, size],
  );
  const readings = {
    pointer: useReadings(display, contents, pointed?.plot ?? 0, pointed?.at),
    cursor1: useReadings(display, contents, display.selected, xOf(display).cursor1?.at),
    cursor2: useReadings(display, contents, display.selected, xOf(display).cursor2?.at),
  };

  useLayoutEffect(() => publishScene(subject.key, { contents, pictures }), [subject.key, contents, pictures]);
  useEffect(() => void dropLostFiles(subject), [subject]);
  useEffect(() => {
    // A pinch arrives as Ctrl and the wheel, which would magnify the whole page. React's handlers cannot prevent it.
    frame.current?.addEventListener('wheel', (event) => event.preventDefault(), { passive: false });
  }, []);

  function markersOf(plot: number): Marker[] {
    return (['pointer', ...CURSORS] as const).flatMap((kind) => {
      const reading = readings[kind]?.plots[plot];
      return reading ? { kind, at: reading.across, values: reading.values } : [];
    });
  }

  function actionsOf(plot: number): PaneActions {
    const { axes } = pictures[plot];
    const zoomed = axes.filter(({ key }) => display.plots[plot].axes[key]?.range);
    return {
      onEffect({ x, y, panY, click, isGradual }) {
        if (click) clickCursor(subject, plot, click.button === 'left' ? 'cursor1' : 'cursor2', click.at);
        else moveView(subject, plot, { x, y: y ?? panY, axes: y ? axes : zoomed, isGradual });
      },
      onPoint: (at) => setPointed(at && { plot, at: sweepUnder(contents[plot], pictures[plot], at) }),
      onFit: () => zoomToFit(subject),
      onKeyDown: (event) => onPlotKey(subject, event),
      onSelect: (axis) => changeDisplay(subject, (draft) => select(draft, plot, axis)),
      onAxisSettings: (axis) => editAxis(subject, plot, axis),
      onLabelDrawn: (label) => addLabel(subject, plot, label),
      onLabelChange: (index, label) => changeLabel(subject, plot, index, label),
      onLabelEdit: (index) => editLabel(subject, plot, index),
    };
  }

  const isBare = display.plots.length === 1 && display.plots[0].traces.length === 0;
  return (
    <Box sx={{ display: 'flex', flex: 1, minHeight: 0 }}>
      <Box sx={{ display: 'flex', flexDirection: 'column', flex: 1, minWidth: 0 }}>
        <Figures figures={contents.flatMap(({ figures }) => figures)} />
        <Box ref={frame} sx={{ flex: 1, minHeight: 0, overflow: 'hidden' }}>
          {isBare && (
            <EmptyNote>Choose a signal from the list, or add an expression with Trace &gt; Add Trace.</EmptyNote>
          )}
          {[...(isBare ? [] : pictures).entries()].map(([plot, picture]) => (
            <Pane
              key={plot}
              picture={picture}
              label={describe(picture)}
              markers={markersOf(plot)}
              highlighted={highlighted && (highlighted.plot === plot ? highlighted.line : undefined)}
              isSelected={pictures.length > 1 && plot === display.selected}
              selectedAxis={display.plots[plot].selectedAxis}
              actions={actionsOf(plot)}
            />
          ))}
        </Box>
        {contents.length > 0 && <Legend {...{ subject, display, contents, readings }} onHighlight={setHighlighted} />}
        <Measurements subject={subject} display={wanted} />
      </Box>
      <TraceList subject={subject} display={wanted} />
    </Box>
  );
}
