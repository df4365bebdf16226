import { checkDrawing } from '../checks.ts';
import { Hierarchy } from '../connectivity/hierarchy.ts';
import type { Design, Id } from '../design.ts';
import { type Problem, Problems } from '../problems.ts';
import { aliasLines } from './aliases.ts';
import { addAmmeters, carryingNodes } from './currents.ts';
import type { ExpandedPart, NetlistLine } from './expanded-part.ts';
import { expandParts } from './expansion.ts';
import { Naming, type NetlistForm } from './naming.ts';
import { Scopes } from './scopes.ts';
import { Signals } from './signals.ts';
import { Writer } from './writer.ts';

export type { NetlistForm, NetlistLine };

export interface NetlistOptions {
  /** The design's root when absent. */
  root?: Id;
  /** 'flat' when absent. */
  form?: NetlistForm;
  /** Writes the root too as a `.SUBCKT`, whose terminals are its ports. */
  asSubcircuit?: boolean;
  /** When false, a hierarchical netlist calls the children's subcircuits but does not define them. */
  descend?: boolean;
  /** Adds the 0 V sources that make the pin currents and power of parts modeled by subcircuits readable. */
  ammeters?: boolean;
}

export interface SchematicNetlist {
  /** The devices, without a title, analyses or `.END`. Not fit to run while there are errors. */
  lines: NetlistLine[];
  /** The `.ALIASES` section. */
  aliases: NetlistLine[];
  /** Everything that the design checks find, errors first. */
  problems: Problem[];
  signals: Signals;
}

function checkGround(hierarchy: Hierarchy, parts: ExpandedPart[], problems: Problems): void {
  const ground = hierarchy.nets.find(({ name }) => name === '0');
  if (ground?.branches.some(({ local }) => local.pins.length > 0)) return;
  const devices = parts.flatMap((part) => part.devices);
  const nodes = devices.flatMap(carryingNodes);
  if (nodes.length === 0 || nodes.includes('0')) return;
  const labels = [...hierarchy.root.branches.keys()].flatMap((net) => net.labels);
  const meant = labels.find(({ name }) => /^(\w?GND\w*|GROUND|O)$/i.test(name));
  problems.add({
    // A subcircuit may reach ground by itself.
    severity: devices.some(([name]) => /^[XU]/i.test(name)) ? 'warning' : 'error',
    message: 'The circuit has no ground.',
    cure: meant
      ? `Only a net named 0 is ground: rename ${meant.name} to 0.`
      : 'Place the ground symbol 0, and wire it.',
    sites: meant ? [meant.site] : [],
  });
}

/** Checks a design and writes its netlist. Bad input gives problems, never a throw. */
export function netlistOf(design: Design, options: NetlistOptions = {}): SchematicNetlist {
  const { root = design.root, form = 'flat', asSubcircuit = false, descend = true } = options;
  const problems = new Problems();
  const hierarchy = new Hierarchy(design, root, problems);
  checkDrawing(design, hierarchy, problems);
  const naming = new Naming(hierarchy, form, asSubcircuit);
  const scopes = new Scopes(design, hierarchy, (use) => (use.parent ? naming.isNested(use) : asSubcircuit));
  const netlisting = { design, hierarchy, naming, scopes, problems };
  const expanded = expandParts(netlisting);
  const parts = [...expanded.values()].flat();
  if (!asSubcircuit) checkGround(hierarchy, parts, problems);
  if (options.ammeters) parts.forEach(addAmmeters);
  const lines = new Writer(netlisting, expanded).write(asSubcircuit, descend);
  return {
    lines,
    aliases: aliasLines(hierarchy, naming, expanded),
    problems: problems.list(),
    signals: new Signals(hierarchy, naming, expanded),
  };
}

export function textOfLines(lines: readonly NetlistLine[]): string {
  return lines.map(({ text }) => `${text}\n`).join('');
}
