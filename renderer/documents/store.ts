import { create } from 'zustand';
import type { LineEnd } from '../../electron/bridge/bridge.ts';

/** An open file. Its text lives in its editor. */
export interface OpenDocument {
  /** A bare name until it is first saved. */
  path: string;
  untitled: boolean;
  encoding: string;
  lineEnd: LineEnd;
  stamp?: string;
  unsaved: boolean;
  /** Counts the edits. */
  revision: number;
  line: number;
  column: number;
}

interface Documents {
  open: Record<string, OpenDocument>;
  /** The one last worked in, even while another panel has the focus. */
  active?: string;
  recent: string[];
}

export const useDocuments = create<Documents>(() => ({ open: {}, recent: [] }));

export function documentAt(path: string | undefined): OpenDocument | undefined {
  return path === undefined ? undefined : useDocuments.getState().open[path];
}

export function activeDocument(): OpenDocument | undefined {
  return documentAt(useDocuments.getState().active);
}

export function unsavedDocuments(): OpenDocument[] {
  return Object.values(useDocuments.getState().open).filter(({ unsaved }) => unsaved);
}

export function putDocument(document: OpenDocument): void {
  useDocuments.setState(({ open }) => ({ open: { ...open, [document.path]: document } }));
}

export function changeDocument(path: string, changes: Partial<OpenDocument>): void {
  const document = documentAt(path);
  if (document) putDocument({ ...document, ...changes });
}

export function dropDocument(path: string): void {
  useDocuments.setState(({ open: { [path]: _, ...open }, active }) => ({
    open,
    active: active === path ? Object.keys(open).at(-1) : active,
  }));
}
