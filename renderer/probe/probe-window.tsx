import PlotIcon from '@mui/icons-material/ShowChartRounded';
import { Box, Tab, Tabs } from '@mui/material';
import type { IDockviewPanelProps } from 'dockview-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { isResultFile } from '../../engine/results/imports/extensions.ts';
import { nameOf } from '../bridge/paths.ts';
import { refreshResults } from '../simulation/results.ts';
import { type Simulation, useCurrentNetlist, useSimulation } from '../simulation/store.ts';
import { CommandButton } from '../workbench/command-button.tsx';
import { EmptyNote } from '../workbench/empty-note.tsx';
import { MenuBar } from '../workbench/menu-bar.tsx';
import { BiasTable } from './bias-table.tsx';
import { DisplayView } from './display-view.tsx';
import { ResultMark } from './result-mark.tsx';
import { chooseTab, chosenTab, FIRST_WINDOW, subjectOf, tabsOf, useProbe } from './store.ts';

const TOOLS = ['trace.add', 'trace.measure', 'trace.fourier', 'plot.previousView', 'plot.zoomFit'];

function whyEmpty(name: string, { running, unreadable, lastRun }: Simulation): string {
  if (isResultFile(name)) return unreadable ?? `There are no waveforms in ${name}, or it is gone.`;
  if (running) return `Running ${name}…`;
  if (lastRun?.ending === 'failed') return 'The run failed before it had any results. Problems says why.';
  if (lastRun?.ending === 'stopped') return 'The run was stopped before it had any results.';
  if (lastRun) return unreadable ?? 'This run has nothing to plot. Its results are in the output file.';
  return unreadable ?? `Run ${name} to see its waveforms here.`;
}

/** One result, with a tab for each analysis. */
function Probe({ id, path }: { id: string; path: string }): ReactNode {
  const simulation = useSimulation(path);
  const isCurrent = useCurrentNetlist() === path;
  const poppedOut = useProbe(({ windows }) => windows[id]?.poppedOut);
  const title = useProbe(() => chosenTab(id, path)?.title);
  const tabs = useMemo(() => tabsOf(simulation.results), [simulation.results]);
  const tab = tabs.find((each) => each.title === title);
  const subject = useMemo(() => subjectOf(id, path, tab), [id, path, tab]);
  if (!tab && isResultFile(path) && !('results' in simulation)) return <EmptyNote>Opening {nameOf(path)}…</EmptyNote>;
  if (!tab) {
    return (
      <EmptyNote>
        <PlotIcon sx={{ fontSize: 44, opacity: 0.4 }} />
        {whyEmpty(nameOf(path), simulation)}
        {isCurrent && !simulation.running && <CommandButton id="simulate.run" variant="outlined" />}
      </EmptyNote>
    );
  }
  return (
    <>
      <Box sx={{ display: 'flex', alignItems: 'center', px: 0.5, borderBottom: 1, borderColor: 'divider' }}>
        <Tabs
          aria-label="Analyses"
          variant="scrollable"
          scrollButtons={false}
          value={tab.title}
          onChange={(_, chosen) => chooseTab(id, path, chosen)}
          sx={{ flex: 1 }}
        >
          {tabs.map((each) => (
            <Tab key={each.title} value={each.title} label={each.title} />
          ))}
        </Tabs>
        <ResultMark path={path} />
        {poppedOut && <MenuBar only={['Trace', 'Plot']} />}
        {subject && TOOLS.map((tool) => <CommandButton key={tool} id={tool} />)}
        <CommandButton id={poppedOut ? 'window.dockProbe' : 'window.popOutProbe'} />
      </Box>
      {subject ? (
        <DisplayView key={subject.key} subject={subject} />
      ) : (
        <BiasTable key={path} path={path} runs={simulation.results?.biasRuns ?? []} />
      )}
    </>
  );
}

function activate(id: string): void {
  if (useProbe.getState().active !== id) useProbe.setState({ active: id });
}

export function ProbeWindow({ id }: { id: string }): ReactNode {
  const netlist = useCurrentNetlist();
  const own = useProbe(({ windows }) => windows[id]?.path);
  const path = own ?? netlist;
  useEffect(() => {
    if (own) refreshResults(own);
  }, [own]);
  return (
    <Box
      role="region"
      aria-label={own ? `Probe: ${nameOf(own)}` : 'Probe'}
      onPointerDownCapture={() => activate(id)}
      onFocusCapture={() => activate(id)}
      sx={{ display: 'flex', flexDirection: 'column', height: '100%' }}
    >
      {path ? (
        <Probe id={id} path={path} />
      ) : (
        <EmptyNote>Open a netlist and run it to see its waveforms here.</EmptyNote>
      )}
    </Box>
  );
}

export function ProbePanel({ api }: IDockviewPanelProps): ReactNode {
  useEffect(() => {
    const subscription = api.onDidActiveChange(({ isActive }) => isActive && activate(api.id));
    return () => {
      subscription.dispose();
      const { active, windows } = useProbe.getState();
      if (active === api.id && !windows[active]?.poppedOut) activate(FIRST_WINDOW);
    };
  }, [api]);
  return <ProbeWindow id={api.id} />;
}
