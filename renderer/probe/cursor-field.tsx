import { TextField } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { formatQuantity, parseQuantity } from './quantities.ts';

interface CursorFieldProps {
  label: string;
  placeholder: string;
  at?: number;
  unit: string;
  onChange(at?: number): void;
}

/** Takes a cursor's x as typed, and then shows what it understood. */
export function CursorField({ label, placeholder, at, unit, onChange }: CursorFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const isMistake = typed !== undefined && typed.trim() !== '' && parseQuantity(typed) === undefined;

  function accept(): void {
    if (typed === undefined || isMistake) return;
    onChange(parseQuantity(typed));
    setTyped(undefined);
  }

  return (
    <TextField
      placeholder={placeholder}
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
      slotProps={{ htmlInput: { 'aria-label': label, spellCheck: false } }}
      sx={{ width: 90, mx: -1, '& input': { py: 0.25, pl: 0.25, fontSize: 12, textAlign: 'right' } }}
    />
  );
}
