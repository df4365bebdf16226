import { Box } from '@mui/material';
import type { ReactNode } from 'react';

/** What a panel says while it has nothing to show. */
export function EmptyNote({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box
      sx={{
        display: 'flex',
        flexDirection: 'column',
        alignItems: 'center',
        justifyContent: 'center',
        gap: 1.5,
        flex: 1,
        height: '100%',
        p: 2,
        color: 'text.secondary',
        textAlign: 'center',
      }}
    >
      {children}
    </Box>
  );
}
