import DownIcon from '@mui/icons-material/ArrowDownwardRounded';
import UpIcon from '@mui/icons-material/ArrowUpwardRounded';
import DeleteIcon from '@mui/icons-material/DeleteOutlineRounded';
import {
  Box,
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  FormControlLabel,
  IconButton,
  Typography,
} from '@mui/material';
import type { ReactNode } from 'react';
import type { Library } from '../../electron/bridge/libraries.ts';
import { counted } from '../../engine/text/spelling.ts';
import { host } from '../bridge/host.ts';
import { ask, showDialog } from '../workbench/dialogs.tsx';
import { chooseModelFiles, importModels } from './importing.tsx';
import { changeLibraries, refreshLibraries, useParts } from './store.ts';

/** Work that needs a dialog of its own, for which this one steps aside. */
type Errand = () => Promise<unknown>;

async function remove({ name, path, parts }: Library): Promise<void> {
  const consequence = path ? 'Its file stays on disk.' : `Its ${counted(parts, 'symbol')} will be gone for good.`;
  const answer = await ask(`Remove ${name}?`, `${consequence} Projects keep the parts that they use.`, ['Remove']);
  if (answer) await changeLibraries(host.request('removeLibrary', { library: name }));
}

function LibraryRow({
  library,
  isFirst,
  isLast,
  leaveFor,
}: {
  library: Library;
  isFirst: boolean;
  isLast: boolean;
  leaveFor(errand: Errand): void;
}): ReactNode {
  const { name, path, parts, isGlobal, problem } = library;
  const change = (changes: { isGlobal?: boolean; step?: -1 | 1 }): Promise<void> =>
    changeLibraries(host.request('changeLibrary', { library: name, ...changes }));
  return (
    <Box
      role="group"
      aria-label={name}
      sx={{ display: 'flex', alignItems: 'center', py: 0.75, borderTop: 1, borderColor: 'divider' }}
    >
      <Box sx={{ flex: 1, minWidth: 0, mr: 2 }}>
        <Typography noWrap>
          <b>{name}</b> · {counted(parts, 'part')}
        </Typography>
        <Typography
          noWrap
          variant="body2"
          title={problem ?? path}
          sx={{ color: problem ? 'error.main' : 'text.secondary' }}
        >
          {problem ?? path ?? 'Your own symbols'}
        </Typography>
      </Box>
      {path && (
        <>
          <FormControlLabel
            label="Global"
            control={<Checkbox size="small" checked={isGlobal} onChange={() => change({ isGlobal: !isGlobal })} />}
          />
          <Button onClick={() => leaveFor(() => importModels({ path }))}>Pins…</Button>
        </>
      )}
      <IconButton aria-label="Move up" disabled={isFirst} onClick={() => change({ step: -1 })}>
        <UpIcon />
      </IconButton>
      <IconButton aria-label="Move down" disabled={isLast} onClick={() => change({ step: 1 })}>
        <DownIcon />
      </IconButton>
      <IconButton aria-label="Remove" onClick={() => leaveFor(() => remove(library))}>
        <DeleteIcon />
      </IconButton>
    </Box>
  );
}

function LibrariesDialog({ close }: { close(errand?: Errand): void }): ReactNode {
  const { libraries, problem } = useParts();
  return (
    <Dialog open onClose={() => close()} fullWidth>
      <DialogTitle sx={{ pb: 0.5 }}>Libraries</DialogTitle>
      <DialogContent>
        <Typography sx={{ color: problem ? 'error.main' : 'text.secondary', mb: 1.5 }}>
          {problem ??
            "A run takes the first model of a name that it finds: in its profile's libraries, then its design's, then the global ones from the top down, then Sumac's own."}
        </Typography>
        {libraries.map((library, index) => (
          <LibraryRow
            key={library.name}
            library={library}
            isFirst={index === 0}
            isLast={index === libraries.length - 1}
            leaveFor={close}
          />
        ))}
        {libraries.length === 0 && !problem && <Typography>You have no libraries of your own yet.</Typography>}
      </DialogContent>
      <DialogActions>
        <Button variant="outlined" onClick={() => close(chooseModelFiles)}>
          Import Models…
        </Button>
        <Button variant="contained" autoFocus onClick={() => close()}>
          Close
        </Button>
      </DialogActions>
    </Dialog>
  );
}

export async function manageLibraries(): Promise<void> {
  for (;;) {
    await refreshLibraries();
    const errand = await showDialog<Errand>((close) => <LibrariesDialog close={close} />);
    if (!errand) return;
    await errand();
  }
}
