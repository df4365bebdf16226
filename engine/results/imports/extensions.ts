/** A file with one of these extensions is results to look at, not a circuit to run. */
export const RESULT_EXTENSIONS = ['wave', 'dat', 'csd', 'raw', 'csv', 'tsv'];

export function isResultFile(path: string): boolean {
  return RESULT_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));
}
