import { expect } from 'vitest';
import { Uniform } from '../../../engine/compiler/moment.ts';
import { bindCircuit } from '../../../engine/devices/bind-circuit.ts';
import { Inspection } from '../../../engine/solver/inspection.ts';
import { Newton } from '../../../engine/solver/newton.ts';
import { System } from '../../../engine/solver/system.ts';
import { readText } from '../simulation.ts';

const STEP = 1e-6;
const NEGLIGIBLE_SLOPE = 1e-19;
const TIME = 0.25;
const PARTS = ['current', 'charge'];
/** Both lanes and an odd one; and as many as earn code of their own for tied pins. */
const FEW = 3;
const MANY = 17;

/** Seeded numbers from −1 to 1. */
export function randomNumbers(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
}

/** The parts need not make a circuit: nothing is solved, so nodes may float. */
function readParts(text) {
  const { circuit, diagnostics } = readText(text);
  const faults = diagnostics.filter(({ message }) => !/floating|ground|only one|connect/i.test(message));
  expect(faults.map(({ message }) => message)).toEqual([]);
  return circuit;
}

/** Copies that share only ground, each at its own temperature so that the lanes hold different data. */
export function systemOfCopies(text, count, rewire = (node) => node) {
  const circuit = readParts(text);
  const nodes = [circuit.nodes[0]];
  const instances = [];
  for (let copy = 0; copy < count; copy++) {
    const offset = nodes.length - 1;
    nodes.push(...circuit.nodes.slice(1));
    for (const instance of bindCircuit(circuit, { temperature: 30 + 4 * copy }).instances) {
      instances.push({
        ...instance,
        element: { ...instance.element, name: `${instance.element.name}/${copy}` },
        nodes: instance.nodes.map((node) => rewire(node) && rewire(node) + offset),
        senses: instance.senses?.map((sense) => ({ ...sense, element: `${sense.element}/${copy}` })),
      });
    }
  }
  return new System(nodes, { ...bindCircuit(circuit), instances });
}

/** The flows of one instance, as [plus, minus, current, charge], by calling its equations as ordinary code. */
function plainFlows(system, index, solution, isDynamic) {
  const { device, values } = system.instances[index];
  const { unknowns } = system;
  const names = [...Object.keys(device.branches), ...(device.senses ?? []), ...Object.keys(device.unknowns ?? {})];
  const polarity = values.polarity ?? 1;
  const at = {};
  for (const name of names) {
    const [plus, minus] = unknowns.ends(index, name);
    at[name] = polarity * (solution[plus] - solution[minus]);
  }
  for (const kind of ['inputs', 'held']) {
    device[kind]?.forEach((name, position) => {
      at[name] = system.reals[system.placeOf(index, kind, position)];
    });
  }
  const given = device.equations?.(values, at, { time: TIME, isDynamic, isStruggling: false });
  // A formula from the netlist has no function to call, so its terms are interpreted.
  const inspection = given ? undefined : new Inspection(system, index, solution);
  const flows = names.map((name) => {
    const flow = given ? (given[name] ?? {}) : { current: inspection.current(name), charge: inspection.charge(name) };
    const parts = [flow.current ?? flow.residual ?? 0, flow.charge ?? flow.stored ?? 0];
    return [...unknowns.ends(index, name), ...parts.map((part) => polarity * part)];
  });
  for (const [name, { behind, resistance, isNonlinear }] of Object.entries(device.innerNodes ?? {})) {
    if (isNonlinear || !values[resistance]) continue;
    const [plus, minus] = [behind, name].map((node) => unknowns.ofInstance(index, node));
    flows.push([plus, minus, (solution[plus] - solution[minus]) / values[resistance], 0]);
  }
  return flows.filter(([plus, minus]) => plus !== minus);
}

/** What these instances add to each equation, laid out as the workspace's rows, and the size of what was summed. */
function plainRows(system, members, solution, isDynamic) {
  const sums = new Float64Array(2 * system.unknowns.count);
  const sizes = new Float64Array(sums.length);
  for (const [plus, minus, ...parts] of members.flatMap((index) => plainFlows(system, index, solution, isDynamic))) {
    parts.forEach((value, part) => {
      sums[2 * plus + part] += value;
      sums[2 * minus + part] -= value;
      for (const row of [plus, minus]) sizes[2 * row + part] += Math.abs(value);
    });
  }
  return { sums, sizes };
}

