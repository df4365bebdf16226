import DeleteIcon from '@mui/icons-material/CloseRounded';
import { Box, Button, IconButton, TextField } from '@mui/material';
import { type ReactNode, useId } from 'react';
import type { Display, PartDefinition, PropertyDefinition } from '../../engine/schematic/part-definition.ts';
import { subcircuitCall } from '../../engine/schematic/parts/kit.ts';
import { Form, Tick, Words } from './fields.tsx';

interface PartFormProps {
  symbol: PartDefinition;
  /** The user's symbol libraries. Absent while a design's own copy is edited. */
  libraries?: string[];
  /** `field` names what is being typed in. */
  onChange(changes: Partial<PartDefinition>, field?: string): void;
}

const DISPLAYS: Record<Display, string> = {
  hidden: 'Hidden',
  value: 'Value',
  'name-and-value': 'Both',
  name: 'Name',
  'both-if-value': 'If set',
};

function Properties({ symbol: { properties }, onChange }: PartFormProps): ReactNode {
  const rows = properties.map((property, index) => ({ property, index }));
  const change = (index: number, changes: Partial<PropertyDefinition>): void =>
    onChange(
      { properties: properties.with(index, { ...properties[index], ...changes }) },
      `property ${index} ${Object.keys(changes)}`,
    );
  return (
    <Box
      sx={{
        gridColumn: '1 / 3',
        display: 'grid',
        gridTemplateColumns: '7fr 5fr 88px auto',
        gap: 0.5,
        alignItems: 'center',
      }}
    >
      {rows.map(({ property: { name, value, display = 'hidden' }, index }) => (
        <Box key={index} sx={{ display: 'contents' }}>
          <TextField
            value={name}
            placeholder="Name"
            onChange={(event) => change(index, { name: event.target.value })}
            slotProps={{ htmlInput: { 'aria-label': `Name of property ${index + 1}` } }}
          />
          <TextField
            value={value}
            placeholder="Value"
            onChange={(event) => change(index, { value: event.target.value })}
            slotProps={{ htmlInput: { 'aria-label': `Value of ${name}` } }}
          />
          <TextField
            select
            value={display}
            onChange={(event) => change(index, { display: event.target.value as Display })}
            slotProps={{ select: { native: true }, htmlInput: { 'aria-label': `Display of ${name}` } }}
          >
            {Object.entries(DISPLAYS).map(([key, words]) => (
              <option key={key} value={key}>
                {words}
              </option>
            ))}
          </TextField>
          <IconButton
            aria-label={`Delete ${name}`}
            onClick={() => onChange({ properties: properties.toSpliced(index, 1) })}
          >
            <DeleteIcon />
          </IconButton>
        </Box>
      ))}
      <Button
        sx={{ justifySelf: 'start' }}
        onClick={() => onChange({ properties: [...properties, { name: '', value: '', display: 'name-and-value' }] })}
      >
        Add Property
      </Button>
    </Box>
  );
}

/** In the order of their pad numbers, which is how makers mostly order a subcircuit's terminals. */
function callOf({ pins }: PartDefinition): string {
  const inOrder = pins.toSorted((a, b) =>
    (a.number ?? a.name).localeCompare(b.number ?? b.name, 'en', { numeric: true }),
  );
  return subcircuitCall(inOrder.map(({ name }) => name));
}

export function PartForm(props: PartFormProps): ReactNode {
  const { symbol, libraries, onChange } = props;
  const list = useId();
  const field = (
    key: 'name' | 'library' | 'description' | 'prefix',
  ): { value: string; onChange(text: string): void } => ({
    value: symbol[key],
    onChange: (text) => onChange({ [key]: text }, key),
  });
  const setFootprint = (text: string): void =>
    onChange({ package: { ...symbol.package, footprint: text || undefined } }, 'footprint');
  return (
    <>
      <Form title="Part">
        <Words label="Name" {...field('name')} />
        {libraries && <Words label="Library" {...field('library')} slotProps={{ htmlInput: { list } }} />}
        <datalist id={list}>
          {libraries?.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <Words label="Description" {...field('description')} />
        <Words label="Prefix" {...field('prefix')} />
        <Words
          label="Footprint"
          placeholder="Library:Footprint"
          value={symbol.package?.footprint ?? ''}
          onChange={setFootprint}
        />
        <Words
          label="Template"
          multiline
          minRows={2}
          maxRows={5}
          placeholder="Not simulated while this is blank"
          value={symbol.template}
          onChange={(text) => onChange({ template: text.replaceAll('\n', '\\n') }, 'template')}
          sx={{
            '& .MuiInputBase-root': { p: 0, font: '12px/1.5 var(--sumac-code-font)', fontVariantLigatures: 'none' },
          }}
        />
        <Button sx={{ gridColumn: 2, justifySelf: 'start' }} onClick={() => onChange({ template: callOf(symbol) })}>
          Write a Subcircuit Call
        </Button>
        <Tick
          label="Editable on the schematic"
          value={symbol.templateEditable}
          onChange={(templateEditable) => onChange({ templateEditable })}
        />
      </Form>
      <Form title="Properties">
        <Properties {...props} />
      </Form>
    </>
  );
}
