import { join } from 'node:path';
import { BrowserWindow, Menu, nativeTheme } from 'electron';
import type { Handlers, HostEvent } from '../bridge/bridge.ts';
import { dispatch } from '../bridge/dispatch.ts';
import type { desktopRequests, windowRequests } from '../bridge/requests.ts';
import type { Host } from '../host/host.ts';
import type { Locations } from '../host/locations.ts';
import { EVENT_CHANNEL, REQUEST_CHANNEL } from './channels.ts';
import { showFileDialog } from './file-dialog.ts';
import { menuTemplate } from './menus.ts';

export const SCHEME = 'sumac';
const ADDRESS = `${SCHEME}://app/`;

export function openWindow(host: Host, locations: Locations): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 800,
    minHeight: 500,
    show: false,
    icon: join(locations.pages, 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15171c' : '#ffffff',
    webPreferences: {
      preload: locations.desktopPreload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const page = window.webContents;
  const send = (event: HostEvent): void => page.send(EVENT_CHANNEL, event);
  const runCommand = (id: string): void => send({ kind: 'command', id });

  const shellHandlers: Handlers<keyof typeof desktopRequests | keyof typeof windowRequests> = {
    showFileDialog: async (request) => (await showFileDialog(window, request)).map((path) => host.allow(path)),
    setMenus: ({ menus }) => void Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(menus, runCommand))),
    closeWindow: () => void setImmediate(() => window.destroy()),
  };
  const handlers = { ...host.handlers, ...shellHandlers };
  page.ipc.handle(REQUEST_CHANNEL, (event, method, request) => {
    if (!event.senderFrame?.url.startsWith(ADDRESS)) throw new Error("Only Sumac's own pages may use the bridge.");
    return dispatch(handlers, method, request);
  });
  window.once('closed', host.listen(send));

  // The page refuses to unload while it has unsaved work. Its Exit command asks what to do with that.
  page.on('will-prevent-unload', () => runCommand('file.exit'));
  page.on('will-navigate', (event) => event.preventDefault());
  // A popped-out Probe window is a blank page that this one draws in.
  page.setWindowOpenHandler(({ url }) => ({ action: url === 'about:blank' ? 'allow' : 'deny' }));
  page.on('did-create-window', (popOut) => {
    popOut.removeMenu();
    popOut.webContents.on('will-navigate', (event) => event.preventDefault());
    popOut.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
  page.session.setPermissionRequestHandler((_page, permission, answer) =>
    answer(permission === 'clipboard-sanitized-write'),
  );

  window.once('ready-to-show', () => window.show());
  void window.loadURL(ADDRESS);
  return window;
}
