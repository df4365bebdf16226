import { Box, ButtonBase, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { Example } from '../../electron/bridge/bridge.ts';
import { host } from '../bridge/host.ts';
import { openDocuments } from '../documents/opening.ts';
import { notify } from '../workbench/dialogs.tsx';
import { sketchOf } from './sketches.ts';

const WIDTH = 200;
const HEIGHT = 72;

async function openExample(name: string): Promise<void> {
  const copy = await host.request('copyExample', { name });
  if (copy.ok) await openDocuments([copy.value]);
  else notify(copy.message);
}

export function ExampleCard({ example: { name, title, about } }: { example: Example }): ReactNode {
  const paths = sketchOf(name, WIDTH, HEIGHT);
  return (
    <ButtonBase
      onClick={() => openExample(name)}
      sx={{
        flexDirection: 'column',
        alignItems: 'stretch',
        justifyContent: 'start',
        overflow: 'hidden',
        textAlign: 'left',
        border: 1,
        borderColor: 'divider',
        borderRadius: 1.5,
        '&:hover': { borderColor: 'primary.main' },
      }}
    >
      <Box sx={{ p: 1.5, bgcolor: 'background.default' }}>
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true" display="block" fill="none" strokeLinejoin="round">
          {paths.map((path) => {
            const isOutput = path === paths.at(-1);
            const stroke = isOutput ? 'var(--sumac-accent)' : 'var(--sumac-muted)';
            return (
              <path
                key={path}
                d={path}
                strokeWidth={isOutput ? 2 : 1}
                opacity={isOutput ? 1 : 0.6}
                style={{ stroke }}
              />
            );
          })}
        </svg>
      </Box>
      <Box sx={{ p: 1.5 }}>
        <Typography sx={{ fontWeight: 600, mb: 0.25 }}>{title}</Typography>
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          {about}
        </Typography>
      </Box>
    </ButtonBase>
  );
}
