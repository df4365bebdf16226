import { referenceOf } from '../components.ts';
import { type Component, type Design, type Id, isComponent, type Schematic } from '../design.ts';
import { allComponents, type Designation, followRenames, isUnnumbered, prefixOf, References } from './references.ts';
import { plain } from './sheet.ts';

/** Parts whose origins lie within one band of this height count as one row. */
const ROW_HEIGHT = 100;

function inReadingOrder({ pages }: Schematic): Component[] {
  const row = ({ at }: Component): number => Math.floor(at.y / ROW_HEIGHT);
  return pages.flatMap(({ items }) =>
    Object.values(items)
      .filter(isComponent)
      .sort((a, b) => row(a) - row(b) || a.at.x - b.at.x || a.at.y - b.at.y),
  );
}

function newDesignations(design: Design, scope: 'all' | 'unset'): Map<Id, Designation> {
  const rootFirst = design.schematics.toSorted((a, b) => Number(b.id === design.root) - Number(a.id === design.root));
  const components = rootFirst.flatMap(inReadingOrder).filter((component) => prefixOf(design, component) !== '');
  const chosen = components.filter((component) => scope === 'all' || isUnnumbered(component));
  const references = new References(design, scope === 'all' ? [] : components);
  return new Map(chosen.map((component) => [component.id, references.next(component)]));
}

/**
 * Numbers parts by page, row and column: all of them, or those whose reference has a `?`.
 * Gives the root schematic's new references by their old ones in capitals, for profiles that name parts.
 */
export function annotate(design: Design, scope: 'all' | 'unset'): Map<string, string> {
  const designations = newDesignations(plain(design), scope);
  let rootRenames = new Map<string, string>();
  for (const schematic of design.schematics) {
    const components = schematic.pages.flatMap(({ items }) => Object.values(items).filter(isComponent));
    const renames = new Map<string, string>();
    for (const component of components) {
      const before = referenceOf(component);
      Object.assign(component, designations.get(component.id));
      if (referenceOf(component) !== before) renames.set(before.toUpperCase(), referenceOf(component));
    }
    for (const component of components) followRenames(design, component, renames);
    if (schematic.id === design.root) rootRenames = renames;
  }
  return rootRenames;
}

/** Turns every reference back into `R?` and its like. */
export function resetReferences(design: Design): void {
  for (const component of allComponents(design)) {
    const prefix = prefixOf(design, component);
    if (prefix !== '') component.reference = `${prefix}?`;
  }
}
