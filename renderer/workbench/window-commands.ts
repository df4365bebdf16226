import { type Command, runCommand, useCommands } from './commands.ts';
import { keysLabel } from './keys.ts';
import { focusNextGroup, resetLayout, showNextTab, toggleMaximized } from './layout.ts';
import { pick } from './picker.tsx';
import { setTheme, usePreferences } from './preferences.ts';

export const SEARCH_KEYS = 'Mod+K';

const THEMES = [
  { theme: 'light', label: 'Light Theme' },
  { theme: 'dark', label: 'Dark Theme' },
  { theme: 'system', label: "The System's Theme" },
] as const;

async function searchCommands(): Promise<void> {
  const choices = useCommands
    .getState()
    .filter(({ id, enabled }) => enabled && id !== 'view.commands')
    .map(({ id, label, menu, keys }) => ({ id, label, detail: menu, hint: keys && keysLabel(keys) }));
  const chosen = await pick('Search commands', choices);
  if (chosen) runCommand(chosen.id);
}

export function viewCommands(): Command[] {
  const shared = { menu: 'View', enabled: true } as const;
  return [
    {
      ...shared,
      group: 'search',
      id: 'view.commands',
      label: 'Search Commands…',
      keys: SEARCH_KEYS,
      run: searchCommands,
    },
    ...THEMES.map(({ theme, label }) => ({
      ...shared,
      group: 'theme',
      id: `view.theme.${theme}`,
      label,
      checked: usePreferences.getState().theme === theme,
      run: () => setTheme(theme),
    })),
  ];
}

export function layoutCommands(): Command[] {
  const moving = { menu: 'Window', group: 'moving', enabled: true } as const;
  const layout = { ...moving, group: 'layout' };
  return [
    { ...moving, id: 'window.nextTab', label: 'Next Tab', keys: 'Mod+PageDown', run: () => showNextTab(1) },
    { ...moving, id: 'window.previousTab', label: 'Previous Tab', keys: 'Mod+PageUp', run: () => showNextTab(-1) },
    { ...moving, id: 'window.nextPanel', label: 'Next Panel', keys: 'F6', run: focusNextGroup },
    { ...layout, id: 'window.maximize', label: 'Maximize or Restore Panel', keys: 'Mod+Shift+M', run: toggleMaximized },
    { ...layout, id: 'window.reset', label: 'Reset Layout', run: resetLayout },
  ];
}
