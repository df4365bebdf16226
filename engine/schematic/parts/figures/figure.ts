import { textWidth } from '../../../drawing/bounds.ts';
import { line, rectangle, type Stroke, text } from '../../../drawing/pen.ts';
import { GRID, type Shape } from '../../../drawing/shapes.ts';
import { PIN_TEXT_SIZE } from '../../../drawing/symbol.ts';
import type { PartDefinition, PinDefinition, Side } from '../../part-definition.ts';

/** What a part looks like. Its origin is near the middle of the body, so that it turns on the spot. */
export type Figure = Pick<PartDefinition, 'pins' | 'shapes'>;

export const TINT: Stroke = { fill: 'tint' };
export const SOLID: Stroke = { fill: 'solid' };
/** For plates, bars and channels. */
export const HEAVY: Stroke = { width: 1.6 };
/** For signs and the small pictures inside a body. */
export const FINE: Stroke = { width: 0.8 };

export function pin(
  name: string,
  x: number,
  y: number,
  side: Side,
  length: number,
  more: Partial<PinDefinition> = {},
): PinDefinition {
  return { name, at: { x, y }, side, length, ...more };
}

export function figure(pins: PinDefinition[], ansi: Shape[], iec?: Shape[]): Figure {
  return { pins, shapes: iec ? { ansi, iec } : { ansi } };
}

/** The same figure with more drawn on it, in both styles. */
export function adorned({ pins, shapes }: Figure, more: Shape[], morePins: PinDefinition[] = []): Figure {
  return figure([...pins, ...morePins], [...shapes.ansi, ...more], shapes.iec && [...shapes.iec, ...more]);
}

export function plusSign(x: number, y: number, arm = 2.5): Shape[] {
  return [line([x - arm, y, x + arm, y], FINE), line([x, y - arm, x, y + arm], FINE)];
}

/** A character, so that it stays level when the symbol is turned. */
export function minusSign(x: number, y: number, size = 10): Shape {
  return text(x, y, '−', { align: 'middle', size });
}

export function legend(x: number, y: number, words: string, size = 8): Shape {
  return text(x, y, words, { align: 'middle', size });
}

const TITLE_SIZE = 7.5;
const PIN_PITCH = 2 * GRID;

/** A box with named pins down its two sides, and perhaps a title above them. */
export function boxFigure(left: string[], right: string[], title = ''): Figure {
  const widest = (names: string[]): number => Math.max(0, ...names.map((name) => textWidth(name, PIN_TEXT_SIZE)));
  const needed = Math.max(widest(left) + widest(right) + 16, textWidth(title, TITLE_SIZE) + 8, 40);
  const half = Math.ceil(needed / 2 / GRID) * GRID;
  const column = (names: string[], side: Side, x: number): PinDefinition[] =>
    names.map((name, row) => pin(name, x, row * PIN_PITCH - (names.length - 1) * GRID, side, GRID, { showName: true }));
  const reach = Math.max(1, left.length, right.length) * GRID;
  const top = -reach - (title ? GRID : 0);
  const heading = title ? [text(0, top + 7, title, { align: 'middle', size: TITLE_SIZE, bold: true })] : [];
  const pins = [...column(left, 'left', -half - GRID), ...column(right, 'right', half + GRID)];
  return figure(pins, [rectangle(-half, top, half, reach, TINT), ...heading]);
}
