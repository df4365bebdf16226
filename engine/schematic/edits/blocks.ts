import { GRID, type Point } from '../../drawing/shapes.ts';
import { definitionOf, propertyValue } from '../components.ts';
import {
  allPages,
  type Block,
  type BlockPin,
  type Design,
  findSchematic,
  type Id,
  itemsOf,
  type Page,
} from '../design.ts';
import { plus, upright } from '../geometry.ts';
import type { PartDefinition, PinType } from '../part-definition.ts';
import { placePart } from './items.ts';
import { addSchematic, schematicsUnder } from './pages.ts';
import { References } from './references.ts';
import { pageToEdit, plain, putItem } from './sheet.ts';
import { tidyWires } from './tidy.ts';

const PIN_PITCH = 2 * GRID;
const PORT_PITCH = 6 * GRID;
const PAGE_MARGIN = 15 * GRID;

export interface NewBlock {
  at: Point;
  width: number;
  height: number;
  /** The child's name. A schematic of that name is made if there is none. */
  schematic: string;
  /** The next free one when absent. */
  reference?: string;
}

interface Port {
  name: string;
  type?: PinType;
  /** It lies to the right of what it is wired to. */
  isOnRight: boolean;
}

/** A schematic's ports from the top down, each name once. */
function portsOf(design: Design, schematic: Id): Port[] {
  const ports = new Map<string, Port>();
  for (const page of findSchematic(design, schematic)?.pages ?? []) {
    const parts = itemsOf(page, 'part');
    const across = parts.map(({ at }) => at.x);
    const middle = (Math.min(...across) + Math.max(...across)) / 2;
    for (const part of parts.sort((a, b) => a.at.y - b.at.y)) {
      const { role, pins } = definitionOf(design, part);
      const name = role === 'port' ? propertyValue(design, part, 'NAME').trim() : '';
      if (name) ports.set(name.toUpperCase(), { name, type: pins[0]?.type, isOnRight: part.at.x > middle });
    }
  }
  return [...ports.values()];
}

function blockToEdit(page: Page, id: Id): Block {
  const block = page.items[id];
  if (block?.kind !== 'block') throw new Error(`There is no block ${id} on page ${page.id}.`);
  return block;
}

/** Gives the block a pin for each port that has none, below its other pins, and makes it taller if need be. */
function addPinsForPorts(block: Block, ports: Port[]): void {
  for (const { name, type, isOnRight } of ports) {
    if (block.pins.some((pin) => pin.name.toUpperCase() === name.toUpperCase())) continue;
    const side = isOnRight ? 'right' : 'left';
    const offset = Math.max(0, ...block.pins.filter((pin) => pin.side === side).map((pin) => pin.offset)) + PIN_PITCH;
    block.pins.push({ name, side, offset, ...(type && { type }) });
    block.height = Math.max(block.height, offset + PIN_PITCH);
  }
}

/** Why a block on this page cannot stand for the named schematic, if it cannot. */
export function refusalOfBlock(design: Design, page: Id, name: string): string | undefined {
  const child = design.schematics.find((schematic) => schematic.name.toUpperCase() === name.trim().toUpperCase());
  const holdsPage = child && schematicsUnder(design, child.id).some(({ pages }) => pages.some(({ id }) => id === page));
  return holdsPage ? `${child.name} would contain itself.` : undefined;
}

/** Places a block, with a pin for each port that its child already has. */
export function placeBlock(design: Design, pageId: Id, { at, width, height, ...wanted }: NewBlock): Id {
  const name = wanted.schematic.trim();
  const existing = design.schematics.find((schematic) => schematic.name.toUpperCase() === name.toUpperCase());
  const schematic = existing?.id ?? addSchematic(design, name);
  const outline = { ...upright(at), width, height };
  const block: Block = {
    kind: 'block',
    id: 0,
    ...outline,
    schematic,
    reference: '',
    properties: {},
    labels: {},
    pins: [],
  };
  block.reference = wanted.reference?.trim() || new References(plain(design)).next(block).reference;
  addPinsForPorts(block, portsOf(plain(design), schematic));
  const page = pageToEdit(design, pageId);
  const id = putItem(design, page, block);
  tidyWires(design, page);
  return id;
}

/** Adds a pin, or moves the one of that name. */
export function setBlockPin(design: Design, pageId: Id, id: Id, pin: BlockPin): void {
  const page = pageToEdit(design, pageId);
  const { pins } = blockToEdit(page, id);
  const index = pins.findIndex(({ name }) => name.toUpperCase() === pin.name.toUpperCase());
  pins[index < 0 ? pins.length : index] = { ...pin };
  tidyWires(design, page);
}

export function removeBlockPin(design: Design, pageId: Id, id: Id, name: string): void {
  const page = pageToEdit(design, pageId);
  const block = blockToEdit(page, id);
  block.pins = block.pins.filter((pin) => pin.name !== name);
  tidyWires(design, page);
}

/** Makes the pins of every block that stands for the schematic agree with its ports. Pins that agree stay put. */
export function pinsFromPorts(design: Design, schematic: Id): void {
  const ports = portsOf(plain(design), schematic);
  const names = new Set(ports.map(({ name }) => name.toUpperCase()));
  for (const page of allPages(design)) {
    const users = itemsOf(plain(page), 'block').filter((block) => block.schematic === schematic);
    for (const { id, pins } of users) {
      const block = blockToEdit(page, id);
      const kept = pins.filter(({ name }) => names.has(name.toUpperCase()));
      if (kept.length < pins.length) block.pins = kept;
      addPinsForPorts(block, ports);
    }
    if (users.length > 0) tidyWires(design, page);
  }
}

/** Places a port on the child's first page for each of the block's pins that has none. */
export function portsFromPins(design: Design, pageId: Id, id: Id, portFor: (pin: BlockPin) => PartDefinition): void {
  const block = plain(blockToEdit(pageToEdit(design, pageId), id));
  const [page] = findSchematic(design, block.schematic)?.pages ?? [];
  const ports = portsOf(plain(design), block.schematic);
  const names = new Set(ports.map(({ name }) => name.toUpperCase()));
  // Below whatever is there, so that a new port touches nothing.
  const depths = Object.values(plain(page).items).flatMap((item) =>
    'at' in item ? item.at.y : [item.from.y, item.to.y],
  );
  const top = depths.reduce((lowest, y) => Math.max(lowest, Math.ceil(y / GRID) * GRID + PORT_PITCH), PAGE_MARGIN);
  const right = Math.round(page.width / 2 / GRID) * GRID + PAGE_MARGIN;
  const columns = { left: { x: PAGE_MARGIN, y: top }, right: { x: right, y: top } };
  for (const pin of block.pins.filter(({ name }) => !names.has(name.toUpperCase()))) {
    const column = pin.side === 'right' ? 'right' : 'left';
    placePart(design, page.id, portFor(pin), upright(columns[column]), { NAME: pin.name });
    columns[column] = plus(columns[column], { x: 0, y: PORT_PITCH });
  }
}
