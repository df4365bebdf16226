import { counted, listNames } from '../../text/spelling.ts';
import { type Block, type Design, findSchematic, type Id, itemsOf, type Path, type Schematic } from '../design.ts';
import type { Problems } from '../problems.ts';
import { entryOf, Groups } from './groups.ts';
import { busName, fieldName, KEYWORDS, UniqueNames } from './names.ts';
import { childrenUnder } from './nesting.ts';
import {
  isGlobal,
  type LocalNet,
  type NetLabel,
  SchematicNets,
  type SchematicPort,
  siteOfPin,
} from './schematic-nets.ts';
import type { WiredPin } from './wiring.ts';

/** One use of a schematic. */
export interface Occurrence {
  schematic: Schematic;
  local: SchematicNets;
  path: Path;
  /** Those of the blocks on the path. */
  references: string[];
  /** None at the root. */
  parent?: { occurrence: Occurrence; page: Id; block: Block; pins: Map<SchematicPort, WiredPin> };
  /** By block. */
  children: Map<Id, Occurrence>;
  branches: Map<LocalNet, Branch>;
}

/** What one use of a schematic holds of a net. */
export interface Branch {
  occurrence: Occurrence;
  local: LocalNet;
}

/** A net of the whole design. */
export interface Net {
  /** As a flat netlist has it. Ground is `0`. */
  name: string;
  isGlobal: boolean;
  /** The one that names it comes first. */
  branches: Branch[];
}

/** A bus pin meets the port with its stem, whatever their ranges. */
function portKey(name: string): string {
  return (busName(name)?.stem.concat('[]') ?? name.trim()).toUpperCase();
}

function globalLabels({ local }: Branch): NetLabel[] {
  return local.labels.filter(isGlobal);
}

/** Every use of every schematic under a root, and the nets that run through them. */
export class Hierarchy {
  readonly root: Occurrence;
  /** Level by level, from the root down. */
  readonly occurrences: Occurrence[] = [];
  readonly nets: Net[];
  /** By name in capitals. */
  readonly globals = new Map<string, Branch>();
  private readonly design: Design;
  private readonly problems: Problems;
  private readonly locals = new Map<Schematic, SchematicNets>();
  private readonly groups = new Groups<Branch>();
  private readonly netsByLeader = new Map<Branch, Net>();

  constructor(design: Design, root: Id, problems: Problems) {
    this.design = design;
    this.problems = problems;
    const schematic = findSchematic(design, root) ?? findSchematic(design, design.root);
    this.root = this.addOccurrence(schematic as Schematic, [], []);
    const children = childrenUnder(design, this.root.schematic, problems);
    for (const occurrence of this.occurrences) {
      for (const page of occurrence.schematic.pages) {
        for (const block of itemsOf(page, 'block')) {
          const child = children.get(block);
          if (child) this.descend(occurrence, page.id, block, child);
        }
      }
    }
    this.joinGlobals();
    this.nets = this.gather();
  }

  /** Nothing, when the path no longer leads anywhere. */
  occurrenceAt(path: Path): Occurrence | undefined {
    return path.reduce((at: Occurrence | undefined, block) => at?.children.get(block), this.root);
  }

  branchesOf(occurrence: Occurrence, nets: LocalNet[]): Branch[] {
    return nets.map((net) => occurrence.branches.get(net) as Branch);
  }

  netOf(branch: Branch): Net {
    return entryOf(this.netsByLeader, this.groups.leader(branch), () => ({ name: '', isGlobal: false, branches: [] }));
  }

  private addOccurrence(schematic: Schematic, path: Path, references: string[]): Occurrence {
    const local = entryOf(this.locals, schematic, () => new SchematicNets(this.design, schematic, this.problems));
    const occurrence: Occurrence = { schematic, local, path, references, children: new Map(), branches: new Map() };
    for (const net of local.nets) occurrence.branches.set(net, { occurrence, local: net });
    this.occurrences.push(occurrence);
    return occurrence;
  }

