import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Failure, Handlers, HostEvent, Replies, Startup } from '../bridge/bridge.ts';
import type { LibraryReplies } from '../bridge/libraries.ts';
import type { ProbeReplies } from '../bridge/probe.ts';
import type { ProjectReplies } from '../bridge/projects.ts';
import type { hostRequests, Preferences } from '../bridge/requests.ts';
import { Checker } from './checker.ts';
import { enginePath } from './disk.ts';
import { copyExample, listExamples } from './examples.ts';
import { denied } from './failures.ts';
import { Libraries } from './library/libraries.ts';
import { documentsFolder, type Locations } from './locations.ts';
import { probeHandlers } from './probe-windows.ts';
import { Projects } from './projects/projects.ts';
import { Settings } from './settings.ts';
import { Simulation } from './simulation.ts';
import { readStamp, readText, saveText } from './text-files.ts';
import { Traces } from './traces/traces.ts';

const MOST_RECENT = 12;

/** Does what pages ask, in either shell. They reach only the files that the user chose, and what those include. */
export class Host {
  readonly #locations: Locations;
  readonly #settings: Settings;
  readonly #checker: Checker;
  readonly #projects: Projects;
  readonly #libraries: Libraries;
  readonly #traces = new Traces((path) => this.#with(path, (simulation) => simulation.resultFile()));
  readonly #chosen = new Set<string>();
  readonly #simulations = new Map<string, Simulation>();
  readonly #listeners = new Set<(event: HostEvent) => void>();
  /** Files to open, held until a page has started. */
  #waiting: string[] | undefined = [];

