import { parseExpression } from '../expressions/parse.ts';
import type { UserFunction } from '../expressions/resolve.ts';
import { Fault } from '../text/diagnostics.ts';
import type { Definition } from './input/block.ts';
import { Fields } from './input/fields.ts';
import { AlreadyReported, type Log } from './log.ts';

type ParsedFunction = Omit<UserFunction, 'names'>;

const HEAD = /^\s*\.\w+[\s,]+[^\s,(){}=]+\s*(?:\(([^()]*)\))?\s*=?\s*/;

function parse({ name, statement }: Definition): ParsedFunction {
  if (/^[VI]$/i.test(name)) throw new Fault(`${name}() always reads the circuit.`, undefined, 'Choose another name.');
  const head = HEAD.exec(statement.text);
  const argumentNames = head?.[1]?.toUpperCase().match(/[^\s,]+/g) ?? [];
  const body = parseExpression(statement, head?.[0].length ?? statement.text.length);
  const fields = new Fields(statement);
  fields.seek(body.end);
  fields.end();
  return { argumentNames, body };
}

const parsed = new WeakMap<Definition, ParsedFunction | 'faulty'>();

/** Parses a `.FUNC` when it is first used. */
export function functionOf(definition: Definition, log: Log): ParsedFunction {
  let result = parsed.get(definition);
  if (!result) {
    try {
      result = parse(definition);
    } catch (thrown) {
      log.caught(thrown, `Function ${definition.name}`, definition.statement.place);
      result = 'faulty';
    }
    parsed.set(definition, result);
  }
  if (result === 'faulty') throw new AlreadyReported();
  return result;
}
