import { z } from 'zod';
import { designSchema, emptyDesign } from '../design.ts';
import { configuredFile, type Profile, profileSchema } from './profile.ts';

/** Everything that a project file holds. */
export const projectSchema = z.object({
  design: designSchema,
  profiles: z.array(profileSchema),
  /** A profile's id. */
  activeProfile: z.string().optional(),
  /** The design's libraries, include files and stimulus files, in the order in which they are searched. */
  files: z.array(configuredFile),
});
export type Project = z.infer<typeof projectSchema>;

export function emptyProject(): Project {
  return { design: emptyDesign(), profiles: [], files: [] };
}

export function activeProfileOf({ profiles, activeProfile }: Project): Profile | undefined {
  return profiles.find(({ id }) => id === activeProfile) ?? profiles[0];
}
