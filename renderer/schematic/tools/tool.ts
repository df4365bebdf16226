// A tool is a pure function of its state and an event. The page draws a preview from the state, and the design
// changes only when a step carries an edit, so cancelling has nothing to undo.
import type { Box, Point, Shape } from '../../../engine/drawing/shapes.ts';
import type { Design, Id, Item, Marker } from '../../../engine/schematic/design.ts';
import type { Clip } from '../../../engine/schematic/edits/clipboard.ts';
import type { Drag, DragPlan } from '../../../engine/schematic/edits/drag.ts';
import type { Turn } from '../../../engine/schematic/edits/movement.ts';
import type { PartDefinition, PinType } from '../../../engine/schematic/part-definition.ts';
import type { Drawing } from '../canvas/tiles.ts';
import type { Hit } from '../hits.ts';
import type { Scene } from '../scene.ts';

export interface Selection {
  items: ReadonlySet<Id>;
  /** The key of a label of the one item, when only that text is selected. */
  label?: string;
}

export const NOTHING: Selection = { items: new Set() };

/** A value of the bias point, as it stands on the page. */
export interface BiasLabel extends Box {
  signal: string;
  measure: Marker['measure'];
  text: string;
  /** The point that it tells of. */
  anchor: Point;
  /** The way that a current flows. */
  flow?: Point;
  /** How far the user has moved it. */
  offset?: Point;
}

/** What a tool knows. */
export interface World {
  scene: Scene;
  selection: Selection;
  pointer: Point;
  /** How near to a thing the pointer must be, on the page. It follows the zoom. */
  reach: number;
  keys: { shift: boolean; mod: boolean; alt: boolean };
  /** There are fresh waveforms, so a click plots. */
  canPlot: boolean;
  biasLabels: readonly BiasLabel[];
}

export type ToolEvent = { kind: 'press' | 'move' | 'release' | 'double' | 'cancel' } | { kind: 'turn'; turn: Turn };

export type SelectState =
  | { tool: 'select'; phase: 'idle' }
  | { tool: 'select'; phase: 'pointing'; from: Point; hit?: Hit; before: Selection }
  | { tool: 'select'; phase: 'boxing'; from: Point; before: Selection };

export interface DragState {
  tool: 'drag';
  from: Point;
  ids: Id[];
  /** Absent while moving without wires, or copying. */
  drag?: Drag;
  copies: boolean;
  carried: readonly Drawing[];
  hidden: ReadonlySet<Id>;
  /** The last shift that joined no nets. */
  by: Point;
  plan?: DragPlan;
  isBlocked?: boolean;
}

/** Moves a label, a bias label or one of an item's handles. */
export interface ShapeState {
  tool: 'shape';
  from: Point;
  held: { item: Item; handle: number } | { item: Item; key: string } | { bias: BiasLabel };
}

export interface WireState {
  tool: 'wire';
  bus: boolean;
  from?: Point;
  /** The way that the pointer left `from`. */
  first?: 'horizontal' | 'vertical';
  hasCorner?: boolean;
  /** It began with a click on an open pin, and ends with this wire. */
  isOnce?: boolean;
}

export interface PlaceState {
  tool: 'place';
  /** As Undo and the status bar call it. */
  name: string;
  /** About the origin, which follows the pointer. */
  items: Item[];
  definition?: PartDefinition;
  clip?: Clip;
}

export interface MarkState {
  tool: 'mark';
  measure: Marker['measure'];
  form?: Marker['form'];
  isPair?: boolean;
  /** A pair's plus marker, until the minus one is placed. */
  plus?: Marker;
}

export interface DrawState {
  tool: 'draw';
  figure: 'line' | 'polyline' | 'rectangle' | 'ellipse' | 'arc' | 'block' | 'zoom';
  points: Point[];
  block?: { schematic: string; reference: string };
}

export type SpotState = { tool: 'spot' } & (
  | { puts: 'junction' | 'no-connect' | 'note' }
  | { puts: 'pin'; name: string; type?: PinType }
);

export type ToolState =
  SelectState | DragState | ShapeState | WireState | PlaceState | MarkState | DrawState | SpotState;

export const IDLE: ToolState = { tool: 'select', phase: 'idle' };

/** What only the window can do. */
export type Request =
  | { kind: 'open'; hit?: Hit }
  | { kind: 'note'; at: Point }
  | { kind: 'zoom'; box: Box }
  | { kind: 'say'; words: string };

export interface Step {
  /** Absent when it stays as it is. */
  state?: ToolState;
  /** The ids that a recipe gives become the selection. */
  edit?: { label: string; recipe(design: Design): unknown };
  selection?: Selection;
  request?: Request;
}

export interface Preview {
  /** Items that are left out of the page. */
  hidden?: ReadonlySet<Id>;
  /** Follows the pointer unchanged. The list must stay the same object from frame to frame. */
  carried?: { drawings: readonly Drawing[]; by: Point };
  shapes?: Shape[];
  band?: Box;
  /** Where a click would connect. */
  targets?: Point[];
  /** Stands in for the bias label of its signal. */
  bias?: BiasLabel;
}

export interface Tool<State> {
  step(state: State, event: ToolEvent, world: World): Step;
  preview(state: State, world: World): Preview;
  /** What it expects, for the status bar. */
  hint(state: State, world: World): string;
}
