import { simulateText } from '../simulation.ts';

/** The bias point with a voltage source on each of these nodes, named `V` and the node, and a part's table column. */
export function biasAt(text, voltages = {}) {
  const sources = Object.entries(voltages).map(([node, volts]) => `V${node} ${node} 0 ${volts}`);
  const results = simulateText([text, ...sources, '.OP'].join('\n'));
  const columns = results.reportsOf('bias')[0].tables.flatMap(({ devices }) => devices);
  return {
    signal: (name) => results.op(name),
    /** The current that flows into the parts at a node. */
    into: (node) => -results.op(`I(V${node})`),
    column: (part) => Object.fromEntries(columns.find(({ name }) => name === part).values),
  };
}

/** With the same sources, the small-signal current into the parts at each node for one volt on the node `driven`. */
export function admittancesAt(text, voltages, driven, frequency) {
  const sources = Object.entries(voltages).map(
    ([node, volts]) => `V${node} 0 ${node} DC ${-volts} AC ${node === driven ? -1 : 0}`,
  );
  const ac = simulateText([text, ...sources, `.AC LIN 1 ${frequency} ${frequency}`].join('\n')).section('ac');
  return (node) => ac.phasor(`I(V${node})`, frequency);
}

/** A part's shares of the noise in V²/Hz at the node `out`, by kind. The circuit's input must be `VIN`. */
export function noiseAt(text, part, frequency) {
  const results = simulateText(`${text}\n.AC LIN 1 ${frequency} ${frequency}\n.NOISE V(out) VIN 1`);
  return Object.fromEntries(results.reportsOf('noise')[0].devices.find(({ name }) => name === part).shares);
}
