import type { Circuit } from '../../netlist/circuit.ts';
import type { Diagnostic, Place } from '../../text/diagnostics.ts';
import type { Page } from './page.ts';

function lineKey(place: Place | undefined): string {
  return place ? `${place.line}:${place.file}` : '';
}

function printMessage(page: Page, { severity, message, cure }: Diagnostic, where = ''): void {
  page.line(`${severity.toUpperCase()} -- ${message}${where}`);
  if (cure) page.line(`${' '.repeat(severity.length + 4)}${cure}`);
}

/** A diagnostic that does not stand under its line, and so names it. */
export function printDiagnostic(page: Page, diagnostic: Diagnostic): void {
  const { place } = diagnostic;
  page.skip();
  printMessage(page, diagnostic, place ? ` (${place.file.split('/').at(-1)}, line ${place.line})` : '');
}

/** The input, with each diagnostic under its line and a `$` at its place. NOECHO keeps only those lines. */
export function printEcho(page: Page, circuit: Circuit, diagnostics: Diagnostic[]): void {
  const waiting = Map.groupBy(diagnostics, ({ place }) => lineKey(place));
  const echoed = !page.style.flags.has('NOECHO');
  page.heading('CIRCUIT DESCRIPTION');
  for (const { text, place } of circuit.echo) {
    const key = lineKey(place);
    const own = (place && waiting.get(key)) ?? [];
    if (place) waiting.delete(key);
    const isTitle = key === lineKey(circuit.place) && text.trim() === circuit.title.trim();
    if ((echoed && !isTitle) || own.length > 0) page.line(text);
    for (const diagnostic of own) {
      const column = diagnostic.place?.column;
      if (column) page.line(`${text.slice(0, column - 1).replace(/[^\t]/g, '-')}$`);
      printMessage(page, diagnostic);
    }
  }
  for (const diagnostic of [...waiting.values()].flat()) printDiagnostic(page, diagnostic);
}
