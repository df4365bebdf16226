import { boundsOf } from '../../../engine/drawing/bounds.ts';
import type { Drawable } from '../../../engine/drawing/items.ts';
import type { Point } from '../../../engine/drawing/shapes.ts';
import { pinsOf } from '../../../engine/schematic/components.ts';
import { busName } from '../../../engine/schematic/connectivity/names.ts';
import { type Design, isComponent, type Part } from '../../../engine/schematic/design.ts';
import { type Clip, itemsOfClip, pasteItems } from '../../../engine/schematic/edits/clipboard.ts';
import { addItem, placePart } from '../../../engine/schematic/edits/items.ts';
import { centerOf, transformed, turnAbout } from '../../../engine/schematic/edits/movement.ts';
import { References } from '../../../engine/schematic/edits/references.ts';
import { minus, ORIGIN, plus, snap, upright } from '../../../engine/schematic/geometry.ts';
import type { PartDefinition } from '../../../engine/schematic/part-definition.ts';
import type { Drawing } from '../canvas/tiles.ts';
import { hitsAt, seatOn } from '../hits.ts';
import { drawnOf, openPinShape, type Scene } from '../scene.ts';
import { IDLE, type PlaceState, type Step, type Tool, type World } from './tool.ts';

/** The definition's key while its part is not yet in the design. */
const HELD = 'held';

export function placingPart(definition: PartDefinition, properties: Record<string, string> = {}): PlaceState {
  const placed = { ...upright(ORIGIN), definition: HELD };
  const part: Part = { kind: 'part', id: 0, ...placed, reference: '', properties, labels: {} };
  return { tool: 'place', name: definition.name, items: [part], definition };
}

export function placingAlias(name: string): PlaceState {
  return { tool: 'place', name, items: [{ kind: 'alias', id: 0, at: ORIGIN, name }] };
}

export function placingBusEntry(): PlaceState {
  return { tool: 'place', name: 'Bus Entry', items: [{ kind: 'bus-entry', id: 0, ...upright(ORIGIN) }] };
}

export function pasting(clip: Clip): PlaceState {
  const items = itemsOfClip(clip);
  const toOrigin = upright(minus(ORIGIN, snap(centerOf(clip, items))));
  return { tool: 'place', name: 'Copy', items: items.map((item) => transformed(item, toOrigin)), clip };
}

/** D0 is followed by D1, as when a bus's members or a block's pins are named. */
export function nextName(name: string): string {
  return name.replace(/(?<=^\p{L}\D*)\d+$/u, (number) => `${Number(number) + 1}`.padStart(number.length, '0'));
}

interface Ghost {
  design: Design;
  drawings: Drawing[];
  pins: Point[];
}

const ghosts = new WeakMap<PlaceState, Ghost>();

/** The items as they will look, a part with the reference that it will get. */
function ghostOf(state: PlaceState, { design, style }: Scene): Ghost {
  const known = ghosts.get(state);
  if (known?.design === design) return known;
  const { definition, clip } = state;
  const extended = definition ? { ...design, definitions: { ...design.definitions, [HELD]: definition } } : design;
  const source: Drawable = clip ?? extended;
  const items = state.items.map((item) =>
    definition && item.kind === 'part' ? { ...item, ...new References(extended).next(item) } : item,
  );
  const visiblePins = items.filter(isComponent).flatMap((item) => pinsOf(source, item).filter(({ hidden }) => !hidden));
  const pins = visiblePins.map(({ at }) => at);
  const boxes = clip ? [] : pins.map(openPinShape).map((shape) => ({ ...boundsOf([shape]), shapes: [shape] }));
  const ghost = { design, drawings: [...items.map((item) => drawnOf(source, item, style)), ...boxes], pins };
  ghosts.set(state, ghost);
  return ghost;
}

/** An alias clings to a wire near the pointer, and runs along it. */
function landing({ items }: PlaceState, { scene, pointer, reach }: World): Point {
  const near = items[0].kind === 'alias' ? hitsAt(scene, pointer, 2 * reach) : [];
  const wire = near.map(({ item }) => item).find((item) => item.kind === 'wire');
  return wire ? seatOn(scene, wire, pointer) : snap(pointer);
}

function put(state: PlaceState, world: World): Step {
  const { definition, clip, name } = state;
  const { page, wiring } = world.scene;
  const at = landing(state, world);
  if (clip) {
    const [root, ...children] = clip.schematics;
    const items = Object.fromEntries(state.items.map((item) => [item.id, item]));
    const turned = { ...clip, schematics: [{ ...root, pages: [{ ...root.pages[0], items }] }, ...children] };
    return { state: IDLE, edit: { label: 'Paste', recipe: (design) => pasteItems(design, page.id, turned, at) } };
  }
  const item = transformed(state.items[0], upright(at));
  if (item.kind === 'alias' && !wiring.islandAt(at, busName(item.name) !== undefined)) {
    const words = `An alias must touch a ${busName(item.name) ? 'bus' : 'wire or a pin'}`;
    return { request: { kind: 'say', words } };
  }
  function recipe(design: Design): void {
    if (item.kind === 'part' && definition) placePart(design, page.id, definition, item, item.properties);
    else if (!isComponent(item) && item.kind !== 'wire') addItem(design, page.id, item);
  }
  const edit = { label: `Place ${name}`, recipe };
  if (item.kind !== 'alias') return { edit };
  const next = nextName(name);
  return { edit, state: { ...state, name: next, items: [{ ...item, at: ORIGIN, name: next }] } };
}

export const placeTool: Tool<PlaceState> = {
  step(state, event, world) {
    if (event.kind === 'cancel') return { state: IDLE };
    if (event.kind !== 'turn') return event.kind === 'press' ? put(state, world) : {};
    return { state: { ...state, items: state.items.map((item) => transformed(item, turnAbout(ORIGIN, event.turn))) } };
  },

  preview(state, world) {
    const { drawings, pins } = ghostOf(state, world.scene);
    const by = landing(state, world);
    const tips = state.items[0].kind === 'alias' ? [by] : pins.map((pin) => plus(pin, by));
    return { carried: { drawings, by }, targets: tips.filter((at) => world.scene.wiring.islandAt(at)) };
  },

  hint: ({ name, clip }) => `Click to place ${clip ? 'the copy' : name}. R rotates, H and V mirror, Esc ends the mode`,
};
