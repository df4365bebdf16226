import NewProfileIcon from '@mui/icons-material/AddchartRounded';
import SettingsIcon from '@mui/icons-material/TuneRounded';
import type { Setting } from '../../engine/schematic/profiles/mistakes.ts';
import type { Profile } from '../../engine/schematic/profiles/profile.ts';
import { activeProfileOf } from '../../engine/schematic/profiles/project.ts';
import { openPage } from '../projects/panels.ts';
import { useProject } from '../projects/store.ts';
import { type Command, runCommand } from '../workbench/commands.ts';
import { createProfile, editProfile } from './editing.tsx';
import type { Settings } from './settings-dialog.tsx';

function runIfWanted(settings: Settings | undefined): void {
  if (!settings?.wantsRun) return;
  const { isActive, activePage } = useProject.getState();
  if (!isActive && activePage !== undefined) openPage(activePage);
  runCommand('simulate.run');
}

export async function newProfile(): Promise<void> {
  runIfWanted(await createProfile());
}

export async function changeSettings(profile: Profile | undefined, setting?: Setting): Promise<void> {
  runIfWanted(await (profile ? editProfile(profile, setting) : createProfile()));
}

export function activeProfile(): Profile | undefined {
  const { project } = useProject.getState();
  return project && activeProfileOf(project);
}

export function profileCommands(): Command[] {
  const shared = { menu: 'Simulate', group: 'profiles' } as const;
  return [
    {
      ...shared,
      id: 'profile.new',
      label: 'New Simulation Profile…',
      icon: NewProfileIcon,
      enabled: useProject.getState().project !== undefined,
      run: newProfile,
    },
    {
      ...shared,
      id: 'profile.edit',
      label: 'Edit Simulation Profile…',
      keys: 'Mod+,',
      icon: SettingsIcon,
      enabled: activeProfile() !== undefined,
      run: () => changeSettings(activeProfile()),
    },
  ];
}
