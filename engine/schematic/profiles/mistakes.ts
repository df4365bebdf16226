// What is wrong with a profile by itself. Names that the circuit lacks are found later, by the netlist's reader.
import { type Bound, type Field, valuesOf } from './fields.ts';
import { OPTION_GROUPS } from './options.ts';
import type { Profile, SectionName } from './profile.ts';
import { SECTIONS, sectionsInUse } from './sections.ts';
import { listed, readTyped, valueOfTyped } from './typed-values.ts';

/** A part of the settings dialog. */
export type Setting = SectionName | 'options' | 'files';

export interface Mistake {
  section: SectionName | 'options';
  field: Field;
  message: string;
}

const BOUNDS: Record<Bound, [holds: (value: number) => boolean, message: string]> = {
  positive: [(value) => value > 0, 'It must be above 0.'],
  notNegative: [(value) => value >= 0, 'It cannot be negative.'],
  count: [(value) => Number.isInteger(value) && value > 0, 'It must be a whole number, 1 or more.'],
};

function mistakeInNumber(text: string, bound: Bound | undefined): string | undefined {
  const typed = readTyped(text);
  if ('mistake' in typed) return typed.mistake;
  if (!bound || typed.value === undefined) return undefined;
  const [holds, message] = BOUNDS[bound];
  return holds(typed.value) ? undefined : message;
}

function mistakeInField(field: Field, value: string | boolean | undefined): string | undefined {
  if (field.kind === 'tick' || field.kind === 'choice') return undefined;
  const text = String(value ?? '').trim();
  if (text === '') return field.blank === undefined ? 'This is needed.' : undefined;
  if (field.kind === 'number') return mistakeInNumber(text, field.bound);
  if (field.kind !== 'numbers') return field.kind === 'name' && /\s/.test(text) ? 'A name has no spaces.' : undefined;
  const wrong = listed(text).find((item) => mistakeInNumber(item, field.bound));
  return wrong && `${wrong}: ${mistakeInNumber(wrong, field.bound)}`;
}

function exceeds(one: string, other: string): boolean {
  return (valueOfTyped(one) ?? Number.NaN) > (valueOfTyped(other) ?? Number.NaN);
}

/** Fields that are each right, but not together. `1M` for a megahertz is the usual cause. */
function clashIn({ ac, transient }: Profile, section: Mistake['section'], key: string): string | undefined {
  if (section === 'ac' && key === 'end' && exceeds(ac.start, ac.end)) {
    return `It is below the start frequency.${/\dM$/.test(ac.end.trim()) ? ' M is milli: write MEG for mega.' : ''}`;
  }
  if (section === 'transient' && key === 'start' && exceeds(transient.start, transient.stop)) {
    return 'It is after the end of the run.';
  }
  return undefined;
}

export function mistakesIn(profile: Profile): Mistake[] {
  const forms = [
    ...sectionsInUse(profile).map((section) => ({ section, fields: SECTIONS[section].fields(profile) })),
    { section: 'options' as const, fields: OPTION_GROUPS.flatMap(({ fields }) => fields) },
  ];
  return forms.flatMap(({ section, fields }) =>
    fields.flatMap((field) => {
      const message =
        mistakeInField(field, valuesOf(profile, section)[field.key]) ?? clashIn(profile, section, field.key);
      return message ? { section, field, message } : [];
    }),
  );
}
