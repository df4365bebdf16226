import CheckIcon from '@mui/icons-material/CheckRounded';
import { Box, Button, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { showDialog } from '../workbench/dialogs.tsx';
import { VirtualList } from '../workbench/virtual-list.tsx';
import { Form, WHOLE_ROW } from './form.tsx';
import { toggled } from './lists.ts';
import { changeDisplay, displayOf, type Subject } from './store.ts';

function SectionsDialog({ subject, close }: { subject: Subject; close(): void }): ReactNode {
  const runs = subject.analysis.runs.map(({ run }) => run);
  const all = runs.map(({ number }) => number);
  const [chosen, setChosen] = useState(displayOf(subject).runs?.filter((number) => all.includes(number)) ?? all);
  const [active, setActive] = useState(0);

  function accept(): void {
    changeDisplay(subject, (display) =>
      Object.assign(display, { runs: chosen.length < all.length ? chosen : undefined }),
    );
    close();
  }

  return (
    <Form title="Available Sections" canAccept={chosen.length > 0} onAccept={accept} onCancel={close}>
      <VirtualList
        label="Sections"
        items={runs}
        active={active}
        onActiveChange={setActive}
        onChoose={({ number }) => setChosen(toggled(chosen, number))}
        isSelected={({ number }) => chosen.includes(number)}
        sx={{ ...WHOLE_ROW, maxHeight: 300, py: 0.5, border: 1, borderColor: 'divider', borderRadius: 1 }}
        render={(run) => (
          <>
            <CheckIcon color="primary" sx={{ visibility: chosen.includes(run.number) ? 'visible' : 'hidden' }} />
            <Typography sx={{ width: 40, color: 'text.secondary' }}>@{runs.indexOf(run) + 1}</Typography>
            <Typography noWrap sx={{ flex: 1 }}>
              {run.label || `Run ${run.number}`}
            </Typography>
            <Typography sx={{ color: 'text.secondary' }}>{run.temperature} °C</Typography>
          </>
        )}
      />
      <Box sx={WHOLE_ROW}>
        <Button onClick={() => setChosen(all)}>All</Button>
        <Button onClick={() => setChosen([])}>None</Button>
      </Box>
    </Form>
  );
}

export function chooseSections(subject: Subject): Promise<unknown> {
  return showDialog((close) => <SectionsDialog subject={subject} close={() => close()} />);
}
