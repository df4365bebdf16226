import { text } from '../../engine/drawing/pen.ts';
import type { Point, Shape } from '../../engine/drawing/shapes.ts';
import { artworkOf, type SymbolStyle } from '../../engine/drawing/symbol.ts';
import { minus, samePoint } from '../../engine/schematic/geometry.ts';
import type { PartDefinition } from '../../engine/schematic/part-definition.ts';
import { moved, reshaped, type Selected, sketched, withArtwork, withNewPin, withShape } from './draft.ts';

export type Tool = 'select' | 'pin' | 'line' | 'rectangle' | 'ellipse' | 'arc' | 'text';

/** What is under the pointer. `handle` is one of the selected shape's. */
export type Target = Selected & { handle?: number };

/** The symbol with its history, and what the pointer is doing to it. */
export interface Editing {
  symbol: PartDefinition;
  done: PartDefinition[];
  undone: PartDefinition[];
  /** Names the field that made the last step, so that typing in it makes one step and not one a letter. */
  field?: string;
  style: SymbolStyle;
  tool: Tool;
  selected?: Selected;
  /** The corners clicked so far, or where a drag began. */
  points: Point[];
  dragged?: Target;
  pointer: Point;
}

export type Action =
  | { kind: 'press'; at: Point; target?: Target }
  | { kind: 'move' | 'release'; at: Point }
  /** Ends a line where it is. */
  | { kind: 'finish' | 'undo' | 'redo' }
  | { kind: 'choose'; tool: Tool; style?: SymbolStyle; selected?: Selected }
  | { kind: 'change'; symbol: PartDefinition; field?: string };

export function startEditing(symbol: PartDefinition, style: SymbolStyle): Editing {
  return {
    symbol,
    done: [],
    undone: [],
    style: symbol.shapes.iec ? style : 'ansi',
    tool: 'select',
    points: [],
    pointer: { x: 0, y: 0 },
  };
}

function changed(state: Editing, symbol: PartDefinition, field?: string): Editing {
  const rest = { ...state, points: [], dragged: undefined };
  if (JSON.stringify(symbol) === JSON.stringify(state.symbol)) return rest;
  const done = field && field === state.field ? state.done : [...state.done, state.symbol];
  return { ...rest, symbol, field, done, undone: [] };
}

function added(state: Editing, shape: Shape): Editing {
  const artwork = artworkOf(state.symbol, state.style);
  const next = changed(state, withArtwork(state.symbol, state.style, [...artwork, shape]));
  return { ...next, selected: { kind: 'shape', index: artwork.length } };
}

/** The symbol as it would be if the drag or sketch ended now. */
export function shownSymbol({ symbol, style, tool, points, pointer, dragged }: Editing): PartDefinition {
  const artwork = artworkOf(symbol, style);
  if (points.length === 0 || (samePoint(points[0], pointer) && points.length === 1)) return symbol;
  if (dragged?.handle !== undefined)
    return withShape(symbol, style, dragged.index, reshaped(artwork[dragged.index], dragged.handle, pointer));
  if (dragged) return moved(symbol, style, dragged, minus(pointer, points[0]));
  if (tool === 'select' || tool === 'pin' || tool === 'text') return symbol;
  return withArtwork(symbol, style, [...artwork, sketched(tool, [...points, pointer])]);
}

function finished(state: Editing): Editing {
  return state.tool === 'line' && state.points.length > 1
    ? added(state, sketched('line', state.points))
    : { ...state, points: [], dragged: undefined };
}

function pressed(state: Editing, at: Point, target?: Target): Editing {
  const { symbol, style, tool, points } = state;
  if (tool === 'select') return { ...state, selected: target, dragged: target, points: target ? [at] : [] };
  if (tool === 'pin')
    return { ...changed(state, withNewPin(symbol, style, at)), selected: { kind: 'pin', index: symbol.pins.length } };
  if (tool === 'text')
    return { ...added(state, text(at.x, at.y, 'Text', { align: 'middle', size: 8 })), tool: 'select' };
  if (points.length === 0) return { ...state, points: [at], selected: undefined };
  if (samePoint(at, points[points.length - 1])) return finished(state);
  if (tool !== 'line') return added(state, sketched(tool, [points[0], at]));
  if (points.length > 2 && samePoint(at, points[0])) return added(state, { kind: 'line', points, closed: true });
  return { ...state, points: [...points, at] };
}

/** A shape can be dragged out as well as clicked. */
function released(state: Editing): Editing {
  const { tool, points, pointer, dragged } = state;
  if (dragged) return changed(state, shownSymbol(state));
  if (tool === 'select' || tool === 'pin' || tool === 'text') return state;
  return points.length === 1 && !samePoint(points[0], pointer)
    ? added(state, sketched(tool, [points[0], pointer]))
    : state;
}

export function editing(state: Editing, action: Action): Editing {
  const { symbol, done, undone } = state;
  const idle = { ...state, points: [], dragged: undefined, selected: undefined, field: undefined };
  switch (action.kind) {
    case 'press':
      return pressed({ ...state, pointer: action.at }, action.at, action.target);
    case 'move':
      return samePoint(action.at, state.pointer) ? state : { ...state, pointer: action.at };
    case 'release':
      return released({ ...state, pointer: action.at });
    case 'finish':
      return finished(state);
    case 'choose':
      return { ...finished(state), tool: action.tool, style: action.style ?? state.style, selected: action.selected };
    case 'change':
      return changed(state, action.symbol, action.field);
    case 'undo':
      return done.length > 0
        ? { ...idle, symbol: done[done.length - 1], done: done.slice(0, -1), undone: [...undone, symbol] }
        : idle;
    case 'redo':
      return undone.length > 0
        ? { ...idle, symbol: undone[undone.length - 1], done: [...done, symbol], undone: undone.slice(0, -1) }
        : idle;
  }
}
