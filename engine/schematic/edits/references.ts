import { definitionOf, IMPLEMENTATION, propertyValue } from '../components.ts';
import { entryOf } from '../connectivity/groups.ts';
import { allPages, type Component, type Design, isComponent } from '../design.ts';

const BLOCK_PREFIX = 'HB';

export interface Designation {
  reference: string;
  section?: number;
}

export function isUnnumbered({ reference }: Component): boolean {
  return reference.includes('?');
}

export function prefixOf(design: Design, component: Component): string {
  return component.kind === 'block' ? BLOCK_PREFIX : definitionOf(design, component).prefix;
}

export function allComponents(design: Design): Component[] {
  return allPages(design).flatMap((page) => Object.values(page.items).filter(isComponent));
}

/** Hands out the lowest references that are free, and fills a package's gates before it begins another. */
export class References {
  private readonly design: Design;
  private readonly taken = new Set<string>();
  private readonly lowestFree = new Map<string, number>();
  /** By kind of package, then by reference: the gates in use. */
  private readonly packages = new Map<string, Map<string, Set<number>>>();

  constructor(design: Design, kept: Component[] = allComponents(design)) {
    this.design = design;
    for (const component of kept) if (!isUnnumbered(component)) this.reserve(component, component);
  }

  isFree({ reference }: Component): boolean {
    return !this.taken.has(reference.toUpperCase());
  }

  next(component: Component): Designation {
    const prefix = prefixOf(this.design, component);
    if (prefix === '') return { reference: '' };
    const gates = component.kind === 'part' ? (definitionOf(this.design, component).package?.sections?.length ?? 0) : 0;
    const designation =
      gates < 2
        ? { reference: this.number(prefix) }
        : (this.spareGate(component, gates) ?? { reference: this.number(prefix), section: 0 });
    this.reserve(component, designation);
    return designation;
  }

  reserve(component: Component, { reference, section }: Designation): void {
    this.taken.add(reference.toUpperCase());
    if (section !== undefined) entryOf(this.packagesLike(component), reference, () => new Set()).add(section);
  }

  private number(prefix: string): string {
    let number = this.lowestFree.get(prefix) ?? 1;
    while (this.taken.has(`${prefix}${number}`.toUpperCase())) number++;
    this.lowestFree.set(prefix, number);
    return `${prefix}${number}`;
  }

  private packagesLike(component: Component): Map<string, Set<number>> {
    const kind = ['PART', 'VALUE', IMPLEMENTATION].map((name) => propertyValue(this.design, component, name));
    return entryOf(this.packages, kind.join('\n'), () => new Map());
  }

  private spareGate(component: Component, gates: number): Designation | undefined {
    for (const [reference, used] of this.packagesLike(component)) {
      for (let section = 0; section < gates; section++) if (!used.has(section)) return { reference, section };
    }
    return undefined;
  }
}

/** Makes the properties that name other parts, as a coupling's `L1` or an `I(V1)` does, follow their new names. */
export function followRenames(design: Design, component: Component, renames: ReadonlyMap<string, string>): void {
  const renamed = (reference: string): string => renames.get(reference.trim().toUpperCase()) ?? reference;
  for (const [name, value] of Object.entries(component.properties)) {
    const namesPart = /^[LT]\d+$/i.test(name) && prefixOf(design, component).toUpperCase().startsWith('K');
    const followed = namesPart ? renamed(value) : value.replace(/(?<=\bI\s*\(\s*)\w+(?=\s*\))/gi, renamed);
    if (followed !== value) component.properties[name] = followed;
  }
}
