import { setDiagnostics } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic, Place } from '../../engine/text/diagnostics.ts';

/** The stretch of a text that a place names: without a column, the whole line. The text may have changed since. */
export function rangeOf(text: Text, { line: number, column, length = 1 }: Place): { from: number; to: number } {
  const line = text.line(Math.max(1, Math.min(number, text.lines)));
  if (column === undefined) return { from: line.from, to: line.to };
  const from = Math.min(line.from + column - 1, line.to);
  return { from, to: Math.min(from + length, line.to) };
}

export function markProblems(view: EditorView, diagnostics: Diagnostic[]): void {
  const marks = diagnostics.flatMap(({ severity, message, cure, place }) => {
    if (!place) return [];
    const text = cure ? `${message} ${cure}` : message;
    return {
      ...rangeOf(view.state.doc, place),
      severity: severity === 'note' ? ('info' as const) : severity,
      message: text,
    };
  });
  view.dispatch(setDiagnostics(view.state, marks));
}
