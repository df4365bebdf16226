import { Host } from '../host/host.ts';
import type { Locations } from '../host/locations.ts';
import { type AppWindow, openAppWindow } from './app-window.ts';
import { fileDialogHandlers } from './file-dialog.ts';
import { findBrowser } from './find-browser.ts';
import { type PageServer, startServer } from './server.ts';
import { serveSocket } from './socket.ts';

/** Long enough for a page to reload. */
const RECONNECT_MILLISECONDS = 2000;
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

function offerAddress(reason: string, server: PageServer): void {
  console.error(`${reason} Open this address in a browser, and press Ctrl+C here when you are done:`);
  console.log(server.address);
}

/** Serves the workbench until its window closes or, without a window, until the process is told to end. */
export async function runBrowserShell(locations: Locations, files: string[], wantsWindow: boolean): Promise<void> {
  const host = new Host(locations, files);
  const { promise: ended, resolve: end } = Promise.withResolvers<void>();
  let window: AppWindow | undefined;
  let pages = 0;
  let hasConnected = false;

  const server = await startServer(locations.pages, (socket) => {
    pages++;
    hasConnected = true;
    serveSocket(socket, host, { ...fileDialogHandlers(host), closeWindow: () => void setImmediate(end) });
    socket.on('close', () => {
      pages--;
      // On macOS the browser outlives its last window, so its exit cannot be waited for.
      if (window) setTimeout(() => pages === 0 && end(), RECONNECT_MILLISECONDS).unref();
    });
  });
  for (const signal of ENDING_SIGNALS) process.once(signal, () => end());

  const browser = wantsWindow ? findBrowser() : undefined;
  if (!wantsWindow) console.log(server.address);
  else if (!browser) offerAddress('No Chromium, Chrome or Edge was found (SUMAC_BROWSER can name one).', server);
  else {
    window = openAppWindow(browser, server.oneTimeAddress);
    void window.exited.then((status) => {
      if (!hasConnected && status !== 0) offerAddress(`${browser} could not open a window.`, server);
    });
  }

  await ended;
  server.close();
  await Promise.all([host.close(), window?.close()]);
}
