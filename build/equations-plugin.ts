import { type Function as FunctionNode, parseSync } from 'oxc-parser';
import type { Plugin } from 'vite';
import { convertFunction, OutsideSubset } from './equations-syntax.ts';

const DIRECTIVE = 'use equations';

function hasDirective({ body }: FunctionNode): boolean {
  const first = body?.body[0];
  return first?.type === 'ExpressionStatement' && first.directive === DIRECTIVE;
}

/** The statement that gives a function its own syntax. Names from outside resolve as they do in the function. */
function attachSource(node: FunctionNode): string {
  const { syntax, outerNames } = convertFunction(node);
  const text = JSON.stringify(JSON.stringify(syntax));
  return `${node.id?.name}.source = () => ({ syntax: JSON.parse(${text}), outer: { ${outerNames.join(', ')} } });`;
}

/** Lets the equation compiler read every top-level function that opens with the directive. */
export function equationsPlugin(): Plugin {
  return {
    name: 'sumac-equations',
    enforce: 'pre',
    transform(code: string, id: string): { code: string; map: null } | undefined {
      if (!id.endsWith('.ts') || !code.includes(`'${DIRECTIVE}';`)) return undefined;
      const additions: string[] = [];
      try {
        for (const statement of parseSync(id, code, { preserveParens: false }).program.body) {
          const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
          if (node?.type === 'FunctionDeclaration' && hasDirective(node)) additions.push(attachSource(node));
        }
      } catch (error) {
        if (error instanceof OutsideSubset) this.error(error.message, error.position);
        throw error;
      }
      return { code: [code, ...additions].join('\n'), map: null };
    },
  };
}
