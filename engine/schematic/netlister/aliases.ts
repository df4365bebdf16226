import type { Branch, Hierarchy, Occurrence } from '../connectivity/hierarchy.ts';
import { fieldName } from '../connectivity/names.ts';
import type { ExpandedPart, NetlistLine } from './expanded-part.ts';
import type { Naming } from './naming.ts';

function partAlias(expanded: ExpandedPart, naming: Naming): NetlistLine[] {
  const { occurrence, pins, reference, site, devices } = expanded;
  if (devices.length === 0) return [];
  const nets = pins.flatMap((wired) => {
    const [net, ...others] = occurrence.local.netsOf(wired);
    if (!net || others.length > 0) return [];
    return `${fieldName(wired.pin.name)}=${naming.recorded(occurrence.branches.get(net) as Branch)}`;
  });
  const alias = [...occurrence.references, fieldName(reference)].join('.');
  return [{ text: `${naming.prefixOf(occurrence)}${devices[0][0]} ${alias}(${nets.join(' ')})`, site }];
}

/** The `.ALIASES` section, which lets commands and traces say `V(R4:1)`, `I(V1)` and `V(U1.out)`. */
export function aliasLines(
  hierarchy: Hierarchy,
  naming: Naming,
  parts: ReadonlyMap<Occurrence, ExpandedPart[]>,
): NetlistLine[] {
  const nets = new Map<string, string>();
  for (const branch of hierarchy.occurrences.flatMap(({ branches }) => [...branches.values()])) {
    const { occurrence, local } = branch;
    const node = naming.recorded(branch);
    for (const name of [local.name, ...local.labels.map((label) => fieldName(label.name))]) {
      const alias = [...occurrence.references, name].join('.');
      if (alias !== node && name !== '0') nets.set(alias, node);
    }
  }
  for (const [name, branch] of hierarchy.globals) {
    const node = naming.recorded(branch);
    if (name !== node.toUpperCase()) nets.set(fieldName(name), node);
  }
  return [
    { text: '.ALIASES' },
    ...[...parts.values()].flat().flatMap((part) => partAlias(part, naming)),
    ...[...nets].map(([alias, node]) => ({ text: `_ _(${alias}=${node})` })),
    { text: '.ENDALIASES' },
  ];
}
