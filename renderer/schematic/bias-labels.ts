import RBush from 'rbush';
import { boundsOf, grown, textWidth } from '../../engine/drawing/bounds.ts';
import type { Box, Point } from '../../engine/drawing/shapes.ts';
import { OUTWARD } from '../../engine/schematic/components.ts';
import type { Island } from '../../engine/schematic/connectivity/wiring.ts';
import type { Marker } from '../../engine/schematic/design.ts';
import { minus, ORIGIN } from '../../engine/schematic/geometry.ts';
import { type Reading, type Signals, valueOfReading } from '../../engine/schematic/netlister/signals.ts';
import { formatEngineering } from '../../engine/text/numbers.ts';
import { distance } from './canvas/distance.ts';
import { centerOf, overlaps, shiftedBox } from './canvas/viewport.ts';
import type { Scene } from './scene.ts';
import type { BiasLabel } from './tools/tool.ts';

export const BIAS_TEXT_SIZE = 7.5;
/** The room for a current's arrow. */
export const ARROW_WIDTH = 8;
const HEIGHT = 11;
/** Below these, a value is the solver's rounding. */
const NOISE = { V: 1e-12, A: 1e-18, W: 1e-24 };

/** A value to be shown, with the points that its label may stand by, the best first. */
interface Wanted {
  reading: Reading;
  value: number;
  measure: Marker['measure'];
  anchors: Point[];
  flow?: Point;
}

export interface BiasSource {
  signals: Signals;
  values: ReadonlyMap<string, number>;
  measures: Marker['measure'][];
  digits: number;
}

export function formatReading(value: number, unit: Reading['unit'], digits: number): string {
  return formatEngineering(Math.abs(value) < NOISE[unit] ? 0 : value, unit, digits);
}

function anchorsOn({ wires, pins }: Island): Point[] {
  const longestFirst = wires.toSorted((a, b) => distance(b.from, b.to) - distance(a.from, a.to)).slice(0, 4);
  const middles = longestFirst.map(({ from, to }) => ({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }));
  return [...middles, ...pins.slice(0, 2).map(({ pin }) => pin.at)];
}

function voltages({ wiring, path, page }: Scene, { signals, values }: BiasSource): Wanted[] {
  const byNet = new Map<string, Wanted>();
  const drawn = wiring.islands.filter(({ bus, wires, pins }) => !bus && wires.length + pins.length > 1);
  for (const island of drawn.sort((a, b) => a.wires.length - b.wires.length)) {
    const reading = signals.voltageAt(path, page.id, island.wires[0]?.from ?? island.pins[0].pin.at);
    const value = reading && reading.terms.length > 0 ? valueOfReading(reading, values) : undefined;
    if (!reading || value === undefined) continue;
    byNet.set(reading.name, { reading, value, measure: 'voltage', anchors: anchorsOn(island) });
  }
  return [...byNet.values()];
}

/** A part with two pins has one current, shown where it goes in. */
function currents({ wiring, path }: Scene, { signals, values }: BiasSource): Wanted[] {
  return [...wiring.pins].flatMap(([id, pins]) => {
    const all = pins.flatMap(({ pin }): (Wanted & { entering: number })[] => {
      const reading = pin.hidden ? undefined : signals.currentInto(path, id, pin.name);
      const entering = reading && valueOfReading(reading, values);
      if (!reading || entering === undefined) return [];
      const way = entering < 0 ? OUTWARD[pin.side] : minus(ORIGIN, OUTWARD[pin.side]);
      const flow = Math.abs(entering) < NOISE.A ? undefined : way;
      return [{ reading, entering, value: Math.abs(entering), measure: 'current', anchors: [pin.at], flow }];
    });
    return all.length === 2 ? [all[all[0].entering < 0 ? 1 : 0]] : all;
  });
}

function powers({ wiring, path, drawn }: Scene, { signals, values }: BiasSource): Wanted[] {
  return [...wiring.pins.keys()].flatMap((id): Wanted[] => {
    const reading = signals.powerOf(path, id);
    const value = reading && valueOfReading(reading, values);
    const part = drawn.get(id);
    if (!reading || !part || value === undefined) return [];
    const underTexts = part.labels.slice(-1).map(({ shape }) => boundsOf([shape]));
    const anchors = [centerOf(part.body), ...underTexts.map((box) => ({ x: box.maxX, y: box.maxY }))];
    return [{ reading, value, measure: 'power', anchors }];
  });
}

/** Above, beside and below a point, then at its corners; near to it, then further off. */
function placesAround({ x, y }: Point, width: number): Box[] {
  const sides = [
    [0, -1],
    [1, 0],
    [-1, 0],
    [0, 1],
    [1, -1],
    [-1, -1],
    [1, 1],
    [-1, 1],
  ];
  const centered = { minX: x - width / 2, maxX: x + width / 2, minY: y - HEIGHT / 2, maxY: y + HEIGHT / 2 };
  return [4, 10, 18, 28, 40].flatMap((gap) =>
    sides.map(([across, down]) =>
      shiftedBox(centered, { x: across * (width / 2 + gap), y: down * (HEIGHT / 2 + gap) }),
    ),
  );
}

function isClear(scene: Scene, box: Box): boolean {
  return scene
    .within(box)
    .every(
      ({ body, labels }) => !overlaps(body, box) && labels.every(({ shape }) => !overlaps(boundsOf([shape]), box)),
    );
}

/** The bias point's labels for a page, each where it covers nothing if there is such a place. */
export function biasLabelsOf(scene: Scene, source: BiasSource): BiasLabel[] {
  const finders = { voltage: voltages, current: currents, power: powers };
  const labels = new RBush<Box>();
  return source.measures
    .flatMap((measure) => finders[measure](scene, source))
    .flatMap(({ reading: { name: signal, unit }, value, measure, anchors, flow }) => {
      const { offset, hidden } = scene.page.biasLabels?.[signal] ?? {};
      if (hidden) return [];
      const text = formatReading(value, unit, source.digits);
      const width = textWidth(text, BIAS_TEXT_SIZE) + 6 + (flow ? ARROW_WIDTH : 0);
      const places = anchors
        .flatMap((anchor) => placesAround(anchor, width).map((box, rank) => ({ anchor, box, rank })))
        .sort((one, other) => Math.floor(one.rank / 8) - Math.floor(other.rank / 8));
      const isFree = ({ box }: { box: Box }): boolean =>
        !labels.collides(grown(box, 1)) && isClear(scene, grown(box, 1));
      const { anchor, box } = places.find(isFree) ?? places.find(({ box }) => !labels.collides(box)) ?? places[0];
      labels.insert(box);
      return [{ ...shiftedBox(box, offset ?? ORIGIN), signal, measure, text, anchor, flow, offset }];
    });
}
