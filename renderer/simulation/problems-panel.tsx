import FineIcon from '@mui/icons-material/CheckCircleOutlineRounded';
import ErrorIcon from '@mui/icons-material/ErrorOutlineRounded';
import NoteIcon from '@mui/icons-material/InfoOutlined';
import WarningIcon from '@mui/icons-material/WarningAmberRounded';
import { Box, MenuItem, MenuList, Typography } from '@mui/material';
import type { IDockviewPanelHeaderProps } from 'dockview-react';
import type { ReactNode } from 'react';
import type { ProjectProblem } from '../../engine/schematic/profiles/circuit-file.ts';
import { nameOf } from '../bridge/paths.ts';
import { goToPlace, showDocument } from '../documents/opening.ts';
import { activeCircuitPath } from '../projects/circuit.ts';
import { showProblem } from '../projects/problems.ts';
import { EmptyNote } from '../workbench/empty-note.tsx';
import { PanelTab } from '../workbench/panel-tab.tsx';
import { problemsPanel } from './panels.ts';
import { problemsOf, useCurrentNetlist, useSimulation } from './store.ts';

const MOST_SHOWN = 300;
const ICONS = {
  error: <ErrorIcon color="error" titleAccess="Error" />,
  warning: <WarningIcon color="warning" titleAccess="Warning" />,
  note: <NoteIcon color="primary" titleAccess="Note" />,
};

function goTo(problem: ProjectProblem, netlist: string): void {
  if (problem.place) void goToPlace(problem.place);
  else if (netlist === activeCircuitPath()) showProblem(problem);
  else showDocument(netlist);
}

function problemRow(problem: ProjectProblem, index: number, netlist: string): ReactNode {
  const { severity, message, cure, place } = problem;
  const line = place && (place.file === netlist ? `Line ${place.line}` : `${nameOf(place.file)}:${place.line}`);
  const where = problem.where ?? line;
  return (
    <MenuItem
      key={index}
      role="option"
      tabIndex={index === 0 ? 0 : -1}
      onClick={() => goTo(problem, netlist)}
      sx={{ alignItems: 'start', gap: 1, py: 0.5, whiteSpace: 'normal' }}
    >
      {ICONS[severity]}
      <Typography sx={{ flex: 1, overflowWrap: 'anywhere' }}>
        {where && (
          <Box component="span" sx={{ float: 'right', ml: 1.5, fontSize: 12, color: 'text.secondary' }}>
            {where}{' '}
          </Box>
        )}
        {message}{' '}
        <Box component="span" sx={{ color: 'text.secondary' }}>
          {cure}
        </Box>
      </Typography>
    </MenuItem>
  );
}

export function ProblemsPanel(): ReactNode {
  const netlist = useCurrentNetlist();
  const simulation = useSimulation(netlist);
  const problems = problemsOf(simulation);
  if (!netlist) return <EmptyNote>Open a netlist to see its problems here.</EmptyNote>;
  if (problems.length === 0 && !simulation.checked) return <EmptyNote>Checking…</EmptyNote>;
  if (problems.length === 0) {
    return (
      <EmptyNote>
        <Box sx={{ display: 'flex', alignItems: 'center', gap: 0.75 }}>
          <FineIcon color="success" /> No problems in {netlist === activeCircuitPath() ? 'the design' : nameOf(netlist)}
        </Box>
      </EmptyNote>
    );
  }
  return (
    <Box sx={{ height: '100%', overflowY: 'auto' }}>
      <MenuList role="listbox" aria-label="Problems" sx={{ p: 0.5 }}>
        {problems.slice(0, MOST_SHOWN).map((problem, index) => problemRow(problem, index, netlist))}
      </MenuList>
      {problems.length > MOST_SHOWN && (
        <Typography sx={{ px: 1.5, pb: 1, color: 'text.secondary' }}>
          And {problems.length - MOST_SHOWN} more.
        </Typography>
      )}
    </Box>
  );
}

export function ProblemsTab({ api }: IDockviewPanelHeaderProps): ReactNode {
  const problems = problemsOf(useSimulation(useCurrentNetlist()));
  const color = { error: 'error.main', warning: 'warning.main', note: 'text.secondary' }[problems[0]?.severity];
  return (
    <PanelTab title={problemsPanel.title} onClose={() => api.close()}>
      {problems.length > 0 && (
        <Box
          sx={{ px: 0.75, borderRadius: 2, fontSize: 11, fontWeight: 600, bgcolor: color, color: 'background.paper' }}
        >
          {problems.length}
        </Box>
      )}
    </PanelTab>
  );
}
