import SearchIcon from '@mui/icons-material/SearchRounded';
import { Box, Button, Divider } from '@mui/material';
import type { ReactNode } from 'react';
import { host } from '../bridge/host.ts';
import { runCommand } from './commands.ts';
import { keysLabel } from './keys.ts';
import { MenuBar } from './menu-bar.tsx';
import { SEARCH_KEYS } from './window-commands.ts';

export function ToolDivider(): ReactNode {
  return <Divider orientation="vertical" sx={{ height: 18, mx: 0.75 }} />;
}

/** Menus, the tools given as children, and the command search. */
export function TopBar({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box
      component="header"
      sx={{ display: 'flex', alignItems: 'center', height: 42, px: 1.25, borderBottom: 1, borderColor: 'divider' }}
    >
      {host.shell === 'browser' && (
        <>
          <Box component="img" src="icon.svg" alt="" sx={{ width: 20, mr: 1 }} />
          <MenuBar />
          <ToolDivider />
        </>
      )}
      <Box role="toolbar" aria-label="Tools" sx={{ display: 'flex', alignItems: 'center', gap: 0.5, flex: 1 }}>
        {children}
      </Box>
      <Button
        variant="outlined"
        color="inherit"
        onClick={() => runCommand('view.commands')}
        sx={{
          gap: 0.75,
          color: 'text.secondary',
          borderColor: 'divider',
          bgcolor: 'background.paper',
          fontWeight: 400,
        }}
      >
        <SearchIcon sx={{ fontSize: 16 }} />
        Search commands
        <Box component="span" sx={{ ml: 4, fontSize: 11 }}>
          {keysLabel(SEARCH_KEYS)}
        </Box>
      </Button>
    </Box>
  );
}
