import { definitionOf, propertyValue } from '../components.ts';
import { entryOf } from '../connectivity/groups.ts';
import type { Hierarchy, Occurrence } from '../connectivity/hierarchy.ts';
import { type Design, itemsOf, type Schematic } from '../design.ts';
import type { Problems } from '../problems.ts';
import { ExpandedPart } from './expanded-part.ts';
import { SignalNames } from './expressions.ts';
import type { Naming } from './naming.ts';
import { oneLine, type Parameter, ParameterScope, parametersOf } from './parameters.ts';

/** Every use of every part, with its template filled in and its block's parameters put in. */
export class DesignExpansion {
  readonly parts = new Map<Occurrence, ExpandedPart[]>();
  private readonly design: Design;
  private readonly hierarchy: Hierarchy;
  private readonly isSubcircuit: (occurrence: Occurrence) => boolean;
  private readonly declared = new Map<Schematic, Map<string, Parameter>>();
  private readonly values = new Map<Occurrence, ParameterScope>();

  constructor(design: Design, hierarchy: Hierarchy, naming: Naming, rootIsSubcircuit: boolean, problems: Problems) {
    this.design = design;
    this.hierarchy = hierarchy;
    this.isSubcircuit = (occurrence) => (occurrence.parent ? naming.isNested(occurrence) : rootIsSubcircuit);
    for (const occurrence of hierarchy.occurrences) {
      const parts = occurrence.schematic.pages.flatMap((page) =>
        itemsOf(page, 'part')
          .filter((part) => definitionOf(design, part).role === undefined)
          .map((part) => new ExpandedPart(design, occurrence, page.id, part, problems)),
      );
      const scope = this.scopeOf(occurrence);
      for (const part of parts) part.expand(naming.pathOf(occurrence), scope);
      this.parts.set(occurrence, parts);
    }
    const names = new SignalNames(hierarchy, naming, this.parts, problems);
    for (const parts of this.parts.values()) for (const part of parts) names.rewrite(part);
  }

  parametersOf({ schematic }: Occurrence): Map<string, Parameter> {
    return entryOf(this.declared, schematic, () => {
      const uses = this.hierarchy.occurrences.filter((use) => use.schematic === schematic);
      return parametersOf(this.design, schematic, [...new Set(uses.flatMap(({ parent }) => parent?.block ?? []))]);
    });
  }

  /** What the occurrence's block sets a parameter to, as typed. Empty when it leaves the default. */
  givenTo({ parent }: Occurrence, name: string): string {
    return parent ? oneLine(propertyValue(this.design, parent.block, name)) : '';
  }

  /** For the occurrence's own lines. In a subcircuit, a parameter stays a name. */
  scopeOf(occurrence: Occurrence): ParameterScope {
    if (!this.isSubcircuit(occurrence)) return this.valuesOf(occurrence);
    return new ParameterScope(this.parametersOf(occurrence), (name) => `{${name}}`);
  }

  /** For lines that stand outside the occurrence's subcircuit, if it has one. */
  valuesOf(occurrence: Occurrence): ParameterScope {
    const above = occurrence.parent?.occurrence;
    const given = (name: string): string => {
      if (!above) return '';
      return (above.parent ? this.valuesOf(above) : this.scopeOf(above)).resolve(this.givenTo(occurrence, name));
    };
    return entryOf(this.values, occurrence, () => new ParameterScope(this.parametersOf(occurrence), given));
  }
}
