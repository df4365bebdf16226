import { defaultKeymap } from '@codemirror/commands';
import { search, searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { drawSelection, EditorView, keymap, tooltips } from '@codemirror/view';
import { TEXT_FONT } from '../workbench/colors.ts';
import { styleNonce } from '../workbench/nonce.ts';

const BORDER = '1px solid var(--sumac-border)';
const control = {
  border: BORDER,
  borderRadius: '5px',
  background: 'var(--sumac-surface)',
  color: 'inherit',
  font: 'inherit',
};

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '13px' },
  '&.cm-focused, .cm-content:focus-visible': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--sumac-code-font)', fontVariantLigatures: 'none', lineHeight: '1.55' },
  '.cm-content': { padding: '8px 0' },
  '.cm-cursor': { borderLeft: '2px solid var(--sumac-accent)' },
  '.cm-gutters': { background: 'var(--sumac-surface)', color: 'var(--sumac-comment)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 8px 0 0' },
  '.cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: 'var(--sumac-hover)' },
  '.cm-activeLineGutter': { background: 'none', color: 'var(--sumac-text)' },
  '.cm-selectionBackground': { background: 'var(--sumac-selection) !important' },
  '.cm-selectionMatch': { background: 'var(--sumac-hover)', outline: BORDER },
  '.cm-searchMatch': { background: 'color-mix(in srgb, var(--sumac-warning) 28%, transparent)' },
  '.cm-panels': {
    background: 'var(--sumac-chrome)',
    color: 'inherit',
    border: 'none',
    fontFamily: TEXT_FONT,
    zIndex: 1,
  },
  '.cm-panel.cm-search': { padding: '4px 24px 4px 8px', fontSize: '12px' },
  '.cm-panel.cm-search label, .cm-dialog label': { fontSize: '12px' },
  '.cm-panel input[type=checkbox]': { verticalAlign: 'middle', accentColor: 'var(--sumac-accent)' },
  '.cm-panel.cm-search [name=close], .cm-dialog-close': {
    color: 'inherit',
    fontSize: '16px',
    top: '4px',
    right: '8px',
  },
  '.cm-search [name=select], .cm-search label:has([name=word])': { display: 'none' },
  '.cm-textfield': { ...control, width: '150px' },
  '.cm-button': { ...control, padding: '2px 8px', cursor: 'pointer', textTransform: 'capitalize' },
  '.cm-tooltip': { ...control, background: 'var(--sumac-raised)', boxShadow: '0 4px 16px #0003', overflow: 'hidden' },
  '.cm-diagnostic, .cm-number-hint': { padding: '5px 9px', maxWidth: '480px', font: `12.5px/1.45 ${TEXT_FONT}` },
  '.cm-lint-marker': { content: 'normal', width: '7px', height: '7px', margin: '6.5px 0 0 3px', borderRadius: '50%' },
  '.cm-lint-marker-error': { background: 'var(--sumac-error)' },
  '.cm-lint-marker-warning': { background: 'var(--sumac-warning)' },
  '.cm-lint-marker-info': { background: 'var(--sumac-accent)' },
});

/** What every view of text shares: its looks, search, and the keys that move about. */
export function textView(label: string): Extension {
  return [
    theme,
    EditorView.cspNonce.of(styleNonce),
    EditorView.contentAttributes.of({ 'aria-label': label, 'data-focus': '' }),
    // A panel would cut them off at its edge.
    tooltips({ parent: document.getElementById('tooltips') ?? undefined }),
    drawSelection(),
    search({ top: true }),
    keymap.of([...searchKeymap, ...defaultKeymap]),
  ];
}
