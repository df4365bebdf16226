import type { Place } from '../text/diagnostics.ts';
import { declaredIn } from './assignments.ts';
import { readAlias } from './directives/aliases.ts';
import { checkAnalysesExist, doubtAnalyses } from './directives/consistency.ts';
import { comesBeforeParts, readDirective, readDirectives } from './directives/directives.ts';
import { checkSweeps } from './directives/sweeps.ts';
import { distributionNamed } from './distributions.ts';
import type { Draft } from './draft.ts';
import { Expansion } from './expand.ts';
import type { Block, Subcircuit } from './input/block.ts';
import { Scope } from './scope.ts';
import { checkTopology } from './topology.ts';

/** The circuit's own parameters, functions and distributions are checked even if nothing uses them. */
function defineAll(root: Scope): void {
  const { block, draft } = root;
  const attempt = (subject: string, place: Place, define: () => void): void => {
    try {
      define();
    } catch (thrown) {
      draft.log.caught(thrown, subject, place);
      draft.log.stopIfFull();
    }
  };
  for (const { name, text, place } of declaredIn(block, draft.log).parameters.values()) {
    draft.currentPart = `Parameter ${text}`;
    attempt(text, place, () => root.parameter(name));
  }
  for (const [key, { name, statement }] of block.definitions.function)
    attempt(name, statement.place, () => root.userFunction(key));
  for (const { name, statement } of block.definitions.distribution.values()) {
    attempt(name, statement.place, () => distributionNamed(name, statement.place, root));
  }
}

/** For the option LIBRARY: the lines of the library definitions in use follow the circuit's own. */
function echoLibraries({ circuit, used, sources }: Draft): void {
  const echoed = new Set(circuit.echo.map(({ place }) => `${place?.file}:${place?.line}`));
  for (const definition of used) {
    const { file, line, lastLine } = definition.statement;
    const last = (definition as Subcircuit).lastLine ?? lastLine;
    const lines = sources.linesOf(file);
    for (let at = line; at <= last; at++) {
      if (!echoed.has(`${file}:${at}`)) circuit.echo.push({ text: lines[at - 1], place: { file, line: at } });
      echoed.add(`${file}:${at}`);
    }
  }
}

/** Fills a draft's circuit from its sorted statements, and checks it. */
export function assemble(draft: Draft, block: Block): void {
  const { circuit, log } = draft;
  const root = new Scope(draft, block);
  for (const statement of block.commands.filter(comesBeforeParts)) readDirective(statement, root);
  defineAll(root);
  const { innerCommands } = new Expansion(root);
  for (const statement of block.aliases) readAlias(statement, draft);
  // The circuit's own .IC comes last, and so overrides one inside a subcircuit.
  for (const [statement, scope] of innerCommands) readDirective(statement, scope);
  readDirectives(
    block.commands.filter((statement) => !comesBeforeParts(statement)),
    root,
  );
  checkSweeps(draft);
  checkAnalysesExist(circuit, new Set(block.commands.map(({ keyword }) => keyword)), log);
  checkTopology(draft);
  doubtAnalyses(circuit, log);
  if (circuit.commands.options.flags.has('LIBRARY')) echoLibraries(draft);
}
