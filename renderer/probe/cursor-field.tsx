import { TextField } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { CURSOR_FIELD_ID } from './commands.ts';
import { formatQuantity, parseQuantity } from './quantities.ts';

interface CursorFieldProps {
  at?: number;
  unit: string;
  onChange(at?: number): void;
}

/** Takes the cursor's x as typed, and then shows what it understood. */
export function CursorField({ at, unit, onChange }: CursorFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const isMistake = typed !== undefined && typed.trim() !== '' && parseQuantity(typed) === undefined;

  function accept(): void {
    if (typed === undefined || isMistake) return;
    onChange(parseQuantity(typed));
    setTyped(undefined);
  }

  return (
    <TextField
      id={CURSOR_FIELD_ID}
      placeholder="Set cursor"
      title={isMistake ? 'Type a number, such as 2.5m or 1k.' : undefined}
      value={typed ?? (at === undefined ? '' : formatQuantity(at, unit, 6))}
      error={isMistake}
      onChange={(event) => setTyped(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={accept}
      onKeyDown={({ key }) => {
        if (key === 'Enter') accept();
        if (key === 'Escape') setTyped(undefined);
      }}
      slotProps={{ htmlInput: { 'aria-label': 'Cursor position', spellCheck: false } }}
      sx={{ width: 104, mr: -1, '& input': { py: 0.25, fontSize: 12, textAlign: 'right' } }}
    />
  );
}
