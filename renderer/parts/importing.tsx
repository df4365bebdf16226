import type { ModelSource } from '../../electron/bridge/libraries.ts';
import { isProjectPath } from '../../engine/schematic/profiles/paths.ts';
import { host } from '../bridge/host.ts';
import { folderOf, nameOf } from '../bridge/paths.ts';
import { useProject } from '../projects/store.ts';
import { notify, showDialog } from '../workbench/dialogs.tsx';
import { chooseFiles } from '../workbench/file-dialog.tsx';
import { ImportDialog, type ImportSettings } from './import-dialog.tsx';
import { showParts } from './panel.ts';
import { addToDesign, refreshLibraries, useParts } from './store.ts';

const LARGEST_DROPPED_MEGABYTES = 32;

/** Shows a model file's parts with their pins, and on the user's word makes a library of them. */
export async function importModels(source: ModelSource): Promise<void> {
  const project = useProject.getState().path;
  const inspected = await host.request('inspectModels', { source, project });
  if (!inspected.ok) return notify(inspected.message);
  let isImported = false;

  async function submit(settings: ImportSettings): Promise<string | undefined> {
    const imported = await host.request('importModels', { source, project, ...settings });
    if (!imported.ok) return imported.message;
    if (!settings.isGlobal) addToDesign(imported.value);
    isImported = true;
    return undefined;
  }

  const file = 'path' in source ? nameOf(source.path) : source.name;
  await showDialog((close) => (
    <ImportDialog file={file} inspected={inspected.value} submit={submit} close={() => close()} />
  ));
  if (!isImported) return;
  useParts.setState({ query: inspected.value.models[0].name, library: undefined });
  await refreshLibraries();
  if (project) showParts();
}

export async function chooseModelFiles(): Promise<void> {
  const { path } = useProject.getState();
  const folder = path ? `${folderOf(path).replace(/\/$/, '')}/` : '';
  for (const chosen of await chooseFiles('open', folder, 'Import Models')) await importModels({ path: chosen });
}

async function importDropped(files: File[]): Promise<void> {
  for (const file of files) {
    if (isProjectPath(file.name)) notify(`${file.name} is a project. Open it with File > Open.`);
    else if (file.size > LARGEST_DROPPED_MEGABYTES * 2 ** 20) {
      notify(
        `${file.name} is larger than the ${LARGEST_DROPPED_MEGABYTES} MB that can be dropped. Use Tools > Import Models.`,
      );
    } else {
      const content = await file.arrayBuffer().catch(() => notify(`${file.name} is a folder, or cannot be read.`));
      if (content) await importModels({ name: file.name, bytes: new Uint8Array(content) });
    }
  }
}

/** Takes files dropped anywhere on the window as model files. Left alone, a browser would show them in its place. */
export function acceptDroppedModels(): void {
  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    event.dataTransfer.dropEffect = 'copy';
    if (event.type === 'drop') void importDropped([...event.dataTransfer.files]);
  }
  for (const kind of ['dragover', 'drop'] as const) window.addEventListener(kind, onDrag, { capture: true });
}
