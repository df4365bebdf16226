import { Box, MenuItem, Select, TextField, Typography } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { focusPage } from '../store.ts';
import type { Remark } from './values.ts';

export function RemarkLine({ remark }: { remark?: Remark }): ReactNode {
  if (!remark) return undefined;
  return (
    <Typography variant="body2" sx={{ color: remark.severity ? `${remark.severity}.main` : 'text.secondary' }}>
      {remark.words}
    </Typography>
  );
}

interface RowProps {
  label: string;
  about?: string;
  /** A small button at the right. */
  action?: ReactNode;
}

function Row({ id, label, about, action, children }: RowProps & { id: string; children: ReactNode }): ReactNode {
  return (
    <Box sx={{ display: 'grid', gridTemplateColumns: '94px minmax(0, 1fr) auto', alignItems: 'start', py: 0.25 }}>
      <Typography
        component="label"
        id={`${id}-label`}
        htmlFor={id}
        variant="body2"
        noWrap
        title={about ? `${label}: ${about}` : label}
        sx={{ color: 'text.secondary', lineHeight: '27px', pr: 0.5 }}
      >
        {label}
      </Typography>
      <div>{children}</div>
      {action}
    </Box>
  );
}

interface TextRowProps extends RowProps {
  value: string;
  placeholder?: string;
  isMultiline?: boolean;
  choices?: string[];
  remarkOn?(text: string): Remark | undefined;
  onAccept(text: string): void;
}

/** Enter or leaving the field accepts; Esc puts the value back. Both keys return to the page. */
export function TextRow({
  value,
  placeholder,
  isMultiline,
  choices,
  remarkOn,
  onAccept,
  ...row
}: TextRowProps): ReactNode {
  const id = useId();
  // The way to store is kept from when the typing began, since the selection may change before the focus does.
  const [draft, setDraft] = useState<{ text: string; accept: TextRowProps['onAccept']; isDropped?: boolean }>();
  const text = draft?.text ?? value;
  const remark = remarkOn?.(text);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' && (event.key !== 'Enter' || event.shiftKey)) return;
    event.preventDefault();
    if (draft) draft.isDropped = event.key === 'Escape';
    focusPage();
  }

  function onBlur(): void {
    if (draft && !draft.isDropped) draft.accept(draft.text);
    setDraft(undefined);
  }

  return (
    <Row id={id} {...row}>
      <TextField
        id={id}
        fullWidth
        multiline={isMultiline}
        value={text}
        placeholder={placeholder}
        error={remark?.severity === 'error'}
        onChange={(event) => setDraft({ text: event.target.value, accept: draft?.accept ?? onAccept })}
        onFocus={(event) => !isMultiline && event.target.select()}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
        slotProps={{ htmlInput: { spellCheck: false, list: choices && `${id}-choices` }, input: { sx: { p: 0 } } }}
      />
      {choices && (
        <datalist id={`${id}-choices`}>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </datalist>
      )}
      <RemarkLine remark={draft || remark?.severity === 'warning' ? remark : undefined} />
    </Row>
  );
}

interface ChoiceRowProps<Value> extends RowProps {
  value: Value;
  /** The words for each value. */
  choices: Partial<Record<Value & string, string>>;
  onChoose(value: Value): void;
}

export function ChoiceRow<Value extends string>({
  value,
  choices,
  onChoose,
  ...row
}: ChoiceRowProps<Value>): ReactNode {
  const id = useId();
  return (
    <Row id={id} {...row}>
      <Select
        fullWidth
        size="small"
        labelId={`${id}-label`}
        value={value}
        onChange={(event) => onChoose(event.target.value as Value)}
      >
        {Object.entries<string | undefined>(choices).map(([option, words]) => (
          <MenuItem key={option} value={option}>
            {words}
          </MenuItem>
        ))}
      </Select>
    </Row>
  );
}

export function Heading({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <Box sx={{ pt: 1.25, pb: 0.75 }}>
      <Typography variant="h2" noWrap>
        {title}
      </Typography>
      {children && (
        <Typography variant="body2" sx={{ color: 'text.secondary', mt: 0.25 }}>
          {children}
        </Typography>
      )}
    </Box>
  );
}
