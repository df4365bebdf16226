import { Box, Button, Dialog, DialogActions, DialogTitle, TextField, Typography } from '@mui/material';
import { type FormEvent, type ReactNode, useState } from 'react';
import { showDialog } from './dialogs.tsx';

interface NameQuestion {
  title: string;
  /** Of the field; `Name` when absent. */
  label?: string;
  /** The word on the button. */
  action: string;
  suggestion: string;
  mistakeIn(name: string): string | undefined;
}

interface NameDialogProps extends NameQuestion {
  /** More rows of the form: a label and a control each. */
  children?: ReactNode;
  close(name?: string): void;
}

export function NameDialog(props: NameDialogProps): ReactNode {
  const { title, label = 'Name', action, suggestion, mistakeIn, children, close } = props;
  const [name, setName] = useState(suggestion);
  const mistake = mistakeIn(name.trim());

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    if (!mistake) close(name.trim());
  }

  return (
    <Dialog open onClose={() => close()} maxWidth="xs" fullWidth>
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
          <Typography component="label" htmlFor="name-field">
            {label}
          </Typography>
          <TextField
            id="name-field"
            autoFocus
            value={name}
            error={name !== '' && mistake !== undefined}
            helperText={name !== '' && mistake}
            onChange={(event) => setName(event.target.value)}
            onFocus={(event) => event.target.select()}
            slotProps={{ htmlInput: { spellCheck: false }, formHelperText: { sx: { mx: 0, fontSize: 12 } } }}
          />
          {children}
        </Box>
        <DialogActions>
          <Button color="inherit" onClick={() => close()}>
            Cancel
          </Button>
          <Button variant="contained" type="submit" disabled={mistake !== undefined}>
            {action}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

export function askName(question: NameQuestion): Promise<string | undefined> {
  return showDialog<string>((close) => <NameDialog {...question} close={close} />);
}
