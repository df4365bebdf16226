import { normalize } from 'node:path';
import { type BrowserWindow, dialog } from 'electron';
import { RESULT_EXTENSIONS } from '../../engine/results/imports/extensions.ts';
import type { RequestOf } from '../bridge/requests.ts';

const filters = [
  {
    name: 'Projects, netlists and libraries',
    extensions: ['sumac', 'json', 'cir', 'net', 'sp', 'ckt', 'lib', 'mod', 'inc', 'sub'],
  },
  { name: 'Results', extensions: RESULT_EXTENSIONS },
  { name: 'All files', extensions: ['*'] },
];

/** The chosen paths; none when cancelled. */
export async function showFileDialog(window: BrowserWindow, request: RequestOf<'showFileDialog'>): Promise<string[]> {
  const defaultPath = request.suggestion && normalize(request.suggestion);
  if (request.purpose === 'open') {
    const opened = await dialog.showOpenDialog(window, {
      title: request.title,
      defaultPath,
      filters,
      properties: ['openFile', 'multiSelections'],
    });
    return opened.filePaths;
  }
  const saved = await dialog.showSaveDialog(window, {
    title: request.title,
    defaultPath,
    filters,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return saved.canceled ? [] : [saved.filePath];
}
