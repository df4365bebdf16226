import type { Point } from '../../drawing/shapes.ts';
import { type Definitions, definitionOf, type PlacedPin, pinsOf, propertyValue } from '../components.ts';
import { type Alias, type Component, type Id, isComponent, itemsOf, type Page, type Wire } from '../design.ts';
import { pointKey, samePoint } from '../geometry.ts';
import { isConnector } from '../part-definition.ts';
import { entryOf, Groups } from './groups.ts';
import { busName } from './names.ts';
import { SegmentIndex } from './segment-index.ts';

export interface WiredPin {
  component: Component;
  pin: PlacedPin;
  /** A hidden pin is alone on its island. */
  island: Island;
  hasNoConnect: boolean;
}

/** Wires and pins that touch. Names then join islands into nets. */
export interface Island {
  bus: boolean;
  wires: Wire[];
  pins: WiredPin[];
  aliases: Alias[];
}

/** A point where wires end or pins lie. A bus and a wire that share a point have a joint each. */
export interface Joint {
  at: Point;
  bus: boolean;
  /** Those that end here or pass through. */
  wires: Wire[];
  pins: WiredPin[];
}

/** How many wires and pins lead away from the joint. */
export function armsOf({ at, wires, pins }: Joint): number {
  const passing = wires.filter(({ from, to }) => !samePoint(at, from) && !samePoint(at, to));
  return pins.length + wires.length + passing.length;
}

/** Whether nothing at all is attached to the pin. */
export function isOpen({ island }: WiredPin): boolean {
  return island.pins.length + island.wires.length + island.aliases.length === 1;
}

function jointKey(at: Point, bus: boolean): number {
  return 2 * pointKey(at) + Number(bus);
}

/** What touches what on one page. */
export class Wiring {
  readonly islands: Island[];
  /** By part or block, in the order of its pins. */
  readonly pins = new Map<Id, WiredPin[]>();
  /** By wire and by alias. An alias that lies on nothing has none. */
  readonly islandOf = new Map<Id, Island>();
  private readonly jointsByKey = new Map<number, Joint>();
  private readonly jointsByWire = new Map<Id, Joint[]>();
  private readonly wires: SegmentIndex<Wire>;

  constructor(design: Definitions, page: Page) {
    const wires = itemsOf(page, 'wire');
    this.wires = new SegmentIndex(wires);
    for (const { from, to, bus = false } of wires) for (const end of [from, to]) this.addJoint(end, bus);
    this.addPins(design, page);
    this.islands = this.gatherIslands(wires);
    for (const alias of itemsOf(page, 'alias')) {
      const island = this.islandAt(alias.at, busName(alias.name) !== undefined);
      island?.aliases.push(alias);
      if (island) this.islandOf.set(alias.id, island);
    }
  }

  get joints(): Joint[] {
    return [...this.jointsByKey.values()];
  }

  /** Where dots are drawn. */
  get junctions(): Joint[] {
    return this.joints.filter((joint) => armsOf(joint) > 2);
  }

  /** Where the small boxes are drawn: the visible pins that have nothing on them, not even a no-connect mark. */
  get openPins(): WiredPin[] {
    return [...this.pins.values()].flat().filter((wired) => isOpen(wired) && !wired.pin.hidden && !wired.hasNoConnect);
  }

  jointAt(at: Point, bus = false): Joint | undefined {
    return this.jointsByKey.get(jointKey(at, bus));
  }

  /** Its two ends, and the pins and other wires' ends that lie between them. */
  jointsOn({ id }: Wire): Joint[] {
    return this.jointsByWire.get(id) ?? [];
  }

  /** The wires, or the buses, that the point lies on; the oldest first. */
  wiresAt(at: Point, bus = false): Wire[] {
    const wires = this.wires.through(at).filter((wire) => (wire.bus ?? false) === bus);
    return wires.sort((a, b) => a.id - b.id);
  }

  /** What a wire, or a bus, that ended at this point would be joined to. */
  islandAt(at: Point, bus = false): Island | undefined {
    const [wire] = this.wiresAt(at, bus);
    return wire ? this.islandOf.get(wire.id) : this.jointAt(at, bus)?.pins[0]?.island;
  }

  private addJoint(at: Point, bus: boolean): Joint {
    return entryOf(this.jointsByKey, jointKey(at, bus), () => {
      const joint = { at, bus, wires: this.wiresAt(at, bus), pins: [] };
      for (const wire of joint.wires) entryOf(this.jointsByWire, wire.id, () => []).push(joint);
      return joint;
    });
  }

  private addPins(design: Definitions, page: Page): void {
    const noConnects = new Set(itemsOf(page, 'no-connect').map(({ at }) => pointKey(at)));
    for (const component of Object.values(page.items).filter(isComponent)) {
      const namesNet = component.kind === 'part' && isConnector(definitionOf(design, component));
      const pins = pinsOf(design, component).map((pin): WiredPin => {
        const name = namesNet ? propertyValue(design, component, 'NAME') : pin.name;
        const bus = pin.anyWidth && !namesNet ? this.wiresAt(pin.at, true).length > 0 : busName(name) !== undefined;
        const island: Island = { bus, wires: [], pins: [], aliases: [] };
        const wired = { component, pin, island, hasNoConnect: noConnects.has(pointKey(pin.at)) };
        if (!pin.hidden) this.addJoint(pin.at, bus).pins.push(wired);
        return wired;
      });
      this.pins.set(component.id, pins);
    }
  }

  private gatherIslands(wires: Wire[]): Island[] {
    const groups = new Groups<Wire | WiredPin>();
    for (const joint of this.jointsByKey.values()) {
      const members = [...joint.wires, ...joint.pins];
      for (const member of members) groups.join(members[0], member);
    }
    const islands = new Map<Wire | WiredPin, Island>();
    for (const wired of [...this.pins.values()].flat()) {
      wired.island = entryOf(islands, groups.leader(wired), () => wired.island);
      wired.island.pins.push(wired);
    }
    for (const wire of wires) {
      const bus = wire.bus ?? false;
      const island = entryOf(islands, groups.leader(wire), () => ({ bus, wires: [], pins: [], aliases: [] }));
      island.wires.push(wire);
      this.islandOf.set(wire.id, island);
    }
    return [...islands.values()];
  }
}

const known = new WeakMap<Page['items'], { definitions: Definitions['definitions']; wiring: Wiring }>();

/** Works it out once for a frozen page, as those in the store are. */
export function wiringOf(design: Definitions, page: Page): Wiring {
  const { definitions } = design;
  const found = known.get(page.items);
  if (found?.definitions === definitions) return found.wiring;
  const wiring = new Wiring(design, page);
  if (Object.isFrozen(page.items) && Object.isFrozen(definitions)) known.set(page.items, { definitions, wiring });
  return wiring;
}
