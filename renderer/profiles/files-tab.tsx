import DownIcon from '@mui/icons-material/ArrowDownwardRounded';
import UpIcon from '@mui/icons-material/ArrowUpwardRounded';
import RemoveIcon from '@mui/icons-material/CloseRounded';
import { Box, Button, IconButton, MenuItem, Select, TextField, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { ConfiguredFile } from '../../engine/schematic/profiles/profile.ts';
import { nameOf } from '../bridge/paths.ts';
import { useParts } from '../parts/store.ts';
import { FormHeading } from './form.tsx';

export type Scope = 'profile' | 'design';

export interface ScopedFile extends ConfiguredFile {
  scope: Scope;
}

export const FILE_KINDS: Record<ConfiguredFile['kind'], { title: string; about: string }> = {
  library: {
    title: 'Libraries',
    about: 'Models are sought from the top down. The first of a name is used.',
  },
  include: { title: 'Include Files', about: 'Each is read whole, as a part of the circuit file.' },
  stimulus: { title: 'Stimulus', about: 'Files of the .STIMULUS definitions that sources name.' },
};

interface FilesTabProps {
  kind: ConfiguredFile['kind'];
  files: ScopedFile[];
  typed: string;
  onChange(files: ScopedFile[]): void;
  onType(text: string): void;
  browse(): Promise<string | undefined>;
}

const ROW = { display: 'flex', alignItems: 'center', gap: 0.5, height: 36, pl: 1.5, pr: 0.5 };

/** Global libraries belong to the user and not to the project, so they are only shown here. */
function globalRow(path: string): ReactNode {
  return (
    <Box component="li" key={path} sx={{ ...ROW, color: 'text.secondary' }}>
      <Typography noWrap title={path} sx={{ flex: 1 }}>
        {nameOf(path)}
      </Typography>
      <Typography sx={{ width: 236 }}>{path === 'nom.lib' ? 'Comes with Sumac' : 'Global'}</Typography>
    </Box>
  );
}

/** A profile's files are searched before the design's. */
function inSearchOrder(files: ScopedFile[]): ScopedFile[] {
  return ['profile', 'design'].flatMap((scope) => files.filter((file) => file.scope === scope));
}

/** With the file that was typed first in its scope, if one was. */
export function withTyped(files: ScopedFile[], { kind, path: typed }: ConfiguredFile, scope: Scope): ScopedFile[] {
  const path = typed
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replaceAll('\\', '/');
  if (path === '') return files;
  return inSearchOrder([{ kind, path, scope }, ...files.filter((file) => file.kind !== kind || file.path !== path)]);
}

export function FilesTab({ kind, files, typed, onChange, onType, browse }: FilesTabProps): ReactNode {
  const listed = files.filter((file) => file.kind === kind);
  const globals = useParts().libraries.flatMap(({ isGlobal, path }) => (isGlobal && path) || []);
  const isBlank = typed.trim() === '';

  function add(scope: Scope): void {
    onChange(withTyped(files, { kind, path: typed }, scope));
    onType('');
  }

  function row(file: ScopedFile, index: number): ReactNode {
    const mover = (label: string, icon: ReactNode, other: ScopedFile | undefined): ReactNode => (
      <IconButton
        aria-label={`Move ${file.path} ${label}`}
        disabled={other?.scope !== file.scope}
        onClick={() => other && onChange(files.with(files.indexOf(file), other).with(files.indexOf(other), file))}
      >
        {icon}
      </IconButton>
    );
    return (
      <Box component="li" key={`${file.scope} ${file.path}`} sx={ROW}>
        <Typography noWrap title={file.path} sx={{ flex: 1 }}>
          {file.path}
        </Typography>
        <Select
          value={file.scope}
          onChange={({ target }) =>
            onChange(inSearchOrder(files.with(files.indexOf(file), { ...file, scope: target.value })))
          }
          inputProps={{ 'aria-label': `Scope of ${file.path}` }}
          sx={{ width: 140, mr: 1 }}
        >
          <MenuItem value="profile">This profile</MenuItem>
          <MenuItem value="design">The design</MenuItem>
        </Select>
        {mover('up', <UpIcon />, listed[index - 1])}
        {mover('down', <DownIcon />, listed[index + 1])}
        <IconButton
          aria-label={`Remove ${file.path}`}
          onClick={() => onChange(files.filter((other) => other !== file))}
        >
          <RemoveIcon />
        </IconButton>
      </Box>
    );
  }

  return (
    <Box sx={{ display: 'flex', flexDirection: 'column', flex: 1, minWidth: 0, px: 3, py: 2 }}>
      <FormHeading {...FILE_KINDS[kind]} />
      <Box sx={{ display: 'flex', alignItems: 'center', gap: 1 }}>
        <TextField
          placeholder="A file's name, in the project's folder, or its path"
          value={typed}
          onChange={(event) => onType(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || isBlank) return;
            event.preventDefault();
            add('design');
          }}
          slotProps={{ htmlInput: { 'aria-label': 'File to add', spellCheck: false } }}
          sx={{ flex: 1 }}
        />
        <Button onClick={async () => onType((await browse()) ?? typed)}>Browse…</Button>
        <Button variant="outlined" disabled={isBlank} onClick={() => add('design')}>
          Add to Design
        </Button>
        <Button variant="outlined" disabled={isBlank} onClick={() => add('profile')}>
          Add to Profile
        </Button>
      </Box>
      <Box
        component="ul"
        aria-label={FILE_KINDS[kind].title}
        sx={{
          flex: 1,
          m: 0,
          mt: 1.5,
          p: 0,
          py: 0.5,
          overflowY: 'auto',
          border: 1,
          borderColor: 'divider',
          borderRadius: 1,
        }}
      >
        {listed.map(row)}
        {kind === 'library' && [...globals, 'nom.lib'].map(globalRow)}
        {kind !== 'library' && listed.length === 0 && (
          <Typography component="li" sx={{ ...ROW, color: 'text.secondary' }}>
            There are none.
          </Typography>
        )}
      </Box>
    </Box>
  );
}
