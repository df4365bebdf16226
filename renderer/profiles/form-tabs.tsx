import ErrorIcon from '@mui/icons-material/ErrorRounded';
import { Box, ButtonBase, Checkbox, MenuItem, Select, TextField, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { ANALYSIS_TYPES, valuesOf } from '../../engine/schematic/profiles/fields.ts';
import { OPTION_GROUPS } from '../../engine/schematic/profiles/options.ts';
import type { Profile, SectionName } from '../../engine/schematic/profiles/profile.ts';
import { ANALYSIS_SECTIONS, SECTIONS } from '../../engine/schematic/profiles/sections.ts';
import { type Editing, Form } from './form.tsx';

const SIDE = { width: 236, flexShrink: 0, p: 2, pl: 3, borderRight: 1, borderColor: 'divider', overflowY: 'auto' };

interface SideRowProps {
  title: string;
  isChosen: boolean;
  hasMistake: boolean;
  /** Stands before the title. */
  children?: ReactNode;
  onChoose(): void;
}

function SideRow({ title, isChosen, hasMistake, children, onChoose }: SideRowProps): ReactNode {
  const bgcolor = isChosen ? 'var(--sumac-selection)' : undefined;
  return (
    <Box
      sx={{ display: 'flex', mx: -0.75, borderRadius: 1, bgcolor, '&:hover': { bgcolor: bgcolor ?? 'action.hover' } }}
    >
      {children}
      <ButtonBase
        aria-current={isChosen}
        onClick={onChoose}
        sx={{
          flex: 1,
          justifyContent: 'space-between',
          height: 30,
          pl: children ? 0 : 0.75,
          pr: 0.75,
          font: 'inherit',
          borderRadius: 1,
        }}
      >
        {title}
        {hasMistake && <ErrorIcon color="error" sx={{ fontSize: 14 }} />}
      </ButtonBase>
    </Box>
  );
}

interface AnalysisTabProps {
  editing: Editing;
  chosen?: SectionName;
  onChoose(section?: SectionName): void;
}

export function AnalysisTab({ editing, chosen, onChoose }: AnalysisTabProps): ReactNode {
  const { profile, mistakes, set, change } = editing;
  const sections = ANALYSIS_SECTIONS[profile.analysis];
  const shown = sections.find((section) => section === chosen) ?? sections[0];
  // Typing into a section that is off would otherwise do nothing.
  const setAndTick: Editing['set'] = (section, key, value) => {
    set(section, key, value);
    if (section !== sections[0]) set(section, 'on', true);
  };
  return (
    <>
      <Box sx={SIDE}>
        <Typography variant="h2" id="analysis-type" sx={{ mb: 0.75 }}>
          Analysis type
        </Typography>
        <Select
          fullWidth
          labelId="analysis-type"
          value={profile.analysis}
          onChange={(event) => {
            change({ analysis: event.target.value as Profile['analysis'] });
            onChoose();
          }}
          sx={{ mb: 1.5 }}
        >
          {Object.entries(ANALYSIS_TYPES).map(([type, name]) => (
            <MenuItem key={type} value={type}>
              {name}
            </MenuItem>
          ))}
        </Select>
        {sections.map((section, index) => (
          <SideRow
            key={section}
            title={SECTIONS[section].title}
            isChosen={section === shown}
            hasMistake={mistakes.some((mistake) => mistake.section === section)}
            onChoose={() => onChoose(section)}
          >
            <Checkbox
              checked={valuesOf(profile, section).on !== false}
              disabled={index === 0}
              onChange={(_, on) => {
                set(section, 'on', on);
                onChoose(section);
              }}
              slotProps={{ input: { 'aria-label': SECTIONS[section].title } }}
              sx={{ p: 0.5, mr: 0.25, borderRadius: 1 }}
            />
          </SideRow>
        ))}
      </Box>
      <Form
        editing={{ ...editing, set: setAndTick }}
        section={shown}
        {...SECTIONS[shown]}
        fields={SECTIONS[shown].fields(profile)}
      />
    </>
  );
}

export function OptionsTab({ editing }: { editing: Editing }): ReactNode {
  const faulty = OPTION_GROUPS.filter(({ fields }) => editing.mistakes.some(({ field }) => fields.includes(field)));
  const [shown, setShown] = useState(faulty[0] ?? OPTION_GROUPS[0]);
  return (
    <>
      <Box sx={SIDE}>
        {OPTION_GROUPS.map((group) => (
          <SideRow
            key={group.title}
            title={group.title}
            isChosen={group === shown}
            hasMistake={faulty.includes(group)}
            onChoose={() => setShown(group)}
          />
        ))}
      </Box>
      <Form editing={editing} section="options" {...shown} />
    </>
  );
}

export function GeneralTab({ editing, nameMistake }: { editing: Editing; nameMistake?: string }): ReactNode {
  const { profile, set, change } = editing;
  const label = (id: string, text: string): ReactNode => (
    <Typography component="label" htmlFor={id} sx={{ pt: 0.5 }}>
      {text}
    </Typography>
  );
  const lines = (key: 'notes' | 'commands', rows: number, placeholder: string, fontFamily?: string): ReactNode => (
    <TextField
      id={`profile-${key}`}
      multiline
      rows={rows}
      placeholder={placeholder}
      value={profile.general[key]}
      onChange={(event) => set('general', key, event.target.value)}
      slotProps={{ input: { spellCheck: false, sx: { p: 0, fontFamily } } }}
    />
  );
  return (
    <Box
      sx={{ display: 'grid', gridTemplateColumns: '130px 1fr', gap: 1.5, alignContent: 'start', flex: 1, px: 3, py: 2 }}
    >
      {label('profile-name', 'Profile name')}
      <TextField
        id="profile-name"
        value={profile.name}
        error={nameMistake !== undefined}
        helperText={nameMistake}
        onChange={(event) => change({ name: event.target.value })}
        sx={{ maxWidth: 320 }}
      />
      {label('profile-notes', 'Notes')}
      {lines('notes', 4, 'What this profile is for')}
      {label('profile-commands', 'More commands')}
      {lines('commands', 9, 'Lines to add to the circuit file, such as .IC V(out)=1', 'var(--sumac-code-font)')}
    </Box>
  );
}
