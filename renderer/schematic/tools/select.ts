import { boxAround } from '../../../engine/drawing/bounds.ts';
import type { Point } from '../../../engine/drawing/shapes.ts';
import { isOpen } from '../../../engine/schematic/connectivity/wiring.ts';
import type { Id } from '../../../engine/schematic/design.ts';
import { distance, distanceToBox } from '../canvas/distance.ts';
import { contains, overlaps } from '../canvas/viewport.ts';
import { type Hit, hitsAt } from '../hits.ts';
import { beginDrag, dragTool } from './drag.ts';
import { selectedHandles } from './handles.ts';
import { markerToPlot, placeMarkers } from './mark.ts';
import {
  type BiasLabel,
  IDLE,
  NOTHING,
  type Selection,
  type SelectState,
  type Step,
  type Tool,
  type World,
} from './tool.ts';

type Pointing = Extract<SelectState, { phase: 'pointing' }>;

export function biasLabelAt({ biasLabels, pointer }: World): BiasLabel | undefined {
  return biasLabels.findLast((label) => distanceToBox(pointer, label) === 0);
}

export function hitOf({ scene, pointer, reach }: World): Hit | undefined {
  return hitsAt(scene, pointer, reach)[0];
}

/** A click on the box of an open pin begins a wire. */
function wireStart(hit: Hit | undefined, { pointer, reach }: World): Point | undefined {
  if (hit?.kind !== 'pin' || !isOpen(hit.wired) || hit.wired.hasNoConnect) return undefined;
  return distance(pointer, hit.wired.pin.at) <= Math.min(reach, 4) ? hit.wired.pin.at : undefined;
}

export function selectionOf(hit: Hit | undefined): Selection {
  return hit ? { items: new Set([hit.item.id]), label: hit.kind === 'label' ? hit.key : undefined } : NOTHING;
}

export function isAmongSelected(hit: Hit | undefined, { items }: Selection): boolean {
  return hit !== undefined && items.size > 1 && items.has(hit.item.id);
}

function addsToSelection({ keys }: World): boolean {
  return keys.mod || keys.shift;
}

function press(world: World): Step {
  const { pointer: from, selection: before, reach } = world;
  const bias = biasLabelAt(world);
  if (bias) return { state: { tool: 'shape', from, held: { bias } } };
  const { item, handles } = selectedHandles(world);
  const handle = handles.findIndex(({ at }) => distance(at, from) <= reach);
  if (item && handle >= 0) return { state: { tool: 'shape', from, held: { item, handle } } };
  const hit = hitOf(world);
  const state: Pointing = { tool: 'select', phase: 'pointing', from, hit, before };
  if (addsToSelection(world)) return { state };
  const start = wireStart(hit, world);
  if (start && hit?.kind === 'pin') {
    return { state: { tool: 'wire', bus: hit.wired.island.bus, from: start, isOnce: true }, selection: NOTHING };
  }
  return { state, selection: isAmongSelected(hit, before) ? before : selectionOf(hit) };
}

function beginMoving({ from, hit, before }: Pointing, world: World): Step {
  if (!hit) return { state: { tool: 'select', phase: 'boxing', from, before: world.selection } };
  if (hit.kind === 'label' && !isAmongSelected(hit, before)) {
    return { state: { tool: 'shape', from, held: { item: hit.item, key: hit.key } }, selection: selectionOf(hit) };
  }
  const selection = isAmongSelected(hit, before) ? before : { items: new Set([hit.item.id]) };
  const manner = world.keys.mod ? 'copy' : world.keys.alt ? 'loose' : 'connected';
  const state = beginDrag(world.scene, [...selection.items], from, manner);
  return { state, selection, ...dragTool.step(state, { kind: 'move' }, world) };
}

function click({ hit, before }: Pointing, world: World): Step {
  if (!hit) return { state: IDLE };
  if (addsToSelection(world)) {
    const items = new Set(before.items);
    if (!items.delete(hit.item.id)) items.add(hit.item.id);
    return { state: IDLE, selection: { items } };
  }
  const marker = markerToPlot(hit, world);
  return { state: IDLE, selection: selectionOf(hit), edit: marker && placeMarkers(world.scene, marker) };
}

/** Parts count when the band touches them, wires and artwork only when it holds them whole. */
function boxed(from: Point, { scene, pointer }: World): Id[] {
  const band = boxAround([from, pointer]);
  return scene
    .within(band)
    .filter(({ item, body }) => (item.kind === 'wire' || item.kind === 'graphic' ? contains : overlaps)(band, body))
    .map(({ item }) => item.id);
}

export const selectTool: Tool<SelectState> = {
  step(state, { kind }, world) {
    switch (state.phase) {
      case 'idle':
        if (kind === 'double') return { request: { kind: 'open', hit: hitOf(world) } };
        if (kind === 'cancel') return { selection: NOTHING };
        return kind === 'press' ? press(world) : {};
      case 'pointing':
        if (kind === 'cancel') return { state: IDLE, selection: state.before };
        if (kind === 'release') return click(state, world);
        return kind === 'move' && distance(state.from, world.pointer) > world.reach ? beginMoving(state, world) : {};
      case 'boxing':
        if (kind === 'cancel') return { state: IDLE };
        if (kind !== 'release') return {};
        return { state: IDLE, selection: { items: new Set([...state.before.items, ...boxed(state.from, world)]) } };
    }
  },

  preview(state, world) {
    if (state.phase === 'boxing') return { band: boxAround([state.from, world.pointer]) };
    const start = state.phase === 'idle' && wireStart(hitOf(world), world);
    return start ? { targets: [start] } : {};
  },

  hint(state, world) {
    if (state.phase === 'boxing') return 'Let go to select';
    const hit = hitOf(world);
    if (wireStart(hit, world)) return 'Click to start a wire';
    const marker = hit && markerToPlot(hit, world);
    if (marker) return `Click to plot this ${marker.measure}`;
    if (hit?.kind === 'label' || hit?.item.kind === 'alias') return 'Double-click to edit, or drag to move';
    if (hit?.item.kind === 'block') return 'Double-click to descend';
    if (world.selection.items.size > 0) return 'R rotates, H and V mirror. Alt+drag leaves the wires, Ctrl+drag copies';
    return world.canPlot ? 'Click a wire or a pin to plot it' : 'P part, W wire, G ground, N net alias';
  },
};
