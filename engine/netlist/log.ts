import { type Diagnostic, Fault, type Place } from '../text/diagnostics.ts';
import { UnknownName } from '../text/spelling.ts';
import { LIMITS } from './limits.ts';

/** Thrown for a use of something whose own fault has been reported. */
export class AlreadyReported extends Error {}

/** Thrown past every statement when a limit ends the reading of a circuit. */
export class Abandoned extends Fault {}

/** What is found wrong with one circuit. */
export class Log {
  readonly diagnostics: Diagnostic[] = [];
  /** Set when a file could not be read, after which an unknown name is no news. */
  incomplete = false;
  private readonly seen = new Set<string>();
  private readonly counts = { error: 0, warning: 0, note: 0 };

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  get isFull(): boolean {
    return this.counts.error > LIMITS.diagnostics;
  }

  /** `subject` goes before the message. A line of a subcircuit is reported once, however often it is called. */
  add(diagnostic: Diagnostic, subject?: string): void {
    const { severity, message, place } = diagnostic;
    const key = `${place?.file}:${place?.line}:${place?.column}:${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    const count = ++this.counts[severity];
    if (count <= LIMITS.diagnostics) {
      this.diagnostics.push(subject ? { ...diagnostic, message: `${subject}: ${message}` } : diagnostic);
    } else if (count === LIMITS.diagnostics + 1) {
      this.diagnostics.push({
        severity: 'note',
        message: `Only the first ${LIMITS.diagnostics} ${severity}s are listed.`,
      });
    }
  }

  error(message: string, place?: Place, cure?: string): void {
    this.add({ severity: 'error', message, place, cure });
  }

  warn(message: string, place?: Place, cure?: string): void {
    this.add({ severity: 'warning', message, place, cure });
  }

  /** Reports a fault that was thrown while `subject`, at `place`, was read. Anything else is thrown on. */
  caught(thrown: unknown, subject: string, place: Place): void {
    if (thrown instanceof AlreadyReported || (thrown instanceof UnknownName && this.incomplete)) return;
    if (!(thrown instanceof Fault) || thrown instanceof Abandoned) throw thrown;
    this.add({ ...thrown.diagnostic, place: thrown.diagnostic.place ?? place }, subject);
  }

  /** Ends the reading when more errors would not be listed. */
  stopIfFull(): void {
    if (this.isFull) throw new Abandoned('There are too many errors.');
  }
}

/** How a message at `from` points to another place. */
export function describePlace(place: Place, from: Place): string {
  return place.file === from.file ? `line ${place.line}` : `line ${place.line} of ${place.file}`;
}
