import type { Circuit } from '../../netlist/circuit.ts';
import type { MonteCarloCommand } from '../../netlist/commands.ts';
import type { Tolerance } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';
import { type Distribution, distributionsOf, streamNamed, uniformNumber } from './random.ts';
import type { Basis, Pass, Study } from './study.ts';
import { type Evaluator, findToleranced, type Shift, shiftBy, type Toleranced } from './tolerances.ts';

const USUAL_SEED = 17533;

interface Draw {
  tolerance: Tolerance;
  stream: number;
  distribution: Distribution;
}

/** Tolerances that share a random number have the same name here. */
function streamOf(kind: 'dev' | 'lot', { element, model, parameter }: Toleranced, { generator }: Tolerance): number {
  const owner = kind === 'dev' ? element.name : model.name;
  if (generator === undefined) return streamNamed(`${kind} ${owner} ${parameter}`.toUpperCase());
  return streamNamed(`${kind}/${generator} ${kind === 'dev' ? owner : ''}`.toUpperCase());
}

function isKept({ keep }: MonteCarloCommand, number: number): boolean {
  switch (keep?.kind) {
    case undefined:
      return false;
    case 'all':
      return true;
    case 'first':
      return number <= keep.count;
    case 'every':
      return number % keep.count === 0;
    case 'runs':
      return keep.runs.includes(number);
  }
}

export function monteCarloStudy(circuit: Circuit, command: MonteCarloCommand, evaluate: Evaluator): Study {
  const count = evaluate(command.runs);
  if (!(Number.isInteger(count) && count >= 1)) {
    throw new Fault('The number of Monte Carlo runs must be a whole number above 0.', command.place);
  }
  const ownSeed = Math.round(evaluate(command.seed ?? USUAL_SEED));
  const distributions = distributionsOf(circuit.commands);
  const usual = circuit.commands.options.words.get('DISTRIBUTION') ?? 'UNIFORM';
  const targets = findToleranced(circuit, evaluate).map((target) => {
    const draws = (['lot', 'dev'] as const).flatMap((kind): Draw[] => {
      const tolerance = target.given[kind];
      const distribution = distributions.get(tolerance?.distribution ?? usual);
      return tolerance && distribution ? [{ tolerance, stream: streamOf(kind, target, tolerance), distribution }] : [];
    });
    return { target, draws };
  });

  function pass(number: number): Pass {
    if (number === 1) {
      const names = { label: 'MONTE CARLO NOMINAL', name: 'NOMINAL' };
      return { number, role: 'nominal', ...names, isListed: true, listsValues: command.list };
    }
    const isListed = isKept(command, number);
    // PSpice skips the runs that RUNS leaves out, so it lists no values for them.
    const listsValues = command.list && (isListed || command.keep?.kind !== 'runs');
    const names = { label: `MONTE CARLO PASS ${number}`, name: `Pass ${String(number).padStart(4)}` };
    return { number, role: 'random', ...names, isListed, listsValues };
  }

  function shifts({ number }: Pass, { evaluate: inRun, seed = ownSeed }: Basis): Shift[] {
    const multiple = ({ tolerance, stream, distribution }: Draw): [Tolerance, number] => [
      tolerance,
      number === 1 ? 0 : distribution(uniformNumber(seed, number, stream)),
    ];
    return targets.map(({ target, draws }) => shiftBy(target, draws.map(multiple), inRun));
  }

  return { command, count, pass, shifts };
}
