import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { useProject } from '../projects/store.ts';
import { usePageStatus } from './store.ts';

const ONE_LINE = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' } as const;

/** What the tool expects, and what lies under the pointer. */
export function PageStatus(): ReactNode {
  const { hint, isRefusal, about } = usePageStatus();
  if (!useProject(({ isActive }) => isActive)) return undefined;
  return (
    <>
      <Box aria-label="Under the pointer" role="note" sx={{ ...ONE_LINE, color: 'text.primary', mx: 2 }}>
        {about}
      </Box>
      <Box aria-label="Hint" role="note" sx={{ ...ONE_LINE, color: isRefusal ? 'error.main' : undefined }}>
        {hint}
      </Box>
    </>
  );
}
