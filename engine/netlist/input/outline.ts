import { Fault } from '../../text/diagnostics.ts';
import type { Circuit } from '../circuit.ts';
import { type Block, createBlock, type DefinitionKind, define, type Subcircuit } from './block.ts';
import { fileNameOf, type Loader } from './loader.ts';
import { ENCRYPTED, type Statement } from './statements.ts';

const DEFINITION_KINDS = new Map<string, DefinitionKind>([
  ['.MODEL', 'model'],
  ['.FUNC', 'function'],
  ['.STIMULUS', 'stimulus'],
  ['.DISTRIBUTION', 'distribution'],
]);
const DEFINED_NAME = /^\s*\.\w+[\s,]+([^\s,(){}=]+)/;

export const ENCRYPTION_CURE =
  "Only the simulator that it was encrypted for can read it. Ask the part's maker for an unencrypted model.";

/** Sorts the statements of a circuit or a library, and of the files that it includes, into blocks. */
export class Outline {
  readonly top = createBlock();
  readonly echo: Circuit['echo'] = [];
  /** The `.LIB` and `.STMLIB` lines, in order. */
  readonly libraries: Statement[] = [];
  /** An encrypted stretch outside any subcircuit. */
  encrypted: Statement | undefined;
  private readonly loader: Loader;
  /** A library's faults matter only in the parts that are used. */
  private readonly isLibrary: boolean;
  private readonly open: Subcircuit[] = [];
  private includeDepth = 0;
  /** The statement that opened a stretch of aliases, or of another simulator's script. */
  private section: Statement | undefined;

  constructor(loader: Loader, isLibrary: boolean) {
    this.loader = loader;
    this.isLibrary = isLibrary;
  }

  private get block(): Block {
    return this.open.at(-1)?.body ?? this.top;
  }

  /** Takes in the statements of `lines`, of which those from index `first` to before `end` are echoed. */
  add(file: string, statements: Statement[], lines: string[], first = 0, end = lines.length): void {
    let echoed = first;
    const echoUpTo = (last: number): void => {
      for (; !this.isLibrary && echoed < last; echoed++) {
        this.echo.push({ text: lines[echoed], place: { file, line: echoed + 1 } });
      }
    };
    for (const statement of statements) {
      statement.isForeign = this.isLibrary || (this.includeDepth > 0 && this.open.length > 0);
      if (statement.keyword === '.INC') echoUpTo(statement.lastLine);
      if (this.section) this.addToSection(statement, this.section);
      else if (statement.keyword === '') this.block.parts.push(statement);
      else this.addCommand(statement);
    }
    echoUpTo(end);
  }

  /** Closes what the input left open. */
  finish(): void {
    if (this.section?.keyword === '.CONTROL') this.loader.log.error('.CONTROL has no .ENDC.', this.section.place);
    this.closeAll('The file ends inside it.');
  }

  private addToSection(statement: Statement, opening: Statement): void {
    if (opening.keyword === '.CONTROL') {
      if (statement.keyword === '.ENDC') this.section = undefined;
    } else if (statement.keyword === '') {
      this.block.aliases.push(statement);
    } else {
      this.section = undefined;
      if (statement.keyword !== '.ENDALIASES') this.addCommand(statement);
    }
  }

  private addCommand(statement: Statement): void {
    const kind = DEFINITION_KINDS.get(statement.keyword);
    if (kind) {
      define(this.block.definitions[kind], { name: this.nameOf(statement), statement });
      return;
    }
    switch (statement.keyword) {
      case '.SUBCKT':
        this.openSubcircuit(statement);
        break;
      case '.ENDS':
        this.closeSubcircuit(statement);
        break;
      case '.PARAM':
        this.block.parameters.push(statement);
        break;
      case '.TEXT':
        this.block.texts.push(statement);
        break;
      case '.INC':
        this.loader.attempt(statement, () => this.include(statement));
        break;
      case '.LIB':
      case '.STMLIB':
        this.libraries.push(statement);
        break;
      case '.CONTROL':
        this.warn(
          statement,
          'A .CONTROL script is for ngspice, and is skipped.',
          'Ask for analyses with .TRAN, .AC or .DC.',
        );
        this.section = statement;
        break;
      case '.ALIASES':
        this.section = statement;
        break;
      case '.END':
        this.closeAll(`If the .END at line ${statement.line} was to close it, write .ENDS there.`);
        break;
      case ENCRYPTED:
        this.markEncrypted(statement);
        break;
      default:
        this.block.commands.push(statement);
    }
  }

  private nameOf(statement: Statement): string {
    const name = DEFINED_NAME.exec(statement.text)?.[1];
    if (!name && !this.isLibrary) this.loader.log.error(`${statement.keyword} needs a name.`, statement.place);
    return name ?? '';
  }

  private openSubcircuit(statement: Statement): void {
    const subcircuit = { name: this.nameOf(statement), statement, body: createBlock(this.block) };
    define(this.block.subcircuits, subcircuit);
    this.open.push(subcircuit);
  }

  private closeSubcircuit(statement: Statement): void {
    const subcircuit = this.open.pop();
    const name = DEFINED_NAME.exec(statement.text)?.[1];
    if (subcircuit?.statement.file === statement.file) subcircuit.lastLine = statement.line;
    if (!subcircuit) {
      this.warn(statement, 'This .ENDS closes no .SUBCKT, and is skipped.');
    } else if (name && !name.startsWith('*') && name.toUpperCase() !== subcircuit.name.toUpperCase()) {
      this.warn(statement, `.ENDS names ${name}, but closes subcircuit ${subcircuit.name}.`);
    }
  }

  /** What an unclosed subcircuit swallowed is handed back, so that the definitions after it can be used. */
  private closeAll(why: string): void {
    if (this.open.length === 0) return;
    const swallowed = this.open.splice(0);
    for (const subcircuit of swallowed) {
      const { name, statement, body } = subcircuit;
      subcircuit.fault = new Fault(
        `Subcircuit ${name} has no .ENDS.`,
        statement.place,
        `Add .ENDS after its last line. ${why}`,
      );
      if (!this.isLibrary) this.loader.log.add(subcircuit.fault.diagnostic);
      for (const inner of body.subcircuits.values()) {
        inner.body.parent = this.top;
        define(this.top.subcircuits, inner);
      }
      for (const model of body.definitions.model.values()) define(this.top.definitions.model, model);
    }
    if (!this.isLibrary) this.loader.log.incomplete = true;
  }

  private markEncrypted(statement: Statement): void {
    const subcircuit = this.open[0];
    if (!subcircuit) this.encrypted ??= statement;
    else subcircuit.fault = new Fault(`Subcircuit ${subcircuit.name} is encrypted.`, statement.place, ENCRYPTION_CURE);
  }

  private include(statement: Statement): void {
    const { sources } = this.loader;
    const named = fileNameOf(statement);
    if (!named) throw new Fault("the file's name is missing.");
    const path = sources.find(named.name, statement.file);
    if (!path && /_profile\.inc$/i.test(named.name)) {
      this.warn(statement, `The profile's own file ${named.name} is not found, and is skipped.`);
      return;
    }
    if (!path) throw sources.missing(named.name, named.place);
    this.loader.enter(path, named.place, true, (statements, lines) => {
      const end = statements.at(-1)?.keyword === '.END' ? statements.pop() : undefined;
      this.includeDepth++;
      this.add(path, statements, lines, 0, end?.line);
      this.includeDepth--;
    });
  }

  private warn(statement: Statement, message: string, cure?: string): void {
    if (!statement.isForeign) this.loader.log.warn(message, statement.place, cure);
  }
}
