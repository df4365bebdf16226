import PlotIcon from '@mui/icons-material/ShowChartRounded';
import { Box, Tab, Tabs } from '@mui/material';
import type { ReactNode } from 'react';
import { nameOf } from '../bridge/paths.ts';
import { type Simulation, useCurrentNetlist, useSimulation } from '../simulation/store.ts';
import { CommandButton } from '../workbench/command-button.tsx';
import { EmptyNote } from '../workbench/empty-note.tsx';
import { BiasTable } from './bias-table.tsx';
import { Plot } from './plot.tsx';
import { ResultMark } from './result-mark.tsx';
import { chooseTab, chosenTab, tabsOf, useProbe, viewKey } from './store.ts';

function whyEmpty(name: string, { running, unreadable, lastRun }: Simulation): string {
  if (running) return `Running ${name}…`;
  if (lastRun?.ending === 'failed') return 'The run failed before it had any results. Problems says why.';
  if (lastRun?.ending === 'stopped') return 'The run was stopped before it had any results.';
  if (lastRun) return unreadable ?? 'This run has nothing to plot. Its results are in the output file.';
  return unreadable ?? `Run ${name} to see its waveforms here.`;
}

/** One netlist's results, with a tab for each analysis. */
function Probe({ path }: { path: string }): ReactNode {
  const simulation = useSimulation(path);
  const tabs = tabsOf(simulation.results);
  const tab = chosenTab(
    tabs,
    useProbe((probe) => probe.tabs[path]),
  );
  if (!tab) {
    return (
      <EmptyNote>
        <PlotIcon sx={{ fontSize: 44, opacity: 0.4 }} />
        {whyEmpty(nameOf(path), simulation)}
        {!simulation.running && <CommandButton id="simulate.run" variant="outlined" />}
      </EmptyNote>
    );
  }
  const key = viewKey(path, tab);
  return (
    <Box sx={{ display: 'flex', flexDirection: 'column', height: '100%' }}>
      <Box sx={{ display: 'flex', alignItems: 'center', px: 0.5, borderBottom: 1, borderColor: 'divider' }}>
        <Tabs
          aria-label="Analyses"
          variant="scrollable"
          scrollButtons={false}
          value={tab.title}
          onChange={(_, title) => chooseTab(path, title)}
          sx={{ flex: 1 }}
        >
          {tabs.map(({ title }) => (
            <Tab key={title} value={title} label={title} />
          ))}
        </Tabs>
        <ResultMark path={path} />
        {tab.analysis &&
          ['plot.zoomIn', 'plot.zoomOut', 'plot.zoomFit'].map((id) => <CommandButton key={id} id={id} />)}
      </Box>
      {tab.analysis ? (
        <Plot key={key} viewKey={key} path={path} analysis={tab.analysis} />
      ) : (
        <BiasTable key={key} path={path} runs={simulation.results?.biasRuns ?? []} />
      )}
    </Box>
  );
}

export function ProbePanel(): ReactNode {
  const path = useCurrentNetlist();
  return path ? <Probe path={path} /> : <EmptyNote>Open a netlist and run it to see its waveforms here.</EmptyNote>;
}
