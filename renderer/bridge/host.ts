import type { Bridge } from '../../electron/bridge/bridge.ts';
import { socketBridge } from './socket-bridge.ts';

declare global {
  interface Window {
    /** Put there by the desktop shell's preload script. */
    sumac?: Bridge;
  }
}

export const host: Bridge = window.sumac ?? socketBridge();
