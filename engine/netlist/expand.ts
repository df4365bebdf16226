import { didYouMean, quote } from '../text/spelling.ts';
import type { Draft, Reference } from './draft.ts';
import type { Element } from './elements.ts';
import type { Statement } from './input/statements.ts';
import { describePlace } from './log.ts';
import { readControlledSource } from './parts/controlled.ts';
import { readCoupling, readLine } from './parts/coupling.ts';
import { readPassive } from './parts/passive.ts';
import { readSemiconductor, readSwitch } from './parts/semiconductor.ts';
import { readSource } from './parts/source.ts';
import { Reader } from './reader.ts';
import type { Scope } from './scope.ts';
import { Subcircuits } from './subcircuits.ts';

const DIGITAL_CURE = 'Sumac simulates analog circuits only.';

function refuseLine(reader: Reader, letter: string): never {
  if ('UNO'.includes(letter) && letter !== '')
    reader.fail('digital devices (U, N and O) are not supported yet.', undefined, DIGITAL_CURE);
  if (letter === '+')
    reader.fail(
      'this continuation has no line to continue.',
      undefined,
      'The first line is the title, and cannot be continued.',
    );
  const problem = `no device's name starts with ${quote(reader.statement.text.trim().charAt(0))}.`;
  reader.fail(problem, undefined, 'Start a comment with *, a command with a dot, and a continuation with +.');
}

function readElement(reader: Reader, letter: string): Element {
  switch (letter) {
    case 'R':
    case 'C':
    case 'L':
      return readPassive(reader, letter);
    case 'V':
    case 'I':
      return readSource(reader, letter);
    case 'E':
    case 'F':
    case 'G':
    case 'H':
      return readControlledSource(reader, letter);
    case 'D':
    case 'Q':
    case 'J':
    case 'B':
    case 'M':
    case 'Z':
      return readSemiconductor(reader, letter);
    case 'S':
    case 'W':
      return readSwitch(reader, letter);
    case 'K':
      return readCoupling(reader);
    case 'T':
      return readLine(reader);
    default:
      refuseLine(reader, letter);
  }
}

const USES: Record<Reference['use'], { letters: string; noun: string; cure: string }> = {
  current: {
    letters: 'VEHL',
    noun: 'voltage source',
    cure: 'To sense a current, put a source of 0 V in series and name that.',
  },
  inductor: { letters: 'L', noun: 'inductor', cure: 'K couples inductors: K1 L1 L2 0.99' },
  line: { letters: 'T', noun: 'transmission line', cure: 'K couples two lines: K1 T1 T2 LM=value CM=value' },
};

/** Reads the parts of a circuit, and those of every subcircuit that it calls, into its draft. */
export class Expansion {
  /** The commands inside subcircuits, once for each call. */
  readonly innerCommands: [Statement, Scope][] = [];
  private readonly draft: Draft;
  private readonly subcircuits: Subcircuits;

  constructor(root: Scope) {
    this.draft = root.draft;
    this.subcircuits = new Subcircuits(root);
    this.addParts(root);
    for (const reference of this.draft.references) this.check(reference);
    this.draft.circuit.elements = [...this.draft.elements.values()];
  }

  private addParts(scope: Scope): void {
    for (const statement of scope.block.parts) {
      const inner = this.addPart(new Reader(statement, scope));
      if (!inner) continue;
      this.addParts(inner);
      for (const command of inner.block.commands) this.innerCommands.push([command, inner]);
    }
  }

  /** Gives the scope of a call. */
  private addPart(reader: Reader): Scope | undefined {
    const { draft } = this;
    const name = reader.tokens[0]?.upper ?? '';
    const key = reader.scope.upperPrefix + name;
    const earlier = draft.elements.get(key) ?? draft.otherParts.get(key);
    draft.currentPart = reader.subject;
    try {
      if (earlier && /^[A-Z]/.test(name)) {
        reader.fail(
          `this name is already used at ${describePlace(earlier.place, reader.place)}.`,
          undefined,
          'Give each device a name of its own.',
        );
      }
      if (!name.startsWith('X')) {
        draft.elements.set(key, readElement(reader, name.charAt(0)));
        return undefined;
      }
      const inner = this.subcircuits.open(reader);
      draft.otherParts.set(key, { place: reader.place, faulty: false });
      return inner;
    } catch (thrown) {
      draft.log.caught(thrown, reader.subject.slice(0, 200), reader.place);
      draft.log.stopIfFull();
      if (!earlier) draft.otherParts.set(key, { place: reader.place, faulty: true });
      draft.doubtfulNames.add(key);
      for (const token of reader.tokens) draft.doubtfulNames.add(reader.scope.nodeKey(token.upper));
      // Whatever a call's subcircuit is, it may have held the way to ground.
      if (name.startsWith('X')) draft.doubtfulNames.add('0');
      return undefined;
    }
  }

  private check({ name, text, place, use, user }: Reference): void {
    const { draft } = this;
    const { letters, noun, cure } = USES[use];
    const element = draft.elements.get(name);
    if (element && letters.includes(element.letter)) return;
    if (element) {
      draft.log.add({ severity: 'error', message: `${text} is no ${noun}.`, place, cure }, user);
    } else if (!draft.otherParts.get(name)?.faulty && !draft.log.incomplete && !draft.log.isFull) {
      const fitting = [...draft.elements.values()].filter((other) => letters.includes(other.letter));
      const guess = didYouMean(
        name,
        fitting.map((other) => other.name),
      );
      draft.log.add(
        { severity: 'error', message: `there is no ${noun} named ${text}.`, place, cure: guess ?? cure },
        user,
      );
    }
  }
}
