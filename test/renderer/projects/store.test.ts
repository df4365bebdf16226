import { applyPatches } from 'immer';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { addPage } from '../../../engine/schematic/edits/pages.ts';
import { emptyProject } from '../../../engine/schematic/profiles/project.ts';
import {
  edit,
  editDesign,
  markSaved,
  onChange,
  putProject,
  redo,
  undo,
  useProject,
} from '../../../renderer/projects/store.ts';

const newPage = (name: string) => editDesign('New Page', (design) => addPage(design, design.root, name));
const pageNames = () => useProject.getState().project.design.schematics[0].pages.map(({ name }) => name);
const isUnsaved = () => useProject.getState().unsaved;

beforeEach(() => putProject('/a.sumac', emptyProject()));

test('undo and redo walk the edits, and a new edit ends the redo', () => {
  newPage('A');
  newPage('B');
  undo();
  undo();
  expect(useProject.getState().project).toEqual(emptyProject());
  redo();
  newPage('C');
  expect(redo()).toBeUndefined();
  expect(pageNames()).toEqual(['PAGE1', 'A', 'C']);
});

test('a recipe that changes nothing is no step', () => {
  expect(edit('Nothing', () => 'refused')).toBe('refused');
  expect([isUnsaved(), undo()]).toEqual([false, undefined]);
});

test('a project is unsaved on either side of the step that was saved', () => {
  newPage('A');
  const step = useProject.getState().done.at(-1);
  newPage('B');
  markSaved(step);
  const states = [isUnsaved()];
  for (const move of [undo, undo, redo]) {
    move();
    states.push(isUnsaved());
  }
  expect(states).toEqual([true, false, true, false]);
});

test('the patches that the journal hears lead to the same project', () => {
  let replayed = emptyProject();
  onTestFinished(
    onChange((patches) => {
      replayed = applyPatches(replayed, JSON.parse(JSON.stringify(patches)));
    }),
  );
  newPage('A');
  newPage('B');
  undo();
  undo();
  redo();
  expect(replayed).toEqual(useProject.getState().project);
});
