import type { Contributions, Readings } from '../../compiler/device-form.ts';
import type { Term } from '../../compiler/terms.ts';
import type { Coupling, Element, Line } from '../../netlist/elements.ts';
import type { Binding } from '../binding.ts';
import { type Device, defineDevice, type Instance } from '../device.ts';
import { LinearBlock } from '../transfer/linear-block.ts';
import { type Bundle, coupledLines, joinedCouplings, loneLine } from './bundle.ts';
import { crossLosses, type Mode } from './modes.ts';
import { scatteringOf } from './scattering.ts';

const ENDS = ['A', 'B'];
/** Without it a ring of lossless lines, as in a hybrid coupler, could carry any current at the bias point. */
const DC_LOSS = 1e-10;

function portEquations(_: object, { currentA, currentB }: Readings): Contributions {
  'use equations';
  return { portA: { current: currentA }, portB: { current: currentB } };
}

/** A line's ends. The equations of its two currents come from the medium that it shares with those coupled to it. */
const ports = defineDevice<object>({
  name: 'line ports',
  pins: ['plusA', 'minusA', 'plusB', 'minusB'],
  terminals: ['A', '', 'B', ''],
  unknowns: { currentA: { unit: 'A' }, currentB: { unit: 'A' } },
  branches: { portA: ['plusA', 'minusA'], portB: ['plusB', 'minusB'] },
  equations: portEquations,
});

/** The factors of each conductor's voltage and current in the mode's v + Z·i. */
function waveFactors(mode: Mode, { modes, values }: Bundle, impedance: number): [voltage: number, current: number][] {
  const { series, shunt } = crossLosses(mode, modes, values);
  return values.map((_, line) => [
    mode.currents[line] - impedance * shunt[line],
    impedance * mode.voltages[line] - series[line],
  ]);
}

/** The wave that entered at this end before time 0, by `IC=`. */
function initialWave({ lines }: Bundle, factors: number[][], end: number, { evaluate }: Binding): number | undefined {
  if (!lines.some(({ initial }) => initial)) return undefined;
  return lines.reduce((sum, { initial = [0, 0, 0, 0] }, line) => {
    return sum + factors[line][0] * evaluate(initial[2 * end]) + factors[line][1] * evaluate(initial[2 * end + 1]);
  }, 0);
}

/** At each end, the wave that leaves the mode is what entered at the other end, passed on, and at this one, reflected. */
function addMode(block: LinearBlock, bundle: Bundle, index: number, binding: Binding): void {
  const mode = bundle.modes[index];
  const { impedance, delay, transmission, reflection } = scatteringOf(mode);
  const [entering, leaving] = [impedance, -impedance].map((signed) => waveFactors(mode, bundle, signed));
  const waves = ENDS.map((_, end) => ({ of: block.declare(), initial: initialWave(bundle, entering, end, binding) }));

  function subtractWave(to: string, factors: number[][], end: string): void {
    for (const [line, [ofVoltage, ofCurrent]] of factors.entries()) {
      block.add(to, -ofVoltage, `voltage${end}${line}`);
      block.add(to, -ofCurrent, `current${end}${line}`);
    }
  }

  for (const [near, end] of ENDS.entries()) {
    const { of: wave } = waves[near];
    block.add(wave, 1, wave);
    subtractWave(wave, entering, end);
    const to = `current${end}${index}`;
    subtractWave(to, leaving, end);
    block.link({ to, ...waves[1 - near], filter: { ...transmission, dcGain: transmission.dcGain * (1 - DC_LOSS) } });
    if (reflection) block.link({ to, ...waves[near], filter: reflection });
  }
  if (delay > 0) block.longestStep = Math.min(block.longestStep, delay / 2);
}

function mediumInstance(element: Element, bundle: Bundle, binding: Binding): Instance {
  const { lines, modes } = bundle;
  const block = new LinearBlock();
  for (const index of modes.keys()) addMode(block, bundle, index, binding);
  const ends = lines.flatMap((_, line) => ENDS.map((end) => `${end}${line}`));
  const device: Device = {
    name: `line medium ${block.shape}`,
    pins: ends.flatMap((end) => [`plus${end}`, `minus${end}`]),
    senses: ends.map((end) => `current${end}`),
    unknowns: block.unknowns,
    branches: Object.fromEntries(ends.map((end) => [`voltage${end}`, [`plus${end}`, `minus${end}`]])),
    inputs: block.inputs,
    keepsZeros: true,
    build: ({ graph }, values, at, now) => block.build(graph, Object.values(values as Record<number, Term>), at, now),
  };
  return {
    device,
    element,
    nodes: lines.flatMap(({ nodes }) => nodes),
    senses: lines.flatMap(({ name }) => ENDS.map((end) => ({ element: name.toUpperCase(), unknown: `current${end}` }))),
    values: block.values,
    kelvin: binding.temperature.kelvin,
    ...block.hooks(element.name, binding),
  };
}

export function bindLine(line: Line, binding: Binding): Instance[] {
  const own = { device: ports, element: line, nodes: line.nodes, values: {}, kelvin: binding.temperature.kelvin };
  const isCoupled = binding.couplingsOf(line).length > 0;
  return isCoupled ? [own] : [own, mediumInstance(line, loneLine(line, binding), binding)];
}

/** Of the K elements that join one set of lines, the first by name makes the medium for all. */
export function bindLineCoupling(coupling: Coupling, binding: Binding): Instance[] {
  const couplings = joinedCouplings(coupling, binding);
  if (couplings.some(({ name }) => name < coupling.name)) return [];
  return [mediumInstance(coupling, coupledLines(couplings, binding), binding)];
}
