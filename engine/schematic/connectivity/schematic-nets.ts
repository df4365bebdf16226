import type { Point } from '../../drawing/shapes.ts';
import { counted } from '../../text/spelling.ts';
import { type Definitions, definitionOf, propertyValue, referenceOf } from '../components.ts';
import type { Id, Page, Schematic } from '../design.ts';
import type { PartRole } from '../part-definition.ts';
import type { Problems, Site } from '../problems.ts';
import { entryOf, Groups } from './groups.ts';
import { busName, fieldName, isAlwaysGlobal, KEYWORDS, membersOf, UniqueNames, WIDEST_BUS } from './names.ts';
import { type Island, isOpen, type WiredPin, type Wiring, wiringOf } from './wiring.ts';

/** In the order in which they give a net its name. */
const LABEL_KINDS = ['power', 'port', 'off-page', 'alias'] as const;

export interface NetLabel {
  name: string;
  kind: (typeof LABEL_KINDS)[number];
  site: Site & { at: Point };
}

/** A net within one schematic, whatever its ports lead to. */
export interface LocalNet {
  /** Fit for a netlist, and no other net of the schematic has it. */
  name: string;
  /** The one that names it comes first. */
  labels: NetLabel[];
  /** Those of parts and blocks. Connectors only give labels. */
  pins: WiredPin[];
}

export interface SchematicPort {
  name: string;
  /** One, or a bus's members. */
  nets: LocalNet[];
  site: Site;
}

export function isGlobal({ kind, name }: NetLabel): boolean {
  return kind === 'power' || isAlwaysGlobal(name);
}

export function siteOfPin(page: Id, { component, pin }: WiredPin): Site & { at: Point } {
  return { page, item: component.id, at: pin.at };
}

function isLabelKind(role: PartRole | undefined): role is 'power' | 'port' | 'off-page' {
  return role === 'power' || role === 'port' || role === 'off-page';
}

/** Joins the islands of a schematic's pages by their names, and takes buses apart into their members. */
export class SchematicNets {
  readonly nets: LocalNet[];
  /** Each name once. */
  readonly ports: SchematicPort[];
  /** By page. */
  readonly wirings = new Map<Id, Wiring>();
  private readonly design: Definitions;
  private readonly problems: Problems;
  // A strand is one conductor of an island, or a name. Strands that are joined make a net.
  private readonly strands = new Groups<string>();
  private readonly strandsOf = new Map<Island | WiredPin, string[]>();
  private readonly labels: { strand: string; label: NetLabel }[] = [];
  private readonly portStrands = new Map<string, { label: NetLabel; strands: string[] }>();
  private readonly byLeader = new Map<string, LocalNet>();
  private unnamed = 0;

  constructor(design: Definitions, schematic: Schematic, problems: Problems) {
    this.design = design;
    this.problems = problems;
    for (const page of schematic.pages) {
      const wiring = wiringOf(design, page);
      this.wirings.set(page.id, wiring);
      for (const island of wiring.islands) this.addIsland(page, island);
    }
    this.shareOpenPads();
    this.nets = this.gather();
    this.ports = [...this.portStrands.values()].map(({ label: { name, site }, strands }) => {
      return { name, site, nets: strands.map((strand) => this.netOfStrand(strand)) };
    });
  }

  /** One net, or a bus's members. */
  netsOf(conductor: Island | WiredPin): LocalNet[] {
    return (this.strandsOf.get(conductor) ?? []).map((strand) => this.netOfStrand(strand));
  }

  private netOfStrand(strand: string): LocalNet {
    return entryOf(this.byLeader, this.strands.leader(strand), () => ({ name: '', labels: [], pins: [] }));
  }

  private freshStrands(count: number): string[] {
    return Array.from({ length: count }, () => `#${this.unnamed++}`);
  }

  private addIsland(page: Page, island: Island): void {
    const labels = island.aliases.map(({ id, name, at }): NetLabel => {
      return { name: name.trim(), kind: 'alias', site: { page: page.id, item: id, at } };
    });
    const pins: WiredPin[] = [];
    for (const wired of island.pins) {
      const { component, pin } = wired;
      const site = siteOfPin(page.id, wired);
      const role = component.kind === 'part' ? definitionOf(this.design, component).role : undefined;
      const fallback = pin.defaultNet?.trim() || (pin.hidden ? pin.name : '');
      if (isLabelKind(role))
        labels.push({ name: propertyValue(this.design, component, 'NAME').trim(), kind: role, site });
      else pins.push(wired);
      if (fallback && isOpen(wired)) labels.push({ name: fallback, kind: 'power', site });
    }
    const usable = labels.filter((label) => this.isUsable(label));
    if (island.bus) this.addBus(page, island, usable, pins);
    else {
      const strands = this.freshStrands(1);
      for (const label of usable) this.pair(strands, this.addLabel(label));
      for (const conductor of [island, ...pins]) this.strandsOf.set(conductor, strands);
    }
  }

