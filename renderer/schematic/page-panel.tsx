import { Box, Paper, Typography } from '@mui/material';
import type { IDockviewPanelProps } from 'dockview-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Id } from '../../engine/schematic/design.ts';
import { useProject } from '../projects/store.ts';
import { useMode } from '../workbench/preferences.ts';
import { toScreen } from './canvas/viewport.ts';
import { ContextMenu } from './context-menu.tsx';
import { PageEditor } from './editor.ts';
import { listenToKeys } from './keyboard.ts';
import { open } from './opening.ts';
import { PageTools, Trail } from './page-tools.tsx';
import { listenToPointer } from './pointer.ts';
import { InPlaceEditor } from './properties/in-place.tsx';

const TIP_WIDTH = 320;
const MOST_SPOKEN = 200;

function FlagTip({ editor }: { editor: PageEditor }): ReactNode {
  const flag = editor.useShown(({ flag }) => flag);
  if (!flag) return undefined;
  const { x, y } = toScreen(editor.view, flag.at);
  const { width, height } = editor.size;
  return (
    <Paper
      role="tooltip"
      variant="outlined"
      style={{
        left: Math.max(0, Math.min(x + 12, width - TIP_WIDTH)),
        ...(y < height / 2 ? { top: y + 14 } : { bottom: height - y + 14 }),
      }}
      sx={{ position: 'absolute', maxWidth: TIP_WIDTH, px: 1, py: 0.5, boxShadow: 3, pointerEvents: 'none' }}
    >
      {flag.problems.slice(0, 3).map(({ message, cure }) => (
        <Typography key={message} variant="body2" sx={{ my: 0.25 }}>
          {message}{' '}
          <Box component="span" sx={{ color: 'text.secondary' }}>
            {cure}
          </Box>
        </Typography>
      ))}
    </Paper>
  );
}

/** Inside the canvas, where only a screen reader finds it. */
function BiasList({ editor }: { editor: PageEditor }): ReactNode {
  const labels = editor.useShown(({ biasLabels }) => biasLabels);
  return (
    <ul aria-label="Bias labels">
      {labels.slice(0, MOST_SPOKEN).map(({ signal, text }) => (
        <li key={signal}>{`${signal} = ${text}`}</li>
      ))}
    </ul>
  );
}

function PageCanvas({ page }: { page: Id }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [editor, setEditor] = useState<PageEditor>();
  const isActive = useProject(({ activePage }) => activePage === page);
  const mode = useMode();

  useEffect(() => {
    const made = new PageEditor(page, canvas.current as HTMLCanvasElement, open);
    const listening = new AbortController();
    listenToPointer(made, listening.signal);
    listenToKeys(made, listening.signal);
    setEditor(made);
    return () => {
      listening.abort();
      made.dispose();
    };
  }, [page]);

  useEffect(() => {
    if (!editor) return;
    editor.mode = mode;
    editor.repaint();
  }, [editor, mode]);

  return (
    <Box sx={{ position: 'relative', flex: 1, minHeight: 0, overflow: 'hidden', bgcolor: 'background.default' }}>
      <canvas
        ref={canvas}
        data-focus
        tabIndex={0}
        aria-label="Schematic page"
        style={{ position: 'absolute', width: '100%', height: '100%', outline: 0, touchAction: 'none' }}
      >
        {editor && <BiasList editor={editor} />}
      </canvas>
      <Trail page={page} />
      {editor && <FlagTip editor={editor} />}
      {editor && isActive && <InPlaceEditor editor={editor} />}
      {isActive && <ContextMenu />}
    </Box>
  );
}

export function PagePanel({ params: { page } }: IDockviewPanelProps<{ page: Id }>): ReactNode {
  // Another project has pages with the same ids.
  const path = useProject((state) => state.path);
  return (
    <Box sx={{ display: 'flex', flexDirection: 'column', height: '100%' }}>
      <PageTools />
      <PageCanvas key={path} page={page} />
    </Box>
  );
}
