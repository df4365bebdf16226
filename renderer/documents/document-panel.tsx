import type { IDockviewPanelHeaderProps, IDockviewPanelProps } from 'dockview-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { nameOf } from '../bridge/paths.ts';
import { PanelTab } from '../workbench/panel-tab.tsx';
import { editors } from './editors.ts';
import { closeDocument } from './saving.ts';
import { useDocuments } from './store.ts';

export function DocumentPanel({ api, params: { path } }: IDockviewPanelProps<{ path: string }>): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = editors.get(path)?.view;
    if (!view) return undefined;
    frame.current?.append(view.dom);
    if (api.isActive) view.focus();

    // A hidden tab leaves the page, and the browser forgets how far it was scrolled.
    let scrolled = view.scrollSnapshot();
    const remember = (): void => {
      if (view.dom.isConnected) scrolled = view.scrollSnapshot();
    };
    view.scrollDOM.addEventListener('scroll', remember);
    const watching = api.onDidVisibilityChange(({ isVisible }) => isVisible && view.dispatch({ effects: scrolled }));
    return () => {
      view.scrollDOM.removeEventListener('scroll', remember);
      watching.dispose();
    };
  }, [api, path]);
  return <div ref={frame} style={{ height: '100%' }} />;
}

export function DocumentTab({ params: { path } }: IDockviewPanelHeaderProps<{ path: string }>): ReactNode {
  const unsaved = useDocuments(({ open }) => open[path]?.unsaved);
  return <PanelTab title={nameOf(path)} tooltip={path} unsaved={unsaved} onClose={() => closeDocument(path)} />;
}
