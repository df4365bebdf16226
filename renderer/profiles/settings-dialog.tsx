import { Box, Button, Dialog, DialogActions, DialogTitle, Tab, Tabs } from '@mui/material';
import { type FormEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import { valuesOf } from '../../engine/schematic/profiles/fields.ts';
import { mistakesIn, type Setting } from '../../engine/schematic/profiles/mistakes.ts';
import { pathFromProject } from '../../engine/schematic/profiles/paths.ts';
import {
  type ConfiguredFile,
  mistakeInName,
  type Profile,
  type SectionName,
} from '../../engine/schematic/profiles/profile.ts';
import type { Project } from '../../engine/schematic/profiles/project.ts';
import { SECTIONS } from '../../engine/schematic/profiles/sections.ts';
import { suggestionsFrom } from '../../engine/schematic/profiles/suggestions.ts';
import { folderOf } from '../bridge/paths.ts';
import { chooseFiles } from '../workbench/file-dialog.tsx';
import { FILE_KINDS, FilesTab, type Scope, type ScopedFile, withTyped } from './files-tab.tsx';
import { type Editing, Form } from './form.tsx';
import { AnalysisTab, GeneralTab, OptionsTab } from './form-tabs.tsx';

export interface Settings {
  profile: Profile;
  designFiles: ConfiguredFile[];
  wantsRun: boolean;
}

interface SettingsDialogProps {
  path: string;
  project: Project;
  profile: Profile;
  /** What to show first. */
  setting?: Setting;
  close(settings?: Settings): void;
}

const TABS = {
  general: 'General',
  analysis: 'Analysis',
  library: FILE_KINDS.library.title,
  include: FILE_KINDS.include.title,
  stimulus: FILE_KINDS.stimulus.title,
  options: 'Options',
  collection: 'Data Collection',
};
type TabName = keyof typeof TABS;

/** A tab, or a section of the Analysis tab. */
type Place = TabName | SectionName;

function scoped(scope: Scope, files: ConfiguredFile[]): ScopedFile[] {
  return files.map((file) => ({ ...file, scope }));
}

function ofScope(wanted: Scope, files: ScopedFile[]): ConfiguredFile[] {
  return files.filter(({ scope }) => scope === wanted).map(({ kind, path }) => ({ kind, path }));
}

export function SettingsDialog({ path, project, profile: original, setting, close }: SettingsDialogProps): ReactNode {
  const [profile, setProfile] = useState(original);
  const [files, setFiles] = useState([...scoped('profile', original.files), ...scoped('design', project.files)]);
  const [typed, setTyped] = useState<ConfiguredFile>({ kind: 'library', path: '' });
  const [place, setPlace] = useState<Place>(setting === 'files' ? 'library' : (setting ?? 'analysis'));
  // An empty field is no mistake while the form is still being filled in.
  const [isStrict, setIsStrict] = useState(setting !== undefined);
  const form = useRef<HTMLFormElement>(null);
  const suggestions = useMemo(() => suggestionsFrom(project.design), [project]);

  const name = profile.name.trim();
  const others = project.profiles.filter(({ id }) => id !== profile.id);
  const nameMistake = mistakeInName(name, others);
  const mistakes = mistakesIn(profile);
  const tab = place in TABS ? (place as TabName) : 'analysis';
  const editing: Editing = {
    profile,
    mistakes: mistakes.filter(({ section, field }) => isStrict || valuesOf(profile, section)[field.key]),
    suggestions,
    set: (section, key, value) => setProfile((now) => ({ ...now, [section]: { ...now[section], [key]: value } })),
    change: (changes) => setProfile((now) => ({ ...now, ...changes })),
  };

  function focusField(selector: string): void {
    requestAnimationFrame(() => {
      const field = form.current?.querySelector<HTMLInputElement>(selector);
      field?.focus();
      field?.select();
    });
  }

  function accept(wantsRun: boolean): void {
    const faulty = nameMistake ? 'general' : mistakes[0]?.section;
    if (faulty) {
      setIsStrict(true);
      setPlace(faulty);
      focusField('input[aria-invalid="true"]');
      return;
    }
    const options = Object.fromEntries(Object.entries(profile.options).filter(([, value]) => value));
    // A file that was chosen but not yet added is surely wanted.
    const wanted = withTyped(files, typed, 'design');
    close({
      profile: { ...profile, name, options, files: ofScope('profile', wanted) },
      designFiles: ofScope('design', wanted),
      wantsRun,
    });
  }

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    accept(false);
  }

  async function browse(): Promise<string | undefined> {
    const [file] = await chooseFiles('open', folderOf(path));
    return file && pathFromProject(path, file);
  }

  function content(): ReactNode {
    if (tab === 'general') return <GeneralTab editing={editing} nameMistake={nameMistake} />;
    if (tab === 'options') return <OptionsTab editing={editing} />;
    if (tab === 'collection') {
      return <Form editing={editing} section={tab} {...SECTIONS[tab]} fields={SECTIONS[tab].fields(profile)} />;
    }
    if (tab !== 'analysis')
      return (
        <FilesTab
          key={tab}
          kind={tab}
          files={files}
          typed={typed.kind === tab ? typed.path : ''}
          onType={(text) => setTyped({ kind: tab, path: text })}
          onChange={setFiles}
          browse={browse}
        />
      );
    const chosen = place === 'analysis' ? undefined : (place as SectionName);
    return <AnalysisTab editing={editing} chosen={chosen} onChoose={(section) => setPlace(section ?? 'analysis')} />;
  }

  return (
    <Dialog
      open
      maxWidth={false}
      onClose={(_, reason) => reason === 'escapeKeyDown' && close()}
      slotProps={{ transition: { onEntered: () => focusField('[role="group"] input[type="text"]') } }}
    >
      <Box
        component="form"
        ref={form}
        noValidate
        onSubmit={onSubmit}
        sx={{ display: 'flex', flexDirection: 'column', width: 860, maxWidth: '100%', height: 612, minHeight: 0 }}
      >
        <DialogTitle noWrap sx={{ pb: 0.5, flexShrink: 0 }}>
          Simulation Settings – {original.name}
        </DialogTitle>
        <Tabs
          aria-label="Settings"
          value={tab}
          onChange={(_, chosen) => setPlace(chosen)}
          sx={{ px: 1.5, borderBottom: 1, borderColor: 'divider' }}
        >
          {Object.entries(TABS).map(([value, label]) => (
            <Tab key={value} value={value} label={label} />
          ))}
        </Tabs>
        <Box sx={{ display: 'flex', flex: 1, minHeight: 0 }}>{content()}</Box>
        <DialogActions sx={{ py: 1.5, borderTop: 1, borderColor: 'divider' }}>
          <Button color="inherit" onClick={() => close()}>
            Cancel
          </Button>
          <Button variant="outlined" onClick={() => accept(true)}>
            OK and Run
          </Button>
          <Button variant="contained" type="submit" sx={{ minWidth: 64 }}>
            OK
          </Button>
        </DialogActions>
      </Box>
    </Dialog>
  );
}
