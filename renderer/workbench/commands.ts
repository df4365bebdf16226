import type { ComponentType } from 'react';
import { create } from 'zustand';
import type { MenuItem } from '../../electron/bridge/requests.ts';
import { isDialogOpen } from './dialogs.tsx';
import { matchesKeys } from './keys.ts';

const MENUS = [
  'File',
  'Edit',
  'View',
  'Place',
  'Simulate',
  'Markers',
  'Trace',
  'Plot',
  'Tools',
  'Window',
  'Help',
] as const;

/** Something that the user can do, as it stands now. Menus, toolbar, keys and the command search all show these. */
export interface Command extends MenuItem {
  menu: (typeof MENUS)[number];
  icon?: ComponentType;
  /** Its keys belong to the control that has the focus, as Undo's do. */
  keysAreLocal?: boolean;
  run(): unknown;
}

export const useCommands = create<Command[]>(() => []);

/** Keeps the list in step with the stores that it is made from. */
export function provideCommands(list: () => Command[], stores: { subscribe(listener: () => void): unknown }[]): void {
  let shown = '';
  function update(): void {
    const commands = list();
    const looks = JSON.stringify(commands.map(toMenuItem));
    if (looks !== shown) useCommands.setState(commands, true);
    shown = looks;
  }
  for (const store of stores) store.subscribe(update);
  update();
}

export function toMenuItem({ id, label, group, keys, enabled, checked }: Command): MenuItem {
  return { id, label, group, keys, enabled, checked };
}

export function inMenus(commands: Command[]): { label: string; items: Command[] }[] {
  const menus = MENUS.map((label) => ({ label, items: commands.filter(({ menu }) => menu === label) }));
  return menus.filter(({ items }) => items.length > 0);
}

export function runCommand(id: string): void {
  const command = useCommands.getState().find((each) => each.id === id);
  if (command?.enabled && !isDialogOpen()) command.run();
}

export function runCommandOfKeys(event: KeyboardEvent): void {
  const command = useCommands.getState().find(({ keys }) => keys && matchesKeys(event, keys));
  if (!command || command.keysAreLocal) return;
  // Even when the command is off, so that the browser does not take the keys for its own.
  event.preventDefault();
  event.stopPropagation();
  runCommand(command.id);
}
