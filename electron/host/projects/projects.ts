import { existsSync } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { isProjectPath, pathFromProject, runsFolder } from '../../../engine/schematic/profiles/paths.ts';
import { emptyProject, type Project } from '../../../engine/schematic/profiles/project.ts';
import { checkedProject, projectText } from '../../../engine/schematic/profiles/project-text.ts';
import { Fault } from '../../../engine/text/diagnostics.ts';
import type { Handlers, Replies, Result } from '../../bridge/bridge.ts';
import type { projectRequests } from '../../bridge/projects.ts';
import { enginePath } from '../disk.ts';
import { denied, failure } from '../failures.ts';
import { writeAtomically } from '../write-atomically.ts';
import { OpenProject } from './open-project.ts';
import { projectFailure } from './project-file.ts';

/** What the host knows of the files that the user chose. */
export interface ChosenFiles {
  has(path: string): boolean;
  /** Allows it, and puts it first among the recent files. */
  remember(path: string): void;
}

/** The user has agreed to replace the file that they named, but not one that differs from it by the extension. */
function withExtension(path: string): string {
  if (isProjectPath(path)) return path;
  const whole = `${path}.sumac`;
  if (existsSync(whole)) throw new Fault(`${basename(whole)} already exists.`, undefined, 'Choose another name.');
  return whole;
}

/** Nothing is written that could not be opened again. */
function parsed(json: string): Project {
  return checkedProject(JSON.parse(json), 'The project to be saved');
}

/** Renames the configured files so that the project still finds them from its new place. */
function relocateFiles(project: Project, from: string, to: string): Record<string, string> {
  const moved = new Map<string, string>();
  for (const file of [project, ...project.profiles].flatMap(({ files }) => files)) {
    const found = enginePath(resolve(dirname(from), file.path));
    const path = existsSync(found) ? pathFromProject(to, found) : file.path;
    if (path !== file.path) moved.set(file.path, path);
    file.path = path;
  }
  return Object.fromEntries(moved);
}

/** The open projects, and what pages may ask of them. */
export class Projects {
  readonly #open = new Map<string, OpenProject>();
  readonly #recoveryFolder: string;
  readonly #chosen: ChosenFiles;

  readonly handlers: Handlers<keyof typeof projectRequests> = {
    createProject: ({ path }) => this.#attempt('create', path, () => this.#create(withExtension(path))),
    openProject: ({ path }) => this.#attempt('open', path, () => this.#holding(path, (project) => project.read())),
    recordEdit: ({ path, stamp, number, patches }) =>
      this.#attempt('write to', path, async () => {
        if (await this.#open.get(path)?.record(stamp, number, patches)) return undefined;
        throw new Fault(`Another program has changed ${basename(path)}.`);
      }),
    saveProject: ({ path, json, stamp }) => this.#save(path, json, stamp),
    saveProjectAs: ({ path, target, json }) =>
      this.#attempt('save', target, async () => {
        const whole = withExtension(target);
        const project = parsed(json);
        const moved = relocateFiles(project, path, whole);
        const stamp = await this.#holding(whole, (file) => file.save(projectText(project)));
        if (whole !== path) this.#close(path);
        return { path: whole, stamp: stamp ?? '', moved };
      }),
    exportText: ({ path, text }) =>
      this.#attempt('write', path, async () => {
        if (isProjectPath(path))
          throw new Fault(`${basename(path)} is a project's name.`, undefined, 'Choose another.');
        await writeAtomically(path, text);
        return undefined;
      }),
    closeProject: ({ path }) => this.#close(path),
    writeCircuit: ({ path, text }) => this.#writeCircuit(path, text),
    readCircuit: ({ path }) => (this.hasCircuit(path) ? readFile(path, 'utf8').catch(() => undefined) : undefined),
  };

  constructor(settingsFolder: string, chosen: ChosenFiles) {
    this.#recoveryFolder = join(settingsFolder, 'recovery');
    this.#chosen = chosen;
  }

  /** Whether this is the path of a circuit file in an open project's folder of runs. */
  hasCircuit(path: string): boolean {
    const folder = /^(.*)\/[^/\\]+\.cir$/.exec(path)?.[1];
    return [...this.#open.keys()].some((project) => runsFolder(project) === folder);
  }

  /** Edits that the user has neither saved nor dropped stay in the journals. */
  close(): void {
    for (const project of this.#open.values()) project.release();
    this.#open.clear();
  }

  async #attempt<Value>(action: string, path: string, work: () => Promise<Value>): Promise<Result<Value>> {
    if (!this.#chosen.has(path)) return denied(path);
    try {
      return { ok: true, value: await work() };
    } catch (error) {
      return projectFailure(action, path, error);
    }
  }

  /** A project stays open after the first work on it that succeeds. */
  async #holding<Value>(path: string, work: (project: OpenProject) => Value | Promise<Value>): Promise<Value> {
    const project = this.#open.get(path) ?? new OpenProject(path, this.#recoveryFolder);
    try {
      const value = await work(project);
      this.#open.set(path, project);
      this.#chosen.remember(path);
      return value;
    } finally {
      if (!this.#open.has(path)) project.release();
    }
  }

  async #create(path: string): Promise<string> {
    if (this.#open.has(path)) throw new Fault(`${basename(path)} is open.`, undefined, 'Choose another name.');
    await this.#holding(path, (project) => project.save(projectText(emptyProject())));
    this.#close(path);
    return path;
  }

  async #save(path: string, json: string, stamp?: string): Promise<Replies['saveProject']> {
    const save = (project: OpenProject): Promise<string | undefined> => project.save(projectText(parsed(json)), stamp);
    const saved = await this.#attempt('save', path, () => this.#holding(path, save));
    if (!saved.ok) return saved;
    if (saved.value) return { ok: true, value: saved.value };
    return {
      ok: false,
      reason: 'changed',
      message: `Another program has changed ${basename(path)} since it was read.`,
    };
  }

  #close(path: string): undefined {
    const project = this.#open.get(path);
    this.#open.delete(path);
    project?.discardEdits();
    project?.release();
  }

  async #writeCircuit(path: string, text: string): Promise<Result<undefined>> {
    if (!this.hasCircuit(path)) return denied(path);
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeAtomically(path, text);
      return { ok: true, value: undefined };
    } catch (error) {
      return failure(
        `${projectFailure('write', path, error).message} Use Save As to put the project in another folder.`,
      );
    }
  }
}
