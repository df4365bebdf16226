import { Fault } from '../../text/diagnostics.ts';
import { definitionOf, referenceOf } from '../components.ts';
import type { Branch, Hierarchy, Occurrence } from '../connectivity/hierarchy.ts';
import { fieldName, membersOf, UniqueNames } from '../connectivity/names.ts';
import { type Design, itemsOf, type Schematic } from '../design.ts';
import type { Problems, Site } from '../problems.ts';
import type { ExpandedPart, NetlistLine } from './expanded-part.ts';
import type { Netlisting } from './expansion.ts';
import type { Naming } from './naming.ts';
import { asField, declaredBy, type Parameter } from './parameters.ts';
import type { Scopes } from './scopes.ts';

/** These hold for the whole circuit, so they are written once and outside any subcircuit. */
const WHOLE_CIRCUIT = /^\.(LIB|INC|STMLIB)/i;
/** These have no effect inside a subcircuit, so they are written outside it, once for each use. */
const OUTPUT = /^\.(PRINT|PLOT|WATCH|PROBE|VECTOR)/i;
const RESERVED = new Set(['TEMP', 'TIME']);
/** A subcircuit cannot give one net two terminals, so the second hangs on the first by this. */
const LINK_RESISTANCE = '1u';

/** Lays the expanded parts out as a netlist's lines. */
export class Writer {
  private readonly design: Design;
  private readonly hierarchy: Hierarchy;
  private readonly naming: Naming;
  private readonly scopes: Scopes;
  private readonly parts: ReadonlyMap<Occurrence, ExpandedPart[]>;
  private readonly problems: Problems;
  private readonly subcircuitNames = new Map<Schematic, string>();

  constructor(
    { design, hierarchy, naming, scopes, problems }: Netlisting,
    parts: ReadonlyMap<Occurrence, ExpandedPart[]>,
  ) {
    this.design = design;
    this.hierarchy = hierarchy;
    this.naming = naming;
    this.scopes = scopes;
    this.parts = parts;
    this.problems = problems;
    const names = new UniqueNames();
    for (const schematic of design.schematics)
      this.subcircuitNames.set(schematic, names.take(fieldName(schematic.name)));
  }

  /** With `descend` off, the children's subcircuits are called but not defined. */
  write(asSubcircuit: boolean, descend: boolean): NetlistLine[] {
    const { root, occurrences } = this.hierarchy;
    const isFlat = this.naming.form === 'flat';
    const body = (isFlat ? occurrences : [root]).flatMap((occurrence) => this.body(occurrence));
    const children = isFlat || !descend ? [] : [...Map.groupBy(occurrences.slice(1), (use) => use.schematic).values()];
    return [
      ...this.libraries(),
      ...this.globalParameters(),
      ...(asSubcircuit ? this.subcircuit(root, body) : body),
      ...children.flatMap(([first]) => this.subcircuit(first, this.body(first))),
      ...(asSubcircuit ? [] : children.flat().flatMap((use) => this.outputsOf(use))),
    ];
  }

  private partsIn(occurrences: Occurrence[]): ExpandedPart[] {
    return occurrences.flatMap((occurrence) => this.parts.get(occurrence) ?? []);
  }

  private libraries(): NetlistLine[] {
    const lines = this.partsIn(this.hierarchy.occurrences).flatMap((part) => {
      const file = part.value('Implementation Path').replaceAll('"', '');
      const texts = [...(file ? [`.LIB "${file}"`] : []), ...part.lines.filter((line) => WHOLE_CIRCUIT.test(line))];
      return texts.map((text) => ({ text, site: part.site }));
    });
    return [...new Map(lines.map((line) => [line.text, line])).values()];
  }

  private globalParameters(): NetlistLine[] {
    const lines = new Map<string, Required<NetlistLine>>();
    for (const occurrence of this.hierarchy.occurrences) {
      for (const page of occurrence.schematic.pages) {
        for (const part of itemsOf(page, 'part')) {
          const { role } = definitionOf(this.design, part);
          if (role !== 'parameters' && role !== 'subparameters') continue;
          const site = { page: page.id, item: part.id, path: occurrence.path };
          for (const parameter of declaredBy(this.design, part)) {
            this.attempt(referenceOf(part), site, () => {
              checkName(parameter);
              if (role === 'parameters') this.addParameter(lines, occurrence, parameter, site);
            });
          }
        }
      }
    }
    return [...lines.values()];
  }

