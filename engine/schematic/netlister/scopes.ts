import { type Definitions, propertyValue } from '../components.ts';
import { entryOf } from '../connectivity/groups.ts';
import type { Hierarchy, Occurrence } from '../connectivity/hierarchy.ts';
import type { Schematic } from '../design.ts';
import { oneLine, type Parameter, ParameterScope, parametersOf } from './parameters.ts';

/** The parameters of each use of each schematic, as its block and the blocks above set them. */
export class Scopes {
  private readonly design: Definitions;
  private readonly hierarchy: Hierarchy;
  private readonly isSubcircuit: (occurrence: Occurrence) => boolean;
  private readonly declared = new Map<Schematic, Map<string, Parameter>>();
  private readonly values = new Map<Occurrence, ParameterScope>();

  constructor(design: Definitions, hierarchy: Hierarchy, isSubcircuit: (occurrence: Occurrence) => boolean) {
    this.design = design;
    this.hierarchy = hierarchy;
    this.isSubcircuit = isSubcircuit;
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
