import type { Circuit } from '../../netlist/circuit.ts';
import type { Diagnostic, Place } from '../../text/diagnostics.ts';
import type { Page } from './page.ts';

const NOECHO_LINE = /^\s*(\.opt|\+)[^;]*\bnoecho\b/i;

function lineKey(place: Place | undefined): string {
  return place ? `${place.line}:${place.file}` : '';
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Says where the echo enters or leaves an included file. `open` is the chain of files that it is in. */
function markFile(page: Page, open: string[], file: string): void {
  const depth = open.indexOf(file);
  if (depth === open.length - 1) return;
  if (depth < 0) open.push(file);
  else open.length = depth + 1;
  page.skip();
  page.line(`**** ${depth < 0 ? 'INCLUDING' : 'RESUMING'} ${baseName(file)} ****`);
}

function printMessage(page: Page, { severity, message, cure }: Diagnostic, where = ''): void {
  page.line(`${severity.toUpperCase()} -- ${message}${where}`);
  if (cure) page.line(`${' '.repeat(severity.length + 4)}${cure}`);
}

/** A diagnostic that does not stand under its line, and so names it. */
export function printDiagnostic(page: Page, diagnostic: Diagnostic): void {
  const { place } = diagnostic;
  page.skip();
  printMessage(page, diagnostic, place ? ` (${baseName(place.file)}, line ${place.line})` : '');
}

/** The input, with each diagnostic under its line and a `$` at its place. After NOECHO come only those lines. */
export function printEcho(page: Page, circuit: Circuit, diagnostics: Diagnostic[]): void {
  const waiting = Map.groupBy(diagnostics, ({ place }) => lineKey(place));
  let echoed = true;
  const open = [circuit.place.file];
  page.heading('CIRCUIT DESCRIPTION');
  for (const { text, place } of circuit.echo) {
    const key = lineKey(place);
    const own = (place && waiting.get(key)) ?? [];
    if (place) waiting.delete(key);
    const isTitle = key === lineKey(circuit.place) && text.trim() === circuit.title.trim();
    if (own.length === 0 && (isTitle || !echoed)) continue;
    if (place) markFile(page, open, place.file);
    page.line(text);
    if (page.style.flags.has('NOECHO') && NOECHO_LINE.test(text)) echoed = false;
    for (const diagnostic of own) {
      const column = diagnostic.place?.column;
      if (column) page.line(`${text.slice(0, column - 1).replace(/[^\t]/g, '-')}$`);
      printMessage(page, diagnostic);
    }
  }
  for (const diagnostic of [...waiting.values()].flat()) printDiagnostic(page, diagnostic);
}
