import { Box, ButtonBase, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { Example } from '../../electron/bridge/bridge.ts';
import { boundsOf, grown } from '../../engine/drawing/bounds.ts';
import { circuitShapes } from '../../engine/drawing/page.ts';
import type { Design } from '../../engine/schematic/design.ts';
import { host } from '../bridge/host.ts';
import { openDocuments } from '../documents/opening.ts';
import { Shapes } from '../parts/drawing.tsx';
import { useSymbolStyle } from '../parts/symbol-style.ts';
import { notify } from '../workbench/dialogs.tsx';
import { sketchOf } from './sketches.ts';

const WIDTH = 200;
const HEIGHT = 72;
const THUMBNAIL_LINE_WIDTH = 2.2;

async function openExample(name: string): Promise<void> {
  const copy = await host.request('copyExample', { name });
  if (copy.ok) await openDocuments([copy.value]);
  else notify(copy.message);
}

function WaveformPicture({ name }: { name: string }): ReactNode {
  const paths = sketchOf(name, WIDTH, HEIGHT);
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true" display="block" fill="none" strokeLinejoin="round">
      {paths.map((path) => {
        const isOutput = path === paths.at(-1);
        const stroke = isOutput ? 'var(--sumac-accent)' : 'var(--sumac-muted)';
        return (
          <path key={path} d={path} strokeWidth={isOutput ? 2 : 1} opacity={isOutput ? 1 : 0.6} style={{ stroke }} />
        );
      })}
    </svg>
  );
}

/** Without its texts, which would be too small to read. */
function CircuitPicture({ design }: { design: Design }): ReactNode {
  const outlines = circuitShapes(design, design.schematics[0].pages[0], useSymbolStyle()).flatMap((shape) =>
    shape.kind === 'text' ? [] : { ...shape, width: THUMBNAIL_LINE_WIDTH },
  );
  const { minX, minY, maxX, maxY } = grown(boundsOf(outlines), THUMBNAIL_LINE_WIDTH);
  return (
    <svg
      viewBox={`${minX} ${minY} ${maxX - minX} ${maxY - minY}`}
      aria-hidden="true"
      display="block"
      style={{ width: '100%', aspectRatio: WIDTH / HEIGHT, scale: 1.2 }}
    >
      <Shapes shapes={outlines} />
    </svg>
  );
}

export function ExampleCard({ example: { name, title, about, design } }: { example: Example }): ReactNode {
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
        {design ? <CircuitPicture design={design} /> : <WaveformPicture name={name} />}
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
