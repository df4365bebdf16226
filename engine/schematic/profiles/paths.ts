// Where a project's files lie. Kept apart from the schemas, so that asking costs a plain netlist's run nothing.

const EXTENSION = /\.sumac(\.json)?$/i;
const RUNS_FOLDER = /^(.*)\/[^/]+\.sumac-runs\/[^/]+$/;

export function isProjectPath(path: string): boolean {
  return EXTENSION.test(path);
}

export function isTextForm(path: string): boolean {
  return /\.sumac\.json$/i.test(path);
}

export function withoutExtension(path: string): string {
  return path.replace(EXTENSION, '');
}

export function projectName(path: string): string {
  return withoutExtension(path).replace(/^.*[\\/]/, '');
}

export function runsFolder(projectPath: string): string {
  return `${withoutExtension(projectPath)}.sumac-runs`;
}

/** The circuit file that Run writes for a profile. Its results lie beside it. */
export function circuitPath(projectPath: string, profileName: string): string {
  return `${runsFolder(projectPath)}/${profileName}.cir`;
}

/** For a file in a folder of runs: the folder of its project, where the files that it names are sought too. */
export function projectFolderOf(path: string): string | undefined {
  return RUNS_FOLDER.exec(path)?.[1].replace(/^$/, '/');
}

/** `file` as a project keeps it: from the project's folder when it lies in or just beside that, or else whole. */
export function pathFromProject(projectPath: string, file: string): string {
  const folder = projectPath.slice(0, projectPath.lastIndexOf('/') + 1);
  const parent = folder.replace(/[^/]+\/$/, '');
  if (file.startsWith(folder)) return file.slice(folder.length);
  return parent.split('/').length > 2 && file.startsWith(parent) ? `../${file.slice(parent.length)}` : file;
}
