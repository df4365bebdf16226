import { Dialog, Typography } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { showDialog } from './dialogs.tsx';
import { matching } from './search.ts';
import { SearchField } from './search-field.tsx';
import { indexAfterKey, VirtualList } from './virtual-list.tsx';

export interface Choice {
  label: string;
  /** Follows the label in grey, and is searched too. */
  detail?: string;
  /** Stands at the right. */
  hint?: string;
}

interface PickerProps<Item> {
  label: string;
  choices: Item[];
  close(choice?: Item): void;
}

function Picker<Item extends Choice>({ label, choices, close }: PickerProps<Item>): ReactNode {
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const found = matching(choices, query, (choice) => `${choice.label} ${choice.detail ?? ''}`);

  function onKeyDown(event: KeyboardEvent): void {
    const next = indexAfterKey(event.key, active, found.length);
    if (next !== undefined) setActive(next);
    else if (event.key === 'Enter' && found[active]) close(found[active]);
    else return;
    event.preventDefault();
  }

  return (
    <Dialog
      open
      onClose={() => close()}
      slotProps={{ paper: { 'aria-label': label, sx: { width: 520, alignSelf: 'flex-start', mt: 7, pb: 0.5 } } }}
    >
      <SearchField
        label={label}
        autoFocus
        value={query}
        onChange={(text) => {
          setQuery(text);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
        sx={{ m: 1 }}
      />
      {found.length === 0 && <Typography sx={{ px: 2, py: 1, color: 'text.secondary' }}>Nothing matches.</Typography>}
      <VirtualList<Item>
        label="Matches"
        items={found}
        active={active}
        showsActive
        onActiveChange={setActive}
        onChoose={close}
        sx={{ maxHeight: 364 }}
        render={(choice) => (
          <>
            <Typography noWrap>{choice.label}</Typography>
            <Typography variant="body2" noWrap sx={{ color: 'text.secondary', flex: 1 }}>
              {choice.detail}
            </Typography>
            <Typography variant="body2" sx={{ color: 'text.secondary' }}>
              {choice.hint}
            </Typography>
          </>
        )}
      />
    </Dialog>
  );
}

/** Lets the user find one of many choices by typing. */
export function pick<Item extends Choice>(label: string, choices: Item[]): Promise<Item | undefined> {
  return showDialog<Item>((close) => <Picker label={label} choices={choices} close={close} />);
}
