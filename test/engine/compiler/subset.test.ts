import { expect, test } from 'vitest';
import { equationsPlugin } from '../../../build/equations-plugin.ts';

const DIRECTIVE = "'use equations'";

function build(body) {
  const code = `export function law(x: number): number { ${DIRECTIVE}; ${body} }`;
  function error(message, position) {
    throw new Error(`${message} at «${code.slice(position)}`);
  }
  return equationsPlugin().transform.call({ error }, code, 'law.ts').code;
}

test.each([
  ['for (;;) return x;', 'ForStatement at «for'],
  ['while (x) return x;', 'WhileStatement at «while'],
  ['switch (x) {}', 'SwitchStatement at «switch'],
  ['return [x];', 'ArrayExpression at «[x]'],
  ['const [y] = x;', 'ArrayPattern at «[y]'],
  ['return Math[x];', 'MemberExpression at «Math[x]'],
  ['const f = () => x;', 'ArrowFunctionExpression at «() =>'],
  ['return x % 2;', '% at «x % 2'],
  ['return x ?? 2;', '?? at «x ?? 2'],
  ['return x == 2;', '== at «x == 2'],
  ['x++;', 'UpdateExpression at «x++'],
  ['x.y = 1;', 'MemberExpression at «x.y'],
  ['return;', 'ReturnStatement at «return;'],
  ['if (x) { const x = 1; }', 'the name x twice at «x = 1'],
  ['const { y = 1 } = x;', 'AssignmentPattern at «y = 1'],
])('the build refuses %s', (body, refusal) => {
  expect(() => build(body)).toThrow(`Equations cannot use ${refusal}`);
});

test('the build hands the compiler the names that a function takes from outside', () => {
  const code = build('if (x) { const y = GAIN; return y; } const y = Math.abs(x); return y;');
  expect(code).toContain('outer: { GAIN, Math }');
});
