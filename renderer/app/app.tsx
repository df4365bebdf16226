import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { Box, CssBaseline, ThemeProvider } from '@mui/material';
import { DockviewReact, type DockviewTheme, type IDockviewPanelHeaderProps } from 'dockview-react';
import { type ReactNode, useMemo } from 'react';
import type { Startup } from '../../electron/bridge/bridge.ts';
import { DocumentPanel, DocumentTab } from '../documents/document-panel.tsx';
import { PartsPanel } from '../parts/parts-panel.tsx';
import { ProbePanel } from '../probe/probe-window.tsx';
import { ProfilePicker } from '../profiles/profile-picker.tsx';
import { NetlistPanel } from '../projects/netlist-panel.tsx';
import { PageTab } from '../projects/page-tab.tsx';
import { ProjectPanel } from '../projects/project-panel.tsx';
import { QueuePanel } from '../queue/queue-panel.tsx';
import { PagePanel } from '../schematic/page-panel.tsx';
import { PropertiesPanel } from '../schematic/properties/properties-panel.tsx';
import { OutputPanel } from '../simulation/output-panel.tsx';
import { ProblemsPanel, ProblemsTab } from '../simulation/problems-panel.tsx';
import { StartPage, StartTab } from '../start/start-page.tsx';
import { CommandButton } from '../workbench/command-button.tsx';
import { Dialogs } from '../workbench/dialogs.tsx';
import type { Panel } from '../workbench/layout.ts';
import { styleNonce } from '../workbench/nonce.ts';
import { closeTabOnDelete, PanelTab } from '../workbench/panel-tab.tsx';
import { useMode } from '../workbench/preferences.ts';
import { workbenchTheme } from '../workbench/theme.ts';
import { ToolDivider, TopBar } from '../workbench/top-bar.tsx';
import { resumeSession } from './session.ts';
import { StatusBar } from './status-bar.tsx';

/** By each panel's `kind`. */
const PANELS = {
  start: StartPage,
  document: DocumentPanel,
  page: PagePanel,
  properties: PropertiesPanel,
  project: ProjectPanel,
  netlist: NetlistPanel,
  queue: QueuePanel,
  parts: PartsPanel,
  probe: ProbePanel,
  output: OutputPanel,
  problems: ProblemsPanel,
};
const TABS: Record<string, (props: IDockviewPanelHeaderProps) => ReactNode> = {
  start: StartTab,
  document: DocumentTab,
  page: PageTab,
  problems: ProblemsTab,
};

const DOCK_THEME: DockviewTheme = { name: 'sumac', className: 'sumac-dock' };
const styleCache = createCache({ key: 'sumac', nonce: styleNonce });

function Tab(props: IDockviewPanelHeaderProps<Panel>): ReactNode {
  const OwnTab = TABS[props.params.kind];
  return OwnTab ? <OwnTab {...props} /> : <PanelTab title={props.params.title} onClose={() => props.api.close()} />;
}

export function App({ startup }: { startup: Startup }): ReactNode {
  const mode = useMode();
  const theme = useMemo(() => workbenchTheme(mode), [mode]);
  return (
    <CacheProvider value={styleCache}>
      <ThemeProvider theme={theme}>
        <CssBaseline />
        <Box sx={{ display: 'grid', gridTemplate: 'auto minmax(0, 1fr) auto / minmax(0, 1fr)', height: '100%' }}>
          <TopBar>
            <CommandButton id="file.open" />
            <CommandButton id="file.save" />
            <CommandButton id="edit.undo" />
            <CommandButton id="edit.redo" />
            <ToolDivider />
            <ProfilePicker />
            <CommandButton id="simulate.run" variant="contained" />
            <CommandButton id="simulate.stop" variant="text" />
            <CommandButton id="simulate.pause" />
            <CommandButton id="simulate.runFor" />
          </TopBar>
          <main onKeyDownCapture={closeTabOnDelete}>
            <DockviewReact
              components={PANELS}
              defaultTabComponent={Tab}
              theme={DOCK_THEME}
              nonce={styleNonce}
              onReady={({ api }) => resumeSession(api, startup)}
            />
          </main>
          <StatusBar />
        </Box>
        <Dialogs />
      </ThemeProvider>
    </CacheProvider>
  );
}
