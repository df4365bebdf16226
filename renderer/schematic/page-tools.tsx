import { Box, Breadcrumbs, Link, Typography } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { findSchematic, type Id, schematicOfPage } from '../../engine/schematic/design.ts';
import { useDesign, useProject } from '../projects/store.ts';
import { CommandButton } from '../workbench/command-button.tsx';
import { ToolDivider } from '../workbench/top-bar.tsx';
import { ascend } from './hierarchy.ts';
import { crumbsOf, pathToUse } from './paths.ts';
import { useEditor } from './store.ts';
import type { ToolState } from './tools/tool.ts';

const GROUPS = [
  ['page.select', 'place.part', 'place.wire', 'place.ground', 'place.alias', 'place.power'],
  ['place.junction', 'place.bus', 'place.no-connect', 'place.offPage', 'place.port', 'place.block', 'place.note'],
  ['marker.voltage', 'marker.pair', 'marker.current', 'marker.power'],
  ['marker.bias.voltage', 'marker.bias.current', 'marker.bias.power'],
  ['page.zoomFit'],
];

/** The button that stands for the tool in use. */
function commandOf(state: ToolState): string {
  switch (state.tool) {
    case 'wire':
      return state.bus ? 'place.bus' : 'place.wire';
    case 'mark':
      return `marker.${state.isPair ? 'pair' : state.measure}`;
    case 'spot':
      return `place.${state.puts}`;
    case 'draw':
      return `place.${state.figure}`;
    case 'place': {
      const role = state.definition?.role;
      if (role === 'power') return state.name === '0' ? 'place.ground' : 'place.power';
      if (role === 'port' || role === 'off-page') return role === 'port' ? 'place.port' : 'place.offPage';
      return `place.${state.items[0].kind}`;
    }
    default:
      return 'page.select';
  }
}

export function PageTools(): ReactNode {
  const inUse = useEditor(({ tool }) => commandOf(tool));
  return (
    <Box
      role="toolbar"
      aria-label="Drawing tools"
      sx={{
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        minHeight: 35,
        px: 0.5,
        borderBottom: 1,
        borderColor: 'divider',
      }}
    >
      {GROUPS.map((ids, index) => (
        <Fragment key={ids[0]}>
          {index > 0 && <ToolDivider />}
          {ids.map((id) => (
            <CommandButton key={id} id={id} isOn={id === inUse || undefined} />
          ))}
        </Fragment>
      ))}
    </Box>
  );
}

/** Which use of a child schematic the page shows, with the way back up. */
export function Trail({ page }: { page: Id }): ReactNode {
  const design = useDesign();
  const chosen = useProject(({ paths }) => paths[page]);
  const schematic = design && schematicOfPage(design, page);
  const crumbs = schematic ? crumbsOf(design, pathToUse(design, schematic.id, chosen)) : [];
  if (!design || crumbs.length === 0) return undefined;
  const names = [findSchematic(design, design.root)?.name, ...crumbs.map(({ block }) => block.reference)];
  return (
    <Breadcrumbs
      aria-label="Hierarchy"
      separator="›"
      sx={{
        position: 'absolute',
        top: 8,
        left: 8,
        px: 1,
        py: 0.25,
        bgcolor: 'var(--sumac-raised)',
        border: 1,
        borderColor: 'divider',
        borderRadius: 1,
      }}
    >
      {crumbs.map(({ block }, depth) => (
        <Link
          key={block.id}
          component="button"
          underline="hover"
          onClick={() => ascend(depth)}
          sx={{ font: 'inherit', display: 'block' }}
        >
          {names[depth]}
        </Link>
      ))}
      <Typography sx={{ color: 'text.primary' }}>{names.at(-1)}</Typography>
    </Breadcrumbs>
  );
}
