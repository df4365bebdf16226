import { annotate, resetReferences } from '../../engine/schematic/edits/annotate.ts';
import type { Project } from '../../engine/schematic/profiles/project.ts';
import { followRenamesIn } from '../../engine/schematic/profiles/renames.ts';
import { edit } from '../projects/store.ts';
import { ask } from '../workbench/dialogs.tsx';

function renumber({ design, profiles }: Project, scope: 'all' | 'unset'): void {
  const renames = annotate(design, scope);
  for (const profile of profiles) followRenamesIn(profile, renames);
}

export async function askAndAnnotate(): Promise<void> {
  const answer = await ask(
    'Annotate',
    'Numbers the parts of every page from left to right and from the top down, and packs gates into packages. ' +
      'Profiles keep their sources and outputs.',
    ['All', 'Only Those with ?', 'Reset to ?'],
  );
  if (answer === 'Reset to ?') edit('Reset References', ({ design }) => resetReferences(design));
  else if (answer) edit('Annotate', (project) => renumber(project, answer === 'All' ? 'all' : 'unset'));
}