  readonly handlers: Handlers<keyof typeof hostRequests>;
  readonly #ownHandlers: Handlers<
    Exclude<
      keyof typeof hostRequests,
      keyof Traces['handlers'] | keyof ProbeReplies | keyof ProjectReplies | keyof LibraryReplies
    >
  > = {
    start: () => this.#start(),
    savePreferences: (changes) => this.#savePreferences(changes),
    listRecent: () => this.#settings.current.recent.filter((path) => existsSync(path)),
    copyExample: async ({ name }) => {
      const copy = await copyExample(name, this.#locations.examples, this.#locations.userExamples);
      return copy.ok ? { ok: true, value: this.allow(copy.value) } : copy;
    },
    readText: (request) => this.#ifAllowed(request.path, () => this.#remembering(request.path, readText(request))),
    saveText: (request) => this.#ifAllowed(request.path, () => this.#remembering(request.path, saveText(request))),
    readStamp: ({ path }) => (this.#isAllowed(path) ? readStamp(path) : undefined),
    check: ({ path, text }) => (path ? this.#ifAllowed(path, () => this.#check(text, path)) : this.#check(text)),
    startRun: ({ path, text }) =>
      this.#with(path, (simulation) => simulation.start(this.#locations.worker, text, (event) => this.#emit(event))),
    stopRun: ({ path }) => this.#simulations.get(path)?.stop(),
    pauseRun: ({ path }) => this.#simulations.get(path)?.pause(),
    resumeRun: ({ path, ...resumption }) =>
      this.#with(path, (simulation) => simulation.resume(resumption, (event) => this.#emit(event))),
    readOutput: ({ path }) => this.#with(path, (simulation) => simulation.readOutput()),
    readResults: ({ path }) => this.#with(path, (simulation) => simulation.readResults()),
    keepResults: ({ path }) => this.#with(path, (simulation) => simulation.keepResults(this.#simulations)),
    readBiasPoint: ({ path, run }) =>
      this.#with(path, (simulation) => simulation.withWave((wave) => wave.biasPoint(run))),
  };

  constructor(locations: Locations, files: string[]) {
    this.#locations = locations;
    this.#settings = new Settings(locations.settings);
    this.#checker = new Checker(locations.worker);
    this.#projects = new Projects(locations.settings, {
      has: (path) => this.#chosen.has(path),
      remember: (path) => this.#remember(this.allow(path)),
    });
    this.#libraries = new Libraries(locations.settings, (path) => this.#chosen.has(path));
    const probe = probeHandlers(
      this.#settings,
      {
        has: (path) => this.#isAllowed(path),
        allow: (path) => this.allow(path),
      },
      this.#traces.handlers,
    );
    this.handlers = {
      ...this.#ownHandlers,
      ...probe,
      ...this.#traces.handlers,
      ...this.#libraries.handlers,
      ...this.#projects.handlers,
    };
    const { recent, openFiles } = this.#settings.current;
    for (const path of [...recent, ...openFiles]) this.allow(path);
    this.open(files);
  }

  /** For a file that the user chose. Gives its path as pages write it. */
  allow(file: string): string {
    const path = enginePath(file);
    this.#chosen.add(path);
    return path;
  }

  /** For files that the user chose outside the page: on the command line, or in a file manager. */
  open(files: string[]): void {
    const paths = files.map((file) => this.allow(file));
    if (this.#waiting) this.#waiting.push(...paths);
    else this.#emit({ kind: 'openFiles', paths });
  }

  listen(listener: (event: HostEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Stops every run, leaving its files whole. */
  async close(): Promise<void> {
    this.#projects.close();
    this.#libraries.close();
    const simulations = [...this.#simulations.values()].map((simulation) => simulation.close());
    await Promise.all([...simulations, this.#checker.close(), this.#settings.settled()]);
  }

  #emit(event: HostEvent): void {
    for (const listener of this.#listeners) listener(event);
  }

  async #start(): Promise<Startup> {
    const examples = await listExamples(this.#locations.examples);
    const files = this.#waiting ?? [];
    this.#waiting = undefined;
    const { theme, symbolStyle, pages, layout, openFiles } = this.#settings.current;
    return {
      preferences: { theme, symbolStyle, pages, layout, openFiles: openFiles.filter((path) => existsSync(path)) },
      files,
      examples,
      pauses: [...this.#simulations.values()].flatMap(({ pauseEvent }) => pauseEvent ?? []),
    };
  }

  async #savePreferences(changes: Partial<Preferences>): Promise<undefined> {
    // These files are allowed at the next start, so a page must not slip others in.
    const openFiles = changes.openFiles?.filter((path) => this.#isAllowed(path)) ?? this.#settings.current.openFiles;
    await this.#settings.change({ ...changes, openFiles });
  }

  #remember(path: string): void {
    const { recent } = this.#settings.current;
    if (recent[0] !== path)
      void this.#settings.change({ recent: [...new Set([path, ...recent])].slice(0, MOST_RECENT) });
  }

  async #remembering<Reply extends { ok: boolean }>(path: string, work: Promise<Reply>): Promise<Reply> {
    const reply = await work;
    if (reply.ok && this.#chosen.has(path)) this.#remember(path);
    // An included file stays within reach once it is open, even if its `.LIB` line is then deleted.
    if (reply.ok) this.allow(path);
    return reply;
  }

  async #check(text: string, savedAs?: string): Promise<Replies['check']> {
    const path = savedAs ?? enginePath(join(documentsFolder(), 'Untitled.cir'));
    const { diagnostics, inputs } = await this.#checker.check(path, text);
    if (!savedAs) return { ok: true, value: { path, diagnostics, included: [] } };
    this.#simulationOf(path).inputs = inputs;
    return { ok: true, value: { path, diagnostics, included: inputs.filter((input) => input !== path) } };
  }

  #isAllowed(path: string): boolean {
    if (this.#projects.hasCircuit(path)) return true;
    return this.#chosen.has(path) || [...this.#simulations.values()].some(({ inputs }) => inputs.includes(path));
  }

  #ifAllowed<Reply>(path: string, work: () => Reply): Reply | Failure {
    if (this.#isAllowed(path)) return work();
    return denied(path);
  }

  #with<Reply>(path: string, work: (simulation: Simulation) => Reply): Reply | Failure {
    return this.#ifAllowed(path, () => work(this.#simulationOf(path)));
  }

  #simulationOf(path: string): Simulation {
    const simulation = this.#simulations.get(path) ?? new Simulation(path);
    this.#simulations.set(path, simulation);
    return simulation;
  }
}
