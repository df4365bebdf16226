import { TextField, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { showDialog } from '../../workbench/dialogs.tsx';
import { NameDialog } from '../../workbench/name-dialog.tsx';
import { mistakeInPropertyName, type Property } from './values.ts';

interface NewProperty {
  name: string;
  value: string;
}

function NewPropertyDialog({ taken, close }: { taken: Property[]; close(made?: NewProperty): void }): ReactNode {
  const [value, setValue] = useState('');
  return (
    <NameDialog
      title="Add New Property"
      action="OK"
      suggestion=""
      mistakeIn={(name) => mistakeInPropertyName(name, taken)}
      close={(name) => close(name ? { name, value: value.trim() } : undefined)}
    >
      <Typography component="label" htmlFor="property-value">
        Value
      </Typography>
      <TextField id="property-value" value={value} onChange={(event) => setValue(event.target.value)} />
    </NameDialog>
  );
}

export function askForProperty(taken: Property[]): Promise<NewProperty | undefined> {
  return showDialog<NewProperty>((close) => <NewPropertyDialog taken={taken} close={close} />);
}
