import type { Progress } from '../../engine/analyses/progress.ts';
import type { NamedValue } from '../../engine/results/reports.ts';
import type { Ending, Run, Section, Signal } from '../../engine/results/sink.ts';
import type { Design } from '../../engine/schematic/design.ts';
import type { Diagnostic } from '../../engine/text/diagnostics.ts';
import type { LibraryReplies } from './libraries.ts';
import type { ProbeReplies } from './probe.ts';
import type { ProjectReplies } from './projects.ts';
import type { Method, Preferences, RequestOf } from './requests.ts';
import type { Halt } from './steering.ts';
import type { TraceReplies } from './traces.ts';

/** A failure that a user can cause is a value with a message for them. Only bugs reject. */
export type Result<Value, Reason extends string = 'failed'> = { ok: true; value: Value } | Failure<Reason>;

export interface Failure<Reason extends string = 'failed'> {
  ok: false;
  /** `denied` is for a file that the user has not opened. */
  reason: Reason | 'failed' | 'denied';
  message: string;
}

export type LineEnd = RequestOf<'saveText'>['lineEnd'];

export interface TextFile {
  /** With `\n` between its lines. */
  text: string;
  encoding: string;
  lineEnd: LineEnd;
  /** Changes whenever the file does. */
  stamp: string;
}

export interface Example {
  name: string;
  title: string;
  about: string;
  /** A project's, for its picture. */
  design?: Design;
}

export interface Startup {
  preferences: Preferences;
  /** Named on the command line. */
  files: string[];
  examples: Example[];
  /** A paused run is silent, so a page that was reloaded is told of it again. */
  pauses: HostEvent[];
}

export interface Checked {
  /** The netlist's name in the places of these diagnostics. */
  path: string;
  diagnostics: Diagnostic[];
  /** The files that the netlist includes, directly or not. */
  included: string[];
}

/** One sweep of one circuit, over every run that has begun it. */
export interface Analysis {
  kind: Section['kind'];
  sweep: Section['sweep'];
  signals: Signal[];
  complex: boolean;
  runs: { run: Run; section: number }[];
}

export interface Results {
  analyses: Analysis[];
  /** The runs that have a bias point. */
  biasRuns: Run[];
  /** Missing while the file is being written, or when it was cut short. */
  ending?: Ending;
  /** The netlist, or a file that it includes, was saved after these results. */
  outdated: boolean;
  /** Says so when only the first part of the file can be read. */
  damage?: string;
}

export interface Folder {
  path: string;
  parent?: string;
  entries: { name: string; isFolder: boolean }[];
  /** Starting points: the home folder, and on Windows the drives. */
  places: { name: string; path: string }[];
}

export interface Replies extends ProbeReplies, TraceReplies, ProjectReplies, LibraryReplies {
  start: Startup;
  savePreferences: undefined;
  listRecent: string[];
  /** The path of the user's own copy. */
  copyExample: Result<string>;
  readText: Result<TextFile>;
  readStamp: string | undefined;
  /** The new stamp. */
  saveText: Result<string, 'changed' | 'unencodable'>;
  check: Result<Checked>;
  /** Resolves at once. The run reports by events. */
  startRun: Result<undefined>;
  /** Resolves once the run has ended. Points already computed stay readable. */
  stopRun: undefined;
  /** Both resolve at once. The run reports by events. */
  pauseRun: undefined;
  resumeRun: Result<undefined>;
  readOutput: Result<{ text: string; cutShort: boolean }>;
  /** Nothing when the netlist has never been run. */
  readResults: Result<Results | undefined>;
  readBiasPoint: Result<NamedValue[]>;
  /** No paths when cancelled. */
  showFileDialog: string[];
  setMenus: undefined;
  listFolder: Result<Folder>;
  choosePath: { path: string; kind: 'file' | 'folder' | 'new' };
  closeWindow: undefined;
}

export type HostEvent =
  /** The results have been brought up to this point. With a `halt`, the run is paused there. */
  | { kind: 'runProgress'; path: string; progress: Progress; halt?: Halt }
  /** With a `halt`, its transient can be extended. */
  | { kind: 'runEnded'; path: string; ending: Ending; diagnostics: Diagnostic[]; seconds: number; halt?: Halt }
  | { kind: 'openFiles'; paths: string[] }
  /** From a native menu, or the window's own close button. */
  | { kind: 'command'; id: string }
  | { kind: 'disconnected' };

export type Handlers<Methods extends Method> = {
  [M in Methods]: (request: RequestOf<M>) => Replies[M] | Promise<Replies[M]>;
};

/** A page's one door to the host. Paths are absolute, with `/` between their parts on every system. */
export interface Bridge {
  shell: 'desktop' | 'browser';
  request<M extends Method>(method: M, request: RequestOf<M>): Promise<Replies[M]>;
  /** Returns the way to stop listening. */
  listen(listener: (event: HostEvent) => void): () => void;
}

/** What the browser shell's socket carries, as CBOR, which keeps typed arrays whole. */
export type SocketRequest = { id: number; method: Method; request: unknown };
export type SocketMessage = { id: number; reply: unknown } | { id: number; error: string } | { event: HostEvent };
