import { definitionOf } from '../components.ts';
import type { Hierarchy, Occurrence } from '../connectivity/hierarchy.ts';
import { type Design, itemsOf } from '../design.ts';
import type { Problems } from '../problems.ts';
import { ExpandedPart } from './expanded-part.ts';
import { SignalNames } from './expressions.ts';
import type { Naming } from './naming.ts';
import type { Scopes } from './scopes.ts';

/** What each step of netlisting one design works from. */
export interface Netlisting {
  design: Design;
  hierarchy: Hierarchy;
  naming: Naming;
  scopes: Scopes;
  problems: Problems;
}

/** Every use of every part, with its template filled in and its block's parameters put in. */
export function expandParts({
  design,
  hierarchy,
  naming,
  scopes,
  problems,
}: Netlisting): Map<Occurrence, ExpandedPart[]> {
  const expanded = new Map<Occurrence, ExpandedPart[]>();
  for (const occurrence of hierarchy.occurrences) {
    const parts = occurrence.schematic.pages.flatMap((page) =>
      itemsOf(page, 'part')
        .filter((part) => definitionOf(design, part).role === undefined)
        .map((part) => new ExpandedPart(design, occurrence, page.id, part, problems)),
    );
    const scope = scopes.scopeOf(occurrence);
    for (const part of parts) part.expand(naming.pathOf(occurrence), scope);
    expanded.set(occurrence, parts);
  }
  const names = new SignalNames(hierarchy, naming, expanded, problems);
  for (const parts of expanded.values()) for (const part of parts) names.rewrite(part);
  return expanded;
}
