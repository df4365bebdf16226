import { Fault } from '../../text/diagnostics.ts';
import { listNames } from '../../text/spelling.ts';
import {
  definitionOf,
  IMPLEMENTATION,
  propertiesOf,
  propertyKey,
  propertyValue,
  referenceOf,
  TEMPLATE,
} from '../components.ts';
import type { Branch, Occurrence } from '../connectivity/hierarchy.ts';
import { busName, fieldName } from '../connectivity/names.ts';
import { type LocalNet, siteOfPin } from '../connectivity/schematic-nets.ts';
import { isOpen, type WiredPin } from '../connectivity/wiring.ts';
import type { Design, Id, Part } from '../design.ts';
import type { Problems, Site } from '../problems.ts';
import { oneLine, type ParameterScope } from './parameters.ts';
import { expandTemplate, MissingProperty, pinKey, type TemplateSource } from './template.ts';

/** A net that a part's lines name, and the pin by which they do, if any. */
export interface Terminal {
  branch: Branch;
  wired?: WiredPin;
}

export interface NetlistLine {
  text: string;
  /** The part or block that it comes from. */
  site?: Site;
}

/** A terminal's number stands in the lines between two private characters, until all nets have their names. */
const TERMINAL = /\uE000(\d+)\uE001/g;
const LEAK_RESISTANCE = '1T';

/** One use of a part, with its template filled in. */
export class ExpandedPart {
  readonly part: Part;
  readonly occurrence: Occurrence;
  readonly site: Site;
  readonly pins: WiredPin[];
  readonly terminals: Terminal[] = [];
  /** None when the part is left out. */
  lines: string[] = [];
  private readonly design: Design;
  private readonly problems: Problems;

  constructor(design: Design, occurrence: Occurrence, page: Id, part: Part, problems: Problems) {
    this.design = design;
    this.occurrence = occurrence;
    this.part = part;
    this.problems = problems;
    this.site = { page, item: part.id, path: occurrence.path };
    this.pins = occurrence.local.wirings.get(page)?.pins.get(part.id) ?? [];
  }

  get reference(): string {
    return referenceOf(this.part);
  }

  /** Each device's line, cut into its name, its nodes and the rest. */
  get devices(): string[][] {
    return this.lines.filter((line) => /^[A-Z]/i.test(line)).map((line) => line.split(/[\s,()[\]]+/));
  }

  /** Gives what stands for the net in the lines. */
  mention(terminal: Terminal): string {
    return `\uE000${this.terminals.push(terminal) - 1}\uE001`;
  }

  terminalIn(field: string): Terminal | undefined {
    return field.startsWith('\uE000') && field.endsWith('\uE001')
      ? this.terminals[Number(field.slice(1, -1))]
      : undefined;
  }

  value(name: string): string {
    return oneLine(propertyValue(this.design, this.part, name));
  }

  /** `path` is what the template's `^` stands for. */
  expand(path: string, parameters: ParameterScope): void {
    const template = (this.design.templateNames ?? [TEMPLATE]).map((name) => this.value(name)).find((text) => text);
    if (!template) {
      this.leaveOut('It has no PSPICETEMPLATE.');
      return;
    }
    try {
      this.requireProperties();
      const text = parameters.substitute(expandTemplate(template, this.source(path, parameters)));
      this.lines = text.split('\n').flatMap((line) => line.trim() || []);
      this.refuseUnknownParameters();
      this.checkPins(path);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      this.lines = [];
      const lacksModel = thrown instanceof MissingProperty && thrown.key === propertyKey(IMPLEMENTATION);
      if (lacksModel) this.leaveOut(`Put a model's name in its ${IMPLEMENTATION}.`);
      else this.problems.error(`${this.reference}: ${thrown.message}`, [this.site], thrown.diagnostic.cure);
    }
  }

