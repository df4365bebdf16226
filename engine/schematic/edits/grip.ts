import type { Point } from '../../drawing/shapes.ts';
import { entryOf, Groups } from '../connectivity/groups.ts';
import { armsOf, type Island, type Joint, type Wiring } from '../connectivity/wiring.ts';
import type { Alias, Id, Item, Marker, NoConnect, Page, Wire } from '../design.ts';
import { axisOf, type End } from './router.ts';
import { otherEnd } from './tidy.ts';

/** What lies on a wire or a pin, and goes where that goes. */
export type Rider = Alias | Marker | NoConnect;

/** A connection between what moves and what stays, which has to be laid again. */
export interface Tether {
  island: Island;
  /** Where it leaves what moves, before the move. */
  moving: End;
  anchor: End;
  /** The anchor is the end of a wire that leads nowhere. */
  isLoose: boolean;
  /** The wires that make it now. None when the two ends touch. */
  wires: Wire[];
  riders: Rider[];
}

/** How many pieces of a wire a drag lays again. What lies beyond stays as the user drew it. */
const PIECES_RELAID = 2;

function islandOfJoint(wiring: Wiring, { wires, pins }: Joint): Island {
  return pins[0]?.island ?? wiring.islandOf.get(wires[0].id);
}

/** Works out, for some selected items, what moves with them and what has to stretch. */
export class Grip {
  readonly moving: Set<Id>;
  readonly tethers: Tether[] = [];
  private readonly wiring: Wiring;

  constructor(page: Page, wiring: Wiring, ids: Iterable<Id>) {
    this.wiring = wiring;
    this.moving = new Set([...ids].filter((id) => id in page.items));
    // Aliases and markers that are moved on their own are being put somewhere else.
    if (![...this.moving].some((id) => wiring.pins.has(id) || page.items[id].kind === 'wire')) return;
    this.carryInnerWires();
    for (const joint of wiring.joints)
      if (this.moves(joint) && this.stays(joint)) this.tethers.push(this.tether(joint));
    for (const item of Object.values(page.items)) this.seat(item);
  }

  private moves({ wires, pins }: Joint): boolean {
    return wires.some(({ id }) => this.moving.has(id)) || pins.some(({ component }) => this.moving.has(component.id));
  }

  private hasFixedPin({ pins }: Joint): boolean {
    return pins.some(({ component }) => !this.moving.has(component.id));
  }

  private fixedWires({ wires }: Joint): Wire[] {
    return wires.filter(({ id }) => !this.moving.has(id));
  }

  private stays(joint: Joint): boolean {
    return this.hasFixedPin(joint) || this.fixedWires(joint).length > 0;
  }

  /** Wires that reach no pin that stays go along whole, when they hang on a moving pin or link moving things. */
  private carryInnerWires(): void {
    const { joints } = this.wiring;
    const runs = new Groups<Wire>();
    for (const joint of joints) if (!this.moves(joint)) for (const wire of joint.wires) runs.join(joint.wires[0], wire);
    const holds = new Map<Wire, { wires: Set<Wire>; pull: number }>();
    for (const joint of joints) {
      const pull = this.hasFixedPin(joint) ? -Infinity : joint.pins.length > 0 ? 2 : Number(this.moves(joint));
      for (const wire of this.fixedWires(joint)) {
        const hold = entryOf(holds, runs.leader(wire), () => ({ wires: new Set<Wire>(), pull: 0 }));
        hold.wires.add(wire);
        hold.pull += pull;
      }
    }
    for (const { wires, pull } of holds.values()) if (pull >= 2) for (const { id } of wires) this.moving.add(id);
  }

  private tether(start: Joint): Tether {
    const wires: Wire[] = [];
    let anchor = start;
    while (wires.length < PIECES_RELAID && !this.hasFixedPin(anchor)) {
      const [next, ...others] = this.fixedWires(anchor).filter((wire) => !wires.includes(wire));
      if (!next || others.length > 0 || !axisOf(next) || this.wiring.jointsOn(next).length !== 2) break;
      wires.push(next);
      anchor = this.wiring.jointAt(otherEnd(next, anchor.at), anchor.bus) as Joint;
    }
    const [first, last] = [wires[0], wires.at(-1)];
    const isJunction = anchor.pins.length === 0 && armsOf(anchor) > 2;
    return {
      island: islandOfJoint(this.wiring, start),
      moving: { at: start.at, axis: first ? axisOf(first) : this.pinAxis(start, true) },
      anchor: { at: anchor.at, axis: last && !isJunction ? axisOf(last) : this.pinAxis(anchor, false) },
      isLoose: armsOf(anchor) === 1,
      wires,
      riders: [],
    };
  }

  private pinAxis({ pins }: Joint, isMoving: boolean): End['axis'] {
    const side = pins.find(({ component }) => this.moving.has(component.id) === isMoving)?.pin.side;
    return side && (side === 'left' || side === 'right' ? 'horizontal' : 'vertical');
  }

  /** The wires and parts that an alias, mark or marker lies on. */
  private hostsOf(rider: Rider): Id[] {
    if (rider.kind === 'marker' && rider.part !== undefined) return [rider.part];
    const layers = rider.kind === 'alias' ? [this.wiring.islandOf.get(rider.id)?.bus] : [false, true];
    const hosts = layers.map((bus) => (bus === undefined ? [] : this.hostsAt(rider.at, bus)));
    return hosts.find((found) => found.length > 0) ?? [];
  }

  private hostsAt(at: Point, bus: boolean): Id[] {
    const joint = this.wiring.jointAt(at, bus);
    if (joint?.pins.length) return joint.pins.map(({ component }) => component.id);
    return (joint?.wires ?? this.wiring.wiresAt(at, bus).slice(0, 1)).map(({ id }) => id);
  }

  private seat(item: Item): void {
    if (item.kind !== 'alias' && item.kind !== 'marker' && item.kind !== 'no-connect') return;
    const hosts = this.hostsOf(item);
    if (hosts.length === 0) return;
    if (hosts.some((id) => this.moving.has(id))) {
      this.moving.add(item.id);
      return;
    }
    this.moving.delete(item.id);
    const tether = this.tethers.find(({ wires }) => hosts.every((host) => wires.some(({ id }) => id === host)));
    tether?.riders.push(item);
  }
}
