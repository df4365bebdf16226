import { contextBridge, type IpcRendererEvent, ipcRenderer } from 'electron';
import type { Bridge, HostEvent } from './bridge/bridge.ts';
import { EVENT_CHANNEL, REQUEST_CHANNEL } from './desktop/channels.ts';

const bridge: Bridge = {
  shell: 'desktop',
  request: (method, request) => ipcRenderer.invoke(REQUEST_CHANNEL, method, request),
  listen(listener) {
    // Electron's own event would hand the page `ipcRenderer` itself.
    const forward = (_: IpcRendererEvent, event: HostEvent): void => listener(event);
    ipcRenderer.on(EVENT_CHANNEL, forward);
    return () => void ipcRenderer.off(EVENT_CHANNEL, forward);
  },
};

contextBridge.exposeInMainWorld('sumac', bridge);
