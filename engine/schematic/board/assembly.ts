import { listNames } from '../../text/spelling.ts';
import { checkDrawing } from '../checks.ts';
import { definitionOf, FOOTPRINT, IMPLEMENTATION, propertyValue, symbolPins } from '../components.ts';
import { Hierarchy, type Net, type Occurrence } from '../connectivity/hierarchy.ts';
import { isOpen } from '../connectivity/wiring.ts';
import { type Design, type Id, itemsOf, type Part } from '../design.ts';
import type { PinType } from '../part-definition.ts';
import { type Problem, Problems, type Site } from '../problems.ts';
import { FittedValues } from './values.ts';

// What a board is made of: packages and the nets on their pads, with nothing of how they were drawn.

export interface Pad {
  number: string;
  pin: string;
  type: PinType;
  /** None on a pad that is connected to nothing. */
  net?: string;
}

/** One thing to buy and fit, however many gates it is drawn as. */
export interface Package {
  /** The ids of its blocks and of its oldest gate, which outlast renumbering. */
  identity: Id[];
  reference: string;
  value: string;
  footprint: string;
  library: string;
  part: string;
  description: string;
  manufacturer: string;
  partNumber: string;
  doNotFit: boolean;
  pads: Pad[];
  site: Site;
}

export interface Assembly {
  /** In the order of their references. */
  packages: Package[];
  problems: Problem[];
}

interface Gate {
  part: Part;
  occurrence: Occurrence;
  site: Site;
}

/** The names that people give these properties. */
const SPELLINGS = {
  manufacturer: ['Manufacturer', 'Mfr'],
  partNumber: ['Manufacturer Part Number', 'MPN', 'Part Number'],
  doNotFit: ['Do Not Fit', 'DNF', 'DNP'],
  simulationOnly: ['PSpiceOnly'],
};
const NO = /^(|N|NO|FALSE|0)$/i;

export const byReference = new Intl.Collator('en', { numeric: true }).compare;

function firstValue(design: Design, parts: Part[], names: string[]): string {
  const values = names.flatMap((name) => parts.map((part) => propertyValue(design, part, name).trim()));
  return values.find((value) => value !== '') ?? '';
}

function gatesOf(design: Design, occurrence: Occurrence): Gate[] {
  const isReal = (part: Part): boolean => {
    const { role, simulationOnly } = definitionOf(design, part);
    return !role && !simulationOnly && NO.test(firstValue(design, [part], SPELLINGS.simulationOnly));
  };
  const { schematic, path } = occurrence;
  return schematic.pages.flatMap((page) =>
    itemsOf(page, 'part')
      .filter(isReal)
      .map((part) => ({ part, occurrence, site: { page: page.id, item: part.id, path } })),
  );
}

/** The logic supplies are `$G_DPWR` and its like only to the simulator. */
function boardName({ name }: Net): string {
  return name === '0' ? 'GND' : name.replace(/^\$G_/i, '');
}

function padsOf(design: Design, hierarchy: Hierarchy, gates: Gate[], problems: Problems): Pad[] {
  const [{ part: first }] = gates;
  const pads = new Map<string, Pad>();
  for (const section of (definitionOf(design, first).package?.sections ?? [undefined]).keys()) {
    for (const { number, name, type = 'passive' } of symbolPins(design, { ...first, section })) {
      pads.set(number, { number, pin: name, type });
    }
  }
  for (const { part, occurrence, site } of gates) {
    for (const wired of occurrence.local.wirings.get(site.page)?.pins.get(part.id) ?? []) {
      const pad = pads.get(wired.pin.number);
      const [branch, ...others] = hierarchy.branchesOf(occurrence, occurrence.local.netsOf(wired));
      if (others.length > 0)
        problems.error(`Pin ${wired.pin.name} of ${part.reference} is a bus, which no pad can be.`, [site]);
      if (!pad || !branch || (isOpen(wired) && branch.local.labels.length === 0)) continue;
      const net = boardName(hierarchy.netOf(branch));
      if (pad.net !== undefined && pad.net !== net) {
        const message = `Pad ${pad.number} of ${part.reference} is on both ${listNames([pad.net, net])}.`;
        problems.error(message, [site], 'Its gates share that pad, so wire them alike.');
      }
      pad.net = net;
    }
  }
  return [...pads.values()].sort((a, b) => byReference(a.number, b.number));
}

function packageOf(design: Design, gates: Gate[], reference: string, pads: Pad[]): Package {
  const [{ part, occurrence, site }] = gates;
  const parts = gates.map((gate) => gate.part);
  const { library, name, description } = definitionOf(design, part);
  return {
    identity: [...occurrence.path, Math.min(...parts.map(({ id }) => id))],
    reference,
    value: firstValue(design, parts, ['VALUE', IMPLEMENTATION, 'PART']),
    footprint: firstValue(design, parts, [FOOTPRINT]),
    library,
    part: name,
    description,
    manufacturer: firstValue(design, parts, SPELLINGS.manufacturer),
    partNumber: firstValue(design, parts, SPELLINGS.partNumber),
    doNotFit: !NO.test(firstValue(design, parts, SPELLINGS.doNotFit)),
    pads,
    site,
  };
}

/** A reference that several uses of a child would share gets its blocks' references before it: `HB1_R3`. */
export function assemblyOf(design: Design, root: Id = design.root): Assembly {
  const problems = new Problems();
  const hierarchy = new Hierarchy(design, root, problems);
  checkDrawing(design, hierarchy, problems);
  const keyOf = ({ part }: Gate): string => part.reference.toUpperCase();
  const groups = hierarchy.occurrences.flatMap((occurrence) => [
    ...Map.groupBy(gatesOf(design, occurrence), (gate) =>
      gate.part.section === undefined ? gate : keyOf(gate),
    ).values(),
  ]);
  const alike = Map.groupBy(groups, ([gate]) => keyOf(gate));
  const values = new FittedValues(design, hierarchy);
  const packages = groups.map((gates) => {
    const [gate] = gates;
    const blocks = alike.get(keyOf(gate))?.length === 1 ? [] : gate.occurrence.references;
    const reference = [...blocks, gate.part.reference].join('_');
    const fitted = packageOf(design, gates, reference, padsOf(design, hierarchy, gates, problems));
    return { ...fitted, value: values.of(gate.occurrence, fitted.value) };
  });
  return { packages: packages.sort((a, b) => byReference(a.reference, b.reference)), problems: problems.list() };
}
