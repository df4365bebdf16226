import { markerShapes } from '../../../engine/drawing/items.ts';
import type { Point } from '../../../engine/drawing/shapes.ts';
import { definitionOf } from '../../../engine/schematic/components.ts';
import { type Design, type Id, type Item, itemsOf, type Marker } from '../../../engine/schematic/design.ts';
import { addItem } from '../../../engine/schematic/edits/items.ts';
import { pageToEdit } from '../../../engine/schematic/edits/sheet.ts';
import { plus, samePoint, snap, upright } from '../../../engine/schematic/geometry.ts';
import { centerOf } from '../canvas/viewport.ts';
import { type Hit, hitsAt, seatOn } from '../hits.ts';
import { type Scene, samePath } from '../scene.ts';
import { IDLE, type MarkState, type Step, type Tool, type World } from './tool.ts';

type Measure = Marker['measure'];

const PLACES = { voltage: 'a wire or a pin', current: "a part's pin", power: "a part's body" };
/** A marker is aimed with less care than a click on one of several small things. */
const REACH = 8;

function isDevice({ design }: Scene, item: Item): boolean {
  return item.kind === 'part' && definitionOf(design, item).role === undefined;
}

/** Where a marker's tip goes on the thing that was hit, if that has such a measure. */
function seatOf(scene: Scene, hit: Hit, measure: Measure, pointer: Point): Pick<Marker, 'at' | 'part'> | undefined {
  const { item } = hit;
  if (measure === 'voltage') {
    if (hit.kind === 'pin') return hit.wired.island.bus ? undefined : { at: hit.wired.pin.at };
    return item.kind === 'wire' && !item.bus ? { at: seatOn(scene, item, pointer) } : undefined;
  }
  if (!isDevice(scene, item) || hit.kind === 'label') return undefined;
  if (measure === 'current') return hit.kind === 'pin' ? { at: hit.wired.pin.at, part: item.id } : undefined;
  const body = scene.drawn.get(item.id)?.body;
  return body && { at: snap(centerOf(body)), part: item.id };
}

/** Turned to the corner where it covers least. */
function markerAt(scene: Scene, seat: Pick<Marker, 'at' | 'part'>, { measure, form }: Omit<MarkState, 'tool'>): Marker {
  const marker: Marker = { kind: 'marker', id: 0, ...upright(seat.at), ...seat, measure, path: [...scene.path] };
  const corners = ([0, 90, 270, 180] as const).map((rotation) => ({ ...marker, ...(form && { form }), rotation }));
  const covered = (corner: Marker): number => {
    const head = markerShapes(corner)[1];
    return head.kind === 'ellipse' ? hitsAt(scene, head.center, head.radiusX + 1).length : 0;
  };
  return corners.reduce((best, corner) => (covered(corner) < covered(best) ? corner : best));
}

function markerUnder(state: MarkState, { scene, pointer, reach }: World): Marker | undefined {
  const seats = hitsAt(scene, pointer, Math.max(reach, REACH)).map((hit) => seatOf(scene, hit, state.measure, pointer));
  const seat = seats.find(Boolean);
  return seat && markerAt(scene, seat, state);
}

function measuresAlike({ wiring }: Scene, one: Marker, other: Marker): boolean {
  if (one.measure !== other.measure || one.part !== other.part || !samePath(one.path, other.path)) return false;
  if (one.measure === 'voltage') return wiring.islandAt(one.at) === wiring.islandAt(other.at);
  return one.measure === 'power' || samePoint(one.at, other.at);
}

/** What a plain click plots: a wire's voltage, a pin's current, or with Alt a part's power; but nothing twice. */
export function markerToPlot(hit: Hit, { scene, pointer, keys, canPlot }: World): Marker | undefined {
  const ofPin = isDevice(scene, hit.item) ? 'current' : 'voltage';
  const measure = keys.alt ? 'power' : hit.kind === 'pin' ? ofPin : 'voltage';
  const seat = canPlot ? seatOf(scene, hit, measure, pointer) : undefined;
  const marker = seat && markerAt(scene, seat, { measure });
  const isPlotted =
    marker && itemsOf(scene.page, 'marker').some((old) => !old.hidden && measuresAlike(scene, old, marker));
  return isPlotted ? undefined : marker;
}

export function placeMarkers({ page }: Scene, marker: Marker, minus?: Marker): Step['edit'] {
  function recipe(design: Design): void {
    const minusOf = addItem(design, page.id, marker);
    if (minus) addItem(design, page.id, { ...minus, minusOf });
  }
  return { label: 'Place Marker', recipe };
}

/** A marker that was moved by itself measures whatever it now points at. */
export function reseatMarkers(design: Design, scene: Scene, ids: Id[], by: Point): void {
  const markers = ids.map((id) => scene.page.items[id]);
  if (!markers.every((item) => item?.kind === 'marker')) return;
  for (const marker of markers) {
    const at = plus(marker.at, by);
    const seats = hitsAt(scene, at, REACH).map((hit) => seatOf(scene, hit, marker.measure, at));
    pageToEdit(design, scene.page.id).items[marker.id] = { ...marker, ...seats.find(Boolean) };
  }
}

export const markTool: Tool<MarkState> = {
  step(state, { kind }, world) {
    if (kind === 'cancel') return { state: IDLE };
    if (kind !== 'press') return {};
    const marker = markerUnder(state, world);
    if (!marker) return { request: { kind: 'say', words: `This marker goes on ${PLACES[state.measure]}` } };
    if (state.plus)
      return { state: { ...state, plus: undefined }, edit: placeMarkers(world.scene, state.plus, marker) };
    return state.isPair ? { state: { ...state, plus: marker } } : { edit: placeMarkers(world.scene, marker) };
  },

  preview(state, world) {
    const seated = markerUnder(state, world);
    const marker = seated ?? { ...markerAt(world.scene, { at: world.pointer }, state), rotation: 0 };
    const markers = state.plus ? [state.plus, { ...marker, minusOf: 0 }] : [marker];
    return { shapes: markers.flatMap((each) => markerShapes(each)), targets: seated ? [seated.at] : [] };
  },

  hint({ measure, isPair, plus }) {
    const which = isPair ? `the ${plus ? 'minus' : 'plus'} marker` : 'a marker';
    return `Click ${PLACES[measure]} to place ${which}. Esc ends the mode`;
  },
};
