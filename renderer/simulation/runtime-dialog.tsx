import {
  Alert,
  Box,
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  TextField,
  Typography,
} from '@mui/material';
import { type FormEvent, type ReactNode, useState } from 'react';
import type { Halt } from '../../electron/bridge/steering.ts';
import {
  objectionToSetting,
  RUNTIME_SETTINGS,
  type RuntimeSetting,
  type RuntimeSettings,
} from '../../engine/analyses/runtime-settings.ts';
import { formatSpice } from '../../engine/text/numbers.ts';
import { nameOf } from '../bridge/paths.ts';
import { parseQuantity } from '../probe/quantities.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { resume } from './steering.ts';
import { changeSimulation, simulationOf } from './store.ts';

const MEANINGS: Record<RuntimeSetting, string> = {
  RELTOL: 'Relative accuracy',
  ABSTOL: 'Accuracy of currents (A)',
  VNTOL: 'Accuracy of voltages (V)',
  GMIN: 'Least conductance (S)',
  ITL1: 'Iterations for a bias point',
  ITL2: 'Iterations for a DC sweep point',
  ITL4: 'Iterations for a time point',
  TSTOP: 'Stop time (s)',
  TMAX: 'Maximum step (s)',
};

/** What has been typed. A setting that is left out has its original value. */
type Entries = Partial<Record<RuntimeSetting, string>>;

interface Answer {
  action: 'keep' | 'resume';
  settings: RuntimeSettings;
}

interface RuntimeDialogProps {
  name: string;
  halt: Halt;
  isFinished: boolean;
  close(answer?: Answer): void;
}

function spelled(value: number | undefined): string {
  return value === undefined ? '' : formatSpice(value);
}

function numberIn(text: string): number {
  return parseQuantity(text) ?? Number.NaN;
}

function SettingRow(props: {
  name: RuntimeSetting;
  original: string;
  entry: string | undefined;
  onChange(entry: string | undefined): void;
}): ReactNode {
  const { name, original, entry, onChange } = props;
  const objection = entry === undefined ? undefined : objectionToSetting(name, numberIn(entry));
  return (
    <>
      <Typography component="label" htmlFor={`runtime-${name}`} sx={{ fontWeight: 600 }}>
        {name}
      </Typography>
      <Typography color="textSecondary">{MEANINGS[name]}</Typography>
      <TextField
        id={`runtime-${name}`}
        autoFocus={name === RUNTIME_SETTINGS[0]}
        value={entry ?? original}
        placeholder={entry === undefined ? 'Automatic' : undefined}
        error={objection !== undefined}
        onChange={(event) => onChange(event.target.value)}
        onFocus={(event) => event.target.select()}
        slotProps={{ htmlInput: { spellCheck: false } }}
      />
      <Checkbox
        checked={entry === undefined}
        onChange={(_, isOriginal) => onChange(isOriginal ? undefined : original)}
        slotProps={{ input: { 'aria-label': `Use the original ${name}` } }}
        sx={{ justifySelf: 'center', p: 0.5 }}
      />
      {objection && (
        <Typography color="error" sx={{ gridColumn: '2 / -1', fontSize: 12, textAlign: 'right' }}>
          {objection}
        </Typography>
      )}
    </>
  );
}

function RuntimeDialog({ name, halt, isFinished, close }: RuntimeDialogProps): ReactNode {
  const { original, progress } = halt;
  const [entries, setEntries] = useState<Entries>(() =>
    Object.fromEntries(Object.entries(halt.settings).map(([key, value]) => [key, spelled(value)])),
  );
  const names = RUNTIME_SETTINGS.filter((key) => original.TSTOP !== undefined || !/^(TSTOP|TMAX|ITL4)$/.test(key));
  const settings: RuntimeSettings = {};
  for (const key of names) {
    const entry = entries[key];
    // An untouched value keeps the digits that its text leaves out.
    if (entry !== undefined)
      settings[key] = entry === spelled(halt.settings[key]) ? (halt.settings[key] ?? Number.NaN) : numberIn(entry);
  }
  const isSound = names.every((key) => settings[key] === undefined || !objectionToSetting(key, settings[key]));
  const failure = progress.waiting?.reason === 'failure' ? progress.waiting : undefined;
  const isChanged = names.some((key) => settings[key] !== halt.settings[key]);
  const hasTimeLeft = !isFinished || (settings.TSTOP ?? original.TSTOP ?? 0) > progress.at;
  const canResume = isSound && hasTimeLeft && (!failure || isChanged);

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    if (canResume) close({ action: 'resume', settings });
  }

  return (
    <Dialog open onClose={() => close()} maxWidth="sm" fullWidth>
      <DialogTitle>Runtime Settings of {name}</DialogTitle>
      <DialogContent>
        {failure && (
          <Alert severity="error" sx={{ mb: 1.5, fontSize: 13 }}>
            {failure.message} {failure.cure}
          </Alert>
        )}
        <Box
          component="form"
          id="runtime-settings"
          onSubmit={onSubmit}
          sx={{ display: 'grid', gridTemplateColumns: 'auto 1fr 130px auto', gap: '4px 16px', alignItems: 'center' }}
        >
          <Typography color="textSecondary" sx={{ gridColumn: '1 / 4', fontSize: 12 }}>
            {isFinished
              ? 'A later stop time carries the transient on.'
              : 'For the rest of this job. The netlist stays as it is.'}
          </Typography>
          <Typography color="textSecondary" sx={{ fontSize: 12 }}>
            Use original
          </Typography>
          {names.map((key) => (
            <SettingRow
              key={key}
              name={key}
              original={spelled(original[key])}
              entry={entries[key]}
              onChange={(entry) => setEntries({ ...entries, [key]: entry })}
            />
          ))}
        </Box>
      </DialogContent>
      <DialogActions>
        {failure && (
          <Button
            color="error"
            onClick={() => close({ action: 'resume', settings: halt.settings })}
            sx={{ mr: 'auto' }}
          >
            End the Run
          </Button>
        )}
        <Button color="inherit" onClick={() => close()}>
          Cancel
        </Button>
        {!failure && (
          <Button variant="outlined" disabled={!isSound} onClick={() => close({ action: 'keep', settings })}>
            OK
          </Button>
        )}
        <Button variant="contained" type="submit" form="runtime-settings" disabled={!canResume}>
          {failure ? 'Try Again' : 'OK and Resume'}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

export async function editRuntimeSettings(path: string): Promise<void> {
  const { halt, running } = simulationOf(path);
  if (!halt) return;
  const answer = await showDialog<Answer>((close) => (
    <RuntimeDialog name={nameOf(path)} halt={halt} isFinished={!running} close={close} />
  ));
  if (!answer || simulationOf(path).halt !== halt) return;
  const { action, settings } = answer;
  if (action === 'resume') await resume(path, { settings });
  else changeSimulation(path, { halt: { ...halt, settings } });
}
