import DeleteIcon from '@mui/icons-material/DeleteOutlineRounded';
import EditIcon from '@mui/icons-material/EditOutlined';
import { Box, IconButton, Tooltip, Typography } from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';
import { previewShapes } from '../../engine/drawing/items.ts';
import type { PartDefinition } from '../../engine/schematic/part-definition.ts';
import { host } from '../bridge/host.ts';
import { ask } from '../workbench/dialogs.tsx';
import { Picture } from './drawing.tsx';
import { changeLibraries, definitionFor, type Found, useParts } from './store.ts';
import { useSymbolStyle } from './symbol-style.ts';
import { editLibrarySymbol } from './symbols.ts';

function facts({ library, role, template, package: housing }: PartDefinition): string {
  const gates = housing?.sections?.length;
  const footprint = housing?.footprint?.replace(/^.*:/, '').replace(/_.*/, '');
  const model = !role && (template ? 'simulates' : 'no model');
  return [
    library,
    model,
    footprint && (footprint.length > 1 ? footprint : 'has a footprint'),
    gates && `${gates} gates`,
  ]
    .filter(Boolean)
    .join(' · ');
}

async function deleteSymbol({ library, name }: Found): Promise<void> {
  const answer = await ask(
    `Delete ${name}?`,
    `It goes from ${library} for good. Projects that use it keep their copies.`,
    ['Delete'],
  );
  if (answer) await changeLibraries(host.request('deleteSymbol', { library, name }));
}

export function PartPreview({ part }: { part: Found }): ReactNode {
  const style = useSymbolStyle();
  const isOwnSymbol = useParts(
    ({ libraries }) => !part.isBundled && libraries.some(({ name, path }) => name === part.library && !path),
  );
  const [definition, setDefinition] = useState<PartDefinition>();
  useEffect(() => {
    let isWanted = true;
    void definitionFor(part).then((read) => isWanted && setDefinition(read));
    return () => {
      isWanted = false;
    };
  }, [part]);
  if (!definition) return null;

  return (
    <Box
      sx={{
        display: 'grid',
        gridTemplate: 'minmax(0, 1fr) auto / minmax(0, 1fr) auto',
        flex: '0 1 150px',
        minHeight: 90,
        px: 1,
        py: 0.5,
        borderTop: 1,
        borderColor: 'divider',
      }}
    >
      <Box sx={{ display: 'flex', gridColumn: '1 / 3', py: 0.5 }}>
        <Picture shapes={previewShapes(definition, style)} label={`Symbol of ${definition.name}`} />
      </Box>
      <div>
        <Typography variant="body2" noWrap title={definition.description}>
          {definition.description || definition.name}
        </Typography>
        <Typography variant="body2" noWrap title={facts(definition)} sx={{ color: 'text.secondary', fontSize: 11 }}>
          {facts(definition)}
        </Typography>
      </div>
      <Box sx={{ alignSelf: 'center' }}>
        {isOwnSymbol && (
          <Tooltip title="Delete Symbol">
            <IconButton onClick={() => deleteSymbol(part)}>
              <DeleteIcon />
            </IconButton>
          </Tooltip>
        )}
        <Tooltip title={isOwnSymbol ? 'Edit Symbol' : 'Edit a Copy of the Symbol'}>
          <IconButton onClick={() => editLibrarySymbol(definition)}>
            <EditIcon />
          </IconButton>
        </Tooltip>
      </Box>
    </Box>
  );
}
