/** A stretch of one line of a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column?: number;
  length?: number;
}

export type Severity = 'error' | 'warning' | 'note';

export interface Diagnostic {
  severity: Severity;
  /** What is wrong, naming the part or net. */
  message: string;
  /** What the user can do about it. */
  cure?: string;
  place?: Place;
}

/** A fault of the user's input, thrown where unwinding to the statement or analysis is the simplest way out. */
export class Fault extends Error {
  readonly diagnostic: Diagnostic;

  constructor(message: string, place?: Place, cure?: string) {
    super(message);
    this.diagnostic = { severity: 'error', message, place, cure };
  }
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** The form that compilers use, so that editors and terminals link it: `FILE:LINE: error: ...`. */
export function formatDiagnostic({ severity, message, cure, place }: Diagnostic): string {
  const where = place ? `${place.file}:${place.line}: ` : '';
  return `${where}${severity}: ${message}${cure ? ` ${cure}` : ''}`;
}
