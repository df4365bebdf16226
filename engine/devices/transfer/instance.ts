import type { Expression } from '../../expressions/expression.ts';
import type { ControlledSource, Transfer } from '../../netlist/elements.ts';
import { behaviouralInstance, type OutputKind, type Stage } from '../behavioural/instance.ts';
import type { Lowered } from '../behavioural/lower.ts';
import type { Binding } from '../binding.ts';
import type { Instance } from '../device.ts';
import { cascadeOf } from './cascade.ts';
import { designChebyshev } from './chebyshev.ts';
import { type Filter, pureDelay } from './convolution/filter.ts';
import { tableFilter } from './frequency-table.ts';
import { laplaceFilter } from './laplace.ts';
import { LinearBlock } from './linear-block.ts';
import { type Rational, rationalTerms } from './rational.ts';
import { addCascade, type Signal } from './state-equations.ts';

/** The name of an equation that is not solved: its residual is the output. */
const OUTPUT = 'output';

function addFilter(block: LinearBlock, filter: Filter, input: string): string {
  const output = block.declare();
  block.add(output, -1, output);
  block.link({ to: output, of: input, filter });
  return output;
}

/** Integrators behind different delays may cancel, as in a moving average, and then have no bias point one by one. */
function suitsStates(terms: Rational[]): boolean {
  const integratorDelays = new Set(terms.filter(({ power }) => power < 0).map(({ delay }) => delay));
  return integratorDelays.size <= 1 && terms.every(({ delay }) => delay >= 0);
}

function addLaplace(block: LinearBlock, transform: Expression, input: string, binding: Binding): Signal[] {
  const terms = rationalTerms(transform, binding.evaluate);
  if (!terms || !suitsStates(terms)) {
    return [{ factor: 1, of: addFilter(block, laplaceFilter(transform, binding), input) }];
  }
  return [...Map.groupBy(terms, ({ delay }) => delay)].flatMap(([delay, alike]) => {
    const source = delay > 0 ? addFilter(block, pureDelay(delay), input) : input;
    return alike.map((term) => addCascade(block, cascadeOf(term), source));
  });
}

function stageOf(block: LinearBlock, input: string): Stage {
  return {
    name: ` through ${block.shape}`,
    unknowns: block.unknowns,
    inputs: block.inputs,
    values: block.values,
    build(graph, values, at, now, expression): Lowered {
      const { [OUTPUT]: output, ...balances } = block.build(graph, values, at, now);
      balances[input] = { residual: graph.subtract(at[input], expression), stored: graph.zero };
      return { output: output?.residual ?? graph.zero, balances };
    },
  };
}

/** A LAPLACE, FREQ or CHEBYSHEV source. */
export function transferInstance(
  element: ControlledSource,
  output: OutputKind,
  transfer: Transfer,
  binding: Binding,
): Instance {
  const block = new LinearBlock();
  const input = block.declare();

  function addTransfer(): Signal[] {
    switch (transfer.kind) {
      case 'laplace':
        return addLaplace(block, transfer.transform, input, binding);
      case 'frequency':
        return [{ factor: 1, of: addFilter(block, tableFilter(element, transfer, binding), input) }];
      case 'chebyshev': {
        const { cascade, longestStep } = designChebyshev(element, transfer, binding);
        block.longestStep = longestStep;
        return [addCascade(block, cascade, input)];
      }
    }
  }

  for (const { factor, of } of addTransfer()) block.add(OUTPUT, factor, of);
  const instance = behaviouralInstance(element, output, element.expression, binding, stageOf(block, input));
  return { ...instance, ...block.hooks(element.name, binding) };
}
