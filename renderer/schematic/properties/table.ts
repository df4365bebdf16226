// The property table's contents, and the changes to them that wait for Apply.
import { propertyKey, referenceOf, symbolPins } from '../../../engine/schematic/components.ts';
import type { Component, Design, Id } from '../../../engine/schematic/design.ts';
import { removeProperty, setLabel, setPinSettings, setProperty } from '../../../engine/schematic/edits/properties.ts';
import { type Display, floatSchema } from '../../../engine/schematic/part-definition.ts';
import { accepted, declaresParameters, type Property, propertiesToEdit } from './values.ts';

/** A part, or one of its pins. */
export interface Row {
  id: string;
  title: string;
  component: Component;
  pin?: string;
  properties: Map<string, Property>;
}

export interface Column {
  key: string;
  name: string;
}

export interface Change {
  row: Row;
  column: Column;
  value?: string;
  display?: Display;
  isDeleted?: boolean;
}

/** By `cellId`. */
export type Changes = ReadonlyMap<string, Change>;

const LAST_COLUMNS = ['PCB FOOTPRINT', 'PSPICETEMPLATE'];

export function cellId(row: Row, column: Column): string {
  return `${row.id} ${column.key}`;
}

function byKey(properties: Property[]): Row['properties'] {
  return new Map(properties.map((property) => [property.key, property]));
}

export function partRows(design: Design, components: Component[]): Row[] {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return components
    .map((component) => {
      const properties = propertiesToEdit(design, component);
      const title = referenceOf(component) || (properties[0]?.value ?? '');
      return { id: `${component.id}`, title, component, properties: byKey(properties) };
    })
    .sort((one, other) => compare(one.title, other.title));
}

export function pinRows(design: Design, components: Component[]): Row[] {
  const cell = (name: string, value = '', more: Partial<Property> = { isLocked: true }): Property => ({
    ...{ name, value, key: propertyKey(name), display: 'hidden' },
    ...more,
  });
  const parts = partRows(design, components).filter(
    ({ component }) => component.kind === 'part' && component.reference,
  );
  return parts.flatMap(({ id, title, component }) =>
    symbolPins(design, component).map(({ name, number, type = 'passive', defaultNet, float = 'Error' }) => ({
      ...{ id: `${id}:${name}`, title: `${title}:${name}`, component, pin: name },
      properties: byKey([
        cell('Number', number),
        cell('Type', type),
        cell('PSPICEDEFAULTNET', defaultNet, {}),
        cell('FLOAT', float, { choices: floatSchema.options }),
      ]),
    })),
  );
}

export function columnsOf(rows: Row[], changes: Changes): Column[] {
  const ids = new Set(rows.map(({ id }) => id));
  const added = [...changes.values()].filter(({ row }) => ids.has(row.id)).map(({ column }) => column);
  const all = [...rows.flatMap(({ properties }) => [...properties.values()]), ...added];
  const columns = new Map(all.toReversed().map(({ key, name }) => [key, { key, name }]));
  const inOrder = [...new Set(all.map(({ key }) => key))].map((key) => columns.get(key) as Column);
  return inOrder.sort((one, other) => LAST_COLUMNS.indexOf(one.key) - LAST_COLUMNS.indexOf(other.key));
}

export function valueAt(row: Row, column: Column, changes: Changes): string {
  const change = changes.get(cellId(row, column));
  return change?.isDeleted ? '' : (change?.value ?? row.properties.get(column.key)?.value ?? '');
}

export function applyChanges(design: Design, page: Id, changes: Changes): void {
  for (const { row, column, value, display, isDeleted } of changes.values()) {
    const { component, pin } = row;
    const { id } = component;
    if (pin !== undefined) {
      const float = floatSchema.options.find((option) => option.toUpperCase() === value?.trim().toUpperCase());
      setPinSettings(
        design,
        page,
        id,
        pin,
        column.key === 'FLOAT' ? { float } : { defaultNet: value?.trim() || undefined },
      );
    } else if (isDeleted) removeProperty(design, page, id, column.name);
    else {
      const property = row.properties.get(column.key) ?? { isNumber: declaresParameters(design, component) };
      if (value !== undefined) setProperty(design, page, id, column.name, accepted(property, value));
      if (display) setLabel(design, page, id, column.name, { display });
    }
  }
}
