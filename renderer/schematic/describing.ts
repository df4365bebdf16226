import { definitionOf, referenceOf } from '../../engine/schematic/components.ts';
import { findSchematic } from '../../engine/schematic/design.ts';
import { type Reading, type Signals, valueOfReading } from '../../engine/schematic/netlister/signals.ts';
import { formatReading } from './bias-labels.ts';
import type { Hit } from './hits.ts';
import type { Scene } from './scene.ts';

export function readingOf({ path, page }: Scene, hit: Hit, signals: Signals): Reading | undefined {
  const { item } = hit;
  if (hit.kind === 'pin') {
    const { pin } = hit.wired;
    return signals.currentInto(path, item.id, pin.name) ?? signals.voltageAt(path, page.id, pin.at);
  }
  if (item.kind === 'wire') return signals.voltageAt(path, page.id, item.from);
  if (item.kind === 'alias') return signals.voltageAt(path, page.id, item.at);
  return item.kind === 'marker' ? signals.ofMarker(page.id, item) : undefined;
}

/** What the status bar says of the thing under the pointer, with its bias value when there is one. */
export function describe(scene: Scene, hit: Hit, signals?: Signals, bias?: ReadonlyMap<string, number>): string {
  const reading = signals && readingOf(scene, hit, signals);
  if (reading) {
    const value = bias?.size ? valueOfReading(reading, bias) : undefined;
    return value === undefined ? reading.name : `${reading.name}, bias ${formatReading(value, reading.unit, 5)}`;
  }
  const { item } = hit;
  if (item.kind === 'block') return `${item.reference}: ${findSchematic(scene.design, item.schematic)?.name}`;
  if (item.kind !== 'part') return '';
  const { name, description } = definitionOf(scene.design, item);
  return `${referenceOf(item) || name}: ${description || name}`;
}
