import { Box, Checkbox, FormControlLabel, TextField, type TextFieldProps, Typography } from '@mui/material';
import { type ReactNode, useId, useState } from 'react';

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

/** Two columns: captions and their fields. */
export function Form({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <Box
      role="group"
      aria-label={title}
      sx={{ display: 'grid', gridTemplateColumns: '84px minmax(0, 1fr)', gap: 0.75, alignItems: 'center', p: 1.5 }}
    >
      {title && (
        <Typography variant="h2" sx={{ gridColumn: '1 / 3' }}>
          {title}
        </Typography>
      )}
      {children}
    </Box>
  );
}

export function Words({
  label,
  value,
  onChange,
  ...rest
}: FieldProps<string> & Omit<TextFieldProps, 'onChange'>): ReactNode {
  const id = useId();
  return (
    <>
      <Typography component="label" htmlFor={id} variant="body2" sx={{ color: 'text.secondary' }}>
        {label}
      </Typography>
      <TextField
        id={id}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        spellCheck={false}
        {...rest}
      />
    </>
  );
}

/** Keeps what is typed while it is not yet a number above `least`. */
export function Amount({ label, value, onChange, least = 0 }: FieldProps<number> & { least?: number }): ReactNode {
  const [typed, setTyped] = useState<string>();
  const isSound = (text: string): boolean => text.trim() !== '' && Number(text) >= least && Number(text) <= 1000;
  function type(text: string): void {
    setTyped(text);
    if (isSound(text)) onChange(Number(text));
  }
  return (
    <Words
      label={label}
      value={typed ?? `${value}`}
      onChange={type}
      onBlur={() => setTyped(undefined)}
      error={typed !== undefined && !isSound(typed)}
    />
  );
}

/** `names` has the words for each value. */
export function Choice<Value extends string>({
  label,
  value,
  onChange,
  names,
}: FieldProps<Value> & { names: Record<Value, string> }): ReactNode {
  return (
    <Words
      select
      label={label}
      value={value}
      onChange={(chosen) => onChange(chosen as Value)}
      slotProps={{ select: { native: true } }}
    >
      {Object.entries<string>(names).map(([key, name]) => (
        <option key={key} value={key}>
          {name}
        </option>
      ))}
    </Words>
  );
}

export function Tick({ label, value, onChange }: FieldProps<boolean | undefined>): ReactNode {
  const box = (
    <Checkbox
      size="small"
      checked={value ?? false}
      onChange={(event) => onChange(event.target.checked || undefined)}
      sx={{ p: 0.25, mr: 0.5 }}
    />
  );
  return <FormControlLabel control={box} label={label} sx={{ gridColumn: 2, m: 0 }} />;
}
