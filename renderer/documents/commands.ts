import { redo, redoDepth, toggleComment, undo, undoDepth } from '@codemirror/commands';
import { gotoLine, openSearchPanel } from '@codemirror/search';
import type { EditorView } from '@codemirror/view';
import OpenIcon from '@mui/icons-material/FolderOpenOutlined';
import NewIcon from '@mui/icons-material/NoteAddOutlined';
import RedoIcon from '@mui/icons-material/RedoRounded';
import SaveIcon from '@mui/icons-material/SaveOutlined';
import UndoIcon from '@mui/icons-material/UndoRounded';
import { nameOf } from '../bridge/paths.ts';
import type { Command } from '../workbench/commands.ts';
import { isMac } from '../workbench/keys.ts';
import { editors } from './editors.ts';
import { chooseAndOpen, newDocument, openDocuments, reopenWithEncoding, showDocument } from './opening.ts';
import { closeDocument, saveDocument, saveDocumentAs } from './saving.ts';
import { activeDocument, type OpenDocument, useDocuments } from './store.ts';

const RECENT_IN_MENU = 5;

function onDocument(action: (document: OpenDocument) => unknown): () => unknown {
  return () => {
    const document = activeDocument();
    return document && action(document);
  };
}

function inEditor(action: (view: EditorView) => unknown): () => unknown {
  return onDocument(({ path }) => {
    const view = editors.get(path)?.view;
    showDocument(path);
    return view && action(view);
  });
}

export function fileCommands(): Command[] {
  const document = activeDocument();
  const opening = { menu: 'File', group: 'open', enabled: true } as const;
  const saving = { menu: 'File', group: 'save', enabled: document !== undefined } as const;
  const recent = useDocuments.getState().recent.slice(0, RECENT_IN_MENU);
  return [
    { ...opening, id: 'file.new', label: 'New Netlist', keys: 'Mod+N', icon: NewIcon, run: newDocument },
    { ...opening, id: 'file.open', label: 'Open…', keys: 'Mod+O', icon: OpenIcon, run: chooseAndOpen },
    {
      ...saving,
      id: 'file.save',
      label: 'Save',
      keys: 'Mod+S',
      icon: SaveIcon,
      run: onDocument(({ path }) => saveDocument(path)),
    },
    {
      ...saving,
      id: 'file.saveAs',
      label: 'Save As…',
      keys: 'Mod+Shift+S',
      run: onDocument(({ path }) => saveDocumentAs(path)),
    },
    {
      ...saving,
      id: 'file.encoding',
      label: 'Reopen with Encoding…',
      enabled: document?.untitled === false,
      run: onDocument(reopenWithEncoding),
    },
    { ...saving, id: 'file.close', label: 'Close', keys: 'Mod+W', run: onDocument(({ path }) => closeDocument(path)) },
    ...recent.map((path) => ({
      ...opening,
      group: 'recent',
      id: `file.recent:${path}`,
      label: nameOf(path),
      run: () => openDocuments([path]),
    })),
  ];
}

export function editCommands(): Command[] {
  const state = editors.get(activeDocument()?.path ?? '')?.view.state;
  const text = { menu: 'Edit', group: 'text', enabled: state !== undefined, keysAreLocal: true } as const;
  const history = { ...text, group: 'history' };
  const [canUndo, canRedo] = [undoDepth, redoDepth].map((depth) => state !== undefined && depth(state) > 0);
  return [
    {
      ...history,
      id: 'edit.undo',
      label: 'Undo',
      keys: 'Mod+Z',
      icon: UndoIcon,
      enabled: canUndo,
      run: inEditor(undo),
    },
    {
      ...history,
      id: 'edit.redo',
      label: 'Redo',
      keys: isMac ? 'Mod+Shift+Z' : 'Mod+Y',
      icon: RedoIcon,
      enabled: canRedo,
      run: inEditor(redo),
    },
    { ...text, id: 'edit.find', label: 'Find and Replace…', keys: 'Mod+F', run: inEditor(openSearchPanel) },
    { ...text, id: 'edit.goTo', label: 'Go to Line…', keys: 'Mod+G', keysAreLocal: false, run: inEditor(gotoLine) },
    { ...text, id: 'edit.comment', label: 'Comment or Uncomment', keys: 'Mod+/', run: inEditor(toggleComment) },
  ];
}
