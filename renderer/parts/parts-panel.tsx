import { Box, NativeSelect, Typography } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useEffect, useState } from 'react';
import { CommandButton } from '../workbench/command-button.tsx';
import { EmptyNote } from '../workbench/empty-note.tsx';
import { SearchField } from '../workbench/search-field.tsx';
import { indexAfterKey, VirtualList } from '../workbench/virtual-list.tsx';
import { PartPreview } from './part-preview.tsx';
import { placePart } from './placing.ts';
import { BUNDLED_LIBRARIES, definitionFor, type Found, findParts, provideModel, useParts } from './store.ts';

async function place(part: Found | undefined): Promise<void> {
  const definition = part && (await definitionFor(part));
  if (!definition) return;
  if (!part.isBundled) await provideModel(definition);
  placePart(definition);
}

function row({ name, description }: Found): ReactNode {
  return (
    <>
      <Typography noWrap sx={{ flex: 'none', maxWidth: '100%', fontWeight: 500 }}>
        {name}
      </Typography>
      <Typography noWrap variant="body2" sx={{ color: 'text.secondary' }}>
        {description}
      </Typography>
    </>
  );
}

function LibraryChoice(): ReactNode {
  const { library, libraries } = useParts();
  const names = new Set([...libraries.map(({ name }) => name), ...BUNDLED_LIBRARIES.toSorted()]);
  return (
    <NativeSelect
      disableUnderline
      value={library ?? ''}
      onChange={(event) => useParts.setState({ library: event.target.value || undefined })}
      inputProps={{ 'aria-label': 'Library' }}
      sx={{ flex: 1, minWidth: 0, ml: 1, fontSize: 12, color: 'text.secondary' }}
    >
      <option value="">All libraries</option>
      {[...names].map((name) => (
        <option key={name}>{name}</option>
      ))}
    </NativeSelect>
  );
}

export function PartsPanel(): ReactNode {
  const state = useParts();
  const [{ parts, query }, setFound] = useState({ parts: [] as Found[], query: '' });
  const [active, setActive] = useState(0);
  useEffect(() => {
    let isWanted = true;
    void findParts(state).then((found) => {
      if (!isWanted) return;
      setFound({ parts: found, query: state.query });
      setActive(0);
    });
    return () => {
      isWanted = false;
    };
  }, [state]);

  async function onKeyDown(event: KeyboardEvent): Promise<void> {
    const next = indexAfterKey(event.key, active, parts.length);
    if (next === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (next !== undefined) setActive(next);
    // A quick typist presses Enter before the list has caught up.
    else await place(query === state.query ? parts[active] : (await findParts(state))[0]);
  }

  return (
    <Box sx={{ display: 'flex', flexDirection: 'column', height: '100%' }}>
      <SearchField
        label="Find a part"
        value={state.query}
        onChange={(text) => useParts.setState({ query: text })}
        onKeyDown={onKeyDown}
        onFocus={(event) => event.target.select()}
        inputRef={(input: HTMLInputElement | null) => input?.setAttribute('data-focus', '')}
        sx={{ mx: 1, mt: 1 }}
      />
      <Box sx={{ display: 'flex', alignItems: 'center', px: 0.5 }}>
        <LibraryChoice />
        <CommandButton id="parts.import" />
        <CommandButton id="parts.newSymbol" />
        <CommandButton id="parts.libraries" />
      </Box>
      {state.problem && (
        <Typography
          role="alert"
          variant="body2"
          sx={{ color: 'error.main', px: 1.5, pb: 0.5, overflowWrap: 'anywhere' }}
        >
          {state.problem}
        </Typography>
      )}
      {parts.length > 0 ? (
        <VirtualList
          label="Parts"
          items={parts}
          render={row}
          active={active}
          onActiveChange={setActive}
          onChoose={place}
          showsActive
          sx={{ flex: '1 1 120px' }}
        />
      ) : (
        query && <EmptyNote>No part matches. If you have its maker's model, drop the file on this window.</EmptyNote>
      )}
      {parts[active] && <PartPreview part={parts[active]} />}
    </Box>
  );
}
