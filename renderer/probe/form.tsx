// The frame and fields of Probe's dialogs.
import {
  Box,
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  DialogTitle,
  FormControlLabel,
  MenuItem,
  TextField,
  Typography,
} from '@mui/material';
import { type FormEvent, type ReactNode, useId } from 'react';

interface FormProps {
  title: string;
  action?: string;
  canAccept?: boolean;
  width?: 'xs' | 'sm';
  /** Rows: a label and a control each. */
  children: ReactNode;
  onAccept(): void;
  onCancel(): void;
}

export const WHOLE_ROW = { gridColumn: '1 / -1' };

export function Form(props: FormProps): ReactNode {
  const { title, action = 'OK', canAccept = true, width = 'xs', children, onAccept, onCancel } = props;

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    if (canAccept) onAccept();
  }

  return (
    <Dialog open onClose={onCancel} maxWidth={width} fullWidth>
      <form onSubmit={onSubmit}>
        <DialogTitle>{title}</DialogTitle>
        <Box
          sx={{
            display: 'grid',
            gridTemplateColumns: 'auto minmax(0, 1fr)',
            gap: '8px 16px',
            alignItems: 'baseline',
            px: 3,
            pb: 1,
          }}
        >
          {children}
        </Box>
        <DialogActions>
          <Button color="inherit" onClick={onCancel}>
            Cancel
          </Button>
          <Button variant="contained" type="submit" disabled={!canAccept}>
            {action}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

interface FieldProps {
  label: string;
  value: string;
  placeholder?: string;
  mistake?: string;
  autoFocus?: boolean;
  /** Makes it a list to choose from: the words for each value. */
  choices?: Record<string, string>;
  onChange(value: string): void;
}

export function Field({ label, mistake, choices, onChange, ...rest }: FieldProps): ReactNode {
  const id = useId();
  return (
    <>
      <Typography component="label" id={`${id}-label`} htmlFor={choices ? undefined : id}>
        {label}
      </Typography>
      <TextField
        {...rest}
        id={id}
        select={choices !== undefined}
        error={mistake !== undefined}
        helperText={mistake}
        onChange={(event) => onChange(event.target.value)}
        slotProps={{
          htmlInput: { spellCheck: false },
          select: { labelId: `${id}-label`, displayEmpty: true },
          formHelperText: { sx: { mx: 0, fontSize: 12 } },
        }}
      >
        {Object.entries(choices ?? {}).map(([value, words]) => (
          <MenuItem key={value} value={value}>
            {words}
          </MenuItem>
        ))}
      </TextField>
    </>
  );
}

export function Check({
  label,
  value,
  onChange,
}: {
  label: string;
  value: boolean;
  onChange(value: boolean): void;
}): ReactNode {
  const box = (
    <Checkbox size="small" checked={value} onChange={(_, checked) => onChange(checked)} sx={{ p: 0.25, mr: 0.5 }} />
  );
  return <FormControlLabel label={label} control={box} sx={{ gridColumn: 2, m: 0, ml: -0.5 }} />;
}
