import { Alert, Button, Dialog, DialogActions, DialogContent, DialogTitle, Snackbar } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { create } from 'zustand';

const useDialogs = create<{ queue: { key: number; dialog: ReactNode }[]; notice?: string }>(() => ({ queue: [] }));
let lastKey = 0;

/** Shows a dialog, after those already waiting. Resolves with its answer; with nothing when it is cancelled. */
export function showDialog<Answer>(
  render: (close: (answer?: Answer) => void) => ReactNode,
): Promise<Answer | undefined> {
  const key = ++lastKey;
  return new Promise((resolve) => {
    const dialog = render((answer) => {
      useDialogs.setState(({ queue }) => ({ queue: queue.filter((waiting) => waiting.key !== key) }));
      // After the dialog has handed the focus back, so that whatever follows can take it.
      setTimeout(() => resolve(answer));
    });
    useDialogs.setState(({ queue }) => ({ queue: [...queue, { key, dialog }] }));
  });
}

export function isDialogOpen(): boolean {
  return useDialogs.getState().queue.length > 0;
}

/** Enter gives the first answer, and Esc cancels. */
export function ask<const Answer extends string>(
  title: string,
  message: string,
  answers: Answer[],
): Promise<Answer | undefined> {
  return showDialog<Answer>((close) => (
    <Dialog open onClose={() => close()} maxWidth="xs" fullWidth>
      <DialogTitle>{title}</DialogTitle>
      <DialogContent>{message}</DialogContent>
      <DialogActions>
        <Button color="inherit" onClick={() => close()}>
          Cancel
        </Button>
        {answers.toReversed().map((answer) => (
          <Button
            key={answer}
            variant={answer === answers[0] ? 'contained' : 'outlined'}
            autoFocus={answer === answers[0]}
            onClick={() => close(answer)}
          >
            {answer}
          </Button>
        ))}
      </DialogActions>
    </Dialog>
  ));
}

/** Tells of a failure that needs no decision. */
export function notify(notice?: string): void {
  useDialogs.setState({ notice });
}

export function Dialogs(): ReactNode {
  const { queue, notice } = useDialogs();
  return (
    <>
      {queue[0] && <Fragment key={queue[0].key}>{queue[0].dialog}</Fragment>}
      {notice && (
        <Snackbar open anchorOrigin={{ vertical: 'bottom', horizontal: 'center' }} sx={{ mb: 2 }}>
          <Alert severity="error" onClose={() => notify()} sx={{ fontSize: 13, maxWidth: 640, boxShadow: 4 }}>
            {notice}
          </Alert>
        </Snackbar>
      )}
    </>
  );
}
