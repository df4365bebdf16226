import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { createEvaluator } from '../../../engine/expressions/evaluate.ts';
import { readNetlist } from '../../../engine/netlist/read.ts';

export const standardText = readFileSync(new URL('../../../libraries/nom.lib', import.meta.url), 'utf8');

/** Reads `/home/a.cir` among other files, which are named from `/home` unless their paths are absolute. */
export function readWhole(text, others = {}) {
  const entries = Object.entries({ 'a.cir': text, '/app/nom.lib': standardText, ...others });
  const contents = new Map(entries.map(([name, content]) => [name.startsWith('/') ? name : `/home/${name}`, content]));
  const files = {
    read(path) {
      const content = contents.get(path);
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    },
    list(folder) {
      const prefix = folder.replace(/\/?$/, '/');
      const inside = [...contents.keys()].filter((path) => path.startsWith(prefix));
      return inside.map((path) => path.slice(prefix.length).split('/')[0]);
    },
  };
  return readNetlist('/home/a.cir', files, { standardLibrary: '/app/nom.lib' });
}

/** The body starts on line 2. V0 and the resistors give the nodes a, b and c a path to ground. */
export function read(body, others = {}) {
  return readWhole(`Title\n${body}\nV0 a 0 AC 1 SIN(0 1 1k)\nRAB a b 1\nRBC b c 1\nRC0 c 0 1\n.END\n`, others);
}

export function readClean(body, others = {}) {
  const { circuits, diagnostics } = read(body, others);
  expect(diagnostics).toEqual([]);
  const [circuit] = circuits;
  return {
    ...circuit,
    part: (name) => circuit.elements.find((element) => element.name === name),
    node: (name) => circuit.nodes.findIndex((node) => node.name === name),
    evaluate: createEvaluator(circuit.parameters, { temperature: 27 }),
  };
}
