import { EditorView } from '@codemirror/view';
import type { TextFile } from '../../electron/bridge/bridge.ts';
import { isResultFile } from '../../engine/results/imports/extensions.ts';
import { isProjectPath } from '../../engine/schematic/profiles/paths.ts';
import type { Place } from '../../engine/text/diagnostics.ts';
import { host } from '../bridge/host.ts';
import { folderOf, nameOf } from '../bridge/paths.ts';
import { rangeOf } from '../netlist/marks.ts';
import { showResultFile } from '../probe/windows.tsx';
import { loadProject, openProject } from '../projects/opening.ts';
import { useProject } from '../projects/store.ts';
import { ask, notify } from '../workbench/dialogs.tsx';
import { chooseFiles } from '../workbench/file-dialog.tsx';
import { pick } from '../workbench/picker.tsx';
import { Editor, editors } from './editors.ts';
import { showDocumentPanel } from './panels.ts';
import { activeDocument, changeDocument, documentAt, type OpenDocument, putDocument, useDocuments } from './store.ts';

const NEW_NETLIST = `New circuit
* The first line is the title. Node 0 is ground.

V1 in 0 SIN(0 1 1k)
R1 in out 1k
C1 out 0 100n

.TRAN 5u 5m 0 5u
.PROBE
.END
`;

const ENCODINGS = [
  { label: 'utf-8', detail: 'Unicode' },
  { label: 'utf-16le', detail: 'Unicode' },
  { label: 'utf-16be', detail: 'Unicode' },
  { label: 'windows-1252', detail: 'Western European' },
  { label: 'windows-1250', detail: 'Central European' },
  { label: 'windows-1251', detail: 'Cyrillic' },
  { label: 'windows-1253', detail: 'Greek' },
  { label: 'windows-1254', detail: 'Turkish' },
  { label: 'windows-1257', detail: 'Baltic' },
  { label: 'cp437', detail: 'DOS, United States' },
  { label: 'cp850', detail: 'DOS, Western European' },
  { label: 'cp852', detail: 'DOS, Central European' },
  { label: 'cp866', detail: 'DOS, Cyrillic' },
  { label: 'shift_jis', detail: 'Japanese' },
  { label: 'gb18030', detail: 'Simplified Chinese' },
  { label: 'big5', detail: 'Traditional Chinese' },
  { label: 'euc-kr', detail: 'Korean' },
];

function addDocument(path: string, { text, ...form }: Omit<TextFile, 'stamp'> & { stamp?: string }): void {
  editors.set(path, new Editor(path, text));
  putDocument({ path, ...form, untitled: !form.stamp, unsaved: false, revision: 0, line: 1, column: 1 });
}

async function readFile(path: string, encoding?: string): Promise<TextFile | undefined> {
  const read = await host.request('readText', { path, encoding });
  if (!read.ok) notify(read.message);
  return read.ok ? read.value : undefined;
}

export async function refreshRecent(): Promise<void> {
  useDocuments.setState({ recent: await host.request('listRecent', {}) });
}

export function showDocument(path: string): void {
  showDocumentPanel(path);
  editors.get(path)?.view.focus();
}

/** Reads a file into an editor without showing it, and says whether it could. */
export async function loadDocument(path: string): Promise<boolean> {
  if (isProjectPath(path)) return loadProject(path);
  const file = documentAt(path) ? undefined : await readFile(path);
  if (file && !documentAt(path)) addDocument(path, file);
  return documentAt(path) !== undefined;
}

export async function openDocuments(paths: string[]): Promise<void> {
  for (const path of paths) {
    if (isProjectPath(path)) await openProject(path);
    else if (isResultFile(path)) showResultFile(path);
    else if (await loadDocument(path)) showDocument(path);
  }
  await refreshRecent();
}

/** Where a file dialog starts. */
export function lastFolder(): string {
  return (
    folderOf(activeDocument()?.path ?? useProject.getState().path ?? '') ||
    folderOf(useDocuments.getState().recent[0] ?? '')
  );
}

export async function chooseAndOpen(): Promise<void> {
  await openDocuments(await chooseFiles('open', lastFolder()));
}

export function newDocument(): void {
  let path = 'Untitled.cir';
  for (let number = 2; documentAt(path); number++) path = `Untitled ${number}.cir`;
  addDocument(path, { text: NEW_NETLIST, encoding: 'utf-8', lineEnd: '\n' });
  showDocument(path);
}

export async function goToPlace(place: Place): Promise<void> {
  await openDocuments([place.file]);
  const view = editors.get(place.file)?.view;
  if (!view) return;
  const { from, to } = rangeOf(view.state.doc, place);
  view.dispatch({ selection: { anchor: from, head: to }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
}

function takeFile(path: string, { text, ...form }: TextFile): void {
  editors.get(path)?.reload(text);
  changeDocument(path, form);
}

export async function reload(path: string, encoding?: string): Promise<void> {
  const file = await readFile(path, encoding);
  if (file) takeFile(path, file);
}

export async function reopenWithEncoding({ path, unsaved }: OpenDocument): Promise<void> {
  const chosen = await pick('Reopen with the encoding', ENCODINGS);
  if (!chosen) return;
  if (unsaved && !(await ask(`Reopen ${nameOf(path)}?`, 'Its unsaved changes will be dropped.', ['Reopen']))) return;
  await reload(path, chosen.label);
}

/** Follows what other programs have written, in documents that have no edits to lose. */
export async function followDisk(): Promise<void> {
  for (const { path, untitled } of Object.values(useDocuments.getState().open)) {
    const stamp = untitled ? undefined : await host.request('readStamp', { path });
    if (!stamp || stamp === documentAt(path)?.stamp) continue;
    const read = await host.request('readText', { path });
    if (read.ok && !documentAt(path)?.unsaved) takeFile(path, read.value);
  }
}
