import NewSymbolIcon from '@mui/icons-material/DrawOutlined';
import ImportIcon from '@mui/icons-material/FileDownloadOutlined';
import LibrariesIcon from '@mui/icons-material/LibraryBooksOutlined';
import type { Command } from '../workbench/commands.ts';
import { acceptDroppedModels, chooseModelFiles } from './importing.tsx';
import { manageLibraries } from './libraries-dialog.tsx';
import { refreshLibraries } from './store.ts';
import { setSymbolStyle, useSymbolStyle } from './symbol-style.ts';
import { editLibrarySymbol } from './symbols.ts';

export function partsCommands(): Command[] {
  const tool = { menu: 'Tools', group: 'parts', enabled: true } as const;
  const styles = (['ansi', 'iec'] as const).map(
    (style): Command => ({
      menu: 'View',
      group: 'symbols',
      id: `view.${style}`,
      label: `${style.toUpperCase()} Symbols`,
      enabled: true,
      checked: useSymbolStyle.getState() === style,
      run: () => setSymbolStyle(style),
    }),
  );
  return [
    { ...tool, id: 'parts.import', label: 'Import Models…', icon: ImportIcon, run: chooseModelFiles },
    { ...tool, id: 'parts.newSymbol', label: 'New Symbol…', icon: NewSymbolIcon, run: () => editLibrarySymbol() },
    { ...tool, id: 'parts.libraries', label: 'Libraries…', icon: LibrariesIcon, run: manageLibraries },
    ...styles,
  ];
}

export function watchLibraries(): void {
  acceptDroppedModels();
  void refreshLibraries();
  // The user may be back from editing a model file.
  window.addEventListener('focus', refreshLibraries);
}