function* disagreements(system, isDynamic) {
  const { unknowns, pattern, workspace, instances } = system;
  const solution = workspace.solution.slice();
  const everyone = [...instances.keys()];
  const nameOf = (unknown) => `${unknowns.describe(unknown).text} [${unknown}]`;
  const { sums, sizes } = plainRows(system, everyone, solution, isDynamic);
  // Rounding inside the equations grows with a row's slopes, even where its terms cancel.
  const steepest = new Float64Array(sums.length);
  pattern.rows.forEach((row, entry) => {
    for (const part of [0, 1]) steepest[2 * row + part] += Math.abs(workspace.matrix[2 * entry + part]);
  });

  for (let at = 2; at < sums.length; at++) {
    if (Math.abs(workspace.rows[at] - sums[at]) <= 1e-10 * sizes[at] + 1e-12 * steepest[at] + 1e-25) continue;
    yield `${PARTS[at % 2]} of ${nameOf(at >> 1)}: compiled ${workspace.rows[at]}, plain ${sums[at]}`;
  }

  for (let column = 1; column < unknowns.count; column++) {
    const members = everyone.filter((index) => unknowns.locals[index].includes(column));
    const [below, here, above] = [-STEP, 0, STEP].map(
      (shift) => plainRows(system, members, solution.with(column, solution[column] + shift), isDynamic).sums,
    );
    for (let at = 2; at < sums.length; at++) {
      const slope = workspace.matrix[2 * pattern.find(at >> 1, column) + (at % 2)];
      // A slope lies between the differences to either side, at a kink too.
      const sides = [(here[at] - below[at]) / STEP, (above[at] - here[at]) / STEP];
      const slack = 1e-6 * Math.abs(slope) + 1e-8 * steepest[at] + (1e-13 * sizes[at]) / STEP + NEGLIGIBLE_SLOPE;
      if (slope >= Math.min(...sides) - slack && slope <= Math.max(...sides) + slack) continue;
      yield `slope of the ${PARTS[at % 2]} of ${nameOf(at >> 1)} by ${nameOf(column)}: compiled ${slope}, plain ${sides}`;
    }
  }
}

/** Stamps the compiled devices with every unknown, input and held value drawn from `next`. */
function stampAt(system, next, isDynamic) {
  for (let unknown = 1; unknown < system.unknowns.count; unknown++) system.workspace.solution[unknown] = next();
  system.instances.forEach(({ device }, index) => {
    for (const kind of ['inputs', 'held']) {
      for (const position of device[kind]?.keys() ?? []) system.reals[system.placeOf(index, kind, position)] = next();
    }
  });
  system.arena.setUniform(Uniform.time, TIME);
  system.arena.setUniform(Uniform.dynamic, Number(isDynamic));
  new Newton(system).evaluate();
}

function expectFinite(system, where) {
  const { rows, matrix } = system.workspace;
  expect([...rows, ...matrix].every(Number.isFinite), `finite ${where}`).toBe(true);
}

function checkSystem(system, ranges, trials) {
  const random = randomNumbers(20_250_101);
  for (let trial = 0; trial < trials; trial++) {
    const isDynamic = trial % 2 === 0;
    for (const range of ranges) {
      stampAt(system, () => range * random(), isDynamic);
      expect([...disagreements(system, isDynamic)].slice(0, 3), `within ±${range}`).toEqual([]);
    }
    stampAt(system, () => 0, isDynamic);
    expectFinite(system, 'at 0 V');
    stampAt(system, () => 1000 * Math.round(1.5 * random()), isDynamic);
    expectFinite(system, 'at ±1 kV');
  }
}

/**
 * Checks that the compiled code of the parts in `text` (their lines and models, such as `D1 a k DX` and `.MODEL DX D`)
 * stamps the currents and charges that their plain equations give, and slopes that match finite differences. Every
 * unknown is drawn at random within each of the `ranges`. All must be finite at 0 and at ±1000 too. A transistor is also
 * checked with its first two pins joined, and with its last on ground.
 */
export function expectAgreement(text, { ranges = [0.5, 3], trials = 8 } = {}) {
  const system = systemOfCopies(text, FEW);
  checkSystem(system, ranges, trials);
  const pins = system.instances.find(({ device }) => device.terminals)?.nodes;
  if (!pins) return;
  const joined = (node) => (node === pins[1] ? pins[0] : node);
  const grounded = (node) => (node === pins.at(-1) ? 0 : node);
  for (const rewire of [joined, grounded]) {
    const tied = systemOfCopies(text, MANY, rewire);
    const networks = tied.groups.map(({ compiled }) => compiled.network);
    expect(networks.some(({ aliases, owners }) => aliases.join() !== owners.join())).toBe(true);
    checkSystem(tied, ranges, 2);
  }
}
