// Making, changing and choosing profiles.
import { MenuItem, Select, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { Setting } from '../../engine/schematic/profiles/mistakes.ts';
import { mistakeInName, newProfile, type Profile } from '../../engine/schematic/profiles/profile.ts';
import { edit, useProject } from '../projects/store.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { askName, NameDialog } from '../workbench/name-dialog.tsx';
import { type Settings, SettingsDialog } from './settings-dialog.tsx';

const NO_MODEL = 'none';

function allProfiles(): Profile[] {
  return useProject.getState().project?.profiles ?? [];
}

function freeName(profiles: Profile[]): string {
  let number = profiles.length + 1;
  while (mistakeInName(`Profile ${number}`, profiles)) number++;
  return `Profile ${number}`;
}

function NewProfileDialog({ profiles, close }: { profiles: Profile[]; close(profile?: Profile): void }): ReactNode {
  const [modelId, setModelId] = useState(NO_MODEL);
  const model = profiles.find(({ id }) => id === modelId);
  return (
    <NameDialog
      title="New Simulation Profile"
      action="Create"
      suggestion={freeName(profiles)}
      mistakeIn={(name) => mistakeInName(name, profiles)}
      close={(name) => close(name ? newProfile(name, profiles, model) : undefined)}
    >
      {profiles.length > 0 && (
        <>
          <Typography id="inherit-from">Inherit from</Typography>
          <Select labelId="inherit-from" value={modelId} onChange={(event) => setModelId(event.target.value)}>
            <MenuItem value={NO_MODEL}>None</MenuItem>
            {profiles.map(({ id, name }) => (
              <MenuItem key={id} value={id}>
                {name}
              </MenuItem>
            ))}
          </Select>
        </>
      )}
    </NameDialog>
  );
}

function differ(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) !== JSON.stringify(other);
}

/** Shows a profile's settings, and makes it the active one if they are accepted. */
export async function editProfile(profile: Profile, setting?: Setting): Promise<Settings | undefined> {
  const { path, project } = useProject.getState();
  if (!path || !project) return undefined;
  const settings = await showDialog<Settings>((close) => (
    <SettingsDialog {...{ path, project, profile, setting, close }} />
  ));
  if (!settings) return undefined;
  const index = project.profiles.findIndex(({ id }) => id === profile.id);
  edit(index < 0 ? 'New Profile' : 'Edit Profile', (draft) => {
    if (index < 0) draft.profiles.push(settings.profile);
    else if (differ(profile, settings.profile)) draft.profiles[index] = settings.profile;
    if (differ(project.files, settings.designFiles)) draft.files = settings.designFiles;
    draft.activeProfile = profile.id;
  });
  return settings;
}

export async function createProfile(): Promise<Settings | undefined> {
  const profile = await showDialog<Profile>((close) => <NewProfileDialog profiles={allProfiles()} close={close} />);
  return profile && editProfile(profile);
}

export function activateProfile(id: string): void {
  edit('Choose Profile', (project) => {
    project.activeProfile = id;
  });
}

export async function renameProfile({ id, name }: Profile): Promise<void> {
  const others = allProfiles().filter((other) => other.id !== id);
  const mistakeIn = (typed: string): string | undefined => mistakeInName(typed, others);
  const chosen = await askName({ title: 'Rename Profile', action: 'Rename', suggestion: name, mistakeIn });
  edit('Rename Profile', ({ profiles }) => {
    const profile = profiles.find((each) => each.id === id);
    if (profile && chosen) profile.name = chosen;
  });
}

export function deleteProfile({ id }: Profile): void {
  edit('Delete Profile', (project) => {
    project.profiles = project.profiles.filter((profile) => profile.id !== id);
    if (project.activeProfile === id) delete project.activeProfile;
  });
}
