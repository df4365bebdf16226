import { join, resolve } from 'node:path';
import { app, Menu, protocol } from 'electron';
import { openWindow, SCHEME } from './desktop/window.ts';
import { Host } from './host/host.ts';
import { findLocations } from './host/locations.ts';
import { servePage } from './host/pages.ts';

const locations = findLocations();
const files = process.argv
  .slice(app.isPackaged ? 1 : 2)
  .filter((argument) => !argument.startsWith('--'))
  .map((file) => resolve(file));

function start(): void {
  const host = new Host(locations, files);
  Menu.setApplicationMenu(null);
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);

  app.on('open-file', (event, path) => {
    event.preventDefault();
    host.open([path]);
  });
  app.on('window-all-closed', () => void host.close().finally(() => app.quit()));

  // Not awaited: Electron becomes ready only after this module has been evaluated.
  void app.whenReady().then(() => {
    protocol.handle(SCHEME, async (request) => {
      const { body, status, headers } = await servePage(locations.pages, new URL(request.url).pathname.slice(1));
      return new Response(body, { status, headers });
    });
    const window = openWindow(host, locations);
    app.on('second-instance', (_event, _arguments, _folder, data) => {
      host.open((data as { files: string[] }).files);
      if (window.isMinimized()) window.restore();
      window.focus();
    });
  });
}

app.setName('Sumac');
app.setPath('userData', join(locations.settings, 'electron'));
if (app.requestSingleInstanceLock({ files })) start();
else app.quit();
