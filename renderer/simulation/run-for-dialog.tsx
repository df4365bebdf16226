import { Button, Dialog, DialogActions, DialogContent, DialogTitle, TextField, Typography } from '@mui/material';
import { type FormEvent, type ReactNode, useState } from 'react';
import { formatEngineering, formatSpice } from '../../engine/text/numbers.ts';
import { parseQuantity } from '../probe/quantities.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { resume } from './steering.ts';
import { simulationOf } from './store.ts';

interface RunForProps {
  at: number;
  suggestion: number;
  close(seconds?: number): void;
}

/** By netlist: the time last asked for. */
const lastTimes = new Map<string, number>();

function RunForDialog({ at, suggestion, close }: RunForProps): ReactNode {
  const [text, setText] = useState(formatSpice(suggestion));
  const seconds = parseQuantity(text) ?? Number.NaN;
  const isSound = at + seconds > at && Number.isFinite(seconds);
  const time = (value: number): string => formatEngineering(value, 's', 6);

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    if (isSound) close(seconds);
  }

  return (
    <Dialog open onClose={() => close()} maxWidth="xs" fullWidth>
      <form onSubmit={onSubmit}>
        <DialogTitle>Run For</DialogTitle>
        <DialogContent sx={{ display: 'flex', alignItems: 'baseline', gap: 2 }}>
          <Typography component="label" htmlFor="run-for">
            Time
          </Typography>
          <TextField
            id="run-for"
            autoFocus
            fullWidth
            value={text}
            error={!isSound}
            helperText={isSound ? `From ${time(at)} to ${time(at + seconds)}.` : 'Give a time above 0, such as 5m.'}
            onChange={(event) => setText(event.target.value)}
            onFocus={(event) => event.target.select()}
            slotProps={{ htmlInput: { spellCheck: false }, formHelperText: { sx: { mx: 0, fontSize: 12 } } }}
          />
        </DialogContent>
        <DialogActions>
          <Button color="inherit" onClick={() => close()}>
            Cancel
          </Button>
          <Button variant="contained" type="submit" disabled={!isSound}>
            Run
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

export async function askRunFor(path: string): Promise<void> {
  const { halt } = simulationOf(path);
  if (!halt) return;
  const { at } = halt.progress;
  const suggestion = lastTimes.get(path) ?? halt.original.TSTOP ?? at;
  const runFor = await showDialog<number>((close) => <RunForDialog at={at} suggestion={suggestion} close={close} />);
  if (runFor === undefined) return;
  lastTimes.set(path, runFor);
  await resume(path, { runFor });
}
