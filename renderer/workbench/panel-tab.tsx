import CloseIcon from '@mui/icons-material/CloseRounded';
import { Box, IconButton } from '@mui/material';
import type { KeyboardEvent, ReactNode } from 'react';
import { focusPanel, toggleMaximized } from './layout.ts';

interface PanelTabProps {
  title: string;
  tooltip?: string;
  unsaved?: boolean;
  /** Follows the title, as a count does. */
  children?: ReactNode;
  /** Without it the tab cannot be closed. */
  onClose?(): void;
}

/** The dock's own Delete key would close a tab without asking about unsaved work. This presses its button instead. */
export function closeTabOnDelete(event: KeyboardEvent): void {
  const tab = event.target as HTMLElement;
  if (!['Delete', 'Backspace'].includes(event.key) || !tab.matches('.dv-tab')) return;
  event.stopPropagation();
  tab.querySelector('button')?.click();
}

export function PanelTab({ title, tooltip, unsaved, children, onClose }: PanelTabProps): ReactNode {
  return (
    <Box
      title={tooltip}
      onClick={() => focusPanel()}
      onDoubleClick={toggleMaximized}
      onAuxClick={(event) => event.button === 1 && onClose?.()}
      sx={{
        display: 'flex',
        alignItems: 'center',
        gap: 0.75,
        height: '100%',
        pl: 1.5,
        pr: onClose ? 0.5 : 1.5,
        whiteSpace: 'nowrap',
      }}
    >
      {title}
      {unsaved && (
        <Box
          role="img"
          aria-label="unsaved"
          sx={{ width: 7, height: 7, borderRadius: '50%', bgcolor: 'primary.main' }}
        />
      )}
      {children}
      {onClose && (
        <IconButton
          aria-label={`Close ${title}`}
          tabIndex={-1}
          onPointerDown={(event) => event.preventDefault()}
          onClick={(event) => {
            event.stopPropagation();
            onClose();
          }}
          sx={{ p: 0.375, color: 'text.secondary' }}
        >
          <CloseIcon sx={{ fontSize: 14 }} />
        </IconButton>
      )}
    </Box>
  );
}
