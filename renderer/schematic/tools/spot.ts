// Junctions, no-connect marks, notes and a block's pins: what one click puts on a point.
import { itemShapes, junctionShape } from '../../../engine/drawing/items.ts';
import { text } from '../../../engine/drawing/pen.ts';
import { GRID } from '../../../engine/drawing/shapes.ts';
import { type Block, type BlockPin, itemsOf } from '../../../engine/schematic/design.ts';
import { setBlockPin } from '../../../engine/schematic/edits/blocks.ts';
import { addItem, deleteItems } from '../../../engine/schematic/edits/items.ts';
import { toggleJunction } from '../../../engine/schematic/edits/wires.ts';
import { samePoint, snap } from '../../../engine/schematic/geometry.ts';
import { seatOnBlock } from './handles.ts';
import { nextName } from './place.ts';
import { IDLE, type SpotState, type Step, type Tool, type World } from './tool.ts';

type PinState = Extract<SpotState, { puts: 'pin' }>;

const HINTS = {
  junction: 'Click where two wires cross, to join or part them',
  'no-connect': 'Click the end of a pin that is meant to stay open',
  note: 'Click where the text is to begin',
  pin: "Click a block's edge to place the pin",
};

function pinUnder({ name, type }: PinState, { scene, pointer }: World): { block: Block; pin: BlockPin } | undefined {
  const near = scene.near(pointer, 2 * GRID).map(({ item }) => item);
  const block = near.find((item) => item.kind === 'block');
  return block && { block, pin: { name, ...(type && { type }), ...seatOnBlock(block, snap(pointer)) } };
}

function put(state: SpotState, world: World): Step | undefined {
  const { page, wiring } = world.scene;
  const at = snap(world.pointer);
  if (state.puts === 'pin') {
    const seat = pinUnder(state, world);
    const name = nextName(state.name);
    return (
      seat && {
        state: name === state.name ? IDLE : { ...state, name },
        edit: { label: 'Place Pin', recipe: (design) => setBlockPin(design, page.id, seat.block.id, seat.pin) },
      }
    );
  }
  if (state.puts === 'junction') {
    if ([false, true].every((bus) => wiring.wiresAt(at, bus).length < 2)) return undefined;
    return { edit: { label: 'Junction', recipe: (design) => toggleJunction(design, page.id, at) } };
  }
  const label = 'No Connect';
  const old = itemsOf(page, 'no-connect').find((mark) => samePoint(mark.at, at));
  if (old) return { edit: { label, recipe: (design) => deleteItems(design, page.id, [old.id]) } };
  if (!wiring.jointAt(at)?.pins.length) return undefined;
  return { edit: { label, recipe: (design) => addItem(design, page.id, { kind: 'no-connect', at }) } };
}

export const spotTool: Tool<SpotState> = {
  step(state, { kind }, world) {
    if (kind === 'cancel') return { state: IDLE };
    if (state.puts === 'note') {
      return kind === 'release' ? { state: IDLE, request: { kind: 'note', at: snap(world.pointer) } } : {};
    }
    if (kind !== 'press') return {};
    return put(state, world) ?? { request: { kind: 'say', words: HINTS[state.puts] } };
  },

  preview(state, world) {
    const { design, style } = world.scene;
    const at = snap(world.pointer);
    if (state.puts === 'note') return { shapes: [text(at.x, at.y, 'Text', { ink: 'note' })] };
    if (state.puts === 'junction') return { shapes: [junctionShape(at)] };
    if (state.puts !== 'pin') return { shapes: itemShapes(design, { kind: 'no-connect', id: 0, at }, style) };
    const seat = pinUnder(state, world);
    if (!seat) return {};
    const { block, pin } = seat;
    return {
      hidden: new Set([block.id]),
      shapes: itemShapes(design, { ...block, pins: [...block.pins, pin] }, style),
    };
  },

  hint: ({ puts }) => `${HINTS[puts]}. Esc ends the mode`,
};
