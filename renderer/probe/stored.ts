// What Probe remembers from one start to the next, and its form as text.
import { z } from 'zod';
import { displaySchema, type StoredDisplay } from './display.ts';

const VERSION = 1;

const probeWindow = z.object({
  /** Its results. The first window has none of its own, and follows the netlist being worked on. */
  path: z.string().optional(),
  poppedOut: z.boolean().optional(),
});
export type ProbeWindow = z.infer<typeof probeWindow>;

export interface Remembered {
  windows: Record<string, ProbeWindow>;
  /** The chosen tab's title, by window and path. */
  tabs: Record<string, string>;
  /** By window, path and tab, with the last one changed at the end. */
  displays: Record<string, StoredDisplay>;
  /** By the name that the user gave. */
  saved: Record<string, StoredDisplay>;
  /** The user's macros and goal functions, as a `.prb` file has them. */
  definitions: string;
}

/** A damaged entry is dropped alone. */
function soundEntries<Value>(schema: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  const isSound = ([, value]: [string, unknown]): boolean => schema.safeParse(value).success;
  return z
    .record(z.string(), z.unknown())
    .transform((record) => Object.fromEntries(Object.entries(record).filter(isSound)) as Record<string, Value>)
    .catch({});
}

const remembered = z.object({
  windows: soundEntries(probeWindow),
  tabs: soundEntries(z.string()),
  displays: soundEntries(displaySchema),
  saved: soundEntries(displaySchema),
  definitions: z.string().catch(''),
});

export function toStoredText({ windows, tabs, displays, saved, definitions }: Remembered): string {
  return JSON.stringify({ version: VERSION, windows, tabs, displays, saved, definitions });
}

export function fromStoredText(text = '{}'): Remembered {
  try {
    return remembered.parse(JSON.parse(text));
  } catch {
    return remembered.parse({});
  }
}
