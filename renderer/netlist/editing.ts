import { history, historyKeymap, insertTab } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter } from '@codemirror/lint';
import { highlightSelectionMatches } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { netlistLanguage } from './language.ts';
import { numberHover } from './number-hover.ts';
import { textView } from './text-view.ts';

const highlighting = HighlightStyle.define([
  { tag: tags.heading, fontWeight: '700' },
  { tag: tags.comment, color: 'var(--sumac-comment)' },
  { tag: tags.keyword, color: 'var(--sumac-command)', fontWeight: '600' },
  { tag: tags.typeName, color: 'var(--sumac-part)', fontWeight: '600' },
  { tag: tags.number, color: 'var(--sumac-number)' },
  { tag: tags.atom, color: 'var(--sumac-keyword)' },
  { tag: tags.string, color: 'var(--sumac-string)' },
  { tag: tags.punctuation, color: 'var(--sumac-muted)' },
]);

/** Typing over coloured text makes Chromium write a style attribute, which the content security policy forbids. */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});

export function netlistEditing(isLibrary: boolean): Extension {
  return [
    textView('Netlist'),
    netlistLanguage(!isLibrary),
    syntaxHighlighting(highlighting),
    numberHover,
    typingOverSelection,
    lintGutter(),
    lineNumbers(),
    history(),
    bracketMatching(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSelectionMatches(),
    highlightSpecialChars(),
    EditorState.allowMultipleSelections.of(true),
    EditorState.tabSize.of(8),
    keymap.of([...historyKeymap, { key: 'Tab', run: insertTab }]),
  ];
}
