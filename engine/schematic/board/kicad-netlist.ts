import type { PinType } from '../part-definition.ts';
import type { Problem } from '../problems.ts';
import { type Assembly, byReference, type Package } from './assembly.ts';

const PIN_TYPES: Record<PinType, string> = {
  passive: 'passive',
  input: 'input',
  output: 'output',
  bidirectional: 'bidirectional',
  'open-collector': 'open_collector',
  'open-emitter': 'open_emitter',
  'three-state': 'tri_state',
  power: 'power_in',
};

function field(name: string, text: string): string {
  return `(${name} "${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, ' ')}")`;
}

/** KiCad knows a footprint by the UUIDs of its sheets and its symbol. */
function uuidOf(id: number): string {
  return `00000000-0000-4000-8000-${id.toString(16).padStart(12, '0')}`;
}

function component(fitted: Package): string {
  const { identity, reference, value, footprint, library, part, description, manufacturer, partNumber } = fitted;
  const uuids = identity.map(uuidOf);
  const sheets = ['', ...uuids.slice(0, -1), ''].join('/');
  const extras = Object.entries({ Manufacturer: manufacturer, MPN: partNumber }).filter(([, text]) => text !== '');
  const lines = [
    `(comp ${field('ref', reference)}`,
    field('value', value),
    ...(footprint ? [field('footprint', footprint)] : []),
    `(libsource ${field('lib', library)} ${field('part', part)} ${field('description', description)})`,
    ...extras.map(([name, text]) => `(property ${field('name', name)} ${field('value', text)})`),
    ...(fitted.doNotFit ? [`(property ${field('name', 'dnp')})`] : []),
    `(sheetpath ${field('names', sheets)} ${field('tstamps', sheets)})`,
    field('tstamps', uuids[uuids.length - 1]),
  ];
  return `    ${lines.join('\n      ')})`;
}

function nets(packages: Package[]): string[] {
  const pads = packages.flatMap(({ reference, pads: own }) => own.map((pad) => ({ ...pad, reference })));
  const byNet = Map.groupBy(pads, ({ net, reference, number }) => net ?? `unconnected-(${reference}-Pad${number})`);
  return [...byNet]
    .sort(([a], [b]) => byReference(a, b))
    .map(([name, members], index) => {
      const nodes = members.map(({ reference, number, pin, type }) => {
        const fields = Object.entries({ ref: reference, pin: number, pinfunction: pin, pintype: PIN_TYPES[type] });
        return `\n      (node ${fields.map(([key, text]) => field(key, text)).join(' ')})`;
      });
      return `    (net ${field('code', String(index + 1))} ${field('name', name)}${nodes.join('')})`;
    });
}

/** What KiCad's board editor imports, and what would stand in its way. */
export function kicadNetlist({ packages, problems }: Assembly, source: string): { text: string; problems: Problem[] } {
  const unplaceable = packages
    .filter(({ footprint }) => !footprint.includes(':'))
    .map(({ reference, site }): Problem => {
      const cure = 'Set its PCB Footprint, as Library:Footprint.';
      return { severity: 'warning', message: `${reference} has no KiCad footprint.`, cure, sites: [site] };
    });
  const lines = [
    `(export ${field('version', 'E')}`,
    `  (design ${field('source', source)} ${field('tool', 'Sumac')})`,
    `${['  (components', ...packages.map(component)].join('\n')})`,
    `${['  (nets', ...nets(packages)].join('\n')}))`,
  ];
  return { text: `${lines.join('\n')}\n`, problems: [...problems, ...unplaceable] };
}
