import { Alert, Button, Dialog, DialogActions, DialogContent, DialogTitle, Snackbar } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { create } from 'zustand';

/** A failure stays until it is dismissed. */
const NEWS_MILLISECONDS = 8000;

interface DialogState {
  stack: { key: number; dialog: ReactNode; page: Document }[];
  /** Where the notice shows. */
  noticePage?: Document;
  notice?: string;
  severity?: 'error' | 'info';
}

const useDialogs = create<DialogState>(() => ({ stack: [] }));
let lastKey = 0;
let front = document;

/** Dialogs and notices show in the window that the user is working in, which may be a popped-out one. */
export function showDialogsIn(page: Document): void {
  front = page;
}

export function frontPage(): Document {
  return front;
}

/** Shows a dialog, over any that is already open. Resolves with its answer; with nothing when it is cancelled. */
export function showDialog<Answer>(
  render: (close: (answer?: Answer) => void) => ReactNode,
): Promise<Answer | undefined> {
  const key = ++lastKey;
  return new Promise((resolve) => {
    const dialog = render((answer) => {
      useDialogs.setState(({ stack }) => ({ stack: stack.filter((shown) => shown.key !== key) }));
      // After the dialog has handed the focus back, so that whatever follows can take it.
      setTimeout(() => resolve(answer));
    });
    useDialogs.setState(({ stack }) => ({ stack: [...stack, { key, dialog, page: front }] }));
  });
}

export function isDialogOpen(): boolean {
  return useDialogs.getState().stack.some(({ page }) => page.defaultView?.closed === false);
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

/** Tells of something that needs no decision. */
export function notify(notice?: string, severity: DialogState['severity'] = 'error'): void {
  useDialogs.setState({ notice, severity, noticePage: front });
}

export function Dialogs({ page = document }: { page?: Document }): ReactNode {
  const { stack, notice, severity, noticePage } = useDialogs();
  return (
    <>
      {stack
        .filter((shown) => shown.page === page)
        .map(({ key, dialog }) => (
          <Fragment key={key}>{dialog}</Fragment>
        ))}
      {notice && noticePage === page && (
        <Snackbar
          open
          key={notice}
          autoHideDuration={severity === 'info' ? NEWS_MILLISECONDS : undefined}
          onClose={(_, reason) => reason === 'timeout' && notify()}
          anchorOrigin={{ vertical: 'bottom', horizontal: 'center' }}
          sx={{ mb: 2 }}
        >
          <Alert severity={severity} onClose={() => notify()} sx={{ fontSize: 13, maxWidth: 640, boxShadow: 4 }}>
            {notice}
          </Alert>
        </Snackbar>
      )}
    </>
  );
}
