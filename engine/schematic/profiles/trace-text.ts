import type { Reading } from '../netlister/signals.ts';

/** What Probe takes `I(R1:2)`, `I(Q1:C)` or `W(R1)` to mean, with a `?` for the device's letter. */
function usualMeaning(name: string): string | undefined {
  const [, quantity, part, pin] = /^([IW])\((\w+)(?::([\w+-]+))?\)$/.exec(name) ?? [];
  if (!quantity) return undefined;
  if (quantity === 'W' || pin === '1' || pin === '+') return `${quantity}(?_${part})`;
  return pin === '2' || pin === '-' ? `-I(?_${part})` : `I${pin}(?_${part})`;
}

/** A trace expression: in the drawing's names where Probe knows them, and otherwise in the netlist's. */
export function traceText({ name, unit, expression }: Reading): string {
  const isKnown =
    unit === 'V' ? /^V\([\w.,]+\)$/.test(name) : usualMeaning(name) === expression.replace(/\(\w_/, '(?_');
  return isKnown ? name : expression;
}
