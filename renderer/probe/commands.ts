import AddIcon from '@mui/icons-material/AddRounded';
import PreviousIcon from '@mui/icons-material/ArrowBackRounded';
import DockIcon from '@mui/icons-material/CloseFullscreenRounded';
import FitIcon from '@mui/icons-material/FitScreenOutlined';
import FourierIcon from '@mui/icons-material/GraphicEqRounded';
import PopOutIcon from '@mui/icons-material/OpenInNewRounded';
import MeasureIcon from '@mui/icons-material/StraightenRounded';
import ZoomInIcon from '@mui/icons-material/ZoomInRounded';
import ZoomOutIcon from '@mui/icons-material/ZoomOutRounded';
import type { PlotLabel } from '../../engine/drawing/plot-picture.ts';
import { simulationOf } from '../simulation/store.ts';
import type { Command } from '../workbench/commands.ts';
import { pick } from '../workbench/picker.tsx';
import { appendWaveforms, keepForComparison } from './appending.ts';
import { editAxis } from './axis-dialog.tsx';
import { sceneOf, useScenes } from './content.ts';
import { lastCursor, markCursor, setCursor, stepCursor } from './cursors.ts';
import { editDefinitions } from './definitions-dialog.tsx';
import { CURSORS, type Display, xOf } from './display.ts';
import { copyPlot, exportPlot } from './exporting.ts';
import { chooseData, toggleFourier } from './fourier.tsx';
import { analysePerformance, askMeasurement } from './goal-dialogs.tsx';
import {
  addAxis,
  addPlot,
  deleteAxis,
  deletePlot,
  selectedAxis,
  toggleLogX,
  toggleLogY,
  toggleSynchronized,
} from './plot-edits.ts';
import { deleteDisplay, restoreDisplay, saveDisplay } from './saved-displays.ts';
import { askSearch, CONDITIONS, searchFor } from './searches.ts';
import { chooseSections } from './sections-dialog.tsx';
import { activeSubject, changeDisplay, displayOf, pathOf, type Subject, useProbe } from './store.ts';
import { openTemplate } from './templates.ts';
import { addTraces, chooseVariable } from './trace-dialog.tsx';
import { dockWindow, openWindow, popOutWindow, showWindow } from './windows.tsx';
import { hasPreviousView, showPreviousView, zoomBy, zoomToFit } from './zooming.ts';

/** A command on the active window's display. */
interface Entry extends Pick<Command, 'label' | 'keys' | 'icon' | 'checked'> {
  /** Follows its menu's name. */
  id: string;
  when?: boolean;
  act(subject: Subject): unknown;
}

/** What the commands depend on. */
export const probeStores = [useProbe, useScenes];

const LABEL_TOOLS: { label: string; kind: PlotLabel['kind'] }[] = [
  { label: 'Text', kind: 'text' },
  { label: 'Line', kind: 'line' },
  { label: 'Arrow', kind: 'arrow' },
  { label: 'Box', kind: 'box' },
  { label: 'Ellipse', kind: 'ellipse' },
];

function inGroup(menu: Command['menu'], group: string, entries: Entry[]): Command[] {
  const hasSubject = activeSubject() !== undefined;
  return entries.map(({ id, when = true, act, ...rest }) => ({
    ...rest,
    id: `${menu.toLowerCase()}.${id}`,
    menu,
    group,
    enabled: hasSubject && when,
    run() {
      const subject = activeSubject();
      showWindow(useProbe.getState().active);
      // A panel that was hidden takes a moment to be drawn.
      if (subject && sceneOf(subject)) act(subject);
      else if (subject) setTimeout(() => act(subject), 100);
    },
  }));
}

function edit(change: (display: Display) => unknown): Entry['act'] {
  return (subject) => changeDisplay(subject, change);
}

function toggleCursors(subject: Subject): void {
  const isOn = CURSORS.some((name) => xOf(displayOf(subject))[name]);
  for (const name of CURSORS) setCursor(subject, name, undefined);
  if (!isOn) stepCursor(subject, 'cursor1', 0);
}

