import {
  Alert,
  Box,
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  DialogTitle,
  FormControlLabel,
  TextField,
  Typography,
} from '@mui/material';
import { type FormEvent, type ReactNode, useState } from 'react';
import type { InspectedModels } from '../../electron/bridge/libraries.ts';
import type { RequestOf } from '../../electron/bridge/requests.ts';
import type { ModelOutline } from '../../engine/schematic/parts/model-file.ts';
import { guessChoice, type SymbolChoice } from '../../engine/schematic/parts/model-symbols.ts';
import { counted } from '../../engine/text/spelling.ts';
import { VirtualList } from '../workbench/virtual-list.tsx';
import { PinMatching } from './pin-matching.tsx';

export type ImportSettings = Pick<RequestOf<'importModels'>, 'library' | 'isGlobal' | 'choices'>;

interface ImportDialogProps {
  file: string;
  inspected: InspectedModels;
  /** Resolves with what went wrong, if anything did. */
  submit(settings: ImportSettings): Promise<string | undefined>;
  close(): void;
}

function row({ name, isHelper }: ModelOutline): ReactNode {
  return (
    <Typography
      noWrap
      title={isHelper ? `${name}, used inside other models` : name}
      sx={{ color: isHelper ? 'text.secondary' : undefined }}
    >
      {name}
    </Typography>
  );
}

export function ImportDialog({ file, inspected, submit, close }: ImportDialogProps): ReactNode {
  const { models, count, warnings } = inspected;
  const [active, setActive] = useState(0);
  const [choices, setChoices] = useState(
    () => new Map<string, SymbolChoice>(inspected.choices.map(({ model, ...choice }) => [model, choice])),
  );
  const [library, setLibrary] = useState(inspected.library);
  const [isGlobal, setGlobal] = useState(inspected.isGlobal);
  const [isBusy, setBusy] = useState(false);
  const [mistake, setMistake] = useState<string>();
  const model = models[active];

  async function onSubmit(event: FormEvent): Promise<void> {
    event.preventDefault();
    setBusy(true);
    const failed = await submit({
      library,
      isGlobal,
      choices: [...choices].map(([name, choice]) => ({ model: name, ...choice })),
    });
    setBusy(false);
    if (failed) setMistake(failed);
    else close();
  }

  return (
    <Dialog open onClose={close} fullWidth maxWidth="md">
      <form onSubmit={onSubmit}>
        <DialogTitle sx={{ pb: 0 }}>Import {file}</DialogTitle>
        <Typography sx={{ px: 3, pb: 1.5, color: 'text.secondary' }}>
          {counted(count, 'model')}
          {count > models.length && `, of which the first ${models.length} are listed`}. Check each symbol's pins
          against the maker's comments.
        </Typography>
        <Box sx={{ display: 'flex', gap: 1.5, height: 'min(420px, 56vh)', px: 3 }}>
          {models.length > 1 && (
            <VirtualList
              label="Models"
              items={models}
              render={row}
              active={active}
              onActiveChange={setActive}
              onChoose={(chosen) => setActive(models.indexOf(chosen))}
              showsActive
              sx={{ width: 200, flex: 'none', py: 0.5, border: 1, borderColor: 'divider', borderRadius: 1 }}
            />
          )}
          <PinMatching
            model={model}
            choice={choices.get(model.name) ?? guessChoice(model)}
            onChange={(choice) => setChoices(new Map(choices).set(model.name, choice))}
          />
        </Box>
        {(mistake || warnings.length > 0) && (
          <Alert
            severity={mistake ? 'error' : 'warning'}
            sx={{ mx: 3, mt: 1.5, py: 0, maxHeight: 64, whiteSpace: 'pre-line' }}
          >
            {mistake ?? warnings.join('\n')}
          </Alert>
        )}
        <DialogActions sx={{ mt: 1 }}>
          <Typography component="label" htmlFor="import-library">
            Library
          </Typography>
          <TextField id="import-library" value={library} onChange={(event) => setLibrary(event.target.value)} />
          <FormControlLabel
            control={<Checkbox size="small" checked={isGlobal} onChange={(event) => setGlobal(event.target.checked)} />}
            label="Global: every project searches it"
            sx={{ flex: 1 }}
          />
          <Button color="inherit" onClick={close}>
            Cancel
          </Button>
          <Button type="submit" variant="contained" autoFocus loading={isBusy} disabled={library.trim() === ''}>
            Import
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
