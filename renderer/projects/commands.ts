import NewProjectIcon from '@mui/icons-material/PostAddRounded';
import { TEMPLATE } from '../../engine/schematic/components.ts';
import { lastFolder, openDocuments, refreshRecent } from '../documents/opening.ts';
import { type Command, runCommand, useCommands } from '../workbench/commands.ts';
import { isDialogOpen } from '../workbench/dialogs.tsx';
import { matchesKeys } from '../workbench/keys.ts';
import { focusPanel, makeRoomFor, showPanel } from '../workbench/layout.ts';
import { askName } from '../workbench/name-dialog.tsx';
import { closeProject, createProject } from './opening.ts';
import { closePage } from './page-tab.tsx';
import { netlistPanel, openPage, projectPanel } from './panels.ts';
import { saveProject, saveProjectAs } from './saving.ts';
import { currentDesign, editDesign, redo, type Step, undo, useProject } from './store.ts';

async function newProject(): Promise<void> {
  const path = await createProject(lastFolder());
  if (path) await openDocuments([path]);
}

async function saveAs(extension?: string): Promise<void> {
  await saveProjectAs(extension);
  await refreshRecent();
}

/** The properties that the netlister tries, in order, as each part's template. */
async function chooseTemplates(): Promise<void> {
  const typed = await askName({
    title: 'Template Properties, in the Order to Try Them',
    action: 'OK',
    suggestion: (currentDesign()?.templateNames ?? [TEMPLATE]).join(', '),
    mistakeIn: (names) =>
      /^\w+([\s,]+\w+)*$/.test(names) ? undefined : 'List names of properties, with commas between.',
  });
  editDesign('Template Properties', (design) => {
    if (typed) design.templateNames = typed.split(/[\s,]+/);
  });
}

/** A change to a page that is out of sight would look like no change. */
function showStep(step: Step | undefined): void {
  const isDrawn = step?.forward.some(({ path }) => path.includes('items'));
  if (isDrawn && step?.page !== undefined && step.page !== useProject.getState().activePage) openPage(step.page);
}

/** By id: how a command for text files reads and acts while the user works in the project. */
function projectVariants(): Record<string, Pick<Command, 'enabled' | 'run'> & { label?: string }> {
  const { done, undone, activePage } = useProject.getState();
  const history = (verb: string, step: Step | undefined): Pick<Command, 'label' | 'enabled'> => ({
    label: step ? `${verb} ${step.label}` : verb,
    enabled: step !== undefined,
  });
  return {
    'file.save': { enabled: true, run: () => saveProject() },
    'file.saveAs': { enabled: true, run: () => saveAs() },
    'file.close': { enabled: true, run: () => (activePage === undefined ? closeProject() : closePage(activePage)) },
    'edit.undo': { ...history('Undo', done.at(-1)), run: () => showStep(undo()) },
    'edit.redo': { ...history('Redo', undone.at(-1)), run: () => showStep(redo()) },
  };
}

/** Makes Save, Close, Undo and their like act on the project when that is what the user works in. */
export function servingProjects(commands: Command[]): Command[] {
  const variants = projectVariants();
  return commands.map((command) => {
    if (!variants[command.id]) return command;
    // A command stays in use for as long as it looks the same, so it chooses when it is run.
    const run = (): unknown => (useProject.getState().isActive ? projectVariants()[command.id] : command).run();
    return { ...command, ...(useProject.getState().isActive && variants[command.id]), run };
  });
}

/** Undo's keys reach the project from any panel, unless the focus is in text that has an undo of its own. */
export function undoOnKeys(event: KeyboardEvent): void {
  const isInText = (event.target as HTMLElement).closest?.('input, textarea, [contenteditable]');
  if (event.defaultPrevented || isInText || isDialogOpen() || !useProject.getState().isActive) return;
  const history = useCommands.getState().filter(({ group }) => group === 'history');
  const command = history.find(({ keys }) => keys && matchesKeys(event, keys));
  if (!command) return;
  event.preventDefault();
  runCommand(command.id);
}

export const newProjectCommand: Command = {
  menu: 'File',
  group: 'open',
  id: 'project.new',
  label: 'New Project…',
  keys: 'Mod+Alt+N',
  icon: NewProjectIcon,
  enabled: true,
  run: newProject,
};

export function projectCommands(): Command[] {
  const enabled = useProject.getState().project !== undefined;
  const shared = { menu: 'File', group: 'project', enabled } as const;
  return [
    { ...shared, id: 'project.saveText', label: 'Save Project as Text…', run: () => saveAs('.sumac.json') },
    { ...shared, id: 'project.close', label: 'Close Project', run: closeProject },
    {
      menu: 'Tools',
      group: 'netlist',
      id: 'project.templates',
      label: 'Template Properties…',
      enabled,
      run: chooseTemplates,
    },
    ...[projectPanel, netlistPanel].map(
      (panel): Command => ({
        menu: 'View',
        group: 'panels',
        id: `view.${panel.id}`,
        label: panel.title,
        enabled,
        run() {
          showPanel(panel);
          makeRoomFor(panel.id);
          focusPanel(panel.id);
        },
      }),
    ),
  ];
}
