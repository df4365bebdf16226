import { entryOf } from '../connectivity/groups.ts';
import type { Branch, Hierarchy, Occurrence } from '../connectivity/hierarchy.ts';
import type { Problems } from '../problems.ts';
import type { ExpandedPart } from './expanded-part.ts';
import type { Naming } from './naming.ts';

const SIGNAL_OR_BRACE = /[{}]|\b([VI])\s*\(([^()]*)\)/gi;

/** Turns the schematic's names in `V(net)`, `V(net,net)` and `I(source)` into the netlist's. */
export class SignalNames {
  private readonly hierarchy: Hierarchy;
  private readonly naming: Naming;
  private readonly parts: ReadonlyMap<Occurrence, ExpandedPart[]>;
  private readonly problems: Problems;
  private readonly nets = new Map<Occurrence, Map<string, Branch>>();

  constructor(
    hierarchy: Hierarchy,
    naming: Naming,
    parts: ReadonlyMap<Occurrence, ExpandedPart[]>,
    problems: Problems,
  ) {
    this.hierarchy = hierarchy;
    this.naming = naming;
    this.parts = parts;
    this.problems = problems;
  }

  rewrite(user: ExpandedPart): void {
    let depth = 0;
    const rewritten = (whole: string, letter?: string, inside = ''): string => {
      if (!letter) depth += whole === '{' ? 1 : -1;
      if (!letter || depth === 0) return whole;
      const names = inside.split(',').map((name) => name.trim());
      const found = names.map((name) =>
        letter.toUpperCase() === 'V' ? this.net(user, name) : this.device(user, name),
      );
      return `${letter}(${found.join(',')})`;
    };
    user.lines = user.lines.map((line) => line.replace(SIGNAL_OR_BRACE, rewritten));
  }

  private net(user: ExpandedPart, written: string): string {
    if (written === '0' || written.startsWith('$') || written.includes('\uE000')) return written;
    const name = written.replace(/^'/, '');
    const key = name.toUpperCase();
    const own = name === written ? this.netsIn(user.occurrence).get(key) : undefined;
    const branch = own ?? this.hierarchy.globals.get(key) ?? this.netsIn(this.hierarchy.root).get(key);
    if (branch && !own) this.naming.reachFrom(user.occurrence, branch);
    if (branch) return user.mention({ branch });
    const message = `${user.reference} reads V(${name}), but no net has that name.`;
    this.problems.warn(message, [user.site], "Name the net with an alias. A port's name does not serve.");
    return name;
  }

  private netsIn(occurrence: Occurrence): Map<string, Branch> {
    return entryOf(this.nets, occurrence, () => {
      const named = new Map<string, Branch>();
      for (const branch of occurrence.branches.values()) {
        const { labels, name } = branch.local;
        const names = labels.filter(({ kind }) => kind !== 'port' || !occurrence.parent).map((label) => label.name);
        for (const each of labels.length > 0 ? names : [name]) entryOf(named, each.toUpperCase(), () => branch);
      }
      return named;
    });
  }

  private device(user: ExpandedPart, written: string): string {
    const name = written.replace(/^'/, '');
    const key = name.toUpperCase();
    const levels = name === written ? [user.occurrence, this.hierarchy.root] : [this.hierarchy.root];
    for (const level of levels) {
      const parts = this.parts.get(level) ?? [];
      const device =
        parts.find(({ reference }) => reference.toUpperCase() === key)?.devices[0]?.[0] ??
        parts.flatMap(({ devices }) => devices).find(([own]) => own.toUpperCase() === key)?.[0];
      if (!device) continue;
      if (level !== user.occurrence && this.naming.isNested(user.occurrence)) {
        const message = `${user.reference} reads I(${name}) from outside its subcircuit.`;
        this.problems.error(message, [user.site], 'Make a flat netlist, or bring the current in through a port.');
      }
      return device;
    }
    this.problems.warn(`${user.reference} reads I(${name}), but no part has that reference.`, [user.site]);
    return name;
  }
}
