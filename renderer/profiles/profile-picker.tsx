import { MenuItem, Select } from '@mui/material';
import type { ReactNode } from 'react';
import { activeProfileOf } from '../../engine/schematic/profiles/project.ts';
import { useProject } from '../projects/store.ts';
import { CommandButton } from '../workbench/command-button.tsx';
import { activateProfile } from './editing.tsx';

/** For the toolbar: the profile that Run runs. */
export function ProfilePicker(): ReactNode {
  const profiles = useProject(({ project, isActive }) => (isActive ? project?.profiles : undefined));
  const active = useProject(({ project }) => project && activeProfileOf(project));
  if (!profiles) return undefined;
  return (
    <>
      <CommandButton id="profile.new" />
      {active && (
        <>
          <Select
            value={active.id}
            onChange={(event) => activateProfile(event.target.value)}
            inputProps={{ 'aria-label': 'Active profile' }}
            sx={{ width: 124, bgcolor: 'background.paper' }}
          >
            {profiles.map(({ id, name }) => (
              <MenuItem key={id} value={id}>
                {name}
              </MenuItem>
            ))}
          </Select>
          <CommandButton id="profile.edit" />
        </>
      )}
    </>
  );
}
