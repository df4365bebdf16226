import { allPages, type Design, itemsOf } from '../design.ts';
import type { PartDefinition } from '../part-definition.ts';
import { stableText } from '../stable-text.ts';
import { plain } from './sheet.ts';

/** Gives the key of the design's copy, made if need be. Two versions of one library part are kept side by side. */
export function keepDefinition(design: Design, definition: PartDefinition): string {
  const definitions = plain(design.definitions);
  const text = stableText(definition);
  const name = `${definition.library}/${definition.name}`;
  for (let version = 1; ; version++) {
    const key = version === 1 ? name : `${name} (${version})`;
    if (!definitions[key]) design.definitions[key] = JSON.parse(text);
    else if (stableText(definitions[key]) !== text) continue;
    return key;
  }
}

export function dropUnusedDefinitions(design: Design): void {
  const now = plain(design);
  const used = new Set(allPages(now).flatMap((page) => itemsOf(page, 'part').map(({ definition }) => definition)));
  for (const key of Object.keys(now.definitions)) if (!used.has(key)) delete design.definitions[key];
}
