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
      <Box role="toolbar" aria-label="Tools" sx={{ display: 'flex', alignItems: 'center', gap: 0.5, flex: '1 0 auto' }}>
        {children}
      </Box>
      <Button
        variant="outlined"
        color="inherit"
        aria-label="Search commands"
        onClick={() => runCommand('view.commands')}
        sx={{
          // It gives way to the tools in a narrow window.
          flex: '0 1 230px',
          minWidth: 38,
          containerType: 'inline-size',
          justifyContent: 'start',
          ml: 1,
          gap: 0.75,
          color: 'text.secondary',
          borderColor: 'divider',
          bgcolor: 'background.paper',
          fontWeight: 400,
        }}
      >
        <SearchIcon sx={{ fontSize: 16 }} />
        <Box component="span" sx={{ '@container (width < 136px)': { display: 'none' } }}>
          Search commands
        </Box>
        <Box
          component="span"
          sx={{
            ml: 'auto',
            fontSize: 11,
            '@container (136px <= width < 180px) or (width < 60px)': { display: 'none' },
          }}
        >
          {keysLabel(SEARCH_KEYS)}
        </Box>
      </Button>
    </Box>
  );
}
