import SearchIcon from '@mui/icons-material/SearchRounded';
import { TextField, type TextFieldProps } from '@mui/material';
import type { ReactNode } from 'react';

type SearchFieldProps = Omit<TextFieldProps, 'label' | 'onChange'> & { label: string; onChange(query: string): void };

export function SearchField({ label, onChange, ...rest }: SearchFieldProps): ReactNode {
  return (
    <TextField
      placeholder={label}
      onChange={(event) => onChange(event.target.value)}
      slotProps={{
        htmlInput: { 'aria-label': label, spellCheck: false },
        input: {
          startAdornment: <SearchIcon sx={{ color: 'text.secondary', fontSize: 16, mr: 0.5 }} />,
          sx: { pl: 1, '& input': { pl: 0.25 } },
        },
      }}
      {...rest}
    />
  );
}
