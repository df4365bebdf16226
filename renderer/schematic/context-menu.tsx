import { Menu, MenuItem } from '@mui/material';
import type { ReactNode } from 'react';
import { pageToEdit } from '../../engine/schematic/edits/sheet.ts';
import { runCommand, useCommands } from '../workbench/commands.ts';
import { menuItems } from '../workbench/menu-bar.tsx';
import { editPage, useEditor } from './store.ts';

const FOR_TOOL = ['page.select', 'page.rotate', 'page.mirrorH', 'page.mirrorV'];
const FOR_SELECTION = [
  ...['page.descend', 'page.properties', 'page.symbol', 'page.rotate', 'page.mirrorH', 'page.mirrorV', 'page.reverse'],
  ...['page.move', 'page.selectNet', 'page.cut', 'page.copy', 'page.duplicate', 'page.delete'],
];
const FOR_PAGE = [
  ...['page.ascend', 'place.part', 'place.wire', 'place.alias', 'place.ground', 'place.note'],
  ...['page.paste', 'page.zoomFit', 'page.properties'],
];

function close(): void {
  useEditor.setState({ menu: undefined });
}

function choose(id: string): void {
  close();
  // After the menu has handed the focus back, so that the command can take it.
  setTimeout(() => runCommand(id));
}

function hideBiasLabel(signal: string): void {
  close();
  editPage('Hide Bias Label', (design, id) => {
    const page = pageToEdit(design, id);
    page.biasLabels = { ...page.biasLabels, [signal]: { hidden: true } };
  });
}

export function ContextMenu(): ReactNode {
  const { menu, tool, selection } = useEditor();
  const commands = useCommands();
  if (!menu) return undefined;
  const { at, bias } = menu;
  const ids = tool.tool !== 'select' ? FOR_TOOL : selection.items.size > 0 ? FOR_SELECTION : FOR_PAGE;
  const ending = tool.tool === 'wire' ? 'End Wire' : 'End Mode';
  const shown = ids
    .flatMap((id) => commands.filter((command) => command.id === id && command.enabled))
    .map((command) => (command.id === 'page.select' ? { ...command, label: ending, keys: 'Esc' } : command));
  return (
    <Menu
      open
      anchorReference="anchorPosition"
      anchorPosition={{ left: at.x + 2, top: at.y + 2 }}
      onClose={close}
      onContextMenu={(event) => event.preventDefault()}
    >
      {bias ? (
        <MenuItem onClick={() => hideBiasLabel(bias.signal)}>Hide This Label</MenuItem>
      ) : (
        menuItems(shown, choose)
      )}
    </Menu>
  );
}
