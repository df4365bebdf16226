import type { RequestOf } from '../../electron/bridge/requests.ts';
import { host } from '../bridge/host.ts';
import { nameOf } from '../bridge/paths.ts';
import { ask, notify } from '../workbench/dialogs.tsx';
import { chooseFiles } from '../workbench/file-dialog.tsx';
import { editors } from './editors.ts';
import { lastFolder, refreshRecent, reload, showDocument } from './opening.ts';
import { tidyDocumentPanels } from './panels.ts';
import { changeDocument, documentAt, dropDocument, type OpenDocument, putDocument } from './store.ts';

type Written = Pick<OpenDocument, 'encoding' | 'stamp'>;

/** Writes a file, asking the user about whatever stands in the way. */
async function write(request: RequestOf<'saveText'>): Promise<Written | undefined> {
  const saved = await host.request('saveText', request);
  if (saved.ok) return { encoding: request.encoding, stamp: saved.value };
  const name = nameOf(request.path);
  if (saved.reason === 'unencodable') {
    const answer = await ask(`Save ${name} as UTF-8?`, saved.message, ['Save as UTF-8']);
    return answer && write({ ...request, encoding: 'utf-8' });
  }
  if (saved.reason === 'changed') {
    const answer = await ask(`Overwrite ${name}?`, saved.message, ['Overwrite', 'Load Its Version']);
    if (answer === 'Overwrite') return write({ ...request, stamp: undefined });
    if (answer) await reload(request.path);
  } else notify(saved.message);
  return undefined;
}

function moveDocument(from: string, to: string): void {
  const [document, editor] = [documentAt(from), editors.get(from)];
  if (!document || !editor) return;
  forget(to);
  tidyDocumentPanels();
  editors.delete(from);
  editor.path = to;
  editors.set(to, editor);
  putDocument({ ...document, path: to });
  showDocument(to);
  dropDocument(from);
  tidyDocumentPanels();
}

async function saveTo(path: string, target: string, replacesAnything: boolean): Promise<string | undefined> {
  const [document, editor] = [documentAt(path), editors.get(path)];
  if (!document || !editor) return undefined;
  const { doc } = editor.view.state;
  const { encoding, lineEnd } = document;
  const stamp = replacesAnything ? undefined : document.stamp;
  const written = await write({ path: target, text: doc.toString(), encoding, lineEnd, stamp });
  if (!written) return undefined;
  if (target !== path) moveDocument(path, target);
  changeDocument(target, { ...written, untitled: false });
  editor.markSaved(doc);
  void refreshRecent();
  return target;
}

/** Gives the path that it was saved under, or nothing when it was not. */
export async function saveDocumentAs(path: string): Promise<string | undefined> {
  const [target] = await chooseFiles('save', documentAt(path)?.untitled ? lastFolder() + path : path);
  if (!target) return undefined;
  if (target !== path && documentAt(target)?.unsaved) {
    notify(`${nameOf(target)} is open with unsaved changes. Save or close it first.`);
    return undefined;
  }
  return saveTo(path, target, true);
}

async function saveInPlace(path: string): Promise<string | undefined> {
  const document = documentAt(path);
  if (document?.untitled) return saveDocumentAs(path);
  // Writing the same text again would only make its results look outdated.
  const isOnDisk = !document?.unsaved && document?.stamp === (await host.request('readStamp', { path }));
  return isOnDisk ? path : saveTo(path, path, false);
}

const saves = new Map<string, Promise<string | undefined>>();

/** As `saveDocumentAs`. A save waits for the one before, whose new stamp it needs. */
export function saveDocument(path: string): Promise<string | undefined> {
  const save = (): Promise<string | undefined> => saveInPlace(path);
  const saved = saves.get(path)?.then(save, save) ?? save();
  saves.set(path, saved);
  return saved;
}

/** Offers to save a document's changes. Gives its path afterwards, or nothing when the user wants to go on working. */
export async function settleChanges(path: string): Promise<string | undefined> {
  if (!documentAt(path)?.unsaved) return path;
  showDocument(path);
  const answer = await ask(`Save ${nameOf(path)}?`, 'It has changes that would be lost.', ['Save', "Don't Save"]);
  return answer === 'Save' ? saveDocument(path) : answer && path;
}

function forget(path: string): void {
  editors.get(path)?.view.destroy();
  editors.delete(path);
  dropDocument(path);
}

export async function closeDocument(path: string): Promise<void> {
  const settled = await settleChanges(path);
  if (!settled) return;
  forget(settled);
  tidyDocumentPanels();
}
