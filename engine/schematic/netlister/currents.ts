import { entryOf } from '../connectivity/groups.ts';
import type { WiredPin } from '../connectivity/wiring.ts';
import type { ExpandedPart } from './expanded-part.ts';

/** The product of some recorded signals, or its negative. */
export interface Term {
  sign: 1 | -1;
  signals: string[];
}

const TWO_TERMINALS = ['I', '-I'];

/** By device letter: the current into each node of its line. A node that only senses has none. */
const CURRENTS: Record<string, string[]> = {
  ...Object.fromEntries([...'RCLDVIEFGHSW'].map((letter) => [letter, TWO_TERMINALS])),
  B: ['ID', 'IG', 'IS'],
  J: ['ID', 'IG', 'IS'],
  M: ['ID', 'IG', 'IS', 'IB'],
  Q: ['IC', 'IB', 'IE', 'IS'],
  T: ['IA', '-IA', 'IB', '-IB'],
  Z: ['IC', 'IG', 'IE'],
};

/** The fields of a device's line that are nodes which carry current. None for a subcircuit or a digital device. */
export function carryingNodes([name, ...fields]: string[]): string[] {
  return fields.slice(0, CURRENTS[name[0].toUpperCase()]?.length ?? 0);
}

/** Puts a source of 0 V before each pin of the part's subcircuits, whose currents are not recorded otherwise. */
export function addAmmeters(expanded: ExpandedPart): void {
  // A source on a digital pin would make its net analog.
  if (expanded.value('IO_LEVEL') !== '') return;
  const ammeters: string[] = [];
  const metered = (line: string): string => {
    const fields = line.split(' ');
    const inner = fields.map((field, index) => {
      if (!expanded.terminalIn(field)?.wired) return field;
      const node = `$$${fields[0]}_${index}`;
      ammeters.push(`V${fields[0]}_${index} ${field} ${node} 0`);
      return node;
    });
    return inner.join(' ');
  };
  expanded.lines = [...expanded.lines.map((line) => (/^X/i.test(line) ? metered(line) : line)), ...ammeters];
}

/** What flows into each pin. A pin whose current cannot be told from the recorded signals is missing. */
export function pinCurrents(expanded: ExpandedPart, prefix: string): Map<WiredPin, Term[]> {
  const currents = new Map<WiredPin, Term[]>(expanded.pins.map((wired) => [wired, []]));
  const unknown = expanded.lines.filter((line) => /^[XU+]/i.test(line)).flatMap((line) => line.split(/[\s+]+/));
  for (const fields of expanded.devices) {
    for (const [index, node] of carryingNodes(fields).entries()) {
      const wired = expanded.terminalIn(node)?.wired;
      const current = CURRENTS[fields[0][0].toUpperCase()][index];
      const signal = `${current.replace('-', '')}(${prefix}${fields[0]})`;
      if (wired) entryOf(currents, wired, () => []).push({ sign: current[0] === '-' ? -1 : 1, signals: [signal] });
    }
  }
  for (const field of unknown) {
    const wired = expanded.terminalIn(field)?.wired;
    if (wired) currents.delete(wired);
  }
  return currents;
}
