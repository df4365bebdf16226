import AddIcon from '@mui/icons-material/AddRounded';
import HiddenIcon from '@mui/icons-material/VisibilityOffOutlined';
import ShownIcon from '@mui/icons-material/VisibilityOutlined';
import { Box, Button, Divider, IconButton, Menu, MenuItem } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { definitionOf, referenceOf, sectionLetter } from '../../../engine/schematic/components.ts';
import { type Block, type Component, type Design, findSchematic, type Id } from '../../../engine/schematic/design.ts';
import { removeBlockPin, setBlockPin } from '../../../engine/schematic/edits/blocks.ts';
import { removeProperty, setLabel, setProperty } from '../../../engine/schematic/edits/properties.ts';
import type { Display } from '../../../engine/schematic/part-definition.ts';
import { runCommand } from '../../workbench/commands.ts';
import { editPage } from '../store.ts';
import { ChoiceRow, Heading, TextRow } from './fields.tsx';
import { askForProperty } from './new-property.tsx';
import { accepted, DISPLAYS, type Property, propertiesToEdit, remarkOn } from './values.ts';

type Change = (label: string, change: (design: Design, page: Id, id: Id) => void) => void;

function DisplayButton({ property, change }: { property: Property; change: Change }): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const { name, display, added } = property;

  function choose(...what: Parameters<Change>): void {
    setAnchor(undefined);
    change(...what);
  }

  return (
    <>
      <IconButton
        aria-label={`Display of ${name}`}
        title={DISPLAYS[display]}
        tabIndex={-1}
        onClick={(event) => setAnchor(event.currentTarget)}
        sx={{ ml: 0.25, color: display === 'hidden' ? 'text.disabled' : 'text.secondary', '& svg': { fontSize: 16 } }}
      >
        {display === 'hidden' ? <HiddenIcon /> : <ShownIcon />}
      </IconButton>
      {anchor && (
        <Menu open anchorEl={anchor} onClose={() => setAnchor(undefined)}>
          {(Object.keys(DISPLAYS) as Display[]).map((option) => (
            <MenuItem
              key={option}
              selected={option === display}
              onClick={() =>
                choose('Display', (design, page, id) => setLabel(design, page, id, name, { display: option }))
              }
            >
              {DISPLAYS[option]}
            </MenuItem>
          ))}
          {added && <Divider />}
          {added && (
            <MenuItem
              onClick={() => choose(`Delete ${name}`, (design, page, id) => removeProperty(design, page, id, name))}
            >
              Delete Property
            </MenuItem>
          )}
        </Menu>
      )}
    </>
  );
}

function BlockPins({ block, change }: { block: Block; change: Change }): ReactNode {
  return (
    <>
      <Heading title="Pins">Drag a pin's handle to move it. An emptied name deletes the pin.</Heading>
      {block.pins.map((pin, index) => (
        <TextRow
          key={pin.name}
          label={`Pin ${index + 1}`}
          value={pin.name}
          onAccept={(name) =>
            change('Change Pin', (design, page, id) => {
              removeBlockPin(design, page, id, pin.name);
              if (name.trim()) setBlockPin(design, page, id, { ...pin, name: name.trim() });
            })
          }
        />
      ))}
    </>
  );
}

function headingOf(design: Design, [first, ...others]: Component[]): ReactNode {
  if (others.length > 0) return <Heading title={`${others.length + 1} parts`}>A change here is made to all.</Heading>;
  if (first.kind === 'block') {
    return <Heading title={first.reference}>A block of {findSchematic(design, first.schematic)?.name}</Heading>;
  }
  const { name, description } = definitionOf(design, first);
  return <Heading title={first.reference ? `${referenceOf(first)} · ${name}` : name}>{description}</Heading>;
}

/** The properties that all the components have. A value that differs among them is left blank. */
export function ComponentForm({ design, components }: { design: Design; components: Component[] }): ReactNode {
  const [first] = components;
  const isOne = components.length === 1;
  const lists = components.map((component) => propertiesToEdit(design, component));
  const shared = lists[0]
    .filter(({ key, isLocked }) => !isLocked && (isOne || key !== 'REFERENCE'))
    .map((property) => ({ property, alike: lists.map((list) => list.find(({ key }) => key === property.key)) }))
    .filter(({ alike }) => alike.every(Boolean));
  const gates = (isOne && first.kind === 'part' && definitionOf(design, first).package?.sections) || [];

  const change: Change = (label, recipe) =>
    editPage(label, (draft, page) => {
      for (const { id } of components) recipe(draft, page, id);
    });
  const set = (name: string, value: string): void =>
    change(`Change ${name}`, (draft, page, id) => setProperty(draft, page, id, name, value));

  async function add(): Promise<void> {
    const made = await askForProperty(lists.flat());
    if (made) set(made.name, made.value);
  }

  return (
    <>
      {headingOf(design, components)}
      {shared.map(({ property, alike }) => {
        const differs = alike.some((other) => other?.value !== property.value);
        return (
          <TextRow
            key={property.key}
            label={property.name}
            about={property.about}
            value={differs ? '' : property.value}
            placeholder={differs ? 'Various' : property.unit}
            choices={property.choices}
            remarkOn={differs ? undefined : (text) => remarkOn(property, text)}
            onAccept={(text) => set(property.name, accepted(property, text))}
            action={<DisplayButton property={property} change={change} />}
          />
        );
      })}
      {first.kind === 'part' && gates.length > 1 && (
        <ChoiceRow
          label="Gate"
          value={sectionLetter(first.section ?? 0)}
          choices={Object.fromEntries(gates.map((_, index) => [sectionLetter(index), sectionLetter(index)]))}
          onChoose={(letter) => set('Reference', first.reference + letter)}
        />
      )}
      <Box sx={{ display: 'flex', flexWrap: 'wrap', justifyContent: 'space-between', mt: 0.75, mx: -0.75 }}>
        <Button startIcon={<AddIcon />} onClick={add}>
          New Property
        </Button>
        <Button onClick={() => runCommand('page.table')}>Table…</Button>
      </Box>
      {isOne && first.kind === 'block' && first.pins.length > 0 && <BlockPins block={first} change={change} />}
    </>
  );
}
