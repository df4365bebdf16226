import { create } from 'zustand';
import type { Preferences } from '../../electron/bridge/requests.ts';
import { host } from '../bridge/host.ts';
import type { Mode } from './colors.ts';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

export const usePreferences = create<{ theme: Preferences['theme']; systemMode: Mode }>(() => ({
  theme: 'system',
  systemMode: systemIsDark.matches ? 'dark' : 'light',
}));

systemIsDark.addEventListener('change', ({ matches }) =>
  usePreferences.setState({ systemMode: matches ? 'dark' : 'light' }),
);

export function setTheme(theme: Preferences['theme']): void {
  usePreferences.setState({ theme });
  void host.request('savePreferences', { theme });
}

export function currentMode(): Mode {
  const { theme, systemMode } = usePreferences.getState();
  return theme === 'system' ? systemMode : theme;
}

export function useMode(): Mode {
  return usePreferences(currentMode);
}