async function chooseLabelTool(): Promise<void> {
  const tool = await pick('Draw a label', LABEL_TOOLS);
  useProbe.setState({ tool: tool?.kind });
}

function traceCommands(subject?: Subject, display?: Display): Command[] {
  const x = display && xOf(display);
  const isOver = subject !== undefined && !simulationOf(subject.path).running;
  const isSweep = x?.processing !== 'performance';
  return [
    ...inGroup('Trace', 'traces', [
      { id: 'add', label: 'Add Trace…', keys: 'Insert', icon: AddIcon, act: addTraces },
      {
        id: 'deleteAll',
        label: 'Delete All Traces',
        act: edit(({ plots, selected }) => plots[selected].traces.splice(0)),
      },
      { id: 'definitions', label: 'Macros and Goal Functions…', act: editDefinitions },
    ]),
    ...inGroup('Trace', 'processing', [
      {
        id: 'fourier',
        label: 'Fourier',
        icon: FourierIcon,
        checked: x?.processing === 'fourier',
        when: isSweep && (isOver || !!x?.processing),
        act: edit(toggleFourier),
      },
      {
        id: 'measure',
        label: 'Evaluate Measurement…',
        icon: MeasureIcon,
        when: isOver,
        act: (of) => askMeasurement(of),
      },
      {
        id: 'performance',
        label: 'Performance Analysis…',
        when: isOver && (subject.analysis.runs.length > 1 || !isSweep),
        act: analysePerformance,
      },
      { id: 'useData', label: 'Use Data and Window…', act: chooseData },
    ]),
    ...inGroup('Trace', 'cursors', [
      {
        id: 'cursors',
        label: 'Cursors',
        keys: 'Mod+Shift+C',
        checked: !!(x?.cursor1 ?? x?.cursor2),
        act: toggleCursors,
      },
      ...CONDITIONS.map(
        (condition): Entry => ({
          id: `cursor${condition}`,
          label: `Cursor ${condition}`,
          when: isSweep,
          act: (of) => searchFor(of, condition),
        }),
      ),
      { id: 'search', label: 'Cursor Search…', when: isSweep, act: askSearch },
    ]),
    ...inGroup('Trace', 'data', [
      {
        id: 'sections',
        label: 'Available Sections…',
        when: (subject?.analysis.runs.length ?? 0) > 1,
        act: chooseSections,
      },
      { id: 'keep', label: 'Keep for Comparison', when: isOver, act: keepForComparison },
      { id: 'append', label: 'Append Waveform…', act: appendWaveforms },
      {
        id: 'unappend',
        label: 'Remove Appended Waveforms',
        when: !!display?.appended?.length,
        act: edit(({ appended }) => appended?.splice(0)),
      },
    ]),
  ];
}