  /** The chosen lines, with those that continue them, and with their nets named. */
  write(isChosen: (line: string) => boolean, nameOf: (branch: Branch) => string): NetlistLine[] {
    let isKept = true;
    return this.lines.flatMap((line) => {
      if (!line.startsWith('+')) isKept = isChosen(line);
      if (!isKept) return [];
      return { text: line.replace(TERMINAL, (_, index) => nameOf(this.terminals[index].branch)), site: this.site };
    });
  }

  private leaveOut(cure: string): void {
    this.problems.warn(`${this.reference} has no simulation model, and is left out.`, [this.site], cure);
  }

  private requireProperties(): void {
    const empty = propertiesOf(this.design, this.part).filter(
      ({ name, value, required }) =>
        required && value.trim() === '' && propertyKey(name) !== propertyKey(IMPLEMENTATION),
    );
    const names = empty.map(({ name }) => name);
    if (names.length === 1) throw new MissingProperty(names[0]);
    if (names.length > 1)
      throw new Fault(`its properties ${listNames(names)} have no value.`, undefined, 'Give each one.');
  }

  private refuseUnknownParameters(): void {
    const [, name] = /@([A-Za-z]\w*)/.exec(this.lines.join(' ').replace(/"[^"]*"/g, '')) ?? [];
    if (!name) return;
    const cure = 'Declare it on a SUBPARAM part, or add it to the block.';
    throw new Fault(`@${name} is neither its property nor a parameter of its block.`, undefined, cure);
  }

  private source(path: string, parameters: ParameterScope): TemplateSource {
    const pins = new Map<string, string[]>();
    for (const wired of this.pins) {
      const nets = this.occurrence.local.netsOf(wired).map((net) => {
        return this.mention({ branch: this.occurrence.branches.get(net) as Branch, wired });
      });
      const { stem = wired.pin.name, members = [] } = busName(wired.pin.name) ?? {};
      for (const name of [stem, wired.pin.name]) pins.set(pinKey(name), nets);
      for (const [index, member] of members.entries()) pins.set(pinKey(member), [nets[index]]);
    }
    const flags = definitionOf(this.design, this.part).properties.filter(({ flag }) => flag);
    const value = (name: string): string => {
      const text = this.value(name);
      if (propertyKey(name) === 'REFERENCE') return fieldName(text);
      return /^NO?$/i.test(text) && flags.some((flag) => propertyKey(flag.name) === propertyKey(name)) ? '' : text;
    };
    const has = (name: string): boolean =>
      propertiesOf(this.design, this.part).some((property) => propertyKey(property.name) === propertyKey(name));
    return { value, has, inherits: (name) => parameters.has(name), path, pins };
  }

  private checkPins(path: string): void {
    const mentions = [...this.lines.join(' ').matchAll(TERMINAL)];
    const modeled = [...new Set(mentions.map(([, index]) => this.terminals[Number(index)]))];
    for (const wired of this.pins) {
      const terminals = modeled.filter((terminal) => terminal.wired === wired);
      const sites = [{ ...siteOfPin(this.site.page, wired), path: this.occurrence.path }];
      const name = `Pin ${wired.pin.name} of ${this.reference}`;
      if (terminals.length === 0 && !isOpen(wired)) {
        this.problems.warn(`${name} is not in its model, so its wire is ignored.`, sites);
      }
      // A default net, or a pad that is wired on another gate, connects a pin that nothing touches.
      const floating = isOpen(wired) ? terminals.filter(({ branch }) => isAlone(branch.local)) : [];
      if (wired.pin.float === 'RtoGND') {
        for (const terminal of floating) {
          const resistor = `R${path}${fieldName(this.reference)}_FLOAT${this.terminals.indexOf(terminal) + 1}`;
          this.lines.push(`${resistor} ${this.mention({ branch: terminal.branch })} 0 ${LEAK_RESISTANCE}`);
        }
      } else if (floating.length > 0 && wired.pin.float !== 'UniqueNet' && !wired.hasNoConnect) {
        this.problems.error(`${name} is not connected.`, sites, 'Wire it, or put a no-connect mark on it.');
      }
    }
  }
}

function isAlone({ labels, pins }: LocalNet): boolean {
  return labels.length === 0 && pins.length === 1;
}
