import { Fault } from '../../text/diagnostics.ts';

/** A stretch of an expression's text. */
export interface Stretch {
  start: number;
  end: number;
}

/** What is wrong with an expression, as plain data. `column` counts from 1. */
export interface Problem {
  message: string;
  cure?: string;
  column?: number;
  length?: number;
}

export function faultAt({ start, end }: Stretch, message: string, cure?: string): Fault {
  return new Fault(message, { file: '', line: 1, column: start + 1, length: Math.max(1, end - start) }, cure);
}

/** Throws again whatever is not the user's fault. */
export function problemOf(error: unknown): Problem {
  if (!(error instanceof Fault)) throw error;
  const { message, cure, place } = error.diagnostic;
  return { message, cure, column: place?.column, length: place?.length };
}