function plotCommands(subject?: Subject, display?: Display): Command[] {
  const plot = display?.plots[display.selected];
  const x = display && xOf(display);
  const picture = subject && display && sceneOf(subject)?.pictures[display.selected];
  const isStack = (display?.plots.length ?? 0) > 1;
  const isSweep = x?.processing !== 'performance';
  const selected = (of: Subject): number => displayOf(of).selected;
  return [
    ...inGroup('Plot', 'axes', [
      { id: 'xAxis', label: 'X Axis Settings…', act: (of) => editAxis(of, selected(of), 'x') },
      { id: 'yAxis', label: 'Y Axis Settings…', act: (of) => editAxis(of, selected(of), { y: selectedAxis(of) }) },
      { id: 'variable', label: 'X Axis Variable…', when: isSweep, act: chooseVariable },
      { id: 'logX', label: 'Log X Axis', checked: picture?.x.logarithmic === true, act: toggleLogX },
      {
        id: 'logY',
        label: 'Log Y Axis',
        checked: !!subject && plot?.axes[selectedAxis(subject)]?.logarithmic === true,
        act: toggleLogY,
      },
      { id: 'addAxis', label: 'Add Y Axis', act: edit(addAxis) },
      { id: 'deleteAxis', label: 'Delete Y Axis', when: plot?.selectedAxis !== undefined, act: edit(deleteAxis) },
    ]),
    ...inGroup('Plot', 'plots', [
      { id: 'add', label: 'Add Plot to Window', act: edit(addPlot) },
      { id: 'delete', label: 'Delete Plot', when: isStack, act: edit(deletePlot) },
      {
        id: 'unsynchronize',
        label: 'Unsynchronize X Axis',
        checked: !!plot?.x,
        when: isSweep && (isStack || !!plot?.x),
        act: edit(toggleSynchronized),
      },
    ]),
    ...inGroup('Plot', 'zoom', [
      { id: 'zoomIn', label: 'Zoom In', keys: 'Mod+I', icon: ZoomInIcon, act: (of) => zoomBy(of, 2) },
      { id: 'zoomOut', label: 'Zoom Out', keys: 'Mod+U', icon: ZoomOutIcon, act: (of) => zoomBy(of, 0.5) },
      { id: 'zoomFit', label: 'Zoom to Fit', keys: 'Mod+E', icon: FitIcon, act: zoomToFit },
      {
        id: 'previousView',
        label: 'Previous View',
        icon: PreviousIcon,
        when: !!subject && hasPreviousView(subject),
        act: showPreviousView,
      },
    ]),
    ...inGroup('Plot', 'labels', [
      { id: 'label', label: 'Label…', act: chooseLabelTool },
      { id: 'mark', label: 'Mark the Cursor', when: x?.[lastCursor.name] !== undefined, act: markCursor },
      {
        id: 'points',
        label: 'Mark Data Points',
        checked: display?.marksPoints === true,
        act: edit((of) => Object.assign(of, { marksPoints: !of.marksPoints })),
      },
    ]),
    ...inGroup('Plot', 'export', [
      { id: 'copy', label: 'Copy to Clipboard…', act: copyPlot },
      { id: 'export', label: 'Export…', act: exportPlot },
    ]),
  ];
}

function windowCommands(): Command[] {
  const { active, windows, saved } = useProbe.getState();
  const path = pathOf(active);
  const hasSaved = Object.keys(saved).length > 0;
  const shared = { menu: 'Window', group: 'probe' } as const;
  const another = (): void => {
    const shown = pathOf(useProbe.getState().active);
    if (shown) openWindow(shown, shown);
  };
  const dock = (): void => {
    const probe = useProbe.getState();
    const out = [probe.active, ...Object.keys(probe.windows)].find((id) => probe.windows[id]?.poppedOut);
    if (out) dockWindow(out);
  };
  const anyOut = Object.values(windows).some(({ poppedOut }) => poppedOut);
  const anyPath = path !== undefined && simulationOf(path).results !== undefined;
  return [
    { ...shared, id: 'window.newProbe', label: 'New Probe Window', enabled: anyPath, run: another },
    {
      ...shared,
      id: 'window.popOutProbe',
      label: 'Pop Out Probe Window',
      icon: PopOutIcon,
      enabled: anyPath && !windows[active]?.poppedOut,
      run: () => popOutWindow(useProbe.getState().active),
    },
    {
      ...shared,
      id: 'window.dockProbe',
      label: 'Dock Probe Window',
      icon: DockIcon,
      enabled: anyOut,
      run: dock,
    },
    ...inGroup('Window', 'displays', [
      { id: 'template', label: 'Plot Window Template…', act: openTemplate },
      { id: 'saveDisplay', label: 'Save Display…', act: saveDisplay },
      { id: 'restoreDisplay', label: 'Restore Display…', when: hasSaved, act: restoreDisplay },
      { id: 'deleteDisplay', label: 'Delete Display…', when: hasSaved, act: deleteDisplay },
    ]),
  ];
}

export function probeCommands(): Command[] {
  const subject = activeSubject();
  const display = subject && displayOf(subject);
  return [...traceCommands(subject, display), ...plotCommands(subject, display), ...windowCommands()];
}
