import { Box, ButtonBase, Typography } from '@mui/material';
import type { IDockviewPanelHeaderProps } from 'dockview-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Example } from '../../electron/bridge/bridge.ts';
import { folderOf, nameOf } from '../bridge/paths.ts';
import { openDocuments } from '../documents/opening.ts';
import { startPanel } from '../documents/panels.ts';
import { useDocuments } from '../documents/store.ts';
import { useProject } from '../projects/store.ts';
import { CommandButton } from '../workbench/command-button.tsx';
import { PanelTab } from '../workbench/panel-tab.tsx';
import { ExampleCard } from './example-card.tsx';

const RECENT_SHOWN = 7;

export const useExamples = create<Example[]>(() => []);

function RecentFiles(): ReactNode {
  const recent = useDocuments((documents) => documents.recent);
  if (recent.length === 0)
    return <Typography sx={{ color: 'text.secondary' }}>Files that you open will show here.</Typography>;
  return recent.slice(0, RECENT_SHOWN).map((path) => (
    <ButtonBase
      key={path}
      title={path}
      onClick={() => openDocuments([path])}
      sx={{
        display: 'block',
        width: '100%',
        mx: -1,
        px: 1,
        py: 0.5,
        textAlign: 'left',
        borderRadius: 1,
        '&:hover': { bgcolor: 'action.hover' },
      }}
    >
      <Typography noWrap sx={{ color: 'primary.main', fontWeight: 500 }}>
        {nameOf(path)}
      </Typography>
      <Typography variant="body2" noWrap sx={{ color: 'text.secondary' }}>
        {folderOf(path).slice(0, -1)}
      </Typography>
    </ButtonBase>
  ));
}

export function StartPage(): ReactNode {
  const examples = useExamples();
  return (
    <Box sx={{ display: 'flex', height: '100%', overflowY: 'auto' }}>
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 5, width: '100%', maxWidth: 1240, m: 'auto', p: 4 }}>
        <Box sx={{ width: 270 }}>
          <Box sx={{ display: 'flex', alignItems: 'center', gap: 1.5 }}>
            <img src="icon.svg" alt="" width={40} />
            <Typography variant="h1">Sumac</Typography>
          </Box>
          <Typography sx={{ mt: 1.5, color: 'text.secondary' }}>
            Draw a circuit or open a PSpice netlist, run it, and read its waveforms.
          </Typography>
          <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1, mt: 2.5 }}>
            <CommandButton id="project.new" variant="contained" />
            <CommandButton id="file.open" variant="outlined" />
            <CommandButton id="file.new" variant="outlined" />
          </Box>
          <Typography variant="h2" sx={{ mt: 4, mb: 1 }}>
            Recent
          </Typography>
          <RecentFiles />
        </Box>
        <Box sx={{ flex: '1 1 400px' }}>
          <Typography variant="h2" sx={{ mb: 1.5 }}>
            Examples
          </Typography>
          <Box
            component="ul"
            aria-label="Examples"
            sx={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(190px, 1fr))', gap: 2, m: 0, p: 0 }}
          >
            {examples.map((example) => (
              <li key={example.name} style={{ display: 'grid' }}>
                <ExampleCard example={example} />
              </li>
            ))}
          </Box>
          <Typography variant="body2" sx={{ mt: 1.5, color: 'text.secondary' }}>
            Each opens as your own copy, in the folder Sumac Examples.
          </Typography>
        </Box>
      </Box>
    </Box>
  );
}

export function StartTab({ api }: IDockviewPanelHeaderProps): ReactNode {
  const hasDocuments = useDocuments(({ active }) => active !== undefined);
  const hasProject = useProject(({ project }) => project !== undefined);
  return <PanelTab title={startPanel.title} onClose={hasDocuments || hasProject ? () => api.close() : undefined} />;
}
