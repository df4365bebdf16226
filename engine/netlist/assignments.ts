import type { Formula } from '../expressions/syntax.ts';
import { Fault, type Place } from '../text/diagnostics.ts';
import { quote } from '../text/spelling.ts';
import type { Block } from './input/block.ts';
import { Fields } from './input/fields.ts';
import type { Statement } from './input/statements.ts';
import type { Token } from './input/tokens.ts';
import { describePlace, type Log } from './log.ts';

export interface Assignment<Content> {
  /** In upper case. */
  name: string;
  /** As spelled. */
  text: string;
  place: Place;
  /** A fault is kept for when the name is used, so that the line's other names are still defined. */
  content: Content | Fault;
}

export type Assignments<Content> = Map<string, Assignment<Content>>;

const NAME = /^[\p{L}_$@][\p{L}\d_$#%.]*$/u;

function atNextName(fields: Fields): boolean {
  return fields.done || fields.atAssignment() || fields.peek()?.kind === 'label';
}

function readContent<Content>(fields: Fields, read: (fields: Fields) => Content): Content | Fault {
  try {
    if (atNextName(fields)) fields.fail('the value is missing.', fields.peek(-1));
    const content = read(fields);
    const next = fields.peek();
    // A remark may follow, or in `.PARAM a 1 b 2` a name without an equals sign.
    const goesOn =
      next?.text.startsWith('**') || (NAME.test(next?.text ?? '') && /^[\d.{+-]/.test(fields.peek(1)?.text ?? ''));
    if (next && !goesOn && !atNextName(fields)) fields.refuse(next);
    return content;
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    while (!atNextName(fields)) fields.index++;
    return thrown;
  }
}

/** Reads `name=content` up to the next label. */
function readAssignments<Content>(fields: Fields, read: (fields: Fields) => Content): Assignment<Content>[] {
  const assignments: Assignment<Content>[] = [];
  while (!fields.done && fields.peek()?.kind !== 'label' && !fields.peek()?.text.startsWith('**')) {
    const name = fields.word("a parameter's name");
    fields.skipEquals();
    let content = readContent(fields, read);
    if (!NAME.test(name.text)) {
      const cure = 'A name starts with a letter, and holds letters, digits and underscores.';
      content = new Fault(`${quote(name.text)} cannot be a parameter's name.`, fields.placeOf(name), cure);
    }
    assignments.push({ name: name.upper, text: name.text, place: fields.placeOf(name), content });
  }
  return assignments;
}

/** The fields of a text parameter's value: a quoted text, a text expression or another parameter's name. */
export interface TextContent {
  statement: Statement;
  token: Token;
}

export function readParameters(fields: Fields): Assignment<Formula>[] {
  return readAssignments(fields, () => fields.formula('the value'));
}

export function readTexts(fields: Fields): Assignment<TextContent>[] {
  return readAssignments(fields, () => ({ statement: fields.statement, token: fields.next('the text') }));
}

function collect<Content>(
  statements: Statement[],
  read: (fields: Fields) => Assignment<Content>[],
  log: Log,
): Assignments<Content> {
  const assignments: Assignments<Content> = new Map();
  for (const statement of statements) {
    try {
      const fields = new Fields(statement);
      fields.accept('PARAMS:');
      for (const assignment of read(fields)) {
        const earlier = assignments.get(assignment.name);
        if (earlier && !statement.isForeign) {
          const where = describePlace(earlier.place, assignment.place);
          log.warn(`${assignment.text} is also defined at ${where}; this later value counts.`, assignment.place);
        }
        assignments.set(assignment.name, assignment);
      }
      if (!statement.isForeign) fields.end();
    } catch (thrown) {
      if (!statement.isForeign) log.caught(thrown, statement.keyword, statement.place);
    }
  }
  return assignments;
}

export interface Declared {
  parameters: Assignments<Formula>;
  texts: Assignments<TextContent>;
}

const declaredByBlock = new WeakMap<Block, Declared>();

/** What a block's `.PARAM` and `.TEXT` lines define. */
export function declaredIn(block: Block, log: Log): Declared {
  let declared = declaredByBlock.get(block);
  if (!declared) {
    declared = {
      parameters: collect(block.parameters, readParameters, log),
      texts: collect(block.texts, readTexts, log),
    };
    declaredByBlock.set(block, declared);
  }
  return declared;
}
