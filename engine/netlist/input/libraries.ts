import { Fault, type Place } from '../../text/diagnostics.ts';
import { didYouMean, UnknownName } from '../../text/spelling.ts';
import type { Block, Definition } from './block.ts';
import { type FileName, fileNameOf, type Loader } from './loader.ts';
import { ENCRYPTION_CURE, Outline } from './outline.ts';
import { baseName, isAbsolute } from './paths.ts';
import type { Statement } from './statements.ts';

const STANDARD_NAMES = /^(nom|nomd|eval|evalp|breakout|anl_misc)\.lib$/i;

/** Picks one kind of definitions from a block. */
export type Shelf<Kind extends Definition> = (block: Block) => Map<string, Kind>;

/** The libraries of a circuit, in the order in which they are searched. */
export class Libraries {
  /** The user's libraries. The standard one is not even read until a name is not found before it. */
  readonly blocks: Block[] = [];
  private readonly loader: Loader;
  private readonly paths = new Set<string>();
  /** How many of `blocks` come before the standard library, if the circuit names it. */
  private standardRank: number | undefined;
  private standardBlock: Block | undefined;
  private encrypted: Statement | undefined;

  constructor(loader: Loader) {
    this.loader = loader;
  }

  /** Adds the libraries that an outline names. */
  addAll(outline: Outline): void {
    this.encrypted ??= outline.encrypted;
    for (const statement of outline.libraries) this.loader.attempt(statement, () => this.add(statement));
  }

  /** Searches the standard library last if the circuit does not name it, and then says so at `use`. */
  find<Kind extends Definition>(shelf: Shelf<Kind>, name: string, use?: Place): Kind | undefined {
    const rank = this.blocks.findIndex((block) => shelf(block).has(name));
    const own = rank < 0 ? undefined : shelf(this.blocks[rank]).get(name);
    if (own && rank < (this.standardRank ?? Infinity)) return own;
    const standard = this.standard();
    const bundled = standard && shelf(standard).get(name);
    if (bundled && use && this.standardRank === undefined && use.file !== bundled.statement.file) {
      const message = `${bundled.name} is not defined in this circuit, so the standard library's is used.`;
      this.loader.log.warn(message, use, 'Add .LIB nom.lib if that is meant.');
    }
    return bundled ?? own;
  }

  /** The fault for a `kind` of definition that neither the blocks in `nearby` nor any library holds. */
  unknown<Kind extends Definition>(
    kind: string,
    name: string,
    place: Place,
    shelf: Shelf<Kind>,
    nearby: Block[],
  ): Fault {
    if (this.encrypted) {
      const message = `${kind} ${name} is not defined, unless in the encrypted part of ${baseName(this.encrypted.file)}.`;
      return new UnknownName(message, place, ENCRYPTION_CURE);
    }
    const blocks = [...nearby, ...this.blocks, ...(this.standardBlock ? [this.standardBlock] : [])];
    function* names(): Iterable<string> {
      for (const block of blocks) for (const definition of shelf(block).values()) yield definition.name;
    }
    const naming = kind === 'stimulus' ? '.STMLIB' : '.LIB';
    const cure = didYouMean(name, names()) ?? `Define it, or name the file that does with ${naming}.`;
    return new UnknownName(`${kind} ${name} is not defined.`, place, cure);
  }

  private standard(): Block | undefined {
    const path = this.loader.sources.standardLibrary;
    if (path) this.standardBlock ??= this.read(path, { file: path, line: 1 }, () => {}).top;
    return this.standardBlock;
  }

  private add(statement: Statement): void {
    const { sources, log } = this.loader;
    const named = fileNameOf(statement);
    if (!named && statement.keyword === '.STMLIB') throw new Fault("the file's name is missing.");
    const path =
      named && (sources.find(named.name, statement.file) ?? sources.find(`${named.name}.lib`, statement.file));
    if (named && path && path !== sources.standardLibrary) {
      this.addFile(path, named.place);
    } else if (!named || path || STANDARD_NAMES.test(baseName(named.name))) {
      const { globalLibrary } = sources;
      if (globalLibrary && sources.exists(globalLibrary)) this.addFile(globalLibrary, statement.place);
      this.standardRank ??= this.blocks.length;
      if (named && !path && isAbsolute(named.name)) {
        log.warn(`${named.name} is not on this computer, so Sumac's standard library stands in.`, named.place);
      }
    } else if (statement.keyword === '.STMLIB') {
      // Schematic editors list a stimulus file whether or not a source uses it. One that does gets its own error.
      log.add({ ...sources.missing(named.name, named.place).diagnostic, severity: 'warning' }, statement.keyword);
    } else {
      throw this.missing(named);
    }
  }

  private addFile(path: string, place: Place): void {
    if (this.paths.has(path)) return;
    this.paths.add(path);
    this.read(path, place, (outline) => {
      this.blocks.push(outline.top);
      this.addAll(outline);
    });
  }

  private missing({ name, place }: FileName): Fault {
    const { sources } = this.loader;
    const [file, section] = name.split(/\s+/);
    if (!section || !sources.find(file, place.file)) return sources.missing(name, place);
    return new Fault(`a PSpice library has no sections, such as ${section}.`, place, 'Name the file alone.');
  }

  private read(path: string, place: Place, whileOpen: (outline: Outline) => void): Outline {
    const outline = new Outline(this.loader, true);
    this.loader.enter(path, place, false, (statements, lines) => {
      outline.add(path, statements, lines);
      outline.finish();
      whileOpen(outline);
    });
    return outline;
  }
}
