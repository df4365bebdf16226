import { Autocomplete, Box, Checkbox, FormControlLabel, MenuItem, Select, TextField, Typography } from '@mui/material';
import { type ReactNode, useId } from 'react';
import type { Field } from '../../engine/schematic/profiles/fields.ts';
import { listed, understood } from '../../engine/schematic/profiles/typed-values.ts';

export interface FieldRowProps {
  field: Field;
  value: string | boolean | undefined;
  mistake?: string;
  suggestions?: string[];
  onChange(value: string | boolean): void;
}

/** Only where it adds something to what was typed. */
function readingOf(field: Field, text: string): string {
  if (field.kind !== 'number' && field.kind !== 'numbers') return '';
  const items = field.kind === 'numbers' ? listed(text) : [text];
  const reading = items.map((item) => understood(item, field.unit)).join(', ');
  return reading === text.trim() ? '' : reading;
}

function TextInput({ id, field, value, mistake, suggestions, onChange }: FieldRowProps & { id: string }): ReactNode {
  const text = String(value ?? '');
  const placeholder =
    ('blank' in field && field.blank) || ('example' in field && `such as ${field.example}`) || undefined;
  const shared = { placeholder, error: mistake !== undefined };
  const attributes = { spellCheck: false, 'aria-describedby': `${id}-note` };
  if (!suggestions) {
    return (
      <TextField
        {...shared}
        id={id}
        value={text}
        onChange={(event) => onChange(event.target.value)}
        slotProps={{ htmlInput: attributes }}
      />
    );
  }
  const matches = suggestions.filter((name) => name.toLowerCase().includes(text.toLowerCase()));
  return (
    <Autocomplete
      id={id}
      freeSolo
      disableClearable
      value={text}
      inputValue={text}
      options={matches.some((name) => name.toLowerCase() === text.toLowerCase()) ? [] : matches}
      filterOptions={(options) => options}
      onInputChange={(_, typed) => typed !== text && onChange(typed)}
      renderInput={(input) => (
        <TextField
          {...input}
          {...shared}
          slotProps={{ ...input.slotProps, htmlInput: { ...input.slotProps.htmlInput, ...attributes } }}
        />
      )}
      slotProps={{ paper: { sx: { border: 1, borderColor: 'divider' } } }}
      sx={{ '&& .MuiOutlinedInput-root': { p: 0 }, '&&& .MuiOutlinedInput-root input': { px: 1, py: 0.5 } }}
    />
  );
}

/** One row of a form's grid: the label, the control, and what was understood or is wrong. */
export function FieldRow(props: FieldRowProps): ReactNode {
  const { field, value, mistake, onChange } = props;
  const id = useId();
  if (field.kind === 'tick') {
    return (
      <FormControlLabel
        label={field.label}
        control={
          <Checkbox checked={value === true} onChange={(_, checked) => onChange(checked)} sx={{ p: 0.5, mr: 0.5 }} />
        }
        sx={{ gridColumn: '1 / -1', m: 0, ml: -0.75, justifySelf: 'start' }}
      />
    );
  }
  const label = (
    <Typography component="label" id={`${id}-label`} htmlFor={id} sx={{ gridColumn: 1, pt: 0.5 }}>
      {field.label}
    </Typography>
  );
  if (field.kind === 'choice') {
    const choices = Object.entries(field.choices);
    const isWide = choices.some(([, name]) => name.length > 28);
    return (
      <>
        {label}
        <Select
          labelId={`${id}-label`}
          value={value ?? choices[0][0]}
          onChange={(event) => onChange(String(event.target.value))}
          sx={{ gridColumn: isWide ? 'span 2' : undefined }}
        >
          {choices.map(([key, name]) => (
            <MenuItem key={key} value={key}>
              {name}
            </MenuItem>
          ))}
        </Select>
      </>
    );
  }
  return (
    <>
      {label}
      <TextInput {...props} id={id} />
      <Box
        id={`${id}-note`}
        sx={{ pt: 0.625, fontSize: 12, lineHeight: 1.4, color: mistake ? 'error.main' : 'text.secondary' }}
      >
        {mistake ?? readingOf(field, String(value ?? ''))}
      </Box>
    </>
  );
}