  private descend(occurrence: Occurrence, page: Id, block: Block, schematic: Schematic): void {
    const references = [...occurrence.references, fieldName(block.reference)];
    const child = this.addOccurrence(schematic, [...occurrence.path, block.id], references);
    child.parent = { occurrence, page, block, pins: this.joinPorts(occurrence, page, block, child) };
    occurrence.children.set(block.id, child);
  }

  private joinPorts(parent: Occurrence, page: Id, block: Block, child: Occurrence): Map<SchematicPort, WiredPin> {
    const pins = new Map<SchematicPort, WiredPin>();
    const { ports } = child.local;
    const inside = child.schematic.name;
    for (const wired of parent.local.wirings.get(page)?.pins.get(block.id) ?? []) {
      const { name } = wired.pin;
      const site = { ...siteOfPin(page, wired), path: parent.path };
      const port =
        ports.find((each) => each.name.toUpperCase() === name.toUpperCase()) ??
        ports.find((each) => portKey(each.name) === portKey(name));
      if (!port) {
        this.problems.error(
          `Pin ${name} of ${block.reference} has no port in ${inside}.`,
          [site],
          `Place a port named ${name} there.`,
        );
        continue;
      }
      pins.set(port, wired);
      const outer = this.branchesOf(parent, parent.local.netsOf(wired));
      const inner = this.branchesOf(child, port.nets);
      if (outer.length === inner.length)
        for (const [index, branch] of outer.entries()) this.groups.join(branch, inner[index]);
      else {
        const message = `Pin ${name} of ${block.reference} has ${counted(outer.length, 'member')}, but the port ${port.name} has ${inner.length}.`;
        this.problems.error(message, [site, { ...port.site, path: child.path }], 'Make them equally wide.');
      }
    }
    for (const { name, site } of ports.filter((port) => !pins.has(port))) {
      const sites = [
        { page, item: block.id, path: parent.path },
        { ...site, path: child.path },
      ];
      this.problems.error(
        `The port ${name} of ${inside} has no pin on ${block.reference}.`,
        sites,
        'Add the pin, or delete the port.',
      );
    }
    return pins;
  }

  private joinGlobals(): void {
    for (const branch of this.occurrences.flatMap(({ branches }) => [...branches.values()])) {
      for (const { name } of globalLabels(branch)) {
        this.groups.join(
          entryOf(this.globals, name.toUpperCase(), () => branch),
          branch,
        );
      }
    }
    // The root's names have no path before them, so one that a power symbol also has is the same net.
    for (const branch of this.root.branches.values()) {
      for (const { name } of branch.local.labels)
        this.groups.join(this.globals.get(name.toUpperCase()) ?? branch, branch);
    }
  }

  private gather(): Net[] {
    for (const { branches } of this.occurrences)
      for (const branch of branches.values()) this.netOf(branch).branches.push(branch);
    const nets = [...this.netsByLeader.values()];
    const names = new UniqueNames(KEYWORDS);
    for (const net of nets) this.nameGlobal(net, names);
    const rank = ({ occurrence, local }: Branch): number =>
      2 * occurrence.path.length + Number(local.labels.length === 0);
    for (const net of nets.filter((each) => !each.isGlobal)) {
      const [{ occurrence, local }] = net.branches.sort((a, b) => rank(a) - rank(b));
      net.name = names.take([...occurrence.references, local.name].join('_'));
    }
    return nets;
  }

  private nameGlobal(net: Net, names: UniqueNames): void {
    const labels = net.branches.flatMap((branch) =>
      globalLabels(branch).map((label) => ({ ...label, site: { ...label.site, path: branch.occurrence.path } })),
    );
    const distinct = [...new Map(labels.map((label) => [label.name.toUpperCase(), label])).values()];
    if (distinct.length === 0) return;
    const name = distinct.some((label) => label.name === '0') ? '0' : distinct[0].name;
    net.isGlobal = true;
    net.name = names.take(fieldName(name));
    if (distinct.length === 1) return;
    const message = `The global nets ${listNames(distinct.map((label) => label.name))} are wired together.`;
    this.problems.warn(
      message,
      distinct.map(({ site }) => site),
      `They are one net, named ${name}.`,
    );
  }
}
