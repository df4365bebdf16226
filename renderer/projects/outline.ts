// The rows of the Project panel, and what each can do.
import SchematicIcon from '@mui/icons-material/AccountTreeOutlined';
import PageIcon from '@mui/icons-material/DescriptionOutlined';
import LibraryIcon from '@mui/icons-material/LibraryBooksOutlined';
import ActiveIcon from '@mui/icons-material/RadioButtonCheckedRounded';
import InactiveIcon from '@mui/icons-material/RadioButtonUncheckedRounded';
import type { ComponentType } from 'react';
import { joinPath } from '../../engine/netlist/input/paths.ts';
import { type Design, findSchematic, type Id, type Page, type Schematic } from '../../engine/schematic/design.ts';
import {
  addPage,
  addSchematic,
  deletePage,
  deleteSchematic,
  renamePage,
  renameSchematic,
} from '../../engine/schematic/edits/pages.ts';
import type { ConfiguredFile, Profile } from '../../engine/schematic/profiles/profile.ts';
import { activeProfileOf, type Project } from '../../engine/schematic/profiles/project.ts';
import { folderOf, nameOf } from '../bridge/paths.ts';
import { openDocuments } from '../documents/opening.ts';
import { changeSettings, newProfile } from '../profiles/commands.ts';
import { activateProfile, deleteProfile, renameProfile } from '../profiles/editing.tsx';
import { notify } from '../workbench/dialogs.tsx';
import { askName } from '../workbench/name-dialog.tsx';
import { openPage } from './panels.ts';
import { currentDesign, edit, editDesign, useProject } from './store.ts';

export interface Action {
  label: string;
  /** The key that does it while the row has the focus. */
  key?: 'F2' | 'Delete' | 'Enter';
  run(): unknown;
}

export interface Row {
  id: string;
  level: 1 | 2 | 3;
  label: string;
  /** Follows the label in grey. */
  detail?: string;
  icon?: ComponentType;
  isCurrent?: boolean;
  /** What a click or Space does. A double-click does the action whose key is Enter. */
  choose?(): unknown;
  /** Offered on the row itself, as a plus. */
  add?: Action;
  actions: Action[];
}

const ANALYSES = { tran: 'Transient', dc: 'DC Sweep', ac: 'AC Sweep', bias: 'Bias Point' };
const FILE_KINDS = { library: '', include: 'Include', stimulus: 'Stimulus' };

type Rename = (design: Design, id: Id, name: string) => string | undefined;

function renaming(what: string, { id, name }: Page | Schematic, rename: Rename): Action {
  async function run(): Promise<void> {
    const trial = structuredClone(currentDesign()) as Design;
    const mistakeIn = (typed: string): string | undefined => rename(trial, id, typed);
    const chosen = await askName({ title: `Rename ${what}`, action: 'Rename', suggestion: name, mistakeIn });
    if (chosen) editDesign(`Rename ${what}`, (design) => rename(design, id, chosen));
  }
  return { label: 'Rename…', key: 'F2', run };
}

function deleting(what: string, remove: (design: Design) => string | undefined): Action {
  return { label: 'Delete', key: 'Delete', run: () => notify(editDesign(`Delete ${what}`, remove)) };
}

export function newPage(schematic: Id): void {
  const page = editDesign('New Page', (design) => addPage(design, schematic));
  if (page) openPage(page);
}

export function newSchematic(): void {
  const page = editDesign('New Schematic', (design) => findSchematic(design, addSchematic(design))?.pages[0].id);
  if (page) openPage(page);
}

function makeRoot(schematic: Id): void {
  editDesign('Make Root', (design) => {
    design.root = schematic;
  });
  useProject.setState({ paths: {} });
}

function pageRow(page: Page, activePage: Id | undefined): Row {
  const open = (): void => openPage(page.id);
  return {
    id: `page ${page.id}`,
    level: 3,
    label: page.name,
    icon: PageIcon,
    isCurrent: page.id === activePage,
    choose: open,
    actions: [
      { label: 'Open', key: 'Enter', run: open },
      renaming('Page', page, renamePage),
      deleting('Page', (design) => deletePage(design, page.id)),
    ],
  };
}

function schematicRow(schematic: Schematic, isRoot: boolean): Row {
  const { id, name } = schematic;
  const add = { label: 'New Page', run: () => newPage(id) };
  return {
    id: `schematic ${id}`,
    level: 2,
    label: name,
    detail: isRoot ? 'Root' : undefined,
    icon: SchematicIcon,
    add,
    actions: [
      add,
      ...(isRoot ? [] : [{ label: 'Make Root', run: () => makeRoot(id) }]),
      renaming('Schematic', schematic, renameSchematic),
      deleting('Schematic', (design) => deleteSchematic(design, id)),
    ],
  };
}

function profileRow(profile: Profile, isActive: boolean): Row {
  const activate = (): void => activateProfile(profile.id);
  return {
    id: `profile ${profile.id}`,
    level: 2,
    label: profile.name,
    detail: ANALYSES[profile.analysis],
    icon: isActive ? ActiveIcon : InactiveIcon,
    choose: activate,
    actions: [
      { label: 'Edit Simulation Settings…', key: 'Enter', run: () => changeSettings(profile) },
      ...(isActive ? [] : [{ label: 'Make Active', run: activate }]),
      { label: 'Rename…', key: 'F2', run: () => renameProfile(profile) },
      { label: 'Delete', key: 'Delete', run: () => deleteProfile(profile) },
    ],
  };
}

function fileRow(file: ConfiguredFile, index: number, projectPath: string): Row {
  const open = (): Promise<void> => openDocuments([joinPath(folderOf(projectPath), file.path)]);
  const remove = (): void => edit('Remove File', ({ files }) => void files.splice(index, 1));
  return {
    id: `file ${index}`,
    level: 2,
    label: nameOf(file.path),
    detail: FILE_KINDS[file.kind],
    icon: LibraryIcon,
    actions: [
      { label: 'Open', key: 'Enter', run: open },
      { label: 'Remove from Project', key: 'Delete', run: remove },
    ],
  };
}

function heading(label: string, add?: Action): Row {
  return { id: label, level: 1, label, add, actions: add ? [{ ...add, key: 'Enter' }] : [] };
}

export function outlineOf(path: string, project: Project, activePage: Id | undefined): Row[] {
  const { design, profiles, files } = project;
  return [
    heading('Schematics', { label: 'New Schematic', run: newSchematic }),
    ...design.schematics.flatMap((schematic) => [
      schematicRow(schematic, schematic.id === design.root),
      ...schematic.pages.map((page) => pageRow(page, activePage)),
    ]),
    heading('Simulation Profiles', { label: 'New Profile…', run: newProfile }),
    ...profiles.map((profile) => profileRow(profile, profile === activeProfileOf(project))),
    ...(files.length > 0 ? [heading('Libraries and Files')] : []),
    ...files.map((file, index) => fileRow(file, index, path)),
  ];
}
