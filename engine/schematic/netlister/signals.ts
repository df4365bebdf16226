import type { Point } from '../../drawing/shapes.ts';
import { referenceOf } from '../components.ts';
import type { Branch, Hierarchy, Occurrence } from '../connectivity/hierarchy.ts';
import type { Island, WiredPin } from '../connectivity/wiring.ts';
import { type Id, itemsOf, type Marker, type Path } from '../design.ts';
import { pinCurrents, type Term } from './currents.ts';
import type { ExpandedPart } from './expanded-part.ts';
import type { Naming } from './naming.ts';

/** A voltage, current or power on the drawing, in terms of the signals that a run records. */
export interface Reading {
  /** In the schematic's own names: `V(out)`, `I(R1:2)`, `W(U1.Q2)`. */
  name: string;
  unit: 'V' | 'A' | 'W';
  /** It is their sum, which is 0 when there are none. They use only voltages and currents. */
  terms: Term[];
  /** The one signal that is the same, when there is one: `V(U1_out)`, `IC(Q_Q2)`, `W(R_R1)`. */
  signal?: string;
  /** As a trace expression: `-I(R_R1)`. */
  expression: string;
}

function reading(name: string, unit: Reading['unit'], terms: Term[], recorded?: string): Reading {
  const [first, ...others] = terms;
  const isPlain = first?.sign === 1 && first.signals.length === 1 && others.length === 0;
  const signal = recorded ?? (isPlain ? first.signals[0] : undefined);
  const sum = terms.map(({ sign, signals }) => `${sign < 0 ? '-' : '+'}${signals.join('*')}`).join('');
  return { name, unit, terms, signal, expression: signal ?? (sum.replace(/^\+/, '') || '0') };
}

function negated(terms: Term[]): Term[] {
  return terms.map(({ sign, signals }) => ({ sign: sign < 0 ? 1 : -1, signals }));
}

/** From the values of recorded signals, by name in capitals. Nothing, when one that it needs is missing. */
export function valueOfReading({ terms }: Reading, values: ReadonlyMap<string, number>): number | undefined {
  let sum = 0;
  for (const { sign, signals } of terms) {
    sum += signals.reduce((product: number, signal) => product * (values.get(signal.toUpperCase()) ?? NaN), sign);
  }
  return Number.isNaN(sum) ? undefined : sum;
}

/** Says what there is to read at each wire, pin and part, in each use of its schematic. */
export class Signals {
  private readonly hierarchy: Hierarchy;
  private readonly naming: Naming;
  private readonly parts = new Map<Occurrence, Map<Id, ExpandedPart>>();

  constructor(hierarchy: Hierarchy, naming: Naming, parts: ReadonlyMap<Occurrence, ExpandedPart[]>) {
    this.hierarchy = hierarchy;
    this.naming = naming;
    for (const [occurrence, list] of parts)
      this.parts.set(occurrence, new Map(list.map((each) => [each.part.id, each])));
  }

  /** The paths of all uses of the page's schematic. */
  pathsTo(page: Id): Path[] {
    return this.hierarchy.occurrences.filter(({ local }) => local.wirings.has(page)).map(({ path }) => path);
  }

  /** Of the wire or pin at the point. */
  voltageAt(path: Path, page: Id, at: Point): Reading | undefined {
    const occurrence = this.hierarchy.occurrenceAt(path);
    const branch = occurrence && this.branchOf(occurrence, occurrence.local.wirings.get(page)?.islandAt(at));
    return branch && reading(`V(${this.netName(branch)})`, 'V', this.voltage(branch));
  }

  /** Into a pin of a part or block. */
  currentInto(path: Path, component: Id, pin: string): Reading | undefined {
    const occurrence = this.hierarchy.occurrenceAt(path);
    const wired = occurrence && this.pinsOf(occurrence, component).find((each) => each.pin.name === pin);
    const terms = wired && this.current(occurrence, wired);
    return terms && reading(`I(${this.partName(occurrence, wired)}:${pin})`, 'A', terms);
  }

