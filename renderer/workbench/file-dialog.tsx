import UpIcon from '@mui/icons-material/ArrowUpwardRounded';
import FileIcon from '@mui/icons-material/DescriptionOutlined';
import FolderIcon from '@mui/icons-material/FolderRounded';
import { Box, Button, Dialog, DialogActions, DialogTitle, IconButton, TextField, Typography } from '@mui/material';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import type { Folder } from '../../electron/bridge/bridge.ts';
import { host } from '../bridge/host.ts';
import { folderOf, nameOf } from '../bridge/paths.ts';
import { showDialog } from './dialogs.tsx';
import { VirtualList } from './virtual-list.tsx';

type Purpose = 'open' | 'save';

interface FileDialogProps {
  purpose: Purpose;
  suggestion: string;
  title?: string;
  close(path?: string): void;
}

function FileDialog({ purpose, suggestion, title, close }: FileDialogProps): ReactNode {
  const [folder, setFolder] = useState<Folder>();
  const [name, setName] = useState(nameOf(suggestion));
  const [active, setActive] = useState(0);
  const [mistake, setMistake] = useState('');
  const [toReplace, setToReplace] = useState<string>();

  const enter = useCallback(async (path?: string): Promise<boolean> => {
    const listed = await host.request('listFolder', { path });
    setMistake(listed.ok ? '' : listed.message);
    setToReplace(undefined);
    if (listed.ok) setFolder(listed.value);
    setActive(0);
    return listed.ok;
  }, []);
  useEffect(() => {
    void enter(folderOf(suggestion) || undefined).then((entered) => entered || enter());
  }, [enter, suggestion]);

  function rename(text: string): void {
    setName(text);
    setMistake('');
    setToReplace(undefined);
  }

  async function choose(chosen: string): Promise<void> {
    if (!folder || chosen === '') return;
    const { path, kind } = await host.request('choosePath', { folder: folder.path, name: chosen });
    if (kind === 'folder') {
      if (chosen === name) setName(nameOf(suggestion));
      await enter(path);
    } else if (purpose === 'open' && kind === 'new') {
      setMistake(`There is no file called ${nameOf(path)} in ${folderOf(path)}`);
    } else if (purpose === 'save' && kind === 'file' && toReplace !== path) {
      rename(chosen);
      setToReplace(path);
    } else close(path);
  }

  const action = purpose === 'open' ? 'Open' : 'Save';
  return (
    <Dialog open onClose={() => close()} fullWidth>
      <DialogTitle sx={{ pb: 1 }}>{title ?? (purpose === 'open' ? 'Open' : 'Save As')}</DialogTitle>
      <Box sx={{ display: 'flex', alignItems: 'center', gap: 1, px: 3, pb: 1 }}>
        <IconButton aria-label="Up one folder" disabled={!folder?.parent} onClick={() => enter(folder?.parent)}>
          <UpIcon />
        </IconButton>
        <Typography noWrap title={folder?.path} sx={{ color: 'text.secondary' }}>
          {folder?.path}
        </Typography>
      </Box>
      <Box sx={{ display: 'flex', height: 280, mx: 3, border: 1, borderColor: 'divider', borderRadius: 1 }}>
        <Box sx={{ width: 120, p: 0.5, borderRight: 1, borderColor: 'divider', overflowY: 'auto' }}>
          {folder?.places.map((place) => (
            <Button
              key={place.path}
              color="inherit"
              fullWidth
              sx={{ justifyContent: 'start' }}
              onClick={() => enter(place.path)}
            >
              {place.name}
            </Button>
          ))}
        </Box>
        <VirtualList
          label="Files"
          items={folder?.entries ?? []}
          active={active}
          onActiveChange={setActive}
          onChoose={(entry) => (purpose === 'save' && !entry.isFolder ? rename(entry.name) : choose(entry.name))}
          sx={{ flex: 1, py: 0.5 }}
          render={(entry) => (
            <>
              {entry.isFolder ? <FolderIcon color="primary" /> : <FileIcon sx={{ color: 'text.secondary' }} />}
              <Typography noWrap>{entry.name}</Typography>
            </>
          )}
        />
      </Box>
      <TextField
        autoFocus
        placeholder="A file name, or a whole path"
        value={name}
        onChange={(event) => rename(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && choose(name)}
        onFocus={(event) => event.target.setSelectionRange(0, name.replace(/\.\w+$/, '').length)}
        error={mistake !== '' || toReplace !== undefined}
        helperText={toReplace ? `${nameOf(toReplace)} already exists. Replace it?` : mistake || ' '}
        slotProps={{ htmlInput: { 'aria-label': 'File name', spellCheck: false } }}
        sx={{ mx: 3, mt: 1.5 }}
      />
      <DialogActions sx={{ pt: 0 }}>
        <Button color="inherit" onClick={() => close()}>
          Cancel
        </Button>
        <Button variant="contained" disabled={name === ''} onClick={() => choose(name)}>
          {toReplace ? 'Replace' : action}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

/** Asks for files in this shell's way. `suggestion` is a path, a bare name, a folder with its closing `/`, or empty. */
export async function chooseFiles(purpose: Purpose, suggestion: string, title?: string): Promise<string[]> {
  if (host.shell === 'desktop')
    return host.request('showFileDialog', { purpose, suggestion: suggestion || undefined, title });
  const path = await showDialog<string>((close) => (
    <FileDialog purpose={purpose} suggestion={suggestion} title={title} close={close} />
  ));
  return path ? [path] : [];
}
