import { Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { type Field, type Suggestions, valuesOf } from '../../engine/schematic/profiles/fields.ts';
import type { Mistake } from '../../engine/schematic/profiles/mistakes.ts';
import type { Profile } from '../../engine/schematic/profiles/profile.ts';
import { FieldRow } from './field-row.tsx';

/** What every part of the settings dialog works on. */
export interface Editing {
  profile: Profile;
  /** Those that the user should see now. */
  mistakes: Mistake[];
  suggestions: Record<Suggestions, string[]>;
  set(section: Mistake['section'], key: string, value: string | boolean): void;
  change(changes: Partial<Profile>): void;
}

interface FormProps {
  editing: Editing;
  section: Mistake['section'];
  title: string;
  about: string;
  fields: Field[];
}

export function FormHeading({ title, about }: { title: string; about: string }): ReactNode {
  return (
    <>
      <Typography variant="h2">{title}</Typography>
      <Typography variant="body2" sx={{ mt: 0.25, mb: 2, color: 'text.secondary' }}>
        {about}
      </Typography>
    </>
  );
}

export function Form({ editing, section, title, about, fields }: FormProps): ReactNode {
  const { profile, mistakes, suggestions, set } = editing;
  return (
    <Box role="group" aria-label={title} sx={{ flex: 1, minWidth: 0, overflowY: 'auto', px: 3, py: 2 }}>
      <FormHeading title={title} about={about} />
      <Box
        sx={{
          display: 'grid',
          gridTemplateColumns: 'minmax(160px, max-content) 200px minmax(110px, 1fr)',
          gap: '6px 12px',
          gridAutoRows: 'minmax(28px, auto)',
          alignItems: 'start',
        }}
      >
        {fields.map((field) => (
          <FieldRow
            key={`${section} ${field.key}`}
            field={field}
            value={valuesOf(profile, section)[field.key]}
            mistake={mistakes.find((each) => each.section === section && each.field.key === field.key)?.message}
            suggestions={'suggestions' in field && field.suggestions ? suggestions[field.suggestions] : undefined}
            onChange={(value) => set(section, field.key, value)}
          />
        ))}
      </Box>
    </Box>
  );
}
