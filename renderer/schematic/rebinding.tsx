import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import type { KeyboardEvent, ReactNode } from 'react';
import { type Command, useCommands } from '../workbench/commands.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { isMac, keysLabel } from '../workbench/keys.ts';
import { pick } from '../workbench/picker.tsx';
import { useEditor } from './store.ts';

/** Those whose keys the page hears. */
export function isPageCommand({ id, keysAreLocal }: Command): boolean {
  return keysAreLocal === true && /^(page|place|marker)\./.test(id);
}

/** A key that the user has given to one command is taken from the others. */
export function rebound(command: Command): Command {
  const { keys: chosen } = useEditor.getState();
  const isTaken = command.keys !== undefined && Object.values(chosen).includes(command.keys);
  return { ...command, keys: chosen[command.id] ?? (isTaken ? undefined : command.keys) };
}

function KeyDialog({ label, close }: { label: string; close(keys?: string): void }): ReactNode {
  function onKeyDown(event: KeyboardEvent): void {
    const key = /^Key([A-Z])$/.exec(event.code)?.[1] ?? /^\d$/.exec(event.key)?.[0];
    if (!key || (isMac ? event.metaKey : event.ctrlKey) || event.altKey) return;
    event.preventDefault();
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : key;
    close(event.shiftKey ? `Shift+${letter}` : letter);
  }

  return (
    <Dialog open onClose={() => close()} onKeyDown={onKeyDown} maxWidth="xs" fullWidth>
      <DialogTitle>{label.replace('…', '')}</DialogTitle>
      <DialogContent>Press its new key: a digit, or a letter with or without Shift.</DialogContent>
      <DialogActions>
        <Button color="inherit" onClick={() => close('')}>
          Use Its Usual Key
        </Button>
        <Button color="inherit" onClick={() => close()}>
          Cancel
        </Button>
      </DialogActions>
    </Dialog>
  );
}

export async function changeKey(): Promise<void> {
  const choices = useCommands
    .getState()
    .filter(isPageCommand)
    .map(({ id, label, menu, keys }) => ({ id, label, detail: menu, hint: keys && keysLabel(keys) }));
  const command = await pick('The command to give a key', choices);
  const keys = command && (await showDialog<string>((close) => <KeyDialog label={command.label} close={close} />));
  if (!command || keys === undefined) return;
  const others = Object.entries(useEditor.getState().keys).filter(([id, old]) => id !== command.id && old !== keys);
  useEditor.setState({ keys: Object.fromEntries(keys ? [...others, [command.id, keys]] : others) });
}
