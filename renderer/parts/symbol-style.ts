import { create } from 'zustand';
import type { SymbolStyle } from '../../engine/drawing/symbol.ts';
import { host } from '../bridge/host.ts';

/** The standard that symbols are drawn to. It is the user's choice, not a project's. */
export const useSymbolStyle = create<SymbolStyle>(() => 'ansi');

export function setSymbolStyle(symbolStyle: SymbolStyle): void {
  useSymbolStyle.setState(symbolStyle, true);
  void host.request('savePreferences', { symbolStyle });
}
