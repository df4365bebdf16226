import { pinsOf } from '../../../engine/schematic/components.ts';
import { Wiring } from '../../../engine/schematic/connectivity/wiring.ts';
import { emptyDesign, findPage, findSchematic, itemsOf } from '../../../engine/schematic/design.ts';
import { pinsFromPorts, placeBlock } from '../../../engine/schematic/edits/blocks.ts';
import { addItem, placePart } from '../../../engine/schematic/edits/items.ts';
import { addPage, addSchematic } from '../../../engine/schematic/edits/pages.ts';
import { setProperty } from '../../../engine/schematic/edits/properties.ts';
import { addWire } from '../../../engine/schematic/edits/wires.ts';
import { netlistOf, textOfLines } from '../../../engine/schematic/netlister/netlist.ts';
import { bundledPart } from '../../../engine/schematic/parts/catalogue.ts';
import { simulateText } from '../simulation.ts';

export const at = (x, y) => ({ x, y });

/** Draws on one page of a design, through the edits that the window uses. */
export class Sketch {
  constructor(design = emptyDesign(), pageId = design.schematics[0].pages[0].id) {
    this.design = design;
    this.pageId = pageId;
  }

  get page() {
    return findPage(this.design, this.pageId);
  }

  get schematic() {
    return this.design.schematics.find(({ pages }) => pages.includes(this.page));
  }

  child(name) {
    return new Sketch(this.design, findSchematic(this.design, addSchematic(this.design, name)).pages[0].id);
  }

  nextPage() {
    return new Sketch(this.design, addPage(this.design, this.schematic.id));
  }

  place(part, x, y, properties = {}, rotation = 0) {
    const definition = typeof part === 'string' ? bundledPart(part) : part;
    return placePart(this.design, this.pageId, definition, { at: at(x, y), rotation, mirrored: false }, properties);
  }

  /** Takes x and y of each corner in turn. */
  wire(...numbers) {
    addWire(this.design, this.pageId, corners(numbers));
  }

  bus(...numbers) {
    addWire(this.design, this.pageId, corners(numbers), true);
  }

  alias(name, x, y) {
    return addItem(this.design, this.pageId, { kind: 'alias', name, at: at(x, y) });
  }

  marker(measure, point, more = {}) {
    const marker = { kind: 'marker', measure, at: point, rotation: 0, mirrored: false, path: [], ...more };
    return addItem(this.design, this.pageId, marker);
  }

  set(id, name, value) {
    setProperty(this.design, this.pageId, id, name, value);
  }

  pin(id, name) {
    return pinsOf(this.design, this.page.items[id]).find((pin) => pin.name === name).at;
  }

  /** Places a part clear of all else, with an alias on each pin that `nets` names. */
  add(part, nets = {}, properties = {}) {
    return this.label(this.place(part, ...this.freeSpot(), properties), nets);
  }

  /** A connector, on the net of that alias. */
  connector(part, NAME, net = NAME) {
    return this.add(part, { 1: net }, { NAME });
  }

  port(name, net) {
    return this.connector('PORTLEFT-L', name, net);
  }

  block(child, nets = {}, properties = {}) {
    const place = { at: at(...this.freeSpot()), width: 60, height: 40, schematic: child.schematic.name };
    const id = placeBlock(this.design, this.pageId, place);
    pinsFromPorts(this.design, child.schematic.id);
    for (const [name, value] of Object.entries(properties)) this.set(id, name, value);
    return this.label(id, nets);
  }

  label(id, nets) {
    for (const [pin, net] of Object.entries(nets)) this.alias(net, this.pin(id, pin).x, this.pin(id, pin).y);
    return id;
  }

  freeSpot() {
    return [200 * this.design.nextId, 2000];
  }

  /** Each wire as `x,y x,y`, in a fixed order. */
  get wires() {
    const ends = ({ from, to }) => [from, to].sort((a, b) => a.x - b.x || a.y - b.y).map(({ x, y }) => `${x},${y}`);
    return itemsOf(this.page, 'wire')
      .map((wire) => ends(wire).join(' '))
      .sort();
  }

  get wiring() {
    return new Wiring(this.design, this.page);
  }

  lines(options) {
    return netlistOf(this.design, options).lines.map(({ text }) => text.replace(/ +/g, ' '));
  }

  problems(options) {
    return netlistOf(this.design, options).problems.map(({ severity, message }) => `${severity}: ${message}`);
  }

  /** Runs the design with some commands. `bias` has the operating point by signal name in capitals. */
  run(commands = '.OP', options = {}) {
    const { lines, aliases, problems, signals } = netlistOf(this.design, options);
    const errors = problems.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n'));
    const results = simulateText(textOfLines([...lines, ...aliases]) + commands);
    const bias = new Map(results.reportsOf('op')[0]?.signals.map(([name, value]) => [name.toUpperCase(), value]));
    return { results, signals, bias };
  }
}

function corners(numbers) {
  return numbers.flatMap((x, index) => (index % 2 === 0 ? at(x, numbers[index + 1]) : []));
}

/** A part of the test's own, with its pins in a column. */
export function madeUp(template, pins, properties = {}, more = {}) {
  return {
    name: 'MADE_UP',
    library: 'TEST',
    description: '',
    prefix: 'U',
    template,
    pins: pins.map((pin, index) => ({
      at: at(0, 20 * index),
      side: 'left',
      length: 10,
      ...(typeof pin === 'string' ? { name: pin } : pin),
    })),
    properties: Object.entries(properties).map(([name, value]) => ({ name, value })),
    shapes: { ansi: [] },
    ...more,
  };
}

/** Which pins and aliases touch which, in a fixed order. */
export function connections(design, page) {
  const members = ({ pins, aliases }) => [
    ...pins.map(({ component, pin }) => `${component.id}:${pin.name}`),
    ...aliases.map(({ id }) => `alias ${id}`),
  ];
  return new Wiring(design, page).islands
    .map((island) => members(island).sort().join(' '))
    .filter((text) => text !== '')
    .sort();
}
