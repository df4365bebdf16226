import { EditorState, type Text } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { netlistEditing } from '../netlist/editing.ts';
import { changeDocument, documentAt } from './store.ts';

/** Outlives its panel, so that moving a tab or Save As keeps the undo history. */
export class Editor {
  path: string;
  readonly view: EditorView;
  #saved: Text;

  constructor(path: string, text: string) {
    this.path = path;
    const extensions = [
      netlistEditing(isLibrary(path)),
      EditorView.updateListener.of((update) => this.#onUpdate(update)),
    ];
    this.view = new EditorView({ state: EditorState.create({ doc: text, extensions }) });
    this.#saved = this.view.state.doc;
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** `saved` is what was written, which is not what is shown if the user typed on meanwhile. */
  markSaved(saved: Text): void {
    this.#saved = saved;
    changeDocument(this.path, { unsaved: !this.view.state.doc.eq(saved) });
  }

  /** Takes on the file's new text, as one step that can be undone. */
  reload(text: string): void {
    const { doc, selection } = this.view.state;
    if (text !== this.text) {
      const anchor = Math.min(selection.main.head, text.length);
      this.view.dispatch({ changes: { from: 0, to: doc.length, insert: text }, selection: { anchor } });
    }
    this.markSaved(this.view.state.doc);
  }

  #onUpdate({ state, docChanged, selectionSet }: ViewUpdate): void {
    if (!docChanged && !selectionSet) return;
    const { head } = state.selection.main;
    const line = state.doc.lineAt(head);
    const revision = (documentAt(this.path)?.revision ?? 0) + 1;
    const edit = docChanged ? { revision, unsaved: !state.doc.eq(this.#saved) } : {};
    changeDocument(this.path, { ...edit, line: line.number, column: head - line.from + 1 });
  }
}

/** By path. */
export const editors = new Map<string, Editor>();

/** A file of models, which has no title line and is not run by itself. */
export function isLibrary(path: string): boolean {
  return /\.(lib|mod|inc|sub|stl|als)$/i.test(path);
}