  private isUsable({ name, kind, site }: NetLabel): boolean {
    if (name === '' && kind !== 'alias')
      this.problems.error('A connector has no name.', [site], 'Give it the name of its net.');
    if (membersOf(name).length === 0)
      this.problems.error(`The bus ${name} is wider than the limit of ${WIDEST_BUS}.`, [site]);
    return name !== '' && membersOf(name).length > 0;
  }

  /** Gives the strand of each member that the label names. */
  private addLabel(label: NetLabel): string[] {
    const strands = membersOf(label.name).map((name) => {
      const member = { ...label, name };
      const key = name.toUpperCase();
      const strand = `${label.site.page}/${key}`;
      if (isGlobal(member)) this.strands.join(strand, `global/${key}`);
      else if (label.kind !== 'alias') this.strands.join(strand, `schematic/${key}`);
      this.labels.push({ strand, label: member });
      return strand;
    });
    if (label.kind === 'port') entryOf(this.portStrands, label.name.toUpperCase(), () => ({ label, strands }));
    return strands;
  }

  private pair(first: string[], second: string[]): void {
    for (const [index, strand] of first.entries()) if (second[index]) this.strands.join(strand, second[index]);
  }

  /** A branch may carry part of its bus, as `D[0..3]` of `D[0..7]`. Other names, and pins, pair members by position. */
  private addBus(page: Page, island: Island, labels: NetLabel[], pins: WiredPin[]): void {
    const ranges = labels.map((label) => ({
      ...label,
      stem: busName(label.name)?.stem,
      strands: this.addLabel(label),
    }));
    ranges.sort((a, b) => b.strands.length - a.strands.length);
    const widthOf = ({ pin }: WiredPin): number | undefined => (pin.anyWidth ? undefined : membersOf(pin.name).length);
    const whole = ranges[0]?.strands ?? this.freshStrands(pins.map(widthOf).find((width) => width) ?? 0);
    const branches = ranges.filter(({ stem }) => stem?.toUpperCase() === ranges[0].stem?.toUpperCase());
    const match = (width: number, name: string, site: Site & { at: Point }): string[] => {
      const distance = ({ site: { at } }: NetLabel): number => Math.hypot(at.x - site.at.x, at.y - site.at.y);
      const fitting = branches
        .filter(({ strands }) => strands.length === width)
        .sort((a, b) => distance(a) - distance(b));
      if (width === whole.length) return whole;
      if (fitting.length > 0) return fitting[0].strands;
      const bus = ranges[0] ? `the bus ${ranges[0].name}` : 'its bus';
      const message = `${name} has ${counted(width, 'member')}, but ${bus} has ${whole.length}.`;
      this.problems.error(message, [site], 'Make them equally wide.');
      return this.freshStrands(width);
    };
    for (const range of ranges) {
      if (!branches.includes(range)) this.pair(range.strands, match(range.strands.length, range.name, range.site));
    }
    this.strandsOf.set(island, whole);
    for (const wired of pins) {
      const name = `Pin ${wired.pin.name} of ${referenceOf(wired.component)}`;
      this.strandsOf.set(wired, match(widthOf(wired) ?? whole.length, name, siteOfPin(page.id, wired)));
    }
  }

  /** A pad that a package's gates share, such as a supply, needs wiring on one gate only. */
  private shareOpenPads(): void {
    const pins = [...this.wirings.values()].flatMap((wiring) => [...wiring.pins.values()].flat());
    const ofGates = pins.filter(({ component }) => component.kind === 'part' && component.section !== undefined);
    const pads = Map.groupBy(ofGates, ({ component, pin }) => `${component.reference.toUpperCase()} ${pin.number}`);
    for (const shared of pads.values()) {
      const wired = shared.find((each) => !isOpen(each));
      const strands = (wired && this.strandsOf.get(wired)) ?? [];
      for (const open of shared.filter(isOpen)) this.pair(strands, this.strandsOf.get(open) ?? []);
    }
  }

  private gather(): LocalNet[] {
    const rank = (label: NetLabel): number => (label.name === '0' ? -1 : LABEL_KINDS.indexOf(label.kind));
    this.labels.sort((a, b) => rank(a.label) - rank(b.label));
    const names = new UniqueNames(KEYWORDS);
    for (const { strand, label } of this.labels) {
      const net = this.netOfStrand(strand);
      net.labels.push(label);
      net.name ||= names.take(fieldName(label.name));
    }
    // A made-up name comes from the net's oldest pin, so that it outlasts changes elsewhere.
    const wirings = [...this.wirings.values()];
    for (const [id, pins] of wirings.flatMap((wiring) => [...wiring.pins]).sort(([a], [b]) => a - b)) {
      for (const [index, wired] of pins.entries()) {
        for (const net of this.netsOf(wired)) {
          net.pins.push(wired);
          net.name ||= names.take(madeUpName(id, index + 1));
        }
      }
    }
    for (const island of wirings.flatMap(({ islands }) => islands)) {
      for (const net of this.netsOf(island)) net.name ||= names.take(madeUpName(island.wires[0]?.id ?? 0, 0));
    }
    return [...this.byLeader.values()];
  }
}

function madeUpName(item: Id, pin: number): string {
  return `N${String(item).padStart(3, '0')}${String(pin).padStart(2, '0')}`;
}
