import { expect, test } from 'vitest';
import { netlistLanguage } from '../../../renderer/netlist/language.ts';
import { explainNumber } from '../../../renderer/netlist/number-hover.ts';

function tokensNamed(name: string, text: string) {
  const found: string[] = [];
  netlistLanguage(true)
    .parser.parse(text)
    .iterate({ enter: (node) => void (node.name === name && found.push(text.slice(node.from, node.to))) });
  return found.join(' ');
}

test.each([
  { line: 'R1 1 2 4.7k ; was 10k', numbers: '4.7k' },
  { line: 'V1 1 0 SIN(0 1m\n* 5\n+ 1e3)', numbers: '0 1m 1e3' },
  { line: 'G1 1 2 3 4 5m', numbers: '5m' },
  { line: 'X1 1 2 3 AMP PARAMS: G=10', numbers: '10' },
  { line: 'E1 1 0 VALUE={2*V(3)-x1/5µ}', numbers: '2 5µ' },
  { line: '.PRINT AC VDB(2,3) V(4)', numbers: '' },
])('the values in $line', ({ line, numbers }) => {
  expect(tokensNamed('number', `R9 5 6 7 is a title\n${line}`)).toBe(numbers);
});

test.each([
  { text: '4.7k', meaning: '4.7k = 4700' },
  { text: '1MEG', meaning: '1MEG = 1e6' },
  { text: '1M', meaning: '1M = 0.001. M is milli: write MEG for mega.' },
  { text: '1F', meaning: '1F = 1e-15. F is femto, not farad.' },
  { text: '15V', meaning: '15V = 15' },
  { text: '15', meaning: undefined },
])('$text is explained as $meaning', ({ text, meaning }) => {
  expect(explainNumber(text)).toBe(meaning);
});
