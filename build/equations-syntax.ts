import type {
  BindingPattern,
  Expression,
  Function as FunctionNode,
  Node,
  Statement as SourceStatement,
} from 'oxc-parser';
import {
  type BinaryOperator,
  binaryOperators,
  type Formula,
  type FunctionSource,
  type Pattern,
  type Statement,
} from '../engine/compiler/syntax.ts';

export class OutsideSubset extends Error {
  readonly position: number;

  constructor(node: Node, what: string = node.type) {
    super(`Equations cannot use ${what}`);
    this.position = node.start;
  }
}

/** Converts one parsed function to the compiler's form, and lists the names that it takes from outside. */
export function convertFunction(node: FunctionNode): { syntax: FunctionSource; outerNames: string[] } {
  const outerNames = new Set<string>();
  let declared = new Set<string>();

  function declare(node: BindingPattern | Node): Pattern {
    if (node.type === 'Identifier') {
      if (declared.has(node.name)) throw new OutsideSubset(node, `the name ${node.name} twice`);
      declared.add(node.name);
      return node.name;
    }
    if (node.type !== 'ObjectPattern') throw new OutsideSubset(node);
    const fields = node.properties.map((property): [string, Pattern] => {
      if (property.type !== 'Property') throw new OutsideSubset(property);
      return [nameOf(property.key), declare(property.value)];
    });
    return { fields };
  }

  function formula(node: Expression | Node): Formula {
    switch (node.type) {
      case 'Literal':
        return { kind: 'literal', value: node.value as number };
      case 'Identifier':
        if (!declared.has(node.name)) outerNames.add(node.name);
        return { kind: 'name', name: node.name };
      case 'MemberExpression':
        if (node.computed) break;
        return { kind: 'member', object: formula(node.object), name: nameOf(node.property) };
      case 'UnaryExpression':
        if (node.operator !== '-' && node.operator !== '!') break;
        return { kind: 'unary', operator: node.operator, operand: formula(node.argument) };
      case 'BinaryExpression':
      case 'LogicalExpression':
        return binary(node, node.operator, node.left, node.right);
      case 'ConditionalExpression': {
        const [test, whenTrue, whenFalse] = [node.test, node.consequent, node.alternate].map(formula);
        return { kind: 'conditional', test, whenTrue, whenFalse };
      }
      case 'CallExpression':
        return { kind: 'call', callee: formula(node.callee), operands: node.arguments.map(formula) };
      case 'ObjectExpression': {
        const entries = node.properties.map((property) =>
          property.type === 'Property'
            ? { key: nameOf(property.key), value: formula(property.value) }
            : { value: formula(property.argument) },
        );
        return { kind: 'object', entries };
      }
    }
    throw new OutsideSubset(node);
  }

  function binary(node: Node, operator: string, left: Node, right: Node): Formula {
    if (!binaryOperators.includes(operator as BinaryOperator)) throw new OutsideSubset(node, operator);
    return { kind: 'binary', operator: operator as BinaryOperator, left: formula(left), right: formula(right) };
  }

  function block(node: Node | null): Statement[] {
    if (!node) return [];
    const outside = declared;
    declared = new Set(outside);
    const converted = (node.type === 'BlockStatement' ? node.body : [node]).flatMap(statements);
    declared = outside;
    return converted;
  }

  function statements(node: SourceStatement | Node): Statement[] {
    if (node.type === 'VariableDeclaration') {
      return node.declarations.map(({ id, init }) => {
        const value: Formula = init ? formula(init) : { kind: 'literal', value: 0 };
        return { kind: 'assign', target: declare(id), value };
      });
    }
    if (node.type === 'ReturnStatement' && node.argument) return [{ kind: 'return', value: formula(node.argument) }];
    if (node.type === 'IfStatement') {
      const [whenTrue, whenFalse] = [node.consequent, node.alternate].map(block);
      const returns = [...whenTrue, ...whenFalse].some(mayReturn);
      return [{ kind: 'if', test: formula(node.test), whenTrue, whenFalse, returns }];
    }
    if (node.type !== 'ExpressionStatement') throw new OutsideSubset(node);
    if (node.directive) return [];
    if (node.expression.type !== 'AssignmentExpression') throw new OutsideSubset(node.expression);
    const { operator, left, right } = node.expression;
    const value = operator === '=' ? formula(right) : binary(node, operator.slice(0, -1), left, right);
    return [{ kind: 'assign', target: nameOf(left), value }];
  }

  const syntax = { parameters: node.params.map(declare), body: block(node.body) };
  return { syntax, outerNames: [...outerNames] };
}

function nameOf(node: Node): string {
  if (node.type !== 'Identifier') throw new OutsideSubset(node);
  return node.name;
}

function mayReturn(statement: Statement): boolean {
  return statement.kind === 'return' || (statement.kind === 'if' && statement.returns);
}