  /** What a part or block takes in through its pins. A source that delivers power has a negative one. */
  powerOf(path: Path, component: Id): Reading | undefined {
    const occurrence = this.hierarchy.occurrenceAt(path);
    const pins = occurrence ? this.pinsOf(occurrence, component) : [];
    if (!occurrence || pins.length === 0) return undefined;
    const terms: Term[] = [];
    for (const wired of pins) {
      const [branch, current] = [this.branchOf(occurrence, wired), this.current(occurrence, wired)];
      if (!branch || !current) return undefined;
      for (const voltage of this.voltage(branch)) {
        terms.push(...current.map(({ sign, signals }) => ({ sign, signals: [...voltage.signals, ...signals] })));
      }
    }
    const devices = this.parts.get(occurrence)?.get(component)?.devices;
    const recorded = devices?.length === 1 ? `W(${this.naming.prefixOf(occurrence)}${devices[0][0]})` : undefined;
    return reading(`W(${this.partName(occurrence, pins[0])})`, 'W', terms, recorded);
  }

  /** Whatever its `form`. A differential pair is read from its plus marker; its minus marker gives nothing. */
  ofMarker(pageId: Id, { id, at, path, measure, part, minusOf }: Marker): Reading | undefined {
    const occurrence = this.hierarchy.occurrenceAt(path);
    const page = occurrence?.schematic.pages.find((each) => each.id === pageId);
    if (!occurrence || !page || minusOf !== undefined) return undefined;
    if (measure === 'power') return part === undefined ? undefined : this.powerOf(path, part);
    if (measure === 'current') {
      const pins = occurrence.local.wirings.get(pageId)?.jointAt(at)?.pins ?? [];
      const candidates = pins.filter(({ component }) => part === undefined || component.id === part);
      return candidates
        .map(({ component, pin }) => this.currentInto(path, component.id, pin.name))
        .find((found) => found);
    }
    const plus = this.voltageAt(path, pageId, at);
    const partner = itemsOf(page, 'marker').find((marker) => marker.minusOf === id);
    if (!partner) return plus;
    const minus = this.voltageAt(path, pageId, partner.at);
    if (!plus || !minus) return undefined;
    return reading(`${plus.name.slice(0, -1)},${minus.name.slice(2)}`, 'V', [...plus.terms, ...negated(minus.terms)]);
  }

  private pinsOf({ local }: Occurrence, component: Id): WiredPin[] {
    return [...local.wirings.values()].flatMap(({ pins }) => pins.get(component) ?? []);
  }

  private branchOf(occurrence: Occurrence, conductor: Island | WiredPin | undefined): Branch | undefined {
    const nets = conductor ? occurrence.local.netsOf(conductor) : [];
    return nets.length === 1 ? occurrence.branches.get(nets[0]) : undefined;
  }

  private netName(branch: Branch): string {
    const { isGlobal, name, branches } = this.hierarchy.netOf(branch);
    return isGlobal ? name : [...branches[0].occurrence.references, branches[0].local.name].join('.');
  }

  private partName({ references }: Occurrence, { component }: WiredPin): string {
    return [...references, referenceOf(component)].join('.');
  }

  private voltage(branch: Branch): Term[] {
    const node = this.naming.recorded(branch);
    return node === '0' ? [] : [{ sign: 1, signals: [`V(${node})`] }];
  }

  private current(occurrence: Occurrence, wired: WiredPin): Term[] | undefined {
    const child = occurrence.children.get(wired.component.id);
    if (wired.island.bus) return undefined;
    if (child) return this.currentIntoBlock(child, wired);
    const expanded = this.parts.get(occurrence)?.get(wired.component.id);
    return expanded?.devices.length ? pinCurrents(expanded, this.naming.prefixOf(occurrence)).get(wired) : undefined;
  }

  /** It is what the pins behind the port take, unless their net has another way out. */
  private currentIntoBlock(child: Occurrence, wired: WiredPin): Term[] | undefined {
    const net = child.local.ports.find((port) => child.parent?.pins.get(port) === wired)?.nets[0];
    const exits = new Set(
      net?.labels.filter(({ kind }) => kind === 'port' || kind === 'power').map(({ name }) => name),
    );
    if (!net || exits.size > 1) return undefined;
    const simulated = net.pins.filter(
      ({ component: { id } }) => child.children.has(id) || this.parts.get(child)?.get(id)?.devices.length,
    );
    const currents = simulated.map((pin) => this.current(child, pin));
    return currents.every((terms) => terms !== undefined) ? currents.flat() : undefined;
  }
}
