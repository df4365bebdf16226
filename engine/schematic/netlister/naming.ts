import type { Branch, Hierarchy, Net, Occurrence } from '../connectivity/hierarchy.ts';
import { isAlwaysGlobal } from '../connectivity/names.ts';
import { isGlobal } from '../connectivity/schematic-nets.ts';

export type NetlistForm = 'flat' | 'hierarchical';

/** What nets and devices are called in a netlist's text, and in its results. */
export class Naming {
  readonly form: NetlistForm;
  private readonly hierarchy: Hierarchy;
  /** The nets that must reach into subcircuits without a pin, which takes a `$G_` before the name. */
  private readonly shared = new Set<Net>();

  constructor(hierarchy: Hierarchy, form: NetlistForm, isSubcircuit: boolean) {
    this.hierarchy = hierarchy;
    this.form = form;
    const isInside = ({ occurrence, local }: Branch): boolean =>
      (isSubcircuit || this.isNested(occurrence)) && local.labels.some(isGlobal);
    for (const net of hierarchy.nets) if (net.branches.some(isInside)) this.shared.add(net);
  }

  /** Whether the occurrence's lines stand in a subcircuit of their own. */
  isNested({ parent }: Occurrence): boolean {
    return this.form === 'hierarchical' && parent !== undefined;
  }

  /** Lets the lines of `user` name a net of the root, or a global one. */
  reachFrom(user: Occurrence, branch: Branch): void {
    if (this.isNested(user)) this.shared.add(this.hierarchy.netOf(branch));
  }

  /** What a template's `^` stands for. */
  pathOf({ references }: Occurrence): string {
    return this.form === 'flat' ? ['', ...references, ''].join('_') : '_';
  }

  /** What stands before a device's or a node's name in the results. */
  prefixOf({ references }: Occurrence): string {
    return this.form === 'flat' ? '' : references.map((reference) => `X_${reference}.`).join('');
  }

  /** In the lines of the branch's own schematic. */
  written(branch: Branch): string {
    const isLocal = this.isNested(branch.occurrence) && !branch.local.labels.some(isGlobal);
    return isLocal ? branch.local.name : this.outermost(this.hierarchy.netOf(branch));
  }

  /** In the results. */
  recorded(branch: Branch): string {
    const net = this.hierarchy.netOf(branch);
    const [{ occurrence, local }] = net.branches;
    return !net.isGlobal && this.isNested(occurrence) ? this.prefixOf(occurrence) + local.name : this.outermost(net);
  }

  private outermost(net: Net): string {
    return this.shared.has(net) && !isAlwaysGlobal(net.name) ? `$G_${net.name}` : net.name;
  }
}
