import { Uniform } from '../../../engine/compiler/moment.ts';
import { bindCircuit } from '../../../engine/devices/bind-circuit.ts';
import { Newton } from '../../../engine/solver/newton.ts';
import { System } from '../../../engine/solver/system.ts';
import { readText } from '../simulation.ts';

let forms = 0;

/** Compiles equations that give the `current` of the branch `x`, and returns that as a function with its slope. */
export function compileFunction(equations, values = {}) {
  const { circuit } = readText('R1 a 0 1');
  const bound = bindCircuit(circuit);
  const device = { name: `test ${forms++}`, pins: ['plus', 'minus'], branches: { x: ['plus', 'minus'] }, equations };
  const system = new System(circuit.nodes, { ...bound, instances: [{ ...bound.instances[0], device, values }] });
  const { workspace, pattern, arena, kernels } = system;

  /** `phase` is `limiting` or `starting`, for an iteration of that kind. */
  return (x, phase) => {
    workspace.solution[1] = x;
    let isLimited = false;
    if (phase) {
      for (const name of ['limiting', 'starting']) arena.setUniform(Uniform[name], Number(name === phase));
      isLimited = kernels.evaluate(workspace.circuit, 1) !== 0;
    } else {
      new Newton(system).evaluate();
    }
    return { value: workspace.rows[2], slope: workspace.matrix[2 * pattern.find(1, 1)], isLimited };
  };
}
