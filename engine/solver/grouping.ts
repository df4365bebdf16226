import { type CompiledDevice, compileDevice } from '../compiler/compile.ts';
import { GROUND } from '../compiler/device-form.ts';
import { type SplitValues, splitValues } from '../compiler/structure.ts';
import type { Instance } from '../devices/device.ts';

/** Code of its own for one way of tying pins together is worth compiling for this many instances. */
const FEWEST_TO_SPECIALISE = 16;

/** Splits each instance's values, once for all that share them. */
export function splitAll(instances: Instance[]): SplitValues[] {
  const known = new Map<object, SplitValues>();
  return instances.map(({ device, values }) => {
    if (device.pins.length < 3 && !device.innerNodes) return splitValues(device, values);
    const split = known.get(values) ?? splitValues(device, values);
    known.set(values, split);
    return split;
  });
}

function tiesOf({ nodes }: Instance): number[] {
  return nodes.map((node) => (node === 0 ? GROUND : nodes.indexOf(node)));
}

/** Sorts the instances, by index, into sets that one compiled function evaluates. */
export function groupInstances(instances: Instance[], splits: SplitValues[]): Map<CompiledDevice, number[]> {
  const groups = new Map<CompiledDevice, number[]>();

  function add(members: number[], key: string, ties?: number[]): void {
    const { device, values } = instances[members[0]];
    const compiled = compileDevice(device, values, key, ties);
    groups.set(compiled, (groups.get(compiled) ?? []).concat(members));
  }

  for (const [key, members] of Map.groupBy(instances.keys(), (index) => splits[index].key)) {
    if (members.length < FEWEST_TO_SPECIALISE || !instances[members[0]].device.terminals) {
      add(members, key);
      continue;
    }
    for (const [ties, alike] of Map.groupBy(members, (index) => tiesOf(instances[index]).join())) {
      if (alike.length < FEWEST_TO_SPECIALISE) add(alike, key);
      else add(alike, `${key} tied ${ties}`, tiesOf(instances[alike[0]]));
    }
  }
  return groups;
}
