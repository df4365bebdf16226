// The sections that describe the circuit as it was understood: EXPAND, LIST, NODE and OPTS.
import { optionDefaults } from '../../devices/options.ts';
import { createEvaluator, isValue } from '../../expressions/evaluate.ts';
import type { Expression, Value } from '../../expressions/expression.ts';
import type { Circuit } from '../../netlist/circuit.ts';
import type { Element } from '../../netlist/elements.ts';
import { scientific } from './numbers.ts';
import { fitColumns, type Page } from './page.ts';

type Evaluator = (value: Value) => number;

const NAME_WIDTH = 12;
const FAMILIES: Record<Element['letter'], string> = {
  R: 'RESISTORS',
  C: 'CAPACITORS',
  L: 'INDUCTORS',
  K: 'COUPLINGS',
  T: 'TRANSMISSION LINES',
  G: 'VOLTAGE-CONTROLLED CURRENT SOURCES',
  E: 'VOLTAGE-CONTROLLED VOLTAGE SOURCES',
  F: 'CURRENT-CONTROLLED CURRENT SOURCES',
  H: 'CURRENT-CONTROLLED VOLTAGE SOURCES',
  V: 'INDEPENDENT VOLTAGE SOURCES',
  I: 'INDEPENDENT CURRENT SOURCES',
  S: 'VOLTAGE-CONTROLLED SWITCHES',
  W: 'CURRENT-CONTROLLED SWITCHES',
  D: 'DIODES',
  Q: 'BIPOLAR JUNCTION TRANSISTORS',
  J: 'JFETS',
  M: 'MOSFETS',
  B: 'GAASFETS',
  Z: 'IGBTS',
};

function evaluatorOf({ parameters }: Circuit): Evaluator {
  return createEvaluator(parameters, { temperature: optionDefaults.TNOM });
}

/** The value with which a numeric option starts, if the netlist sets it. */
export function optionValue(circuit: Circuit, name: string): number | undefined {
  const value = circuit.commands.options.numbers.get(name)?.[0]?.value;
  return value === undefined ? undefined : evaluatorOf(circuit)(value);
}

/** What follows an element's nodes and model, with every parameter worked out. */
function settingsOf(element: Element, evaluate: Evaluator): string[] {
  const show = (value: Expression): string => (isValue(value) ? scientific(evaluate(value), 4) : '{EXPRESSION}');
  const named = (name: string, value?: Expression): string[] => (value === undefined ? [] : [`${name}=${show(value)}`]);
  if ('value' in element) return [show(element.value), ...named('IC', element.initial)];
  if ('parameters' in element) return [...element.parameters].flatMap(([name, value]) => named(name, value));
  if ('expression' in element) return element.transfer ? [element.transfer.kind.toUpperCase()] : [];
  switch (element.letter) {
    case 'V':
    case 'I': {
      const { dc, ac, waveform } = element;
      const values = waveform && 'values' in waveform ? waveform.values.map(show) : [];
      const transient = waveform ? [waveform.kind.toUpperCase(), ...values] : [];
      return [...named('DC', dc), ...named('AC', ac?.magnitude), ...named('PHASE', ac?.phase), ...transient];
    }
    case 'K': {
      const { coupled } = element;
      if (coupled.kind !== 'lines') return [...coupled.inductors, show(coupled.coefficient)];
      return [...coupled.lines, ...named('LM', coupled.inductance), ...named('CM', coupled.capacitance)];
    }
    default:
      return element.source ? [element.source] : [];
  }
}

/** A name, then words, carried over to further lines as the width demands. */
function printEntry(page: Page, name: string, words: string[]): void {
  const label = ` ${name.padEnd(NAME_WIDTH)} `;
  const rows = fitColumns(words, page.style.width - label.length, (word) => word.length + 2);
  for (const [index, row] of rows.entries())
    page.line((index === 0 ? label : ' '.repeat(label.length)) + row.join('  '));
}

function printElements(page: Page, circuit: Circuit, elements: Element[]): void {
  const evaluate = evaluatorOf(circuit);
  for (const element of elements) {
    const nodes = element.nodes.map((node) => circuit.nodes[node].name);
    const model = 'model' in element && element.model ? [element.model.name] : [];
    printEntry(page, element.name, [...nodes, ...model, ...settingsOf(element, evaluate)]);
  }
}

function printExpansion(page: Page, circuit: Circuit): void {
  const inner = circuit.elements.filter(({ name }) => /^X.*\./i.test(name));
  if (inner.length === 0) return;
  page.heading('EXPANSION OF SUBCIRCUITS');
  for (const [call, elements] of Map.groupBy(inner, ({ name }) => name.slice(0, name.lastIndexOf('.')))) {
    page.line(`**** EXPANSION OF SUBCIRCUIT ${call} ****`);
    printElements(page, circuit, elements);
    page.skip();
  }
}

function printElementSummary(page: Page, circuit: Circuit): void {
  page.heading('CIRCUIT ELEMENT SUMMARY');
  for (const [letter, family] of Object.entries(FAMILIES)) {
    const elements = circuit.elements.filter((element) => element.letter === letter);
    if (elements.length === 0) continue;
    page.line(`**** ${family}`);
    page.skip();
    printElements(page, circuit, elements);
    page.skip(2);
  }
}

function printNodeTable(page: Page, { nodes, elements }: Circuit): void {
  page.heading('ELEMENT NODE TABLE');
  const connected = nodes.map((): string[] => []);
  for (const element of elements) for (const node of new Set(element.nodes)) connected[node].push(element.name);
  for (const [index, { name }] of nodes.entries()) printEntry(page, name, connected[index]);
}

function printOptions(page: Page, circuit: Circuit): void {
  const { flags, numbers, words } = circuit.commands.options;
  page.heading('OPTION SUMMARY');
  const values = new Map<string, number>(Object.entries(optionDefaults));
  for (const name of numbers.keys()) values.set(name, optionValue(circuit, name) ?? 0);
  for (const [name, value] of values) page.line(`${name.padStart(NAME_WIDTH)} = ${scientific(value, 4)}`);
  for (const [name, word] of words) page.line(`${name.padStart(NAME_WIDTH)} = ${word}`);
  for (const flag of flags) page.line(flag.padStart(NAME_WIDTH));
}

export function printSummaries(page: Page, circuit: Circuit): void {
  const { flags } = page.style;
  if (flags.has('EXPAND')) printExpansion(page, circuit);
  if (flags.has('NODE')) printNodeTable(page, circuit);
  if (flags.has('LIST')) printElementSummary(page, circuit);
  if (flags.has('OPTS')) printOptions(page, circuit);
}
