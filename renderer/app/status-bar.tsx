import { Box, Button, Tooltip } from '@mui/material';
import type { ReactNode } from 'react';
import { activeDocument, useDocuments } from '../documents/store.ts';
import { PageStatus } from '../schematic/page-status.tsx';
import { RunStatus } from '../simulation/run-status.tsx';
import { runCommand } from '../workbench/commands.ts';

const LINE_ENDS = { '\n': 'LF', '\r\n': 'CR LF', '\r': 'CR' };

function StatusButton({
  command,
  about,
  children,
}: {
  command: string;
  about: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Tooltip title={about} describeChild>
      <Button color="inherit" onClick={() => runCommand(command)} sx={{ height: 22, px: 1, font: 'inherit' }}>
        {children}
      </Button>
    </Tooltip>
  );
}

export function StatusBar(): ReactNode {
  const document = useDocuments(activeDocument);
  return (
    <Box
      component="footer"
      sx={{
        display: 'flex',
        alignItems: 'center',
        height: 26,
        px: 1.5,
        fontSize: 12,
        fontVariantNumeric: 'tabular-nums',
        color: 'text.secondary',
        borderTop: 1,
        borderColor: 'divider',
      }}
    >
      <RunStatus />
      <PageStatus />
      {document && (
        <StatusButton command="edit.goTo" about="Go to a line">
          Line {document.line}, column {document.column}
        </StatusButton>
      )}
      {document && !document.untitled && (
        <>
          <StatusButton command="file.encoding" about="Reopen with another encoding">
            {document.encoding.toUpperCase()}
          </StatusButton>
          <Box sx={{ pl: 1 }}>{LINE_ENDS[document.lineEnd]}</Box>
        </>
      )}
    </Box>
  );
}