  private addParameter(
    lines: Map<string, NetlistLine>,
    occurrence: Occurrence,
    { name, value }: Parameter,
    site: Site,
  ): void {
    if (value === '') throw new Fault(`the parameter ${name} has no value.`, undefined, 'Give it one.');
    const text = `.PARAM ${name}=${asField(this.scopes.valuesOf(occurrence).resolve(value))}`;
    const earlier = lines.get(name.toUpperCase());
    if (!earlier) lines.set(name.toUpperCase(), { text, site });
    else if (earlier.text.toUpperCase() !== text.toUpperCase()) {
      throw new Fault(`the parameter ${name} is declared twice, with different values.`, undefined, 'Keep one.');
    }
  }

  private body(occurrence: Occurrence): NetlistLine[] {
    const staysHere = (line: string): boolean =>
      !WHOLE_CIRCUIT.test(line) && !(this.naming.isNested(occurrence) && OUTPUT.test(line));
    const devices = this.partsIn([occurrence]).flatMap((part) =>
      part.write(staysHere, (branch) => this.naming.written(branch)),
    );
    const children = this.naming.form === 'flat' ? [] : [...occurrence.children.values()];
    return [...devices, ...children.flatMap((child) => this.call(child))];
  }

  private outputsOf(occurrence: Occurrence): NetlistLine[] {
    const prefix = this.naming.prefixOf(occurrence);
    return this.partsIn([occurrence]).flatMap((part) => {
      const lines = part.write(
        (line) => OUTPUT.test(line),
        (branch) => this.naming.recorded(branch),
      );
      const own = new Set(part.devices.map(([name]) => name));
      for (const line of lines) {
        const text = line.text.replace(/(?<=\()[^\s(),]+(?=\))/g, (name) => (own.has(name) ? prefix + name : name));
        this.attempt(part.reference, part.site, () => {
          line.text = this.scopes.valuesOf(occurrence).substitute(text);
        });
      }
      return lines;
    });
  }

  private call(child: Occurrence): NetlistLine[] {
    if (!child.parent) return [];
    const { occurrence, page, block, pins } = child.parent;
    const site = { page, item: block.id, path: occurrence.path };
    const nodes = child.local.ports.flatMap((port) => {
      const wired = pins.get(port);
      const branches = wired ? this.hierarchy.branchesOf(occurrence, occurrence.local.netsOf(wired)) : [];
      return branches.map((branch) => this.naming.written(branch));
    });
    const settings: string[] = [];
    this.attempt(block.reference, site, () => {
      for (const { name, value } of this.scopes.parametersOf(child).values()) {
        const given = this.scopes.givenTo(child, name);
        if (given) settings.push(`${name}=${asField(this.scopes.scopeOf(occurrence).resolve(given))}`);
        else if (!value) throw new Fault(`the parameter ${name} has no value.`, undefined, 'Set it on the block.');
      }
    });
    const name = `X_${child.references.at(-1)}`;
    return [
      { text: [name, ...nodes, this.subcircuitNames.get(child.schematic), ...labelled(settings)].join(' '), site },
    ];
  }

  private subcircuit(occurrence: Occurrence, body: NetlistLine[]): NetlistLine[] {
    const terminals = new Set<string>();
    const links: NetlistLine[] = [];
    for (const port of occurrence.local.ports) {
      for (const [index, net] of port.nets.entries()) {
        const node = this.naming.written(occurrence.branches.get(net) as Branch);
        const isTaken = terminals.has(node) || node === '0' || node.startsWith('$');
        const terminal = isTaken ? `$$${fieldName(membersOf(port.name)[index])}_${terminals.size + 1}` : node;
        terminals.add(terminal);
        if (isTaken)
          links.push({ text: `RLINK${terminals.size} ${terminal} ${node} ${LINK_RESISTANCE}`, site: port.site });
      }
    }
    const name = this.subcircuitNames.get(occurrence.schematic);
    const scope = this.scopes.scopeOf(occurrence);
    const defaults = [...this.scopes.parametersOf(occurrence).values()].map(
      (parameter) => `${parameter.name}=${asField(scope.resolve(parameter.value) || '0')}`,
    );
    const header = ['.SUBCKT', name, ...terminals, ...labelled(defaults)].join(' ');
    return [{ text: header }, ...body, ...links, { text: `.ENDS ${name}` }];
  }

  private attempt(subject: string, site: Site, work: () => void): void {
    try {
      work();
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      this.problems.error(`${subject}: ${thrown.message}`, [site], thrown.diagnostic.cure);
    }
  }
}

function labelled(settings: string[]): string[] {
  return settings.length > 0 ? ['PARAMS:', ...settings] : [];
}

function checkName({ name }: Parameter): void {
  if (RESERVED.has(name.toUpperCase()))
    throw new Fault(`${name} is the simulator's own name.`, undefined, 'Choose another.');
  if (!/^[A-Za-z_]\w*$/.test(name)) {
    throw new Fault(
      `${name} cannot name a parameter.`,
      undefined,
      'Use letters, digits and _, without braces or spaces.',
    );
  }
}
