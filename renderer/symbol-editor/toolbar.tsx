import EllipseIcon from '@mui/icons-material/CircleOutlined';
import PinIcon from '@mui/icons-material/CommitRounded';
import RectangleIcon from '@mui/icons-material/CropSquareRounded';
import ArcIcon from '@mui/icons-material/LooksRounded';
import SelectIcon from '@mui/icons-material/NearMeOutlined';
import LineIcon from '@mui/icons-material/PolylineOutlined';
import RedoIcon from '@mui/icons-material/RedoRounded';
import TextIcon from '@mui/icons-material/TitleRounded';
import UndoIcon from '@mui/icons-material/UndoRounded';
import { Box, IconButton, ToggleButton, ToggleButtonGroup, Tooltip, Typography } from '@mui/material';
import type { ComponentType, ReactNode } from 'react';
import type { Action, Editing, Tool } from './tool.ts';

export const TOOLS: Record<Tool, { title: string; key: string; icon: ComponentType; hint: string }> = {
  select: {
    title: 'Select',
    key: 'S',
    icon: SelectIcon,
    hint: 'Drag a shape, a handle or a pin. Tab steps through the fields; [ and ] through the drawing.',
  },
  pin: { title: 'Pin', key: 'P', icon: PinIcon, hint: 'Click where a wire is to connect.' },
  line: {
    title: 'Line',
    key: 'L',
    icon: LineIcon,
    hint: 'Click each corner. Click the last again to end, or the first to close.',
  },
  rectangle: { title: 'Rectangle', key: 'R', icon: RectangleIcon, hint: 'Click two opposite corners.' },
  ellipse: { title: 'Ellipse', key: 'E', icon: EllipseIcon, hint: 'Click two opposite corners of the box round it.' },
  arc: { title: 'Arc', key: 'A', icon: ArcIcon, hint: 'Click its two ends, clockwise. Its handles then change it.' },
  text: { title: 'Text', key: 'T', icon: TextIcon, hint: 'Click where the text goes.' },
};

const STEPS = [10, 5, 1];
const GROUP = { '& button': { height: 28, px: 0.9, fontSize: 12, borderColor: 'divider' } };

interface ToolbarProps {
  state: Editing;
  step: number;
  setStep(step: number): void;
  dispatch(action: Action): void;
}

export function Toolbar({ state, step, setStep, dispatch }: ToolbarProps): ReactNode {
  const { tool, style, done, undone } = state;
  return (
    <Box sx={{ display: 'flex', alignItems: 'center', gap: 1, pb: 1 }}>
      <ToggleButtonGroup
        exclusive
        color="primary"
        aria-label="Tool"
        value={tool}
        onChange={(_, chosen) => dispatch({ kind: 'choose', tool: chosen ?? 'select' })}
        sx={GROUP}
      >
        {Object.entries(TOOLS).map(([name, { title, key, icon: Icon }]) => (
          <Tooltip key={name} title={`${title} (${key})`}>
            <ToggleButton value={name} aria-label={title}>
              <Icon />
            </ToggleButton>
          </Tooltip>
        ))}
      </ToggleButtonGroup>
      <IconButton aria-label="Undo" disabled={done.length === 0} onClick={() => dispatch({ kind: 'undo' })}>
        <UndoIcon />
      </IconButton>
      <IconButton aria-label="Redo" disabled={undone.length === 0} onClick={() => dispatch({ kind: 'redo' })}>
        <RedoIcon />
      </IconButton>
      <Typography variant="body2" sx={{ ml: 'auto', color: 'text.secondary' }}>
        Snap
      </Typography>
      <ToggleButtonGroup
        exclusive
        color="primary"
        aria-label="Snap"
        value={step}
        onChange={(_, chosen) => setStep(chosen ?? step)}
        sx={GROUP}
      >
        {STEPS.map((each) => (
          <ToggleButton key={each} value={each}>
            {each / 100}″
          </ToggleButton>
        ))}
      </ToggleButtonGroup>
      <ToggleButtonGroup
        exclusive
        color="primary"
        aria-label="Style"
        value={style}
        onChange={(_, chosen) => dispatch({ kind: 'choose', tool, style: chosen ?? style })}
        sx={GROUP}
      >
        <ToggleButton value="ansi">ANSI</ToggleButton>
        <ToggleButton value="iec">IEC</ToggleButton>
      </ToggleButtonGroup>
    </Box>
  );
}
