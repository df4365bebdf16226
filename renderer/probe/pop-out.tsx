// A window of the system's own, drawn by this page, so that it shares the page's stores and bridge.
import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { Box, CssBaseline, createTheme, ThemeProvider } from '@mui/material';
import { type ReactNode, useMemo } from 'react';
import { createRoot } from 'react-dom/client';
import { runCommandOfKeys } from '../workbench/commands.ts';
import { Dialogs, showDialogsIn } from '../workbench/dialogs.tsx';
import { styleNonce } from '../workbench/nonce.ts';
import { useMode } from '../workbench/preferences.ts';
import { workbenchTheme } from '../workbench/theme.ts';

const FEATURES = 'popup,width=1000,height=640';
const WATCH_MILLISECONDS = 300;

function Themed({ page, children }: { page: Document; children: ReactNode }): ReactNode {
  const mode = useMode();
  const theme = useMemo(() => {
    const here = { defaultProps: { container: page.body } };
    const components = { MuiModal: here, MuiDialog: here, MuiPopover: here, MuiPopper: here };
    return createTheme(workbenchTheme(mode), { components });
  }, [mode, page]);
  return (
    <ThemeProvider theme={theme}>
      <CssBaseline />
      <Box component="main" sx={{ height: '100%', bgcolor: 'background.paper' }}>
        {children}
      </Box>
      <Dialogs page={page} />
    </ThemeProvider>
  );
}

function takeDialogsOnUse(target: Window): void {
  for (const kind of ['pointerdown', 'keydown']) {
    target.addEventListener(kind, () => showDialogsIn(target.document), { capture: true });
  }
}

/** Nothing when the system refuses a new window. `onClosed` is called however it closes. */
export function openPopOut(title: string, content: ReactNode, onClosed: () => void): Window | undefined {
  // A blank page inherits the content security policy, and with it the nonce.
  const popOut = window.open('about:blank', '', FEATURES);
  if (!popOut) return undefined;
  const page = popOut.document;
  page.open();
  page.write('<!doctype html><html lang="en"><body><div id="root"></div></body></html>');
  page.close();
  page.title = title;
  for (const { href } of document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')) {
    page.head.append(Object.assign(page.createElement('link'), { rel: 'stylesheet', href }));
  }
  const root = createRoot(page.getElementById('root') as HTMLElement);
  root.render(
    <CacheProvider value={createCache({ key: 'sumac', nonce: styleNonce, container: page.head })}>
      <Themed page={page}>{content}</Themed>
    </CacheProvider>,
  );
  for (const target of [window, popOut]) takeDialogsOnUse(target);
  popOut.addEventListener('keydown', runCommandOfKeys, { capture: true });
  const close = (): void => popOut.close();
  window.addEventListener('pagehide', close);
  // A closing window's own events are not sure to reach its opener.
  const watch = setInterval(() => {
    if (!popOut.closed) return;
    clearInterval(watch);
    window.removeEventListener('pagehide', close);
    root.unmount();
    showDialogsIn(document);
    onClosed();
  }, WATCH_MILLISECONDS);
  return popOut;
}
