import { Box, Button, TextField } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { readDefinitions } from '../../engine/measure/language/definitions.ts';
import { host } from '../bridge/host.ts';
import { showDialog } from '../workbench/dialogs.tsx';
import { chooseFiles } from '../workbench/file-dialog.tsx';
import { Form, WHOLE_ROW } from './form.tsx';
import { useProbe } from './store.ts';
import { granted } from './trace-data.ts';

const EXAMPLE = 'Gain(a, b) = DB(a / b)\n\nFirstPeak(1) = y1\n{ 1| search forward peak !1; }';

function DefinitionsDialog({ close }: { close(): void }): ReactNode {
  const [text, setText] = useState(useProbe.getState().definitions);
  const [problem] = readDefinitions(text).problems;

  async function load(): Promise<void> {
    for (const path of await chooseFiles('open', '', 'Load Definitions')) {
      const file = granted(await host.request('readText', { path }));
      setText((before) => `${before}\n${before && '[MACROS]\n'}${file.text}`.trim());
    }
  }

  async function save(): Promise<void> {
    const [path] = await chooseFiles('save', 'definitions.prb', 'Save Definitions');
    if (path) granted(await host.request('saveExport', { path, content: `${text}\n` }));
  }

  function accept(): void {
    useProbe.setState({ definitions: text });
    close();
  }

  return (
    <Form title="Macros and Goal Functions" width="sm" onAccept={accept} onCancel={close}>
      <TextField
        autoFocus
        multiline
        rows={14}
        placeholder={EXAMPLE}
        value={text}
        error={problem !== undefined}
        helperText={
          problem
            ? `Line ${problem.line}: ${problem.message}`
            : 'These serve every window, and replace standard ones of the same name.'
        }
        onChange={(event) => setText(event.target.value)}
        slotProps={{
          htmlInput: {
            'aria-label': 'Definitions',
            spellCheck: false,
            style: { fontFamily: 'var(--sumac-code-font)', padding: 0 },
          },
          formHelperText: { sx: { mx: 0, fontSize: 12 } },
        }}
        sx={WHOLE_ROW}
      />
      <Box sx={WHOLE_ROW}>
        <Button onClick={load}>Load…</Button>
        <Button onClick={save}>Save To…</Button>
      </Box>
    </Form>
  );
}

export function editDefinitions(): Promise<unknown> {
  return showDialog((close) => <DefinitionsDialog close={() => close()} />);
}
